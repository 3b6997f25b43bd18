package io.github.fpaths.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
  @Test
  void jsonHasTheCountsAndTheErrata() throws IOException {
    Run run = Run.of("verify --size 2 --seed -5 --threads 3 --format json");
    assertThat(run.exit()).isZero();
    JsonNode row =
        run.json().stream()
            .filter(json -> json.get("statement").asText().equals("Proposition 4.6"))
            .findFirst()
            .orElseThrow();
    assertThat(row.get("status").asText()).isEqualTo("corrected");
    assertThat(row.get("exhaustive").asInt()).isEqualTo(1 + 2 + 6);
    assertThat(row.get("counterexample").isNull()).isTrue();
    assertThat(row.get("erratum").asText()).endsWith("omit is 1, not 0");
  }

  @ParameterizedTest
  @CsvSource({
    "--size -1, 2, 0 or more",
    "--size eight, 2, whole number",
    "--seed x, 2, --seed",
    "--format bfile, 2, unknown format",
    "--size 14, 3, the heap is",
    "--size 60, 3, past the limit",
    "--time 0s, 3, the time ran out"
  })
  void refuses(String options, int code, String cause) {
    Run run = Run.of("verify " + options);
    run.isRefused(code, cause);
    assertThat(run.out()).isEmpty();
  }
}
