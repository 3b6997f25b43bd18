package io.github.fpaths.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.NotAMemberException;
import io.github.fpaths.families.Families;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers near or past the range of an int must not wrap round into valid ones. */
class OverflowTest {
  /** 4294967297 is 2³² + 1, and 18446744073709551617 is 2⁶⁴ + 1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fpath  | (4294967297,1)
          fpath  | (1,4294967297)
          fpath  | (1,-4294967295)
          fpath  | (18446744073709551617,1)
          fpath  | (2147483647,-2147483648)
          fpath  | (0,1)(2147483647,-2147483647)
          perm   | 2,4294967297
          perm   | 2,18446744073709551617
          perm   | 0,2147483647
          perm   | 1,-2147483648
          inv102 | 0,4294967297
          inv021 | 0,-4294967296
          tree   | (4294967297(*))
          tree   | (-2147483648(*))
          tree   | -2147483648(*)
          """)
  void hugeNumbersInTextBreakARule(String family, String text) {
    assertThatExceptionOfType(NotAMemberException.class)
        .isThrownBy(() -> Families.named(family).parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fpath     | (0,1)^4294967297
          fpath     | (0,1)(0,1)^2147483647
          schroder  | hh^2147483647
          bicolored | u^{4294967297}r
          """)
  void hugeExponentsMeetTheSizeLimit(String family, String text) {
    assertThatExceptionOfType(LimitExceededException.class)
        .isThrownBy(() -> Families.named(family).parse(text));
  }

  @ParameterizedTest
  @CsvSource({
    "2147483647, -2147483648",
    "2147483647, -2147483647",
    "1, -2147483648",
    "-2147483648, 1",
    "2147483647, 2147483647"
  })
  void extremeStepsAreRefused(int a, int b) {
    assertThatExceptionOfType(NotAMemberException.class)
        .isThrownBy(() -> FPath.of(new int[] {0, a}, new int[] {1, b}))
        .satisfies(e -> assertThat(e.witness().positions()).containsExactly(2));
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, Integer.MAX_VALUE})
  void extremeEntriesAreRefused(int entry) {
    assertThatExceptionOfType(NotAMemberException.class).isThrownBy(() -> Permutation.of(1, entry));
    assertThatExceptionOfType(NotAMemberException.class)
        .isThrownBy(() -> InversionSequence.of(0, entry));
    assertThatExceptionOfType(NotAMemberException.class)
        .isThrownBy(() -> WeightedTree.of(new int[] {1, 1, 0}, new int[] {0, entry, 0}));
  }

  @Test
  void outdegreesWhoseSumWrapsAreNoTree() {
    int[] outdegrees = {Integer.MAX_VALUE, Integer.MAX_VALUE, 5, 0};
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> WeightedTree.of(outdegrees, new int[] {0, 1, 1, 0}));
  }
}
