package io.github.fpaths.rules.internal.samples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.kinds.avoidance.PatternClass;
import io.github.fpaths.rules.internal.actions.Replay;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import io.github.fpaths.testing.Fit;
import io.github.fpaths.values.LatticePath;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarSamplesTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final BudgetCheck CHECK = BudgetCheck.of(BUDGET);

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(strings = {"av:132", "inv:021", "catalan:010"})
  void everyRuleWithAGrammarIsUniform(String name) {
    checkRules((PatternClass<?>) Classes.parse(name), 5, 1e5);
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(
      strings = {
        "av:123",
        "av:4123,4132,4213",
        "av:123,321",
        "av:132,321",
        "av:1-32,231",
        "alt:132",
        "altdown:123",
        "invol:321",
        "invol:132",
        "inv:001",
        "inv:101,021",
        "inv:000,021",
        "inv:101,102",
        "inv:0012",
        "asc:101",
        "asc:021",
        "wasc:021",
        "catalan:all",
        "rgf:1212",
        "rgf:1221",
        "cay:12",
        "cay:123,132,213",
        "word3:121",
        "word2:111,12"
      })
  void soIsEveryOneOfEachKind(String name) {
    PatternClass<?> set = (PatternClass<?>) Classes.parse(name);
    checkRules(set, 6, 1e6);
  }

  private <T extends Sequence> void checkRules(PatternClass<T> set, int size, double work) {
    int grammars = 0;
    for (Transcript rule : Transcripts.of(set.basis(), List.of(), BUDGET).within(work)) {
      CheckedGrammar grammar;
      try {
        grammar = Grammars.of(rule.rule, CHECK);
      } catch (Refusal e) {
        continue;
      }
      grammars++;
      Replay replay = new Replay(rule);
      Fit.assertUniform(
          set + " " + rule.grammar.calls().way(rule.grammar.steps()),
          GrammarSamples.actions(grammar, size, random, BUDGET)
              .map(actions -> set.basis().kind().fromZero(replay.entries(actions, size, CHECK))),
          set.list(size, Map.of()).toList(),
          15);
      GrammarSamples.actions(grammar, 1000, random, BUDGET)
          .limit(1)
          .forEach(
              actions ->
                  checkMember(
                      set,
                      set.basis().kind().fromZero(replay.entries(actions, 1000, CHECK)),
                      1000));
    }
    assertThat(grammars).isPositive();
  }

  private <T extends Value> void checkMembers(CombinatorialClass<T> set, int size) {
    set.samples(size, Map.of(), random, BUDGET)
        .limit(2)
        .forEach(member -> checkMember(set, member, size));
  }

  private static <T extends Value> void checkMember(CombinatorialClass<T> set, T member, int size) {
    assertThat(member.size()).isEqualTo(size);
    assertThat(set.witness(member)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "motzkin:udu",
        "dyck:uu-dd,ud@0",
        "schroder:^h,dd$",
        "paths(u=1,d=-2):all",
        "paths(u=1,d=-1;end=any;floor=none):uud"
      })
  void pathsAreUniform(String name) {
    CombinatorialClass<?> set = Classes.parse(name);
    for (int size : new int[] {0, name.startsWith("schroder") ? 4 : 6, 5}) {
      Fit.assertUniform(
          name,
          new GrammarSamples().paths(set.name(), size, random, BUDGET).orElseThrow(),
          set.list(size, Map.of()).map(path -> ((LatticePath) path).word()).toList(),
          15);
    }
    checkMembers(set, 1002);
  }

  /** No table fits in that memory. */
  @Test
  void largeSamplesNeedNoTable() {
    for (String name : List.of("av:123", "motzkin:udu")) {
      Stream<?> samples =
          Classes.parse(name).samples(5000, Map.of(), random, BUDGET.withMemory(2 << 20));
      assertThat(samples.limit(2).distinct()).hasSize(2);
    }
  }

  @Test
  @Tag("slow")
  void aClassThatGrowsLikeAFactorialHasNone() {
    Basis<?> basis = ((PatternClass<?>) Classes.parse("inv:000")).basis();
    assertThat(
            new GrammarSamples()
                .sequences("inv:000", basis.plans(List.of(), Map.of()), 9, random, BUDGET))
        .isEmpty();
  }
}
