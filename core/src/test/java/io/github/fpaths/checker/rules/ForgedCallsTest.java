package io.github.fpaths.checker.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Description;
import io.github.fpaths.checker.certificate.Certificate.Outcome;
import io.github.fpaths.checker.certificate.Certificate.Shape;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.testing.Budgets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Rules for the words on one letter, which fail in just one of the conditions on calls. */
class ForgedCallsTest {
  private static final String NEVER = "ANY:0.0.0";

  private static Description state(String runs, String... obstructions) {
    return new Description(runs, 0, List.of(obstructions));
  }

  private static Outcome to(int shape, Integer... runs) {
    return new Outcome(shape, List.of(runs), null, null);
  }

  private static Shape caller(String runs, Outcome frame, Map<Integer, Outcome> returns) {
    return new Shape(state(runs), List.of(), null, new Certificate.Call(frame, returns));
  }

  private static CheckedRule check(Description exit, Shape... shapes) {
    var rule = new Certificate.Rule("from the left", to(0, 0), List.of(shapes), List.of(exit));
    return RuleChecker.check(
        new Certificate.Part("word1:all", null, List.of(), rule, null), Budgets.unlimited());
  }

  /** The root freezes its slot. The frame has an empty run, which its exit drops. */
  private static CheckedRule returningTo(int shape) {
    return check(
        state("f"),
        caller("o", to(1, 1), Map.of(0, to(shape, 0))),
        new Shape(state("lf", NEVER), List.of(), to(0, -1, 0), null),
        new Shape(state("o"), List.of(to(0, 0)), null, null));
  }

  @Test
  void aReturnMustMoveEvenIfTheFrameHasLostARun() {
    assertThat(returningTo(2).hasCalls()).isTrue();
    assertThatThrownBy(() -> returningTo(0))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("calls again before it moves");
  }

  /** Its frame has an empty run in place of the one that it freezes. */
  @Test
  void aFrameMayNotCallItself() {
    assertThatThrownBy(
            () ->
                check(
                    state("f"),
                    caller("o", to(1, 1), Map.of()),
                    caller("lf", to(1, 1, 1), Map.of())))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("calls itself");
  }

  @Test
  void aFrozenRunStaysEvenIfItIsUnusable() {
    assertThatThrownBy(
            () ->
                check(
                    state("f"),
                    new Shape(state("o"), List.of(to(0, 0)), null, null),
                    new Shape(state("ff", NEVER), List.of(), to(0, -1, 0), null)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("run 0 cannot be dropped");
  }

  /** A gap that is split has pairs of slots, of which its caller knew nothing. */
  @Test
  void justASequenceSetsAsideAWordThatLeavesTheFrozenRuns() {
    assertThat(aside("word2:all", "from the left")).isEqualTo(1);
    assertThat(aside("av:all", "by the insertion encoding")).isZero();
  }

  private static int aside(String name, String growth) {
    Way way = Definition.of(name, List.of()).way(growth, Budgets.unlimited());
    State caller = State.of(way, state("oo", "ANY:1.1.1 ANY:0.0.0"));
    return new Frames(caller, State.of(way, state("of")), List.of(0, 1)).aside.size();
  }

  /** No shape has a label here. */
  @Test
  void anExitWithALabelGivesNoGrammar() {
    CheckedRule rule =
        check(
            state("lf", NEVER),
            caller("o", to(1, 0), Map.of(0, to(2, -1, 0))),
            new Shape(state("f"), List.of(), to(0, 1), null),
            new Shape(state("o"), List.of(to(0, 0)), null, null));
    assertThat(rule.labels()).isZero();
    assertThatThrownBy(() -> Grammars.of(rule, Budgets.unlimited()))
        .hasMessageContaining("hand labels back");
  }
}
