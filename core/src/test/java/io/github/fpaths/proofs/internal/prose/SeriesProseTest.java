package io.github.fpaths.proofs.internal.prose;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.internal.output.typeset.Parser;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeriesProseTest {
  @Test
  void theNumbersOfADenominatorComeFirstAsOne() {
    var series = new Certificate.Series(0, -1, "t1", List.of("x", "2", "x", "3", "1 - x"));
    assertThat(SeriesProse.quotient(series, Parser::parse)).hasToString("t1/(6*x^2*(1 - x))");
  }
}
