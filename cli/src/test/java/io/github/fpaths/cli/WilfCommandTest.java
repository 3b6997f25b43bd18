package io.github.fpaths.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WilfCommandTest {
  private static final String THREE = "wilf inv:101 inv:110 inv:100 --size 5";

  @Test
  void textSaysHowFarAGroupAgrees() {
    assertThat(Run.of(THREE).lines())
        .containsExactly(
            "inv:101 inv:110",
            "  agree up to size 5: 1,1,2,6,23,105",
            "inv:100",
            "  alone; counted to size 5: 1,1,2,6,23,106",
            "3 classes in 2 groups. Agreement up to a size is evidence, not proof.");
  }

  @Test
  void jsonHasALineForEachGroup() throws IOException {
    List<JsonNode> groups = Run.of(THREE + " --format json").json();
    assertThat(groups).hasSize(2);
    assertThat(groups.get(0).path("classes")).hasToString("[\"inv:101\",\"inv:110\"]");
    assertThat(groups.get(0).path("counts"))
        .hasToString("[\"1\",\"1\",\"2\",\"6\",\"23\",\"105\"]");
  }

  @Test
  void csvAndLatexHoldTheSame() {
    assertThat(Run.of(THREE + " --format csv").lines())
        .containsExactly(
            "classes,counts,size,symmetry_classes",
            "inv:101 inv:110,1 1 2 6 23 105,5,2",
            "inv:100,1 1 2 6 23 106,5,1");
    assertThat(String.join("\n", Run.of(THREE + " --format latex").lines()))
        .contains("\\begin{tabular}", "inv:101 inv:110", "1 1 2 6 23 106", "symmetry\\_classes");
  }

  @Test
  @Tag("slow")
  void aGroupByAStatisticIsProvedOrStaysEvidence() throws IOException {
    String command = "wilf dyck:uud dyck:udd dyck:uuu dyck:ddd --size 6 --prove --by ";
    assertThat(Run.of(command + "returns").lines())
        .contains("  equal at every size from 1; counted to size 6")
        .endsWith("4 classes in 2 groups.");
    assertThat(Run.of(command + "area --format json").json())
        .hasSize(2)
        .noneMatch(group -> group.path("proved").asBoolean());
  }

  @Test
  void aStatisticSplitsASymmetryClassAndJoinsOthers() throws IOException {
    String command = "wilf av:123 av:132 av:321 av:213 --by lrmin --size 7";
    assertThat(Run.of(command).lines())
        .startsWith("av:321", "  alone; counted to size 6", "  size 3: 2*t + 3*t^2")
        .containsSequence("av:123", "av:132", "  agree up to size 7", "  size 3: t + 3*t^2 + t^3");
    JsonNode last = Run.of(command + " --format json").json().get(2);
    assertThat(last.path("by_symmetry")).hasToString("[[\"av:123\"],[\"av:132\"]]");
    assertThat(last.path("polynomials").get(2).asText()).isEqualTo("t + 3*t^2 + t^3");
    assertThat(Run.of(command + " --format csv").lines())
        .startsWith("classes,counts,size,symmetry_classes,by_symmetry,statistics,polynomials");
    assertThat(Run.of(command + " --format latex").out())
        .contains("size 3: $t + 3t^{2} + t^{3}$", "evidence, not proof");
  }

  @Test
  void aClassificationIsSavedAndChecked(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("proofs.json");
    String command = "wilf av:123 av:321 av:132 av:123,132 --size 5 --prove";
    assertThat(Run.of(command + " --certificate " + file).lines())
        .contains("  proved: av:123,132 has A(x) = (1 - x)/(1 - 2*x)");
    assertThat(Run.of("prove --check " + file).lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("proved: the generating function of av:123,132"),
            line ->
                assertThat(line)
                    .startsWith("proved: av:123, av:321 and av:132 are equinumerous")
                    .endsWith("x*A^2 - A + 1 = 0"));
    assertThat(Run.of("prove --format json --check " + file).json())
        .extracting(theorem -> theorem.path("verdict").asText())
        .containsExactly("proved", "equal");
    JsonNode catalan = Run.of(command + " --equations --format json").json().get(1);
    assertThat(catalan.at("/equations/0/expression").asText()).isEqualTo("x*A^2 - A + 1");
    assertThat(Run.of(command + " --format latex").out()).contains("\\sqrt{1 - 4x}");
  }

  @Test
  void countsAreArrangedBySymmetryOnRequest() {
    assertThat(Run.of("wilf av --length 3 --size 4 --by-symmetry").lines())
        .startsWith("av:123 av:321", "av:132 av:213 av:231 av:312");
  }

  @ParameterizedTest
  @CsvSource({
    "av --length 3, 6 classes in 1 group.",
    "inv --length 2 --patterns 3, 1 class in 1 group.",
    "inv --relations, 343 classes in ",
    "cay --length 2, 3 classes in 2 groups.",
    "asc --relations, 343 classes in "
  })
  void takesAShape(String shape, String summary) {
    assertThat(Run.of("wilf " + shape + " --size 4").lines()).last().asString().startsWith(summary);
  }

  @ParameterizedTest
  @CsvSource({
    "av, 2, --length",
    "av --relations, 2, relations are for inv",
    "av:123 --length 3, 2, give classes",
    "av --length 3 --patterns 7, 2, 1..6",
    "av:123 schroder --by des, 2, in schroder: unknown statistic",
    "av:123 av:132 --by des --checkpoint unused, 2, neither --checkpoint",
    "av:123 av:132 --certificate unused, 2, needs --prove",
    "av:123 av:132 --equations, 2, needs --prove",
    "av:1224, 2, repeats",
    "av --length 5 --patterns 9, 3, limit"
  })
  void refuses(String arguments, int exit, String cause) {
    Run.of("wilf " + arguments + " --size 5").isRefused(exit, cause);
  }
}
