package io.github.fpaths.internal.avoidance;

import io.github.fpaths.statistics.InversionSequenceStatistics;
import io.github.fpaths.statistics.PermutationStatistics;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Word;
import java.util.List;
import java.util.function.Function;

/**
 * All permutations, or all inversion sequences.
 *
 * @param least the least value that an entry can have
 */
public record Universe<T extends Word>(
    String prefix,
    String plural,
    int least,
    Function<String, T> parser,
    Function<int[], T> factory,
    List<Statistic<T>> statistics) {
  /** The universe of {@code av:} classes. */
  public static final Universe<Permutation> PERMUTATIONS =
      new Universe<>(
          "av:",
          "permutations",
          1,
          Permutation::parse,
          Permutation::of,
          PermutationStatistics.all());

  /** The universe of {@code inv:} classes. */
  public static final Universe<InversionSequence> SEQUENCES =
      new Universe<>(
          "inv:",
          "inversion sequences",
          0,
          InversionSequence::parse,
          InversionSequence::of,
          InversionSequenceStatistics.all());

  boolean hasPermutations() {
    return least == 1;
  }

  /** The object with these entries, counted from 0. */
  T fromZero(int[] entries) {
    return factory.apply(shifted(entries, least));
  }

  int[] toZero(T object) {
    return shifted(object.toArray(), -least);
  }

  private static int[] shifted(int[] entries, int by) {
    int[] shifted = new int[entries.length];
    for (int i = 0; i < entries.length; i++) {
      shifted[i] = entries[i] + by;
    }
    return shifted;
  }
}
