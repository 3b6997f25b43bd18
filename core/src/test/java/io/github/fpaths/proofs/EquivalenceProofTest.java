package io.github.fpaths.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquivalenceProofTest {
  private static EquivalenceProof of(String first, String second) {
    return EquivalenceProof.of(Classes.parse(first), Classes.parse(second));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "inv:101,102 inv:101,021 EQUATION",
        "av:2341,2431,3241 inv:101,021 EQUATION",
        "inv:101,102,110 inv:021,100,101 EQUATION",
        "wasc:021 inv:101,021 BIJECTION",
        "inv:101 inv:110 BIJECTION",
        "inv:011,101,120 inv:011,110,120 GRAMMAR",
        "av:1324 av:4231 SYMMETRY",
        "alt:1324 altdown:4231 SYMMETRY",
        "invol:1342 invol:1423 SYMMETRY",
        "av:2-41-3 av:3-14-2 SYMMETRY"
      })
  void equalClassesAreProvedSo(String first, String second, EquivalenceProof.Method method) {
    EquivalenceProof proof = of(first, second);
    assertThat(proof.method()).contains(method);
    assertThat(proof.certificate().orElseThrow().check().holds()).isTrue();
    assertThat(Truth.counts(first, 11)).isEqualTo(Truth.counts(second, 11));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"inv:2001 inv:2110 10", "av:1234 av:1324 7", "alt:123 altdown:123 4"})
  void classesThatPartAreNeverEqual(String first, String second, int size) {
    EquivalenceProof proof = of(first, second);
    assertThat(proof.certificate()).isEmpty();
    EquivalenceProof.Difference at = proof.difference().orElseThrow();
    assertThat(at.size()).isEqualTo(size);
    assertThat(List.of(at.first(), at.second()))
        .containsExactly(Truth.counts(first, size).get(size), Truth.counts(second, size).get(size));
  }

  /** Both have a grammar with calls, and neither an equation. */
  @Test
  void grammarsThatDifferProveNothing() {
    List<String> names = List.of("inv:010,101,120", "inv:010,120");
    assertThat(
            WilfProofs.of(names.stream().map(Classes::parse).toList(), Budget.unlimited()).links())
        .isEmpty();
  }

  /** No count is made here, so the proofs alone must keep these apart. */
  @Tag("slow")
  @Test
  void aGroupIsPartedByItsProofs() {
    List<String> names =
        List.of(
            "av:123", "inv:2001", "av:321", "fpath", "asc:021", "inv:2110", "av:132", "inv:021");
    WilfProofs proofs =
        WilfProofs.of(names.stream().map(Classes::parse).toList(), Budget.unlimited());
    assertThat(proofs.parts())
        .containsExactly(
            List.of("av:123", "av:321", "asc:021", "av:132"),
            List.of("inv:2001"),
            List.of("fpath"),
            List.of("inv:2110"),
            List.of("inv:021"));
    assertThat(proofs.links().stream().map(link -> link.proof().method().orElseThrow().name()))
        .containsExactlyInAnyOrder("SYMMETRY", "BIJECTION", "EQUATION");
  }
}
