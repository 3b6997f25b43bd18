package io.github.fpaths.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.Family;
import io.github.fpaths.families.Families;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareRoutesTest extends ServerFixture {
  private Client.Answer get(String route, String first, String second, Object... more)
      throws IOException {
    return client.get(
        "/page/compare/" + route,
        Stream.concat(Stream.of("first", first, "second", second), Stream.of(more)).toArray());
  }

  private JsonNode result(String route, String first, String second, Object... more)
      throws IOException {
    List<JsonNode> drafts = get(route, first, second, more).results();
    return drafts.get(drafts.size() - 1);
  }

  /** A refusal has no status of its own once progress has been sent. */
  private JsonNode refusal(String first, String second, Object... more) throws IOException {
    List<JsonNode> lines = get("replay", first, second, more).lines();
    return lines.get(lines.size() - 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "av:123;av:321;equal;By symmetry",
        "av:123;av:132;equal;By a bijection",
        "av:123;asc:021;equal;<msup>",
        "av:1234;av:1324;different;first differ at size 7",
        "av:1234;av:1324;different;2761 and 2762",
        "schroder;av:123;different;first differ at size 1",
        "av:123;tree;different;av:123 and tree first differ at size 3",
        "tree;av:1432,1342,1423;equal;By an equation",
        "dyck:udu;motzkin:all;different;first differ at size 2",
        "fpath;schroder;equal;By an equation"
      })
  void givesAVerdictWithItsReason(String first, String second, String verdict, String reason)
      throws IOException {
    JsonNode known = result("verdict", first, second, "time", 300);
    assertThat(known.get("verdict").asText()).isEqualTo(verdict);
    assertThat(known.toString()).contains(reason);
    assertThat(known.has("seconds")).isFalse();
  }

  @Tag("slow")
  @Test
  void anUnknownVerdictSaysWhatWasTried() throws IOException {
    JsonNode known = result("verdict", "av:1342", "av:2413", "time", 1);
    assertThat(known.get("verdict").asText()).isEqualTo("unknown");
    assertThat(known.get("reasons").toString()).contains("the counts agree up to size");
    assertThat(known.get("seconds").asInt()).isOne();
    assertThat(known.has("latex")).isFalse();
  }

  @Tag("slow")
  @Test
  void whatIsSaidOfTwoFamiliesAgreesWithTheirCounts() throws IOException {
    for (Family<?> first : Families.all()) {
      for (Family<?> second : Families.all()) {
        String statement =
            result("verdict", first.name(), second.name(), "time", 300).get("statement").asText();
        int shift = statement.contains("n + 1") ? 1 : statement.contains("n − 1") ? -1 : 0;
        for (int size = Math.max(0, -shift); size < 6; size++) {
          assertThat(first.count(size)).as(statement).isEqualTo(second.count(size + shift));
        }
      }
    }
  }

  @Test
  @Tag("slow")
  void aMatchCanBeAskedOfTheBijection() throws IOException {
    JsonNode matches = result("matches", "av:1234,1243", "inv:021", "size", 6);
    assertThat(matches.get("offset").asInt()).isZero();
    assertThat(matches.findValuesAsText("keep")).contains("rlmax=zeros");
    assertThat(result("bijection", "av:1234,1243", "inv:021", "keep", "rlmax=zeros").get("kept"))
        .map(JsonNode::asText)
        .containsExactly("rlmax = zeros");
    JsonNode shifted = result("matches", "perm", "schroder", "size", 5);
    assertThat(shifted.get("offset").asInt()).isEqualTo(-1);
    assertThat(shifted.at("/cited/0/keep").asText())
        .isEqualTo("block-1=hox,asc=hdd,crit-asc-1=peak");
    assertThat(shifted.get("rows")).noneMatch(row -> row.has("keep"));
    assertThat(result("matches", "av:123", "av:1234", "size", 5).has("offset")).isFalse();
  }

  @Test
  void aMatchThatFailsLaterIsSetApart() throws IOException {
    JsonNode matches = result("matches", "av:1234", "av:1324", "size", 5);
    assertThat(matches.get("rows")).isEmpty();
    assertThat(matches.get("refuted")).isNotEmpty().allMatch(row -> row.has("failsAt"));
    assertThat(matches.get("same").asBoolean()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "av:1234,1243;inv:021;trees;3,1,4,2;0,0,2,2;5",
        "inv:010;inv:010;symmetry;0,0,1;0,0,1;1",
        "perm;schroder;paper;3,1,2;uudd;3"
      })
  void replaysAnObjectAndItsImageBack(
      String first, String second, String kind, String object, String image, int frames)
      throws IOException {
    assertThat(result("bijection", first, second).get("kind").asText()).isEqualTo(kind);
    JsonNode replay = result("replay", first, second, "object", object);
    assertThat(replay.get("image").asText()).isEqualTo(image);
    assertThat(replay.get("frames")).hasSize(frames);
    JsonNode last = replay.get("frames").get(frames - 1);
    assertThat(last.findValuesAsText("text")).containsExactly(object, image);
    assertThat(last.findValuesAsText("svg")).hasSize(2).allMatch(svg -> svg.contains("<circle"));
    assertThat(result("replay", second, first, "object", image).get("image").asText())
        .isEqualTo(object);
  }

  @Test
  void replaysThroughASpecificationWithTheShiftThatTheCountsAskFor() throws IOException {
    JsonNode finding = result("bijection", "dyck:udu", "motzkin:all");
    assertThat(finding.get("kind").asText()).isEqualTo("specification");
    assertThat(finding.get("summary").asText()).contains("lowers the size by 1");
    JsonNode replay = result("replay", "dyck:udu", "motzkin:all", "object", "uuuddudd");
    JsonNode frames = replay.get("frames");
    assertThat(frames.size()).isGreaterThan(1);
    assertThat(frames).allMatch(frame -> frame.at("/common/picture/svg").asText().contains("mark"));
    assertThat(frames.get(frames.size() - 1).at("/first/label").asText()).isEqualTo("1,2,3,6");
    assertThat(
            result("replay", "motzkin:all", "dyck:udu", "object", replay.get("image").asText())
                .get("image")
                .asText())
        .isEqualTo("uuuddudd");
  }

  @Test
  void choosesAMemberWhereNoneIsTyped() throws IOException {
    JsonNode random = result("replay", "av:1234,1243", "inv:021", "size", 30);
    assertThat(Classes.parse("inv:021").parse(random.get("image").asText()).size()).isEqualTo(30);
    assertThat(random.at("/kept/0/firstValue").asInt())
        .isPositive()
        .isEqualTo(random.at("/kept/0/secondValue").asInt());
    assertThat(result("replay", "av:12,21", "av:12,21").get("object").asText()).isEqualTo("1");
    assertThat(refusal("av:12,21", "av:12,21", "size", 2).get("error").asText())
        .contains("no object of size 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "av:123;av:1234;'';the counts differ at size 3",
        "av:123;av:132;maj=maj;the distributions differ at size 3",
        "dyck:uud;dyck:udd;maxheight=maxheight;no proof can follow maxheight"
      })
  void saysWhyThereIsNoBijection(String first, String second, String keep, String cause)
      throws IOException {
    JsonNode finding = result("bijection", first, second, "keep", keep);
    assertThat(finding.get("kind").asText()).isEqualTo("none");
    assertThat(finding.toString()).contains(cause);
  }

  @Test
  void refusesBadInput() throws IOException {
    get("verdict", "av:123", "nothing", "time", 1).isRefused(400, "unknown class");
    get("verdict", "av:123", "av:132", "time", 301).isRefused(400, "from 1 to 300");
    get("matches", "av:123", "av:132", "size", 0).isRefused(400, "from 1 to 30");
    get("bijection", "av:123", "av:132", "keep", "asc").isRefused(400, "pairs of statistics");
    get("bijection", "av:123", "av:132", "keep", "asc=dess").isRefused(400, "did you mean");
    JsonNode fault = refusal("av:123", "av:132", "object", "2134");
    assertThat(fault.get("error").asText()).contains("contains 123");
    assertThat(fault.get("witness").asText()).contains("class=\"mark\"");
    assertThat(refusal("schroder", "perm", "object", "h^31").get("error").asText())
        .contains("size 30");
    assertThat(refusal("av:123", "av:1234", "object", "1").get("error").asText())
        .contains("no bijection");
  }
}
