package io.github.fpaths.families.inv021;

import io.github.fpaths.Witness;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.families.internal.paths.Form;
import io.github.fpaths.families.internal.paths.Parameter;
import io.github.fpaths.kinds.avoidance.Occurrences;
import io.github.fpaths.kinds.inversion.InversionKind;
import io.github.fpaths.scenes.Layout;
import io.github.fpaths.scenes.WordLayout;
import io.github.fpaths.statistics.InversionSequenceStatistics;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The maps φ_J and ψ_J, by which the vth step (a,b) from the end is the segment v^a 0^(1−b). In ε ⊕
 * ζ, the sequence ζ follows the leading zeros of ε, whose positive entries rise by the length of ζ.
 */
public final class Inv021Family extends PatternFamily<InversionSequence> {
  /** For the registry. */
  public Inv021Family() {
    super(
        "inv021",
        "inversion sequence",
        InversionKind.INSTANCE,
        List.of("101", "021"),
        Map.of(
            "distinct",
            Form.complement(Parameter.NORTH, 1),
            "first",
            Form.of(Parameter.HEIGHT, 1),
            "omit",
            Form.of(Parameter.NORTH, 0),
            "single",
            Form.of(Parameter.AONE, 0)));
  }

  @Override
  public List<String> nativeForms() {
    return List.of("first-1", "omit", "single");
  }

  @Override
  public String notation() {
    return "the entries: 0,1,1 or 011 or [0, 1, 1]";
  }

  /** The positive entries of a member never fall, and equal ones stand side by side. */
  @Override
  public Optional<Witness> witness(InversionSequence e) {
    int previous = 1;
    for (int k = 2; k <= e.size(); k++) {
      if (e.get(k) == 0) {
        continue;
      }
      if (e.get(k) < e.get(previous)) {
        return Occurrences.of("021", e, 1, previous, k);
      }
      if (e.get(k) == e.get(previous) && previous < k - 1) {
        return Occurrences.of("101", e, previous, previous + 1, k);
      }
      previous = k;
    }
    return Optional.empty();
  }

  @Override
  protected FPath phi(InversionSequence e) {
    int n = e.size() - 1;
    int[] a = new int[n];
    int[] b = new int[n];
    Arrays.fill(b, 1);
    int value = 0;
    for (int i = 1; i <= e.size(); i++) {
      if (e.get(i) > 0) {
        value = e.get(i);
        a[n - value]++;
      } else if (value > 0) {
        b[n - value]--;
      }
    }
    return FPath.of(a, b);
  }

  @Override
  public InversionSequence fromFPath(FPath path) {
    int n = path.size();
    int[] entries = new int[n + 1];
    int at = path.height() + 1;
    for (int value = 1; value <= n; value++) {
      int a = path.a(n + 1 - value);
      Arrays.fill(entries, at, at + a, value);
      at += a + 1 - path.b(n + 1 - value);
    }
    return InversionSequence.of(entries);
  }

  @Override
  public String caseOf(Step step) {
    return "positive entries rise by 1, and 1^"
        + step.a()
        + " 0^"
        + (1 - step.b())
        + " follows the leading zeros";
  }

  @Override
  protected InversionSequence join(List<InversionSequence> summands) {
    int[] entries = new int[totalSize(summands)];
    int end = entries.length;
    int later = entries.length;
    for (InversionSequence summand : summands) {
      later -= summand.size();
      for (int i = summand.size(), first = InversionSequenceStatistics.first(summand);
          i > first;
          i--) {
        entries[--end] = summand.get(i) == 0 ? 0 : summand.get(i) + later;
      }
    }
    return InversionSequence.of(entries);
  }

  /** Splits off the last summand again and again, as in Section 7 of the paper. */
  @Override
  protected List<InversionSequence> split(InversionSequence eta) {
    List<InversionSequence> summands = new ArrayList<>();
    // Invariant: what is left is r zeros and then eta[rest..n], its positive entries less `taken`.
    int first = InversionSequenceStatistics.first(eta);
    int rest = first + 1;
    int taken = 0;
    for (int r = first; r > 0; r--) {
      IntArrayList zeta = IntArrayList.of(0);
      while (rest <= eta.size() && eta.get(rest) - taken <= zeta.size()) {
        zeta.add(Math.max(0, eta.get(rest++) - taken));
      }
      summands.add(InversionSequence.of(zeta.toIntArray()));
      taken += zeta.size();
    }
    Collections.reverse(summands);
    return summands;
  }

  @Override
  public Layout<InversionSequence> layout() {
    return new WordLayout<>(0, new Segments());
  }

  /** A step owns its segment, and the row of its value, which for a north step is empty. */
  private static final class Segments implements WordLayout.Steps<InversionSequence> {
    @Override
    public int[] ofEntries(InversionSequence e) {
      int[] steps = new int[e.size()];
      for (int i = 1; i < steps.length; i++) {
        steps[i] = e.get(i + 1) > 0 ? e.size() - e.get(i + 1) : steps[i - 1];
      }
      return steps;
    }

    @Override
    public boolean ownRows() {
      return true;
    }
  }
}
