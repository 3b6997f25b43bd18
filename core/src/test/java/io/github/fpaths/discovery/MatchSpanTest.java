package io.github.fpaths.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MatchSpanTest {
  private static MatchSpan of(long[]... rows) {
    return MatchSpan.of(List.of(rows));
  }

  @Test
  void dependentRowsLeaveTheSameBasis() {
    MatchSpan plain = of(new long[] {0, 1, 2, 0, 5}, new long[] {0, 0, 0, 1, 7});
    MatchSpan mixed =
        of(new long[] {0, 2, 4, 1, 17}, new long[] {0, 4, 8, 2, 34}, new long[] {0, 3, 6, 2, 29});
    assertThat(mixed.basis()).hasToString("[[0, 1, 2, 0, 5], [0, 0, 0, 1, 7]]");
    assertThat(mixed.contains(plain)).isTrue();
    assertThat(mixed.contains(of(new long[] {0, 1, 2, 0, 6}))).isFalse();
  }
}
