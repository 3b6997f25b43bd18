package io.github.fpaths.checker.grammars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.testing.RandomDefinitions;
import io.github.fpaths.testing.RandomPatterns;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checker's grammars against the classes' own counts, with which they share no code. */
class CheckedGrammarTest {
  private static final int SIZES = 9;
  private static final BudgetCheck UNLIMITED = BudgetCheck.of(Budget.unlimited());

  /** Applies the equations to 0 until nothing changes. */
  private static long[] derivations(CheckedGrammar grammar) {
    long[][] series = new long[grammar.symbols().size()][SIZES];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int symbol = series.length - 1; symbol >= 0; symbol--) {
        long[] sum = new long[SIZES];
        for (Term term : grammar.symbols().get(symbol)) {
          long[] product = new long[SIZES];
          Arrays.setAll(product, n -> n == term.weight() ? term.colours().longValueExact() : 0);
          term.factors().forEach(factor -> multiply(product, series[factor]));
          Arrays.setAll(sum, n -> sum[n] + product[n]);
        }
        changed |= !Arrays.equals(sum, series[symbol]);
        series[symbol] = sum;
      }
    }
    return series[0];
  }

  private static void multiply(long[] product, long[] factor) {
    for (int n = SIZES - 1; n >= 0; n--) {
      long sum = 0;
      for (int i = 0; i <= n; i++) {
        sum += product[i] * factor[n - i];
      }
      product[n] = sum;
    }
  }

  private static void assertCounts(CheckedGrammar grammar, CombinatorialClass<?> set) {
    long[] counts = new long[SIZES];
    Arrays.setAll(counts, n -> set.count(n).longValue());
    assertThat(derivations(grammar)).as(set.name()).isEqualTo(counts);
  }

  /** The checker must read both the text and the class's own name. */
  private static void assertCounts(String name) {
    CombinatorialClass<?> set = Classes.parse(name);
    assertCounts(Grammars.of(name, UNLIMITED), set);
    assertCounts(Grammars.of(set.name(), UNLIMITED), set);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fpath",
        "schroder",
        "bicolored",
        "tree",
        "dyck:all",
        "motzkin:u-h-d$,^hh",
        "schroder:ud@odd",
        "paths(u=2,d=-3):all",
        "paths(u=1,d=-2;floor=none;end=any):ud@-2..-1,dd@even",
        "spec(1 + A; A = x + x*A + A^2)",
        "spec(A = SEQ(x*t)*SEQ(x)*(2 + B)^3; B = 1 + x*SEQ(x*B))"
      })
  void aNameGivesAGrammarWithTheCountsOfItsClass(String name) {
    assertCounts(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fpath|height north aone bone",
        "fpath|step11 step1b stepa1-stepab+2",
        "schroder|hox hdd peak",
        "bicolored|last-1 dasc bval",
        "tree|rootdeg-1 leaf-1 wone",
        "dyck:udu|returns occ(ud@odd) 2*valleys-peaks",
        "motzkin:hh|occ(^h) occ(ud$) occ(hh)+occ(uu@1..)",
        "paths(u=2,d=-1,h=0;floor=none;end=any):dd|final returns peaks",
        "spec(1 + A; A = x*t + x*A*SEQ(x*u))|t u occ(a)"
      })
  void itsMarksAreTheStatistics(String name, String statistics) {
    List<String> by = List.of(statistics.split(" "));
    NaiveDerivations.assertDistribution(
        Grammars.of(name, by, UNLIMITED), Classes.parse(name), by, 5);
  }

  @ParameterizedTest
  @CsvSource({
    "dyck:all,area",
    "dyck:all,occ(u-d)",
    "dyck:all,peaks>1",
    "schroder,north",
    "tree,occ(v)",
    "bicolored,final",
    "dyck:all,last",
    "spec(A = x*t),height",
    "spec(Ab = x*AB; AB = x),occ(ab)"
  })
  void aStatisticWithoutADefinitionIsRefused(String name, String statistic) {
    assertThatThrownBy(() -> Grammars.of(name, List.of(statistic), UNLIMITED))
        .isInstanceOf(Refusal.class);
  }

  @Tag("slow")
  @Test
  void soDoRandomNames() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      assertCounts(
          trial % 4 == 0
              ? RandomDefinitions.specification(random)
              : RandomDefinitions.paths(random, true));
    }
  }

  /** The number of its rules that have a grammar. */
  private static int assertRules(String name, double work, boolean calls) {
    Study study = new Study(Classes.parse(name), Budget.unlimited());
    int found = 0;
    for (Transcript one : study.rules.within(work)) {
      try {
        assertCounts(Grammars.of(one.rule, UNLIMITED), study.set());
        found += one.rule.hasCalls() == calls ? 1 : 0;
      } catch (Refusal e) {
        assertThat(one.rule.labels()).isPositive();
      }
    }
    return found;
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"av:123,false", "'inv:021,101',false", "invol:123,false", "'av:2413,3142',true"})
  void soDoesARule(String name, boolean calls) {
    assertThat(assertRules(name, 4e6, calls)).isPositive();
  }

  @Tag("slow")
  @Test
  void soDoRandomRules() {
    Random random = new Random(2);
    int found = 0;
    for (int trial = 0; trial < 40; trial++) {
      String kind = trial % 2 == 0 ? "av:" : "inv:";
      List<String> patterns =
          random
              .ints(2, 3, kind.equals("av:") ? 5 : 4)
              .mapToObj(length -> RandomPatterns.pattern(random, length, kind.equals("av:"), true))
              .toList();
      found += assertRules(kind + String.join(",", patterns), 1e5, false);
    }
    assertThat(found).isGreaterThan(15);
  }

  @Test
  void aRuleThatGrowsLikeAFactorialHasNone() {
    Transcript all =
        new Study(Classes.parse("inv:all"), Budget.unlimited()).rules.within(1e5).get(0);
    assertThatThrownBy(() -> Grammars.of(all.rule, UNLIMITED)).isInstanceOf(Refusal.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "spec(A = x + A)|endlessly many",
        "spec(A = 1 + A^2)|endlessly many",
        "spec(A = x*SEQ(t))|endlessly many",
        "spec(A = x + B*A; B = 1 + x)|endlessly many",
        "paths(u=1,h=(0,0),d=-1):all|endlessly many",
        "spec(A = x*B)|is missing",
        "spec(A = x; A = 1)|defined twice",
        "spec(A = 1 - x)|is missing",
        "spec(A = x) + 1|more follows",
        "spec(A = 1 + xA)|cannot be read",
        "spec(A = x_1)|cannot be read",
        "spec(A = n*x)|cannot be read",
        "paths(u=1,d=-1;size=uu):all|a step twice",
        "dyck:uh|unknown step",
        "dyck:u--d|cannot be read",
        "dyck:ud@high|cannot be read",
        "paths(u=1,u=-1):all|two steps",
        "paths(a=1,l=-1):all|could be a pattern",
        "paths(u=1,d=-1;size=u;size=d):all|two sizes"
      })
  void aNameOfNoClassIsRefused(String name, String reason) {
    assertThatThrownBy(() -> Grammars.of(name, UNLIMITED))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aHugeGrammarIsGivenUp() {
    assertThatThrownBy(() -> Grammars.of("spec(A = (x^9999)^9999)", UNLIMITED))
        .isInstanceOf(LimitExceededException.class);
  }
}
