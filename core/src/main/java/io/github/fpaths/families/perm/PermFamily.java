package io.github.fpaths.families.perm;

import io.github.fpaths.Witness;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.families.internal.paths.Form;
import io.github.fpaths.families.internal.paths.Parameter;
import io.github.fpaths.kinds.permutation.PermutationKind;
import io.github.fpaths.scenes.Layout;
import io.github.fpaths.scenes.WordLayout;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The family, with the usual direct sum. {@link Phi} and {@link Psi} hold its two maps.
 *
 * <p>A step inserts a new largest entry, in one of the four shapes of the paper's Lemma 3.1.
 */
public final class PermFamily extends PatternFamily<Permutation> {
  /** For the registry. */
  public PermFamily() {
    super(
        "perm",
        "permutation",
        PermutationKind.INSTANCE,
        List.of("2341", "2431", "3241"),
        Map.of(
            "des",
            Form.complement(Parameter.NORTH, 0),
            "block",
            Form.of(Parameter.HEIGHT, 1),
            "asc",
            Form.of(Parameter.NORTH, 0),
            "crit",
            Form.of(Parameter.NORTH_AND_AONE, 1)));
  }

  @Override
  public List<String> nativeForms() {
    return List.of("block-1", "asc", "crit-asc-1");
  }

  @Override
  public String notation() {
    return "one-line notation: 3,1,2 or 312 or [3, 1, 2], also from 0";
  }

  @Override
  public Optional<Witness> witness(Permutation object) {
    return new Phi(object).run();
  }

  @Override
  protected FPath phi(Permutation member) {
    Phi phi = new Phi(member);
    phi.run();
    return phi.path();
  }

  @Override
  public Permutation fromFPath(FPath path) {
    return Psi.of(path);
  }

  @Override
  public String caseOf(Step step) {
    String omega = "block(omega) = " + (step.a() - 1);
    return switch (step.kind()) {
      case NORTH -> "shape 1: z = n, z < w";
      case ONE_ONE, ONE_B -> "shape 2: z < n, z < w, block(tau) = " + (2 - step.b());
      case A_ONE -> "shape 3: z = n, z > w, " + omega;
      case A_B -> "shape 4: z < n, z > w, " + omega + ", block(tau) = " + (1 - step.b());
    };
  }

  @Override
  protected Permutation join(List<Permutation> summands) {
    int[] entries = new int[totalSize(summands)];
    int offset = 0;
    for (Permutation summand : summands) {
      for (int i = 1; i <= summand.size(); i++) {
        entries[offset + i - 1] = offset + summand.get(i);
      }
      offset += summand.size();
    }
    return Permutation.of(entries);
  }

  @Override
  protected List<Permutation> split(Permutation member) {
    List<Permutation> blocks = new ArrayList<>();
    int offset = 0;
    int max = 0;
    for (int i = 1; i <= member.size(); i++) {
      max = Math.max(max, member.get(i));
      if (max == i) {
        int[] block = new int[i - offset];
        for (int j = 0; j < block.length; j++) {
          block[j] = member.get(offset + j + 1) - offset;
        }
        blocks.add(Permutation.of(block));
        offset = i;
      }
    }
    return blocks;
  }

  @Override
  public Layout<Permutation> layout() {
    return new WordLayout<>(1, Phi::stepsOfEntries);
  }
}
