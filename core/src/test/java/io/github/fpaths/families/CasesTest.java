package io.github.fpaths.families;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.values.FPath;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers in the case that a trace names for a step. */
class CasesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fpath | (5,1) | (k+2,1) with k = 3
          fpath | (1,-2) | (1,-j) with j = 2
          fpath | (5,-2) | (k+2,-j) with k = 3, j = 2
          schroder | (5,1) | hox(Y) = 3
          schroder | (1,-2) | hox(Z) = 2
          schroder | (5,-2) | hox(Y) = 3, hox(Z) = 2
          bicolored | (5,-2) | 3 red and 5 black
          perm | (1,-2) | shape 2: z < n, z < w, block(tau) = 4
          perm | (5,1) | shape 3: z = n, z > w, block(omega) = 4
          perm | (5,-2) | shape 4: z < n, z > w, block(omega) = 4, block(tau) = 3
          inv102 | (5,-2) | max changes by 5, prmx by -2
          inv021 | (5,-2) | 1^5 0^3 follows the leading zeros
          tree | (0,1) | is a leaf
          tree | (5,-2) | has weight 5 and outdegree 8
          """)
  void aCaseHasTheNumbersOfItsStep(String family, String step, String ending) {
    FPath path = FPath.parse("(0,1)^9" + step);
    assertThat(Families.named(family).caseOf(path.step(10))).endsWith(ending);
  }
}
