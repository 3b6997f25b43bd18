package io.github.fpaths.families.inv021;

import io.github.fpaths.families.InversionModel;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Section 4.2: the run of each value v and the zeros after it give step n + 1 − v. */
final class Inv021Model extends InversionModel {
  Inv021Model() {
    super("101", "021");
  }

  /** The number of entries equal to the value, in a row from an index. */
  private static int run(List<Integer> e, int from, int value) {
    int end = from;
    while (end < e.size() && e.get(end) == value) {
      end++;
    }
    return end - from;
  }

  private static int first(InversionSequence e) {
    return run(entries(e), 0, 0);
  }

  @Override
  public FPath phi(InversionSequence member) {
    List<Integer> e = entries(member);
    List<Step> steps = new ArrayList<>();
    int read = first(member);
    for (int value = 1; value < e.size(); value++) {
      int a = run(e, read, value);
      int zeros = run(e, read + a, 0);
      steps.add(0, new Step(a, 1 - zeros));
      read += a + zeros;
    }
    return FPath.of(steps);
  }

  @Override
  public InversionSequence psi(FPath path) {
    int n = path.size();
    List<Integer> e = new ArrayList<>();
    for (int i = n; i >= 1; i--) {
      e.addAll(Collections.nCopies(path.a(i), n - i + 1));
      e.addAll(Collections.nCopies(1 - path.b(i), 0));
    }
    e.addAll(0, Collections.nCopies(n + 1 - e.size(), 0));
    return sequence(e);
  }

  @Override
  public InversionSequence sum(InversionSequence epsilon, InversionSequence zeta) {
    int k = first(epsilon);
    int m = zeta.size();
    int[] eta = new int[epsilon.size() + m];
    for (int i = 1; i <= eta.length; i++) {
      if (k + 1 <= i && i <= k + m) {
        eta[i - 1] = zeta.get(i - k);
      } else if (i > k + m && epsilon.get(i - m) > 0) {
        eta[i - 1] = epsilon.get(i - m) + m;
      }
    }
    return InversionSequence.of(eta);
  }

  /** The paper is silent on the case that no m fits; the last summand then runs to the end. */
  @Override
  public Optional<Split<InversionSequence>> splitLast(InversionSequence eta) {
    int r = first(eta);
    if (r == 1) {
      return Optional.empty();
    }
    int m =
        IntStream.rangeClosed(1, eta.size() - r)
            .filter(i -> eta.get(r + i) >= i + 1)
            .findFirst()
            .orElse(eta.size() - r + 1);
    List<Integer> entries = entries(eta);
    List<Integer> epsilon = new ArrayList<>(entries.subList(0, r - 1));
    for (int i = r + m; i <= eta.size(); i++) {
      epsilon.add(eta.get(i) == 0 ? 0 : eta.get(i) - m);
    }
    return Optional.of(new Split<>(sequence(epsilon), sequence(entries.subList(r - 1, r + m - 1))));
  }

  @Override
  public List<String> statisticsWithoutFormula() {
    return List.of(
        "max",
        "prmx",
        "cons",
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
    return List.of(s.get("first") - 1, s.get("omit"), s.get("single"));
  }
}
