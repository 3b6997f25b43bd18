package io.github.fpaths.checker.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.testing.NaiveMatcher;
import io.github.fpaths.testing.RandomPatterns;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checker's patterns against occurrences in all small permutations. */
class MeshTest {
  private static final List<int[]> PERMUTATIONS =
      IntStream.rangeClosed(1, 5)
          .boxed()
          .flatMap(size -> NaiveClass.of("av:all").members(size).stream())
          .toList();

  private static NaiveMatcher matcher(Mesh mesh) {
    return new NaiveMatcher(
        mesh.values().stream().map(String::valueOf).collect(Collectors.joining())
            + mesh.shaded().stream()
                .map(cell -> cell.column() + "" + cell.row())
                .collect(Collectors.joining(",", "{", "}")));
  }

  @Test
  void anImageOccursInTheImages() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      String text = RandomPatterns.anySort(random, "av", 1 + trial % 4);
      Mesh mesh = Mesh.parse(text, true);
      NaiveMatcher own = new NaiveMatcher(text);
      List<NaiveMatcher> images =
          List.of(matcher(mesh.reverse()), matcher(mesh.complement()), matcher(mesh.inverse()));
      for (int[] entries : PERMUTATIONS) {
        int n = entries.length;
        int[][] mirrored = new int[3][n];
        for (int i = 0; i < n; i++) {
          mirrored[0][n - 1 - i] = entries[i];
          mirrored[1][i] = n + 1 - entries[i];
          mirrored[2][entries[i] - 1] = i + 1;
        }
        assertThat(IntStream.range(0, 3).mapToObj(i -> images.get(i).count(mirrored[i])))
            .as(text)
            .containsOnly(own.count(entries));
      }
    }
  }

  @Test
  void whatAPatternImpliesOccursWhereItDoes() {
    Random random = new Random(2);
    int implied = 0;
    for (int trial = 0; trial < 4000; trial++) {
      String longer = RandomPatterns.mesh(random, 2 + trial % 3);
      String shorter = RandomPatterns.mesh(random, 1 + trial % 2);
      if (Mesh.parse(longer, true).impliesOneOf(Set.of(Mesh.parse(shorter, true)))) {
        implied++;
        assertThat(PERMUTATIONS.stream().filter(new NaiveMatcher(longer)::occursIn))
            .as(longer + " " + shorter)
            .allMatch(new NaiveMatcher(shorter)::occursIn);
      }
    }
    assertThat(implied).isGreaterThan(50);
  }

  @Test
  void aNameHasAtMostAThousandPatterns() {
    String name = "av:12{00}" + ",21".repeat(999);
    assertThat(Definition.of(name, List.of()).isSameAs(Definition.of("av:21,12{00}", List.of())))
        .isTrue();
    assertThatThrownBy(() -> Definition.of(name + ",21", List.of()))
        .hasMessageContaining("too many patterns");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "av:12{03}|outside its mesh",
        "av:12{}|cannot read",
        "av:12{00|cannot read",
        "av:12{00}{11}|cannot read",
        "av:12{0,0}|cannot read",
        "av:[12]{00}|cannot read",
        "av:11{00}|repeats a letter",
        "inv:01{00}|cannot read",
        "av:12{00},1|may only stand alone"
      })
  void aBadNameIsRefused(String name, String reason) {
    assertThatThrownBy(() -> Definition.of(name, List.of()))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }
}
