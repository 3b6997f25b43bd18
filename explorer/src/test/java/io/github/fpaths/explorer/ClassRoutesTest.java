package io.github.fpaths.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.explorer.common.Selection;
import io.github.fpaths.report.Report;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassRoutesTest extends ServerFixture {
  private List<JsonNode> results(String route, Object... query) throws IOException {
    return client.get("/page/class/" + route, query).results();
  }

  @Tag("slow")
  @Test
  void thePageHasACardForEachSectionOfAReport() throws IOException {
    List<Report.Section> sections =
        Report.of(Classes.parse("av:123,132,213"), Duration.ofMinutes(5)).sections();
    try (InputStream page = getClass().getResourceAsStream("files/classes.html")) {
      assertThat(new String(page.readAllBytes(), UTF_8))
          .contains(sections.stream().map(one -> "<section id=\"" + one.id() + '"').toList());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Av(1324);1,1,2,6,23,103,513",
        "\\mathfrak{S}_n(1\\mbox{-}32);1,1,2,5,15,52,203",
        "Permutations(avoiding=[[1,3,2]]);1,1,2,5,14,42,132",
        "I(≥,≥,>);1,1,2,6,22,92,422",
        "schroder;1,2,6,21,80,322,1347",
        "rgf:1212;1,1,2,5,14,42,132",
        "asc:all;1,1,2,5,15,53,217",
        "av:231{10,11,12,13,01,21,31};1,1,2,5,15,53,217",
        "fishburn:321;1,1,2,4,9,22,57",
        "inv:[=,=];1,1,2,5,19,91,531",
        "av:{1>6};1,1,2,6,24,120,360",
        "av:12,21;1,1,0,0,0,0,0"
      })
  void streamsTheTermsOfAClassUnderTheNameThatItGives(String text, String terms)
      throws IOException {
    String name = client.get("/page/class", "class", text).json().get("name").asText();
    assertThat(results("terms", "class", name, "size", 6))
        .map(term -> term.get("count").textValue())
        .containsExactly(terms.split(",", -1));
  }

  @Test
  void aCountDoesNoWorkBeyondItsLastSize() {
    List<Integer> sizes = new ArrayList<>();
    Selection.of(Classes.parse("inv:3201"), "")
        .countUpTo(
            14,
            Budget.unlimited()
                .withDeadlineIn(Duration.ofMinutes(1))
                .withProgress(progress -> assertThat(progress.size()).isLessThanOrEqualTo(14)),
            term -> sizes.add(term.size()));
    assertThat(sizes).isEqualTo(IntStream.rangeClosed(0, 14).boxed().toList());
  }

  @Test
  void passesOnANoteAboutASpelling() throws IOException {
    assertThat(client.get("/page/class", "class", "av:1-3-2,123").json().get("notes").toString())
        .contains("write av:1-3-2,[123]");
  }

  @Test
  void aSampleSaysWhetherItIsExact() throws IOException {
    assertThat(results("object", "class", "av:1324", "size", 6).get(0).get("caption").asText())
        .endsWith("Exactly uniform.");
    assertThat(results("object", "class", "av:1324", "size", 30).get(0).get("caption").asText())
        .contains("Approximate: ")
        .doesNotContain("Exactly");
  }

  @Test
  void aReportGrowsAndEachDraftHasItsDocuments() throws IOException {
    List<JsonNode> drafts = results("report", "class", "av:1324", "time", 1);
    assertThat(drafts.get(0).get("sections").findValuesAsText("id")).containsExactly("definition");
    JsonNode last = drafts.get(drafts.size() - 1);
    assertThat(last.get("unfinished").toString()).contains("the count");
    assertThat(last.get("sections").findValuesAsText("id"))
        .hasSize(7)
        .allSatisfy(
            id -> assertThat(client.get("/classes").body()).contains("<section id=\"" + id + "\""));
    for (JsonNode draft : drafts) {
      assertThat(draft.get("latex").asText()).endsWith("\\end{document}\n");
      assertThat(draft.get("html").asText())
          .contains(draft.get("sections").findValuesAsText("html"));
    }
    assertThat(client.get("/page/class/report.css").head()).contains("text/css");
    client.get("/page/class/report", "class", "av:12", "time", 601).isRefused(400, "from 1 to 600");
  }

  @Test
  void drawsCharts() throws IOException {
    assertThat(
            results("plot", "class", "av:321", "statistic", "des", "size", 6)
                .get(0)
                .get("svg")
                .asText())
        .contains("the distribution of des at size 6");
    List<JsonNode> heat = results("heat", "class", "inv:010", "size", 6);
    assertThat(heat.get(0).get("svg").asText()).contains("2,000 objects of inv:010");
    assertThat(results("heat", "class", "inv:010", "size", "06")).isEqualTo(heat);
  }

  @Test
  @Tag("slow")
  void everyPanelKeepsToTheConditions() throws IOException {
    Object[] query = {
      "class", "av:all", "where", "occ(132)=1, asc>=0", "size", 6, "formula", "asc+des"
    };
    assertThat(results("terms", query))
        .map(term -> term.get("count").textValue())
        .containsExactly("0", "0", "0", "1", "5", "21", "84");
    assertThat(results("plot", query).get(0).get("svg").asText()).contains("asc+des at size 6");
    Object[] one = {"class", "rgf:all", "where", "blocks<2", "size", 3};
    assertThat(results("object", one).get(0).get("caption").asText()).startsWith("1,1,1, a sample");
    assertThat(results("heat", one).get(0).get("svg").asText())
        .doesNotContain("#8080cc")
        .contains(">100%<");
    assertThat(
            results("conjectures", "class", "rgf:all", "where", "blocks<=2")
                .get(0)
                .get("twins")
                .findValuesAsText("name"))
        .contains("av:123,132");
  }

  @Test
  void drawsThePatternsAndATypedObject() throws IOException {
    assertThat(
            client
                .get("/page/class/outline", "class", "av:12{11}")
                .json()
                .at("/patterns/svg")
                .asText())
        .contains("class=\"mesh\"");
    assertThat(client.get("/page/class/outline", "class", "av:all").json().hasNonNull("patterns"))
        .isFalse();
    JsonNode drawing = results("object", "class", "av:12{11}", "object", "132").get(0);
    assertThat(drawing.get("caption").asText()).startsWith("Not in av:12{11}: it contains");
    assertThat(drawing.at("/picture/svg").asText()).contains("class=\"mesh\"");
    assertThat(
            client.get("/page/class/object", "class", "asc:all", "object", "0".repeat(31)).body())
        .contains("past the limit here, size 30");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "av:all;asc;a condition is STAT=VALUE",
        "av:all;dess>1;did you mean 'des'",
        "tree;occ(12)=1;not in paths or trees",
        "asc:12{11};asc=1;only for permutations"
      })
  void refusesABadSelection(String name, String where, String cause) throws IOException {
    client.get("/page/class/outline", "class", name, "where", where).isRefused(400, cause);
  }

  @Test
  void saysWhenThereIsNothingToDraw() throws IOException {
    String nothing = "av:12,21 has no object of size 5";
    assertThat(client.get("/page/class/heat", "class", "av:12,21", "size", 5).body())
        .contains(nothing);
    assertThat(
            client
                .get("/page/class/plot", "class", "av:12,21", "statistic", "des", "size", 5)
                .body())
        .contains(nothing);
  }

  @Test
  void refusesBadParametersBeforeAnyWork() throws IOException {
    client.get("/page/class", "class", "av:1,3,2").isRefused(400, "write av:132");
    client
        .get("/page/class/terms", "class", "perm", "size", 1001)
        .isRefused(400, "from 0 to 1,000");
    client
        .get("/page/class/plot", "class", "perm", "statistic", "dess", "size", 5)
        .isRefused(400, "did you mean 'des'");
  }

  @Test
  void provesATheoremForChosenStatistics() throws IOException {
    JsonNode found =
        results("theorem", "class", "dyck:all", "statistic", "area", "formula", "peaks, returns")
            .get(0);
    assertThat(found.get("html").asText())
        .contains("statement proved", "normal limit law", "returns");
    assertThat(found.get("latex").asText()).contains("quasi-powers");
    assertThat(
            results("theorem", "class", "dyck:all", "statistic", "area").get(0).get("why").asText())
        .contains("No equation was proved", "area");
    assertThat(
            results("theorem", "class", "dyck:all", "where", "peaks=2", "statistic", "peaks")
                .get(0)
                .has("html"))
        .isFalse();
    client
        .get("/page/class/theorem", "class", "perm", "statistic", "dess")
        .isRefused(400, "did you mean 'des'");
  }

  @Tag("slow")
  @Test
  void guessesEquationsAndFindsTwins() throws IOException {
    JsonNode found = results("conjectures", "class", "inv:101,102").get(0);
    assertThat(found.get("equations").findValuesAsText("text"))
        .contains("x*A^3 - x*A^2 + (x - 1)*A + 1 = 0");
    assertThat(found.get("twins").findValuesAsText("name"))
        .contains("perm", "inv:021,101")
        .doesNotContain("inv:101,102");
  }
}
