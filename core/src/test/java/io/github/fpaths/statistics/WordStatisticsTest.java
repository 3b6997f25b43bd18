package io.github.fpaths.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.testing.BruteForce;
import io.github.fpaths.testing.NaiveStatistics;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Value;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The statistics of words are defined outside the families too. */
class WordStatisticsTest {
  @Test
  void permutationStatisticsHoldOnEveryPermutation() {
    for (int n = 0; n <= 7; n++) {
      for (int[] entries : BruteForce.permutations(n)) {
        Permutation pi = Permutation.of(entries);
        assertThat(values(PermutationStatistics.all(), pi))
            .as("%s", pi)
            .isEqualTo(NaiveStatistics.of(pi));
      }
    }
  }

  @Test
  void inversionSequenceStatisticsHoldOnEverySequence() {
    for (int n = 1; n <= 7; n++) {
      for (int[] entries : BruteForce.inversionSequences(n)) {
        InversionSequence e = InversionSequence.of(entries);
        assertThat(values(InversionSequenceStatistics.all(), e))
            .as("%s", e)
            .isEqualTo(NaiveStatistics.of(e));
      }
    }
  }

  private static <T extends Value> Map<String, Long> values(List<Statistic<T>> statistics, T word) {
    return statistics.stream()
        .collect(Collectors.toMap(Statistic::name, s -> s.valueOn(word).orElseThrow()));
  }
}
