package io.github.fpaths.families.inv102;

import io.github.fpaths.families.InversionModel;
import io.github.fpaths.families.PaperModel;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Section 4.1: a step is what max and prmx gain from the rightmost largest entry. */
final class Inv102Model extends InversionModel {
  Inv102Model() {
    super("101", "102");
  }

  private static int prmx(List<Integer> e) {
    return e.lastIndexOf(Collections.max(e)) + 1;
  }

  @Override
  public FPath phi(InversionSequence member) {
    return phi(entries(member));
  }

  private static FPath phi(List<Integer> e) {
    if (e.size() == 1) {
      return FPath.EMPTY;
    }
    List<Integer> hat = new ArrayList<>(e);
    hat.remove(prmx(e) - 1);
    return PaperModel.append(
        phi(hat), Collections.max(e) - Collections.max(hat), prmx(e) - prmx(hat));
  }

  @Override
  public InversionSequence psi(FPath path) {
    List<Integer> e = new ArrayList<>(List.of(0));
    for (Step step : path.steps()) {
      e.add(prmx(e) + step.b() - 1, Collections.max(e) + step.a());
    }
    return sequence(e);
  }

  @Override
  public InversionSequence sum(InversionSequence e, InversionSequence f) {
    int k = prmx(entries(e));
    int m = f.size();
    return InversionSequence.of(
        IntStream.rangeClosed(1, e.size() + m)
            .map(i -> i <= k ? e.get(i) : i <= k + m ? f.get(i - k) + e.get(k) : e.get(i - m))
            .toArray());
  }

  @Override
  public Optional<Split<InversionSequence>> splitLast(InversionSequence g) {
    List<Integer> e = entries(g);
    int r = prmx(e) - Collections.max(e);
    if (r == 1) {
      return Optional.empty();
    }
    int k =
        IntStream.rangeClosed(1, g.size()).filter(i -> i - g.get(i) == r - 1).max().orElseThrow();
    int m =
        IntStream.rangeClosed(1, g.size() - k)
            .filter(i -> g.get(k + i) >= g.get(k + 1))
            .max()
            .orElseThrow();
    int[] f = IntStream.rangeClosed(1, m).map(i -> g.get(k + i) - g.get(k + 1)).toArray();
    e.subList(k, k + m).clear();
    return Optional.of(new Split<>(sequence(e), InversionSequence.of(f)));
  }

  @Override
  public List<String> statisticsWithoutFormula() {
    return List.of(
        "max",
        "prmx",
        "first",
        "single",
        "asc",
        "des",
        "plateaus",
        "zeros",
        "saturated",
        "last",
        "sum",
        "rlmin");
  }

  @Override
  public List<Long> triple(Map<String, Long> s) {
    return List.of(s.get("prmx") - s.get("max") - 1, s.get("omit"), s.get("cons"));
  }
}
