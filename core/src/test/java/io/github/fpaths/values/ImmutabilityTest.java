package io.github.fpaths.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.fpaths.Witness;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImmutabilityTest {
  @Test
  void permutationSharesNoArray() {
    int[] entries = {2, 1};
    Permutation pi = Permutation.of(entries);
    entries[0] = 9;
    pi.toArray()[1] = 9;
    assertThat(pi).hasToString("2,1");
  }

  @Test
  void inversionSequenceSharesNoArray() {
    int[] entries = {0, 1};
    InversionSequence e = InversionSequence.of(entries);
    entries[0] = 9;
    e.toArray()[1] = 9;
    assertThat(e).hasToString("0,1");
  }

  @Test
  void fpathSharesNoArrayOrList() {
    int[] a = {0};
    int[] b = {1};
    List<Step> steps = new ArrayList<>(List.of(Step.NORTH));
    FPath fromArrays = FPath.of(a, b);
    FPath fromList = FPath.of(steps);
    a[0] = 9;
    b[0] = 9;
    steps.clear();
    assertThat(fromArrays).hasToString("(0,1)").isEqualTo(fromList);
    assertThatExceptionOfType(UnsupportedOperationException.class)
        .isThrownBy(() -> fromList.steps().set(0, new Step(1, 1)));
  }

  @Test
  void treeSharesNoArray() {
    int[] outdegrees = {1, 2, 0, 0};
    int[] weights = {0, 2, 0, 0};
    WeightedTree tree = WeightedTree.of(outdegrees, weights);
    outdegrees[1] = 1;
    weights[1] = 1;
    assertThat(tree).hasToString("(2(*,*))");
  }

  @Test
  void witnessSharesNoArray() {
    int[] positions = {1, 2};
    int[] values = {4, 3};
    Witness witness = Witness.ofPattern("21", positions, values);
    positions[0] = 9;
    values[0] = 9;
    assertThat(witness.positions()).containsExactly(1, 2);
    assertThat(witness.values()).containsExactly(4, 3);
  }
}
