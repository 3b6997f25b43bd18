package io.github.fpaths.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectCommandsTest {
  private static final Map<String, String> EXAMPLE =
      Map.of(
          "fpath", "(0,1)(0,1)(0,1)(0,1)(0,1)(0,1)(3,-1)(0,1)(0,1)(0,1)(1,1)(2,1)(0,1)(0,1)(1,-1)",
          "schroder", "hhuhuhhddhhuudhduhudd",
          "bicolored", "uuuuuuurrbbbuuuububbuuurrburrrrr",
          "perm", "1,2,5,8,3,4,6,7,9,16,12,13,11,10,14,15",
          "inv102", "0,0,0,0,0,3,3,3,3,4,6,7,6,6,0,0",
          "inv021", "0,0,0,0,0,1,0,0,4,4,5,9,9,9,0,0",
          "tree", "(1(*,*,2(1(*),*)),*,3(*,*,*,*,*),*,*)");

  @Test
  void theRunningExampleConvertsFromEveryFamily() throws IOException {
    for (String from : EXAMPLE.keySet()) {
      JsonNode row =
          Run.of("convert " + from + " " + EXAMPLE.get(from) + " --format json").json().get(0);
      EXAMPLE.forEach((to, image) -> assertThat(row.get(to).textValue()).isEqualTo(image));
      assertThat(Stream.of("height", "north", "aone").map(key -> row.get(key).intValue()))
          .containsExactly(4, 11, 2);
    }
  }

  @Test
  void latexReadsBack() {
    EXAMPLE.forEach(
        (family, object) -> {
          String latex =
              Run.of("convert " + family + " " + object + " --to " + family + " --format latex")
                  .out();
          assertThat(latex).startsWith("$");
          assertThat(Run.fed(latex, "convert " + family + " --to " + family).lines())
              .containsExactly(object);
        });
  }

  @Test
  void summandsAddUpAgain() {
    EXAMPLE.forEach(
        (family, object) -> {
          Run summands = Run.of("decompose " + family + " " + object);
          assertThat(summands.lines()).hasSize(5);
          assertThat(Run.fed(summands.out(), "sum " + family).lines()).containsExactly(object);
        });
  }

  @Test
  void bracketsAreOneLineNotation() {
    assertThat(Run.of("convert PERM (2,1,3,4) --to perm").lines()).containsExactly("2,1,3,4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "perm|1,1",
        "perm|1,-2",
        "inv102|5",
        "schroder|du",
        "schroder|uu",
        "bicolored|ub",
        "fpath|(0,2)",
        "tree|((*))",
        "tree|2(*,*)",
        "tree|(0(*))",
        "tree|(1())"
      })
  void readableTextGetsAnAnswer(String family, String text) {
    Run run = Run.of("check " + family + " " + text);
    assertThat(run.out()).startsWith("no: ");
    assertThat(run.err()).isEmpty();
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void checkGivesItsWitnessAsData() throws IOException {
    JsonNode row = Run.of("check perm 13542 --format json").json().get(0);
    assertThat(row.get("member").booleanValue()).isFalse();
    assertThat(row.get("pattern").textValue()).isEqualTo("2431");
    assertThat(row.get("positions")).hasToString("[2,3,4,5]");
    assertThat(row.get("values")).hasToString("[3,5,4,2]");
  }

  @Test
  void undefinedStatisticsAreBlank() throws IOException {
    assertThat(Run.of("stats inv102 empty 010 --only height,max,omit --format csv").lines())
        .containsExactly("object,size,height,max,omit", "empty,0,,,0", "\"0,1,0\",3,0,1,1");
    assertThat(Run.of("stats perm [] --format json").json().get(0).get("height").isNull()).isTrue();
  }

  @Test
  void traceHasARowForEachPrefix() throws IOException {
    List<JsonNode> rows = Run.of("trace perm " + EXAMPLE.get("perm") + " --format json").json();
    assertThat(rows).hasSize(16);
    assertThat(rows.get(7).get("perm").textValue()).isEqualTo("1,2,5,8,3,4,6,7");
    assertThat(rows.get(7).get("perm_case").textValue())
        .endsWith("block(omega) = 2, block(tau) = 2");
    assertThat(rows.get(7).get("schroder_case").textValue()).endsWith("hox(Y) = 1, hox(Z) = 1");
  }

  @Test
  void decomposeKeepsObjectsApart() {
    assertThat(Run.of("decompose perm 213 1").lines()).containsExactly("2,1", "1", "", "1");
    assertThat(Run.of("decompose schroder udh --format csv").lines())
        .containsExactly("object,index,summand", "udh,1,ud", ",2,empty");
  }

  @Test
  void aQuotedPathIsNoTitle() {
    assertThat(Run.fed("\"nnee\"\n", "rank paths(n=1,e=-1):all").lines()).containsExactly("1");
    assertThat(Run.fed("'nnee'\n", "rank paths(n=1,e=-1):all").lines()).containsExactly("1");
  }

  @Test
  void aTableOfTreesOrPathsReadsBack() {
    for (String name : new String[] {"spec(Tree=1+x*Tree^2)", "dyck:all"}) {
      for (int size : new int[] {0, 2}) {
        Run ranks =
            Run.fed(Run.of("list " + name + " " + size + " --format csv").out(), "rank " + name);
        assertThat(ranks.exit()).isZero();
        assertThat(ranks.out()).isEqualTo(size == 0 ? "0\n" : "0\n1\n");
      }
    }
  }
}
