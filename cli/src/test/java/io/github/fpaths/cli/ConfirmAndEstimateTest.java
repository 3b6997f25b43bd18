package io.github.fpaths.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.fpaths.cli.counting.printers.EstimatePrinter;
import io.github.fpaths.cli.io.Amounts;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Output;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.counting.CostEstimate;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class ConfirmAndEstimateTest {
  @Test
  void confirmingChangesOnlyStandardError() {
    Run run = Run.of("count tree 0..6 --by height --confirm");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).isEqualTo(Run.of("count tree 0..6 --by height").out());
    assertThat(run.err())
        .startsWith("note: confirmed: size")
        .contains("counted by the paper's formulas, and again by ");
  }

  @Test
  void anEstimateSaysThatItIsOne() throws IOException {
    assertThat(Run.of("count av:1324 0..8 --estimate").lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("An estimate for size 8"),
            line -> assertThat(line).isEqualTo("method  states from the left"),
            line -> assertThat(line).startsWith("time    about "),
            line -> assertThat(line).startsWith("memory  about "),
            line -> assertThat(line).startsWith("disk    about "));
    JsonNode row = Run.of("count av:1324 8 --estimate --format json").json().get(0);
    assertThat(row.get("seconds").asDouble()).isPositive();
    assertThat(row.get("fits").asBoolean()).isTrue();
  }

  @Test
  void refusesAnEstimateThatMakesNoSense() {
    Run.of("count av:1324 0.. --estimate").isRefused(2, "needs a last size");
    Run.of("count av:1324 8 --estimate --confirm").isRefused(2, "gives no counts");
    Run.of("count av:1324 8 --estimate --format bfile").isRefused(2, "gives no counts");
    Run.of("count av:1324 8 --estimate --by nothing").isRefused(2, "nothing");
  }

  @Test
  void amountsHaveTwoDigitsAndAFittingUnit() {
    assertThat(Amounts.time(43.4)).isEqualTo("43 s");
    assertThat(Amounts.time(12_600)).isEqualTo("3.5 hours");
    assertThat(Amounts.time(1e20)).isEqualTo("10^13 years");
    assertThat(Amounts.time(Double.POSITIVE_INFINITY)).isEqualTo("10^300 years");
    assertThat(Amounts.bytes(3 << 29)).isEqualTo("1.5 GB");
  }

  @Test
  void aFigureAtItsCapIsNotGivenAsAnEstimate() {
    double endless = Double.POSITIVE_INFINITY;
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Output out =
        new Streams(InputStream.nullInputStream(), text, OutputStream.nullOutputStream()).out();
    EstimatePrinter.print(
        new CostEstimate("states", endless, endless, endless, false, 9), 999, 1, out, Format.TEXT);
    out.flush();
    assertThat(text.toString(UTF_8)).contains("time    over 10^").doesNotContain("about");
  }

  @Test
  void anEstimateForPathsSaysWhatItsMemoryLeavesOut() {
    assertThat(Run.of("count dyck:all 5 --by area --estimate").err()).contains("the answer alone");
  }
}
