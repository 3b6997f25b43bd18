package io.github.fpaths.avoidance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.classes.CombinatorialClass;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WilfTest {
  private static void check(List<? extends CombinatorialClass<?>> classes, int sets, int groups) {
    assertThat(classes).hasSize(sets);
    List<WilfGroup> found = Wilf.classify(classes, 10);
    assertThat(found).hasSize(groups);
    assertThat(found.stream().flatMap(group -> group.classes().stream()).sorted().toList())
        .isEqualTo(classes.stream().map(set -> set.name()).sorted().toList());
    assertThat(found).allMatch(group -> group.symmetryClasses() == 1 || group.lastSize() == 10);
  }

  @ParameterizedTest
  @CsvSource({"1, 13, 11", "2, 78, 48", "3, 286, 137"})
  void classifiesSequencePatternsOfLengthThree(int patterns, int sets, int groups) {
    check(PatternSets.ofInversionSequences(3, patterns), sets, groups);
  }

  @Test
  void classifiesTriplesOfRelations() {
    check(PatternSets.ofRelations(), 343, 63);
  }

  @Test
  void classifiesPairsOfPermutationPatternsOfLengthFour() {
    check(PatternSets.ofPermutations(4, 2), 276, 38);
  }

  @Test
  void countsASymmetryClassOnce() {
    assertThat(
            Wilf.classify(PatternSets.ofPermutations(4, 1), 9).stream()
                .map(WilfGroup::symmetryClasses))
        .containsExactly(2, 4, 1);
  }
}
