package io.github.fpaths.discovery;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.proofs.EquivalenceProof.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class MatchProofTest {
  private static List<MatchProof> prove(String first, String second, int size, int limit) {
    Match match = Match.of(Classes.parse(first), Classes.parse(second), size, Budget.unlimited());
    return match.prove(match.ofNativeStatistics(limit));
  }

  /** By listing: a proved part holds, and a refuted match fails where it is said to. */
  private static void check(String first, String second, int offset, MatchProof proof, int last) {
    for (int n = 1; n <= last; n++) {
      assertThat(MatchTest.holds(first, second, n, offset, proof.provedPairs())).isTrue();
    }
    proof
        .differingSize()
        .ifPresent(
            n ->
                assertThat(MatchTest.holds(first, second, n, offset, proof.match().pairs()))
                    .isFalse());
    assertThat(proof.proof().isPresent()).isEqualTo(!proof.provedPairs().isEmpty());
    proof
        .proof()
        .ifPresent(one -> assertThat(one.certificate().orElseThrow().check().holds()).isTrue());
  }

  @Test
  @Tag("slow")
  void aWholeMatchIsProvedAcrossAShift() {
    MatchProof proof = prove("schroder", "tree", 5, 1).get(0);
    assertThat(proof.verdict()).isEqualTo(Verdict.EQUAL);
    assertThat(proof.provedPairs()).hasSize(3);
    assertThat(proof).hasToString("proved at every size from 1");
    check("schroder", "tree", 1, proof, 6);
  }

  @Test
  @Tag("slow")
  void aStatisticThatNoProofFollowsLeavesTheRest() {
    String renamed = "paths(a=1,b=-1;size=a):all";
    MatchProof proof = prove("dyck:all", renamed, 7, 1).get(0);
    assertThat(proof.match().left()).contains("area");
    assertThat(proof.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(proof.provedPairs())
        .containsExactly(entry("peaks", "peaks"), entry("returns", "returns"));
    assertThat(proof)
        .hasToString(
            "evidence, not proof; this part is proved: (peaks, returns) ~ (peaks, returns)");
    check("dyck:all", renamed, 0, proof, 7);
  }

  @Test
  @Tag("slow")
  void aSymmetryProvesMatchesOfClassesWithoutARule() {
    List<MatchProof> proofs = prove("av:1324", "av:4231", 7, 3);
    assertThat(proofs).anyMatch(proof -> proof.verdict() == Verdict.EQUAL);
    proofs.forEach(proof -> check("av:1324", "av:4231", 0, proof, 6));
  }

  @Test
  void noMatchOutlivesTheCounts() {
    List<MatchProof> proofs = prove("av:1234", "av:1324", 5, 10);
    assertThat(proofs)
        .isNotEmpty()
        .allMatch(proof -> proof.verdict() == Verdict.DIFFERENT && proof.provedPairs().isEmpty());
    proofs.forEach(proof -> check("av:1234", "av:1324", 0, proof, 0));
  }

  @Test
  void aSpentBudgetLeavesEvidence() {
    Budget spent = Budget.unlimited().withDeadlineIn(Duration.ZERO);
    AtomicBoolean late = new AtomicBoolean();
    Budget budget =
        Budget.unlimited()
            .withProgress(progress -> (late.get() ? spent : Budget.unlimited()).report(progress));
    Match match = Match.of(Classes.parse("schroder"), Classes.parse("tree"), 4, budget);
    List<Equidistribution> found = match.ofNativeStatistics(1);
    late.set(true);
    assertThat(match.prove(found))
        .singleElement()
        .matches(proof -> proof.ranOutOfTime() && proof.verdict() == Verdict.UNKNOWN);
  }
}
