package io.github.fpaths.families.inv102;

import io.github.fpaths.Witness;
import io.github.fpaths.families.internal.PathBuilder;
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
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The maps φ_I and ψ_I, by which step (a,b) inserts a new rightmost maximum, a higher and b further
 * right. In e ⊕ f, the entries of f, raised by max(e), follow the rightmost maximum of e.
 */
public final class Inv102Family extends PatternFamily<InversionSequence> {
  /** For the registry. */
  public Inv102Family() {
    super(
        "inv102",
        "inversion sequence",
        InversionKind.INSTANCE,
        List.of("101", "102"),
        Map.of(
            "distinct",
            Form.complement(Parameter.NORTH, 1),
            "omit",
            Form.of(Parameter.NORTH, 0),
            "cons",
            Form.of(Parameter.AONE, 0)));
  }

  @Override
  public List<String> nativeForms() {
    return List.of("prmx-max-1", "omit", "cons");
  }

  @Override
  public String notation() {
    return "the entries: 0,1,0 or 010 or [0, 1, 0]";
  }

  /** An occurrence starts at i exactly when an entry ≥ eᵢ follows the next entry below eᵢ. */
  @Override
  public Optional<Witness> witness(InversionSequence e) {
    // Invariant: the stack holds the positions with no smaller entry after them; of the others,
    // the one at position `high` is least, and position `low` holds the next entry below it.
    int[] stack = new int[e.size()];
    int depth = 0;
    int high = 0;
    int low = 0;
    for (int k = 1; k <= e.size(); k++) {
      if (high > 0 && e.get(k) >= e.get(high)) {
        return Occurrences.of(e.get(k) == e.get(high) ? "101" : "102", e, high, low, k);
      }
      while (depth > 0 && e.get(stack[depth - 1]) > e.get(k)) {
        high = stack[--depth];
        low = k;
      }
      stack[depth++] = k;
    }
    return Optional.empty();
  }

  /** The entries were inserted in increasing order, and equal ones from left to right. */
  @Override
  protected FPath phi(InversionSequence e) {
    PathBuilder path = new PathBuilder(e.size() - 1);
    int[] order = positionsByValue(e);
    int[] passed = new int[order.length];
    // Undoing the insertions moves prmx right only over entries that it has not yet passed.
    int frontier = order[order.length - 1];
    for (int i = order.length - 1; i > 0; i--) {
      passed[i] = Math.max(0, order[i - 1] - frontier);
      frontier += passed[i];
    }
    for (int i = 1; i < order.length; i++) {
      path.add(e.get(order[i]) - e.get(order[i - 1]), 1 - passed[i]);
    }
    return path.build();
  }

  /** A stable counting sort. */
  private static int[] positionsByValue(InversionSequence e) {
    int[] next = new int[e.size() + 1];
    for (int i = 1; i <= e.size(); i++) {
      next[e.get(i) + 1]++;
    }
    for (int value = 1; value < next.length; value++) {
      next[value] += next[value - 1];
    }
    int[] order = new int[e.size()];
    for (int i = 1; i <= e.size(); i++) {
      order[next[e.get(i)]++] = i;
    }
    return order;
  }

  @Override
  public InversionSequence fromFPath(FPath path) {
    // Invariant: the sequence is entries[0..prmx) followed by entries[rest..n).
    int[] entries = new int[path.size() + 1];
    int prmx = 1;
    int rest = entries.length;
    int max = 0;
    for (int i = 1; i <= path.size(); i++) {
      for (int b = path.b(i); b < 1; b++) {
        entries[--rest] = entries[--prmx];
      }
      max += path.a(i);
      entries[prmx++] = max;
    }
    return InversionSequence.of(entries);
  }

  @Override
  public String caseOf(Step step) {
    return "a new rightmost maximum: max changes by " + step.a() + ", prmx by " + step.b();
  }

  @Override
  protected InversionSequence join(List<InversionSequence> summands) {
    int[] entries = new int[totalSize(summands)];
    int left = 0;
    int right = entries.length;
    int max = 0;
    for (InversionSequence f : summands) {
      int prmx = InversionSequenceStatistics.prmx(f);
      for (int i = 1; i <= prmx; i++) {
        entries[left++] = f.get(i) + max;
      }
      for (int i = f.size(); i > prmx; i--) {
        entries[--right] = f.get(i) + max;
      }
      max += f.get(prmx);
    }
    return InversionSequence.of(entries);
  }

  /** Splits off the last summand again and again, as in Section 7 of the paper. */
  @Override
  protected List<InversionSequence> split(InversionSequence g) {
    List<InversionSequence> summands = new ArrayList<>();
    // Invariant: what is left is g[1..prmx] followed by g[rest..n], and has r summands.
    int prmx = InversionSequenceStatistics.prmx(g);
    int rest = prmx + 1;
    for (int r = prmx - g.get(prmx); r > 0; r--) {
      int k = prmx;
      while (k > 0 && k - g.get(k) != r - 1) {
        k--;
      }
      int base = g.get(k + 1);
      IntArrayList f = new IntArrayList(prmx - k);
      for (int i = k + 1; i <= prmx; i++) {
        f.add(g.get(i) - base);
      }
      while (rest <= g.size() && g.get(rest) >= base) {
        f.add(g.get(rest++) - base);
      }
      summands.add(InversionSequence.of(f.toIntArray()));
      prmx = k;
    }
    Collections.reverse(summands);
    return summands;
  }

  @Override
  public Layout<InversionSequence> layout() {
    return new WordLayout<>(0, Inv102Family::stepsOfEntries);
  }

  private static int[] stepsOfEntries(InversionSequence e) {
    int[] order = positionsByValue(e);
    int[] steps = new int[order.length];
    for (int step = 0; step < order.length; step++) {
      steps[order[step] - 1] = step;
    }
    return steps;
  }
}
