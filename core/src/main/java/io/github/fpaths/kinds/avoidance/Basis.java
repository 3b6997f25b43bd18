package io.github.fpaths.kinds.avoidance;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.internal.Text;
import io.github.fpaths.kinds.ObjectKind;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.patterns.internal.spelling.PatternList;
import io.github.fpaths.values.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The patterns that a class avoids, in order, less any that another implies. */
public record Basis<T extends Sequence>(ObjectKind<T> kind, List<Pattern> patterns) {
  /** Refuses a repeated letter in a pattern for permutations. */
  public static <T extends Sequence> Basis<T> of(ObjectKind<T> kind, Collection<Pattern> given) {
    if (given.size() > PatternList.MAX_PATTERNS) {
      throw new LimitExceededException(
          "a class has more patterns than the limit, "
              + Text.grouped(PatternList.MAX_PATTERNS)
              + "; relations count as all the patterns that meet them");
    }
    List<Pattern> minimal = new ArrayList<>();
    // A pattern that another contains comes before it.
    for (Pattern pattern : new TreeSet<>(given)) {
      if (!kind.repeatsEntries() && !pattern.isPermutation()) {
        throw new InvalidInputException(
            "the pattern " + pattern.toString(1) + " repeats a letter, which no permutation does");
      }
      if (kind.repeatsEntries() && pattern.isMesh()) {
        throw new InvalidInputException(
            "the pattern "
                + pattern.toString(kind.least())
                + " has a mesh, which is only for permutations, and not for "
                + kind.plural());
      }
      if (minimal.stream().noneMatch(pattern::contains)) {
        minimal.add(pattern);
      }
    }
    return new Basis<>(kind, List.copyOf(minimal));
  }

  /** The basis of these patterns, each as {@link Pattern#parse} reads it. */
  public static <T extends Sequence> Basis<T> of(ObjectKind<T> kind, String... patterns) {
    return of(kind, Arrays.stream(patterns).map(Pattern::parse).toList());
  }

  /** The class's name, as commands take it. */
  public String className() {
    return patterns.isEmpty() ? name() + "all" : name();
  }

  /** The same, but with nothing in place of "all". Checkpoints store it. */
  public String name() {
    return kind.prefix() + ":" + spelt(",");
  }

  /** The patterns in a row. */
  public String spelt(String separator) {
    return patterns.stream()
        .map(pattern -> pattern.toString(kind.least()))
        .collect(Collectors.joining(separator));
  }

  /**
   * A name that two classes share exactly when a symmetry of their kind maps one basis to the
   * other.
   */
  public String symmetryClass() {
    // Checkpoints hold these names, in which the inverse of a vincular pattern has no part.
    return images().stream()
        .map(Basis::normal)
        .min(
            Comparator.<Basis<T>, Boolean>comparing(
                    image -> image.patterns.stream().anyMatch(Pattern::isMesh))
                .thenComparing(Basis::name))
        .orElseThrow()
        .name();
  }

  /** The other bases that a symmetry maps this one to, one for each class as far as is known. */
  public List<Basis<T>> mirrorImages() {
    Set<Basis<T>> seen = new HashSet<>(Set.of(normal()));
    return images().stream().filter(image -> seen.add(image.normal())).toList();
  }

  private List<Basis<T>> images() {
    List<Basis<T>> images = new ArrayList<>(List.of(this));
    for (UnaryOperator<Pattern> mirror : kind.symmetries()) {
      List.copyOf(images).forEach(image -> images.add(image.mapped(kind, mirror)));
    }
    ObjectKind<T> upsideDown = kind.complement();
    if (upsideDown != null) {
      images.add(mapped(upsideDown, Pattern::complement));
    }
    return images;
  }

  private Basis<T> normal() {
    return mapped(kind, kind::normal);
  }

  private Basis<T> mapped(ObjectKind<T> other, UnaryOperator<Pattern> map) {
    return new Basis<>(other, patterns.stream().map(map).distinct().sorted().toList());
  }

  /** The engine's plans for a query; none if no direction tracks all its statistics. */
  public List<Plan> plans(List<String> by, Map<String, Long> where) {
    return Plan.all(kind.directions(), patterns, by, where);
  }

  @Nullable Plan lexicographicPlan(Map<String, Long> where) {
    return Plan.lexicographic(kind.directions().get(0), patterns, where);
  }
}
