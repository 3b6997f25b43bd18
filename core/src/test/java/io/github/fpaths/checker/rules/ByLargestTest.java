package io.github.fpaths.checker.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.testing.Budgets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The inferences that only this way of growing has, each beside its nearest false twin. */
class ByLargestTest {
  private static final int MEMBER = 0;
  private static final int WAITING = 1;

  private final Way way =
      Definition.of("inv:100,110", List.of())
          .way("by the rightmost largest entry", Budgets.unlimited());

  private State state(String runs, int phase, String... obstructions) {
    return State.of(way, new Certificate.Description(runs, phase, List.of(obstructions)));
  }

  private void mergeIntoOneSlot(State state, int... image) {
    Merges.check(state, state("o", MEMBER), image, false, Set.of());
  }

  @Test
  void aBarredSlotIsDroppedOnlyAtTheEnd() {
    mergeIntoOneSlot(state("oo", MEMBER, "SAME:1.0.0", "LATER:1.0.0"), 0, -1);
    assertThatThrownBy(
            () -> mergeIntoOneSlot(state("oo", MEMBER, "SAME:0.0.0", "LATER:0.0.0"), -1, 0))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("run 0 cannot be dropped");
  }

  @Test
  void aSlotThatSomeValueCanUseIsNotDropped() {
    for (String obstruction : List.of("SAME:1.0.0", "LATER:1.0.0")) {
      assertThatThrownBy(() -> mergeIntoOneSlot(state("oo", MEMBER, obstruction), 0, -1))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("run 1 cannot be dropped");
    }
  }

  @Test
  void onlyANodeThatWaitsInVainLeadsNowhere() {
    assertThat(Merges.isDead(state("l", WAITING, "SAME:0.0.0", "LATER:0.0.0"))).isTrue();
    assertThat(Merges.isDead(state("l", MEMBER, "SAME:0.0.0", "LATER:0.0.0"))).isFalse();
    assertThat(Merges.isDead(state("l", WAITING, "SAME:0.0.0"))).isFalse();
    assertThat(Merges.isDead(state("l", WAITING, "LATER:0.0.0"))).isFalse();
    assertThat(Merges.isDead(state("lo", WAITING, "SAME:0.0.0", "LATER:0.0.0"))).isFalse();
  }
}
