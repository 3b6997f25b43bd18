package io.github.fpaths.families;

import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Step;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * One family as the paper words it, with no regard for speed. A model uses the library's values as
 * containers only: it calls none of the maps, sums or statistics that it is there to check.
 */
public interface PaperModel<T extends Value> {
  /** Every member whose F-path has length n, from the family's definition alone. */
  List<T> members(int n);

  FPath phi(T member);

  T psi(FPath path);

  T sum(T left, T right);

  /** The member as left ⊕ right with right indecomposable, or nothing if it is indecomposable. */
  Optional<Split<T>> splitLast(T member);

  /** The native statistics, by name. */
  Map<String, Long> statistics(T member);

  /** The native statistics that the paper does not tie to one statistic of the F-path. */
  default List<String> statisticsWithoutFormula() {
    return List.of();
  }

  /** The expressions in the native statistics that should give height, north and aone. */
  List<Long> triple(Map<String, Long> statistics);

  /** Every small object of the members' kind, whether or not it keeps the rules. */
  Stream<Candidate> candidates();

  /** A member after one small change. */
  Candidate mutate(T member, Random random);

  /** A member with a fault added at its far end. O(n), with no recursion. */
  Candidate spoil(T member);

  /** The two sides of a direct sum. */
  record Split<S>(S left, S right) {}

  /** The indecomposable summands, peeled off from the right. */
  default List<T> decompose(T member) {
    Optional<Split<T>> split = splitLast(member);
    List<T> summands = split.isEmpty() ? new ArrayList<>() : decompose(split.get().left());
    summands.add(split.map(Split::right).orElse(member));
    return summands;
  }

  /** The path with one more step. */
  static FPath append(FPath path, int a, int b) {
    List<Step> steps = new ArrayList<>(path.steps());
    steps.add(new Step(a, b));
    return FPath.of(steps);
  }
}
