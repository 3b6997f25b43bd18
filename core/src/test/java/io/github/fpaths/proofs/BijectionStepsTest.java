package io.github.fpaths.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.NotAMemberException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.figures.Figures;
import io.github.fpaths.proofs.Bijection.Node;
import io.github.fpaths.proofs.Bijection.Step;
import io.github.fpaths.values.Value;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BijectionStepsTest {
  private static Bijection<?, ?> of(String first, String second) {
    return BijectionSearch.of(Classes.parse(first), Classes.parse(second))
        .bijection()
        .orElseThrow();
  }

  private static <S extends Value> List<Step> steps(Bijection<S, ?> map, String text) {
    return map.steps(map.source().parseValue(text));
  }

  /** The labels and types are read off the rules that the proof prints. */
  @Test
  void nodesAreNamedAsInTheProof() {
    Bijection<?, ?> map = of("av:1234,1243", "inv:021");
    assertThat(map.toString().replaceAll(" +", " "))
        .contains(
            "S0 run 1 x*t*S1(0)",
            "S1(i) run 1 x*t*S2(i+1)",
            "S2(i+j+1) slot i+1 of run 3 x*S2(i+1)",
            "T0 run 1 x*t*T1(1)",
            "T1(i+j+1) slot i+1 of run 2 x*T1(j+2)",
            "S2(k-1) T1(k) if k >= 2");
    assertThat(steps(map, "3142"))
        .map(
            step ->
                String.join(
                    " ",
                    step.source().text() + step.source().added(),
                    step.source().label(),
                    step.image().text() + step.image().added(),
                    step.image().label(),
                    step.type()))
        .containsExactly(
            "empty[] S0 empty[] T0 ",
            "1[1] S1(0) 0[1] T1(1) S1(0)",
            "2,1[1] S2(1) 0,0[2] T1(2) S2(1)",
            "1,3,2[1] S2(1) 0,0,2[3] T1(2) S2(1)",
            "3,1,4,2[1] S2(2) 0,0,2,2[4] T1(3) S2(2)");
    assertThat(map.symmetry()).isEmpty();
    assertThat(steps(map, "empty")).hasSize(1);
    assertThatThrownBy(() -> steps(map, "1234")).isInstanceOf(NotAMemberException.class);
  }

  @Test
  void aSymmetryHasNoSteps() {
    Bijection<?, ?> map = of("inv:010", "inv:010");
    assertThat(map.symmetry()).contains("itself");
    assertThat(steps(map, "001")).isEmpty();
    assertThatThrownBy(() -> steps(map, "010")).isInstanceOf(NotAMemberException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"av:123 av:132", "inv:101 inv:110", "invol:132 invol:321"})
  void eachStepExtendsTheLast(String first, String second) {
    buildsEveryMember(of(first, second));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "av:1234,1243 inv:021",
        "av:1342,2341 av:1243,2143",
        "av:231 av:312",
        "av:213 av:132",
        "inv:011,102 inv:012,102",
        "asc:101 rgf:212",
        "alt:132 altdown:312",
        "invol:213 invol:321",
        "cay:112 cay:121",
        "cay:221 cay:212",
        "word4:123 word4:132",
        "word3:112 word3:211"
      })
  void soItDoesInEveryWayOfGrowing(String first, String second) {
    buildsEveryMember(of(first, second));
  }

  private static <S extends Value, T extends Value> void buildsEveryMember(Bijection<S, T> map) {
    Bijection<T, S> back = map.inverse();
    for (S member : map.source().list(5).toList()) {
      List<Step> steps = map.steps(member);
      builds(steps.stream().map(Step::source).toList(), member, map.source());
      builds(steps.stream().map(Step::image).toList(), map.apply(member), map.target());
      assertThat(back.steps(map.apply(member)))
          .map(
              step ->
                  new Step(
                      renamed(step.image()),
                      renamed(step.source()),
                      renamed(step.type()),
                      step.rank()))
          .isEqualTo(steps);
    }
  }

  /** The shapes of the source are called S, so the inverse has the letters exchanged. */
  private static String renamed(String label) {
    return label.isEmpty() ? "" : (label.startsWith("S") ? "T" : "S") + label.substring(1);
  }

  private static Node renamed(Node node) {
    return new Node(renamed(node.label()), node.entries(), node.added());
  }

  /** Without its new entries, a node has the pattern of the one before. */
  private static void builds(List<Node> nodes, Value whole, CombinatorialClass<?> set) {
    assertThat(nodes.get(0).entries()).isEmpty();
    assertThat(nodes.get(nodes.size() - 1).text()).isEqualTo(whole.toString());
    for (int i = 1; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      assertThat(pattern(node, node.added()))
          .as("step %d of %s", i, nodes)
          .isEqualTo(pattern(nodes.get(i - 1), List.of()));
      assertThat(Figures.ofNode(set, node).toSvg().split("class=\"mark\"", -1))
          .hasSize(node.added().size() + 1);
    }
  }

  private static List<Long> pattern(Node node, List<Integer> without) {
    List<Integer> values =
        IntStream.rangeClosed(1, node.entries().size())
            .filter(position -> !without.contains(position))
            .mapToObj(position -> node.entries().get(position - 1))
            .filter(OptionalInt::isPresent)
            .map(OptionalInt::getAsInt)
            .toList();
    return values.stream().map(value -> values.stream().filter(v -> v < value).count()).toList();
  }
}
