package io.github.fpaths.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is said more firmly than it is known. */
class WordingTest {
  private static JsonNode json(String command) throws IOException {
    return Run.of(command + " --format json").json().get(0);
  }

  private static String prose(String command) {
    return Run.of(command).out().replace('\n', ' ');
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "latex"})
  void aRuleSaysWhetherTheCheckerPassedIt(String format) {
    assertThat(prose("rule av:123 --format " + format))
        .contains("the checker has passed, so it holds at every size");
    assertThat(prose("rule inv:120 --format " + format))
        .contains("the checker has passed, so it holds at every size");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "latex"})
  void aTheoremSaysWhichOfItsPartsAreOnlyDerived(String format) {
    assertThat(prose("prove av:231 --format " + format))
        .contains(
            "passed the equation. It does not cover the solved form, the closed form and the"
                + " asymptotics");
  }

  @Test
  void unsolvedEquationsSayThatTheirRuleIsChecked() {
    assertThat(prose("prove inv:120"))
        .contains("unknown", "The checker has passed the rule below")
        .doesNotContain("engine alone");
  }

  @ParameterizedTest
  @CsvSource({
    "rule av:123, rule, checker",
    "rule inv:120, rule, checker",
    "prove av:123, equation, checker",
    "prove av:123, closed_form, derivation",
    "prove av:123 av:132, verdict, checker",
    "prove av:123 av:1234, verdict, engine",
    "biject av:123 av:132 --show, bijection, checker",
    "biject av:123 av:132 --show, keeps, checker",
    "biject perm tree --show, bijection, paper",
    "wilf av:123 av:321 --size 4 --prove, proved, checker",
    "wilf av:12{00} av:21{02} --size 4 --prove, proved, checker",
    "wilf word100:12 word100:21 --size 4 --prove, proved, symmetry"
  })
  void jsonSaysWhatEachResultRestsOn(String command, String key, String grounds)
      throws IOException {
    JsonNode result = json(command);
    assertThat(result.at("/rests_on/" + key).textValue()).isEqualTo(grounds);
    assertThat(result.get("interrupted")).hasToString("false");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "prove inv:201",
        "prove av:1324 av:1234",
        "rule av:4231,12345",
        "biject inv:101 inv:110 --show"
      })
  void anInterruptionIsNamedInEveryFormat(String command) throws IOException {
    String late = command + " --time 0.001s --verbose";
    Run run = Run.of(late);
    run.isRefused(3, "was interrupted, as the time ran out; --time");
    assertThat(run.out()).doesNotContain("not proved", "was found", "given up");
    assertThat(json(late).get("interrupted")).hasToString("true");
  }

  @ParameterizedTest
  @CsvSource({
    "rule av:1324, No rule was found for av:1324, true",
    "prove av:1324, no rule was found for av:1324, true",
    "rule av:12{11}, does not cover mesh patterns, false",
    "biject av:123 av:1234 --show, There is no bijection from av:123 to av:1234, true",
    "biject av:123 av:321 --show --keep inv=maj, There is no bijection from av:123 to av:321 that"
        + " keeps inv=maj, true",
    "biject av:1324 av:1234 --show, the counts differ at size 7, true",
    "biject av:12{11} av:123 --show, the counts differ at size 2, true"
  })
  @Tag("slow")
  void aFailureTakesTwoLinesUnlessMoreAreAskedFor(String command, String meaning, boolean tried) {
    Run brief = Run.of(command);
    assertThat(brief.out() + brief.err()).contains(meaning).hasLineCount(2);
    Run verbose = Run.of(command + " --verbose");
    assertThat((verbose.out() + verbose.err()).contains("This was tried:")).isEqualTo(tried);
  }
}
