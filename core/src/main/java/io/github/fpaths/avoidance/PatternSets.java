package io.github.fpaths.avoidance;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.Progress;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.families.internal.binomial.Binomials;
import io.github.fpaths.internal.Subsets;
import io.github.fpaths.internal.Text;
import io.github.fpaths.paths.PathClass;
import io.github.fpaths.paths.definition.PathDefinition;
import io.github.fpaths.paths.definition.PathNames;
import io.github.fpaths.paths.definition.StepSet;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.patterns.Relation;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.LatticePath;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Sequence;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** All the classes of one shape, to give to {@link Wilf}. */
public final class PatternSets {
  private static final int MAX_CLASSES = 500_000;

  private PatternSets() {}

  /** The classes of permutations that avoid so many different classical patterns of one length. */
  public static List<CombinatorialClass<Permutation>> ofPermutations(int length, int count) {
    return of(Kind.PERMUTATIONS, length, count);
  }

  /** The classes of a kind that avoid so many different classical patterns of one length. */
  public static <T extends Sequence> List<CombinatorialClass<T>> of(
      Kind<T> kind, int length, int count) {
    return of(kind, length, count, Budget.unlimited());
  }

  /** The same within a budget. */
  public static <T extends Sequence> List<CombinatorialClass<T>> of(
      Kind<T> kind, int length, int count, Budget budget) {
    List<Pattern> patterns = patterns(length, !kind.objects.repeatsEntries(), budget);
    return lazily(subsets(patterns, count, budget), kind::avoiding);
  }

  /**
   * The classes of inversion sequences that avoid so many different classical patterns of one
   * length.
   */
  public static List<CombinatorialClass<InversionSequence>> ofInversionSequences(
      int length, int count) {
    return of(Kind.INVERSION_SEQUENCES, length, count);
  }

  /**
   * The classes of lattice paths that avoid so many different patterns, each of so many steps in a
   * row.
   *
   * @param steps what stands before the colon in their names, such as {@code dyck} or {@code
   *     paths(u=1,d=-2)}
   */
  public static List<CombinatorialClass<LatticePath>> ofPaths(
      String steps, int length, int count, Budget budget) {
    StepSet set = PathNames.steps(steps);
    checkLength(length);
    if (length > PathNames.MAX_PATTERN_LENGTH
        || Math.pow(set.steps().size(), length) > MAX_CLASSES) {
      throw tooMany();
    }
    return lazily(
        subsets(set.factors(length), count, budget),
        patterns -> new PathClass(new PathDefinition(set, patterns)));
  }

  /** The 343 classes of inversion sequences that avoid a triple of relations. */
  public static List<CombinatorialClass<InversionSequence>> ofRelations() {
    return ofRelations(Kind.INVERSION_SEQUENCES);
  }

  /** The same for any kind of sequence whose entries may repeat. */
  public static <T extends Sequence> List<CombinatorialClass<T>> ofRelations(Kind<T> kind) {
    return ofRelations(kind, Budget.unlimited());
  }

  /** The same within a budget. */
  public static <T extends Sequence> List<CombinatorialClass<T>> ofRelations(
      Kind<T> kind, Budget budget) {
    if (!kind.objects.repeatsEntries()) {
      throw new InvalidInputException(
          "relations are for inv, and other sequences whose entries may repeat");
    }
    List<CombinatorialClass<T>> classes = new ArrayList<>();
    for (Relation first : Relation.values()) {
      for (Relation second : Relation.values()) {
        for (Relation third : Relation.values()) {
          budget.report(new Progress(0, classes.size(), 0, "classes"));
          classes.add(kind.avoiding(first, second, third));
        }
      }
    }
    return List.copyOf(classes);
  }

  /**
   * Each pattern is a shorter one with a last letter in a gap between its values, or equal to one.
   */
  private static List<Pattern> patterns(int length, boolean distinct, Budget budget) {
    checkLength(length);
    if (length > (distinct ? 9 : 7)) {
      throw tooMany();
    }
    Set<Pattern> patterns = Set.of(Pattern.of(0));
    for (int k = 1; k < length; k++) {
      Set<Pattern> longer = new TreeSet<>();
      for (Pattern pattern : patterns) {
        budget.report(new Progress(k + 1, longer.size(), 0, "patterns"));
        for (int last = 0; last <= 2 * k; last += distinct ? 2 : 1) {
          IntStream odd = IntStream.rangeClosed(1, k).map(i -> 2 * pattern.get(i) + 1);
          longer.add(Pattern.of(IntStream.concat(odd, IntStream.of(last)).toArray()));
        }
      }
      patterns = longer;
    }
    return List.copyOf(patterns);
  }

  private static void checkLength(int length) {
    if (length < 1) {
      throw new InvalidInputException(
          "the length of a pattern must be 1 or more, but is " + length);
    }
  }

  private static <P> List<List<P>> subsets(List<P> patterns, int count, Budget budget) {
    int n = patterns.size();
    if (count < 1 || count > n) {
      throw new InvalidInputException(
          "the number of patterns must be in 1.." + n + ", but is " + count);
    }
    if (new Binomials().of(n, count).compareTo(BigInteger.valueOf(MAX_CLASSES)) > 0) {
      throw tooMany();
    }
    List<List<P>> subsets = new ArrayList<>();
    int[] chosen = IntStream.range(0, count).toArray();
    do {
      budget.report(new Progress(0, subsets.size(), 0, "classes"));
      subsets.add(Arrays.stream(chosen).mapToObj(patterns::get).toList());
    } while (Subsets.advance(chosen, n));
    return subsets;
  }

  /** Each class is made when it is asked for, so that the work falls within the caller's budget. */
  private static <P, C> List<C> lazily(List<List<P>> bases, Function<List<P>, C> make) {
    return new AbstractList<>() {
      @Override
      public C get(int index) {
        return make.apply(bases.get(index));
      }

      @Override
      public int size() {
        return bases.size();
      }
    };
  }

  private static LimitExceededException tooMany() {
    return new LimitExceededException(
        "there are more classes of this shape than the limit, " + Text.grouped(MAX_CLASSES));
  }
}
