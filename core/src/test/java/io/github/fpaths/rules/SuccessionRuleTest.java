package io.github.fpaths.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.engine.Grammars;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.testing.NaiveKinds;
import io.github.fpaths.testing.RandomPatterns;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The rule as it is published, walked node by node, against the members that a naive search finds.
 */
class SuccessionRuleTest {
  private static SuccessionRule rule(String name) {
    return RuleSearch.of(Classes.parse(name)).rule().orElseThrow();
  }

  private static List<BigInteger> objects(SuccessionRule rule, int last) {
    long[] counts = new long[last + 1];
    Deque<TreeNode> open = new ArrayDeque<>(List.of(rule.root()));
    while (!open.isEmpty()) {
      TreeNode node = open.pop();
      assertThat(node.labels()).allMatch(label -> label >= rule.leastLabel());
      counts[node.size()] += node.isObject() ? 1 : 0;
      node.children().stream().filter(child -> child.size() <= last).forEach(open::push);
    }
    return Arrays.stream(counts).skip(1).mapToObj(BigInteger::valueOf).toList();
  }

  /** Where runs are never empty, a proof's labels are one less than their lengths. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"catalan:all", "inv:011,102", "av:132"})
  void theRuleAsAProofNumbersItHasTheSameTree(String name) {
    RuleSearch search = RuleSearch.of(Classes.parse(name));
    SuccessionRule numbered = search.numberedRule().orElseThrow();
    assertThat(numbered.leastLabel()).isZero();
    assertThat(numbered.shapes()).allMatch(shape -> shape.name().matches("S\\d+"));
    assertThat(objects(numbered, 6)).isEqualTo(objects(search.rule().orElseThrow(), 6));
  }

  private static void check(NaiveClass set, SuccessionRule rule, int last) {
    assertThat(objects(rule, last)).as(set.name()).isEqualTo(set.counts(last).subList(1, last + 1));
    assertThat(rule.toString().replace('\n', ' ').contains("at every size."))
        .isEqualTo(rule.isChecked() && rule.root().size() == 0 && rule.root().isObject());
    assertThat(rule.toLatex()).contains("\\end{description}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "av:1234",
        "av:2341 2431 3241",
        "av:2413 3142",
        "av:2[41]3 3[14]2",
        "av:1",
        "inv:021 101",
        "inv:010",
        "inv:120",
        "inv:101",
        "inv:010 110",
        "asc:120",
        "catalan:021",
        "cay:112",
        "alt:123",
        "invol:1243",
        "word4:123",
        "rgf:1212"
      })
  @Tag("slow")
  void thePublishedRuleHasTheTrueCounts(String text) {
    NaiveClass set = NaiveClass.of(text);
    check(set, rule(set.name()), 7);
  }

  @ParameterizedTest
  @MethodSource("io.github.fpaths.testing.NaiveKinds#all")
  void soDoThoseOfRandomClasses(String kind) {
    Random random = Grammars.random(kind);
    boolean permutations = NaiveKinds.PERMUTATIONS.contains(kind);
    int checked = 0;
    for (int trial = 0; trial < Grammars.effort(4); trial++) {
      NaiveClass set =
          new NaiveClass(
              kind,
              List.of(
                  RandomPatterns.pattern(random, 3, permutations, true),
                  RandomPatterns.pattern(random, 3 + trial % 2, permutations, trial % 4 > 0)));
      Optional<SuccessionRule> rule = RuleSearch.of(Classes.parse(set.name())).rule();
      if (rule.isPresent()) {
        check(set, rule.get(), 6);
        checked++;
      }
    }
    assertThat(checked).isPositive();
  }

  @Test
  void shapesThatBehaveAlikeAreMerged() {
    assertThat(rule("av:123").toString())
        .contains("  root (0), of size 0\n  (k) -> (i)  for i = 1..k+1\n\n");
    assertThat(rule("av:2-41-3,3-14-2").toString())
        .contains("(j,k) -> (i,k+1)  for i = 1..j\n", " (j+1,i)  for i = 1..k\n");
    for (String name : List.of("av:1234", "av:2143", "inv:201")) {
      assertThat(rule(name).shapes())
          .singleElement()
          .satisfies(shape -> assertThat(shape.children()).hasSize(2));
    }
  }

  @Test
  void aShapeHasAnExampleAndSaysWhatItsLabelsCount() {
    assertThat(rule("av:1234").shapes().get(0).meanings())
        .containsExactly(
            new RuleShape.Meaning(
                Optional.of("1,2"),
                List.of("1 slot {0.5}", "j slots {1.5}", "k slots {2.5}"),
                List.of("no 12 in (3, 3)", "no 123 in (2..3, 2..3, 2..3)")));
  }

  @Test
  void casesThatMakeOneRangeAreJoinedAndNoCountCanBeNegative() {
    assertThat(rule("catalan:all").toString()).contains("(k) -> (i)  for i = 2..k+1\n\n");
    assertThat(rule("inv:000").toString())
        .doesNotContain("k-2 times")
        .contains("k times, if k >= 2");
  }

  @Test
  void factsNameCyclesAndValues() {
    assertThat(rule("invol:321").toString()).contains("no cycles 3_1 in (1, 1, 2)");
    assertThat(rule("inv:101").toString()).contains("no 01 in (2, 2) with the current value");
    assertThat(rule("av:2143").toString())
        .contains("no 132 in (1..2, 1..2, 1..2) with 1 and 2 in different slots");
  }

  @Test
  void aMirrorImageIsNamed() {
    assertThat(rule("av:123").growth()).startsWith("Entries are added from left to right.");
    assertThat(rule("av:1234,1243").growth()).contains("reverse complement", "1234, 2134");
  }

  @Test
  void aSearchWithoutAResultSaysWhatItTried() {
    RuleSearch search = RuleSearch.of(Classes.parse("av:1324"));
    assertThat(search.rule()).isEmpty();
    assertThat(search.attempts())
        .extracting(RuleSearch.Attempt::way)
        .contains("by active sites", "by the insertion encoding, with calls");
    assertThat(RuleSearch.of(Classes.parse("av:12{00}")).attempts()).isEmpty();
    assertThatThrownBy(() -> RuleSearch.of(Classes.parse("tree")))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void formulasAreWrittenAndEvaluated() {
    Affine formula = new Affine(new TreeMap<>(Map.of("i", -1, "k", 2)), -3);
    assertThat(formula).hasToString("2*k-i-3");
    assertThat(formula.at(Map.of("i", 4, "k", 10))).isEqualTo(13);
    assertThat(new Affine(Map.of(), 0)).hasToString("0");
    assertThatThrownBy(() -> formula.at(Map.of("i", 4))).hasMessageContaining("no value for k");
  }
}
