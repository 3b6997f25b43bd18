package io.github.fpaths.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.relations.RelationSearch;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelationProofTest {
  private static Transcripts rules(String name) {
    Transcripts rules = new Study(Classes.parse(name), Budget.unlimited()).rules;
    rules.within(2e5);
    return rules;
  }

  @ParameterizedTest
  @CsvSource({
    "'inv:000,101', 'inv:010,100', true",
    "'inv:010,101', 'inv:000,110', true",
    "'inv:000,101', 'inv:010,120', false",
    "'inv:010,100', 'inv:010,110', false"
  })
  void aRelationIsFoundJustBetweenEqualCounts(String first, String second, boolean equal) {
    assertThat(Truth.counts(first, 12).equals(Truth.counts(second, 12))).isEqualTo(equal);
    assertThat(RelationSearch.between(rules(first), rules(second), Budget.unlimited()) != null)
        .isEqualTo(equal);
  }

  @Tag("slow")
  @Test
  void bellsNumbersCountTwoClassesWhoseTreesDiffer() {
    EquivalenceProof proof =
        EquivalenceProof.of(Classes.parse("inv:000,101"), Classes.parse("inv:010,100"));
    assertThat(proof.method()).contains(EquivalenceProof.Method.RELATION);
    assertThat(proof.certificate().orElseThrow().check().holds()).isTrue();
    assertThat(proof.toLatex()).contains("Common series", "Relation", "Check");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"times\":1 | \"times\":2 | do not solve",
        "\"weight\":1 | \"weight\":0 | out of bounds",
        "\"from\":1 | \"from\":0 | out of bounds",
        "\"denominator\":[\" | \"denominator\":[\"1 - t1\",\" | infinite sum",
        "\"numerator\":\" | \"numerator\":\"x + | has x where it may not",
        "\"numerator\":\" | \"numerator\":\"1 + | do not solve",
        "\"version\":2 | \"version\":1 | lacks"
      })
  void aChangedRelationIsRefused(String old, String changed, String reason) throws IOException {
    String stored;
    try (InputStream in = getClass().getResourceAsStream("/certificates/relation.json")) {
      stored = new String(in.readAllBytes(), UTF_8);
    }
    String text = stored.replace(old, changed.endsWith("+") ? changed + " " : changed);
    ProofCertificate.Check check =
        ProofCertificate.read(new ByteArrayInputStream(text.getBytes(UTF_8))).check();
    assertThat(check.holds()).isFalse();
    assertThat(check.report()).contains(reason);
  }
}
