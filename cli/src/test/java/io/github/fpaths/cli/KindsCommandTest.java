package io.github.fpaths.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that take a class agree with one another on each kind of object. */
class KindsCommandTest {
  private static List<String> run(String... words) {
    return Run.withWords(words).lines();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "asc:000",
        "wasc:021",
        "catalan:[>,!=]",
        "rgf:1212",
        "cay:123",
        "word3:[212]",
        "alt:1324",
        "altdown:all",
        "invol:1324",
        "fishburn:all",
        "fishburn:3[12],4321",
        "av:2143{22}"
      })
  void commandsAgree(String name) {
    List<String> members = run("list", name, "5");
    String count = Integer.toString(members.size());
    String last = members.get(members.size() - 1);
    String rank = Integer.toString(members.size() - 1);
    assertThat(run("count", name, "5")).containsExactly(count);
    assertThat(run("check", name, last)).containsExactly("yes");
    assertThat(run("rank", name, last)).containsExactly(rank);
    assertThat(run("unrank", name, "5", rank)).containsExactly(last);
    assertThat(run("sample", name, "5", "--count", "9", "--seed", "1"))
        .hasSize(9)
        .isSubsetOf(members);

    String occurrences =
        run("stats", name, last, "--only", "occ(21)", "--format", "csv")
            .get(1)
            .replaceAll(".*,", "");
    List<String> alike = run("list", name, "5", "--where", "occ(21)>=" + occurrences);
    assertThat(alike).contains(last);
    assertThat(run("count", name, "5", "--where", "occ(21)>=" + occurrences))
        .containsExactly(Integer.toString(alike.size()));
  }

  @Test
  void scatteredValuesHaveRowsAndAreExact() {
    assertThat(run("count", "word1:all", "299..300", "--by", "occ(111111111)"))
        .containsExactly("299 46610674441390059 1", "300 48052241692154700 1");
    Run.of("count word1:all 59..60 --by occ(111111111) --format oeis").isRefused(3, "--format csv");
  }

  @Test
  void aLoneLetterPastNineIsNotSplitInSilence() {
    Run.of("rank word12:all [12]").isRefused(2, "(12,) for one letter, or 1,2 for");
    assertThat(run("rank", "word12:all", "(12,)", "1,2", "13")).containsExactly("11", "1", "2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"perm", "schroder", "tree"})
  void inequalitiesListAFamilyInRankOrder(String family) {
    List<String> all = run("list", family, "6");
    List<String> some = run("list", family, "6", "--where", "height<north");
    assertThat(some)
        .hasSize(
            Integer.parseInt(
                run("count", family, "6", "--where", "height<north", "--method", "list").get(0)));
    assertThat(some).isEqualTo(all.stream().filter(some::contains).toList());
    assertThat(run("list", family, "40", "--where", "north>=38", "--limit", "3")).hasSize(3);
  }
}
