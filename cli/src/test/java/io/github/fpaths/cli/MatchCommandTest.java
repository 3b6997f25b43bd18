package io.github.fpaths.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class MatchCommandTest {
  private static final String THREE = "match schroder tree bicolored --size 5";

  @Test
  void oneTableNamesEachPair() throws IOException {
    assertThat(Run.of(THREE + " --format csv").lines())
        .hasSize(4)
        .startsWith(
            "left,right,values,offset,first,second",
            "\"hox, hdd, peak\",\"rootdeg - 1, leaf - 1, wone\",29,1,schroder,tree");
    assertThat(Run.of(THREE + " --format json").json())
        .map(row -> row.path("first").asText() + " " + row.path("second").asText())
        .containsExactly("schroder tree", "schroder bicolored", "tree bicolored");
  }

  @Test
  void latexHasATableForEachPair() {
    assertThat(Run.of(THREE + " --format latex").lines())
        .filteredOn("\\end{tabular}"::equals)
        .hasSize(3);
  }

  @Test
  void aClassIsNotSaidToDifferFromItself() {
    assertThat(Run.of("match spec(A=x+A^2) spec(A=x+A^2) --size 6").out())
        .contains("each statistic matches itself");
  }

  @Test
  void aRefutedMatchSaysWhereInEveryFormat() throws IOException {
    String command = "match av:1234 av:1324 --size 5 --limit 1000 --prove";
    Run text = Run.of(command);
    assertThat(text.exit()).isEqualTo(1);
    assertThat(text.out().lines()).last().asString().matches("  false at n = [67]");
    assertThat(Run.of(command + " --format json").json())
        .isNotEmpty()
        .allMatch(
            row -> row.path("verdict").asText().equals("different") && row.path("size").isInt());
    assertThat(Run.of(command + " --format csv").out().lines())
        .first()
        .isEqualTo(
            "left,right,values,offset,verdict,proved_left,proved_right,size,method,interrupted");
  }

  @Test
  @Tag("slow")
  void whatIsMarkedAsProvedIsWhatProveTakes() throws IOException {
    var row = Run.of("match schroder tree --size 5 --prove --format json").json().get(0);
    assertThat(row.path("verdict").asText()).isEqualTo("equal");
    assertThat(Run.of("prove schroder tree --shift 1 --keep " + row.path("keep").asText()).exit())
        .isZero();
  }

  @Test
  void aPairThatDiffersDoesNotStopTheOthers() {
    assertThat(Run.of("match schroder av:12 tree --size 5").lines())
        .contains(
            "the counts first differ at size 1: schroder has 2, and av:12 has 1",
            "(hox, hdd, peak) ~ (rootdeg - 1, leaf - 1, wone)");
    assertThat(Run.of("match schroder av:12 av:123 --size 5").exit()).isEqualTo(1);
  }

  @Test
  void symmetricMatchesAreTheDefaultForTwoClassesOnly() {
    String explained = "a symmetry explains every match";
    String three = "match schroder tree tree --size 5";
    assertThat(Run.of(three).out()).contains(explained);
    assertThat(Run.of(three + " --symmetric").out()).doesNotContain(explained);
    String two = "match word2:12 word2:21 --size 6 --limit 1000";
    assertThat(Run.of(two + " --no-symmetric").out().lines().count())
        .isLessThan(Run.of(two).out().lines().count());
    Run.of(two + " --symmetric --no-symmetric").isRefused(2, "only one of");
  }
}
