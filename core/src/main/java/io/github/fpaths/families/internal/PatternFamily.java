package io.github.fpaths.families.internal;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.classes.internal.listing.Conditions;
import io.github.fpaths.classes.internal.ways.OwnWays;
import io.github.fpaths.families.internal.paths.Form;
import io.github.fpaths.kinds.ObjectKind;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.kinds.avoidance.PatternClass;
import io.github.fpaths.kinds.inversion.InversionKind;
import io.github.fpaths.values.Word;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A family that is also a pattern class, and turns to the engine where the paper has no formula.
 */
public abstract class PatternFamily<T extends Word> extends AbstractFamily<T> {
  /** How many entries are drawn to see whether conditions are met often. */
  private static final int TRIAL_ENTRIES = 1_000_000;

  private static final int MAX_TABLE_SIZE = 60;

  private final ObjectKind<T> kind;
  private final List<String> patterns;

  /** Made on first use, to keep start-up short. */
  private volatile @Nullable Basis<T> basis;

  /** The arguments are those of {@link AbstractFamily}, and the class that the family is. */
  protected PatternFamily(
      String name,
      String noun,
      ObjectKind<T> kind,
      List<String> patterns,
      Map<String, Form> nativeForms) {
    super(name, noun, 1, kind.statistics(), nativeForms);
    this.kind = kind;
    this.patterns = patterns;
  }

  /** What it avoids. */
  public final Basis<T> basis() {
    Basis<T> known = basis;
    if (known == null) {
      known = Basis.of(kind, patterns.toArray(String[]::new));
      basis = known;
    }
    return known;
  }

  /** What a class avoids, if it is a pattern class or such a family. */
  public static Optional<Basis<?>> basisOf(CombinatorialClass<?> set) {
    if (set instanceof PatternClass<?> patternClass) {
      return Optional.of(patternClass.basis());
    }
    return set instanceof PatternFamily<?> family ? Optional.of(family.basis()) : Optional.empty();
  }

  /**
   * What a class avoids, for something that needs it, such as "a rule".
   *
   * @throws InvalidInputException if it is not defined by patterns
   */
  public static Basis<?> basisFor(String purpose, CombinatorialClass<?> set) {
    return basisOf(set)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    purpose
                        + " starts from patterns in permutations or sequences, and "
                        + set.title()
                        + " is not defined by any"
                        + (set instanceof OwnWays ? "; prove and spec take it" : "")));
  }

  private PatternClass<T> onTheEngine() {
    return new PatternClass<>(title(), basis(), null);
  }

  private boolean hasFormula(Collection<String> statistics) {
    return statistics.stream().allMatch(this::hasFormula);
  }

  /**
   * The name of a family of sequences has one of its patterns, and so looks like a larger class.
   */
  @Override
  public final String title() {
    return kind.equals(InversionKind.INSTANCE) ? "I(" + String.join(",", patterns) + ")" : name();
  }

  @Override
  public final String caption() {
    return kind.caption(String.join(", ", patterns));
  }

  @Override
  public final String definition() {
    int last = patterns.size() - 1;
    return kind.plural()
        + " avoiding "
        + String.join(", ", patterns.subList(0, last))
        + " and "
        + patterns.get(last)
        + "; size is length";
  }

  @Override
  public final T parseValue(String text) {
    return kind.parse(text);
  }

  /** The class that answers a query: this family by its F-paths, or the same on the engine. */
  public final CombinatorialClass<T> counterFor(Query query, Budget budget) {
    boolean wanted =
        query.method() == CountMethod.STATES
            || (query.method() == CountMethod.AUTO && !hasFormula(query.allStatistics()));
    boolean engine =
        query.method() == CountMethod.RULE
            ? onTheEngine().hasRule(query, budget)
            : wanted && onTheEngine().tracks(query);
    return engine ? onTheEngine() : this;
  }

  @Override
  public final void count(
      int from, int to, Query query, Budget budget, Consumer<Distribution> sink) {
    if (counterFor(query, budget) instanceof PatternClass<T> patterns) {
      patterns.count(from, to, query, budget, sink);
    } else {
      countByPaths(from, to, query, budget, sink);
    }
  }

  /**
   * Where no formula covers a condition and it is rarely met, the engine's table does better than
   * luck.
   */
  @Override
  public final Stream<T> samples(
      int size, Map<String, Long> where, RandomGenerator random, Budget budget) {
    Query query = Query.all();
    Map<String, Long> covered = new HashMap<>();
    for (Map.Entry<String, Long> condition : where.entrySet()) {
      query = query.where(condition.getKey(), condition.getValue());
      if (hasFormula(condition.getKey())) {
        covered.put(condition.getKey(), condition.getValue());
      }
    }
    if (size > 0
        && size <= MAX_TABLE_SIZE
        && covered.size() < where.size()
        && onTheEngine().tracks(query)) {
      Stream<T> trial =
          super.samples(size, covered, random, budget).limit(TRIAL_ENTRIES / (size + 8) + 1);
      if (trial.filter(new Conditions<>(this, where, budget)).limit(3).count() < 3) {
        return onTheEngine().samples(size, where, random, budget);
      }
    }
    return super.samples(size, where, random, budget);
  }
}
