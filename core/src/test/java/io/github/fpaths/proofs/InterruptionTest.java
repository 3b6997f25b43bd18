package io.github.fpaths.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.avoidance.Permutations;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.rules.RuleSearch;
import io.github.fpaths.statistics.internal.StatisticPairs;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Value;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The time runs out at a chosen step, so that no test depends on a clock. */
class InterruptionTest {
  private static final String[] EVIDENCE = {
    "suggest",
    "given up",
    "none is isomorphic",
    "no two generating trees",
    "was found",
    "not proved"
  };

  private static final Budget SPENT = Budget.unlimited().withDeadlineIn(Duration.ZERO);

  private static Budget endingAt(long step) {
    AtomicLong steps = new AtomicLong();
    return Budget.unlimited()
        .withThreads(1)
        .withProgress(
            progress -> {
              if (steps.incrementAndGet() >= step) {
                SPENT.report(progress);
              }
            });
  }

  /** Budgets that end all through some work, the last at its last step. */
  private static List<Budget> throughout(Consumer<Budget> work) {
    AtomicLong steps = new AtomicLong();
    work.accept(
        Budget.unlimited().withThreads(1).withProgress(progress -> steps.incrementAndGet()));
    return LongStream.rangeClosed(0, 8).mapToObj(i -> endingAt(steps.get() * i * i / 64)).toList();
  }

  @Test
  void aSearchForAnEquationSaysOnlyThatItWasInterrupted() {
    CombinatorialClass<?> set = Classes.parse("inv:102,120");
    for (Budget budget : throughout(whole -> EquationProof.of(set, whole))) {
      EquationProof proof = EquationProof.of(set, budget);
      assertThat(proof.ranOutOfTime()).isTrue();
      assertThat(proof + " " + proof.toLatex() + proof.attempts())
          .contains("was interrupted")
          .doesNotContain(EVIDENCE);
    }
  }

  @Test
  void soDoesAComparison() {
    CombinatorialClass<?> one = Classes.parse("av:123");
    CombinatorialClass<?> other = Classes.parse("asc:021");
    List<EquivalenceProof> proofs =
        throughout(whole -> EquivalenceProof.of(one, other, whole)).stream()
            .map(budget -> EquivalenceProof.of(one, other, budget))
            .filter(EquivalenceProof::ranOutOfTime)
            .toList();
    assertThat(proofs)
        .hasSizeGreaterThan(5)
        .allSatisfy(
            proof ->
                assertThat(proof + " " + proof.toLatex() + proof.attempts())
                    .contains("was interrupted")
                    .doesNotContain(EVIDENCE));
  }

  /** The result of a search, whose budget refuses any use after that. */
  private static <T> T outliving(Function<Budget, T> search) {
    AtomicBoolean ended = new AtomicBoolean();
    T result =
        search.apply(
            Budget.unlimited()
                .withProgress(
                    progress -> assertThat(ended).as("a spent budget is used").isFalse()));
    ended.set(true);
    return result;
  }

  private static <S extends Value, T extends Value> void assertWorks(Bijection<S, T> map) {
    S member = map.source().sample(200, new Random(1));
    assertThat(map.inverse().apply(map.apply(member))).isEqualTo(member);
    map.steps(map.source().sample(9, new Random(1)));
    assertThat(List.of(map.toString(), map.toLatex(), map.inverse().toHtml()))
        .allMatch(text -> text.contains("Theorem"));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "av:1234,1243 | inv:021 | rlmax=zeros",
        "av:132 | dyck:all | lrmin=peaks",
        "inv:101,102 | inv:101,021 | omit=omit"
      })
  void aResultOutlivesItsBudget(String first, String second, String pairs) {
    CombinatorialClass<?> one = Classes.parse(first);
    CombinatorialClass<?> other = Classes.parse(second);
    for (var keep :
        List.of(StatisticPairs.read("keep", pairs), List.<Map.Entry<String, String>>of())) {
      List<String> by = keep.stream().map(Map.Entry::getValue).toList();
      assertWorks(
          outliving(budget -> BijectionSearch.of(one, other, keep, 0, budget))
              .bijection()
              .orElseThrow());
      assertThat(
              List.of(
                  outliving(budget -> EquivalenceProof.of(one, other, keep, 0, budget)).toLatex(),
                  outliving(budget -> SpecificationProof.of(other, by, budget)).toLatex(),
                  by.isEmpty()
                      ? outliving(budget -> EquationProof.of(other, budget)).toLatex()
                      : outliving(
                              budget ->
                                  DistributionProof.of(other, by, budget).withConsequences(budget))
                          .toLatex()))
          .allMatch(latex -> latex.contains("Theorem"));
      Optional<Passage> argument =
          outliving(
              budget ->
                  by.isEmpty()
                      ? EquationProof.of(other, budget).argument(budget)
                      : DistributionProof.of(other, by, budget).argument(budget));
      assertThat(argument.orElseThrow().toHtml()).contains("Proof");
    }
  }

  @Test
  void aClassAloneInItsGroupNeedsNoTime() {
    assertThat(WilfProofs.of(List.of(Classes.parse("av:123")), SPENT).ranOutOfTime()).isFalse();
    assertThat(
            WilfProofs.of(List.of(Classes.parse("av:123"), Classes.parse("av:132")), SPENT)
                .ranOutOfTime())
        .isTrue();
  }

  @Test
  void aRuleWhoseCheckWasInterruptedIsNotChecked() {
    CombinatorialClass<?> set = Classes.parse("inv:021,101");
    List<Budget> budgets =
        throughout(
            whole ->
                assertThat(RuleSearch.of(set, whole).rule().orElseThrow().isChecked()).isTrue());
    RuleSearch late = RuleSearch.of(set, budgets.get(budgets.size() - 1));
    assertThat(late.ranOutOfTime()).isTrue();
    assertThat(late.rule().orElseThrow().toString().replace('\n', ' '))
        .contains("the time ran out before the checker")
        .doesNotContain("every size");
  }

  @Test
  void mappingStopsWithinAnObject() {
    Bijection<Permutation, Permutation> map =
        BijectionSearch.of(Permutations.avoiding("132"), Permutations.avoiding("123"))
            .bijection()
            .orElseThrow();
    assertThatThrownBy(() -> map.apply(Permutation.parse("123456789"), endingAt(5)))
        .isInstanceOf(OutOfTimeException.class);
  }
}
