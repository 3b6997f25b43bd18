package io.github.fpaths.verify;

import static io.github.fpaths.statistics.InversionSequenceStatistics.first;
import static io.github.fpaths.statistics.InversionSequenceStatistics.prmx;
import static io.github.fpaths.verify.Entries.entries;

import io.github.fpaths.values.BicoloredPath;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.SchroderPath;
import io.github.fpaths.values.Step;
import io.github.fpaths.values.WeightedTree;
import java.util.ArrayList;
import java.util.List;

/** The direct sums of Section 3 and Definitions 7.2, 7.4 and 7.7, written as the paper has them. */
final class DirectSums {
  private DirectSums() {}

  static FPath fpath(FPath left, FPath right) {
    List<Step> steps = new ArrayList<>(left.steps());
    steps.add(Step.NORTH);
    steps.addAll(right.steps());
    return FPath.of(steps);
  }

  static SchroderPath schroder(SchroderPath left, SchroderPath right) {
    return SchroderPath.of(left.word() + "h" + right.word());
  }

  static BicoloredPath bicolored(BicoloredPath left, BicoloredPath right) {
    return BicoloredPath.of(
        withoutLastDescent(left.word()) + right.word() + "r".repeat(left.last()));
  }

  /** The paper's overline, on a word that ends in a descent. */
  static String withoutLastDescent(String word) {
    return word.substring(0, word.lastIndexOf('u') + 1);
  }

  static Permutation perm(Permutation pi, Permutation sigma) {
    int n = pi.size();
    return Permutation.of(
        entries(n + sigma.size(), i -> i <= n ? pi.get(i) : sigma.get(i - n) + n));
  }

  static InversionSequence inv102(InversionSequence e, InversionSequence f) {
    int k = prmx(e);
    int m = f.size();
    return InversionSequence.of(
        entries(
            e.size() + m,
            i -> i <= k ? e.get(i) : i <= k + m ? f.get(i - k) + e.get(k) : e.get(i - m)));
  }

  static InversionSequence inv021(InversionSequence epsilon, InversionSequence zeta) {
    int k = first(epsilon);
    int m = zeta.size();
    return InversionSequence.of(
        entries(
            epsilon.size() + m,
            i -> {
              if (k < i && i <= k + m) {
                return zeta.get(i - k);
              }
              return i > k + m && epsilon.get(i - m) > 0 ? epsilon.get(i - m) + m : 0;
            }));
  }

  /** The paper lists subtrees from right to left, so those of S come first in preorder. */
  static WeightedTree tree(WeightedTree t, WeightedTree s) {
    int m = s.size();
    int[] outdegrees = new int[t.size() + m + 1];
    int[] weights = new int[outdegrees.length];
    outdegrees[0] = t.rootdeg() + s.rootdeg();
    for (int v = 1; v < outdegrees.length; v++) {
      outdegrees[v] = v <= m ? s.outdegree(v) : t.outdegree(v - m);
      weights[v] = v <= m ? s.weight(v) : t.weight(v - m);
    }
    return WeightedTree.of(outdegrees, weights);
  }
}
