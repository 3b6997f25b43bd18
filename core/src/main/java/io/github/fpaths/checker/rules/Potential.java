package io.github.fpaths.checker.rules;

import io.github.fpaths.checker.statistics.Marks;
import java.util.List;

/**
 * Marks for each node of a shape: a constant, and a multiple of each label. Let every edge gain the
 * potential of its child, and lose that of its parent. Whatever the potentials are, a path from no
 * parent to a whole object then has the same sum as before.
 *
 * @param perLabel later labels have none
 */
public record Potential(Marks constant, List<Marks> perLabel) {
  public static final Potential NONE = new Potential(Marks.NONE, List.of());

  /** What a stop gains. */
  public static Potential of(Move stop) {
    Marks[] perLabel = new Marks[stop.from().size()];
    stop.periods().forEach(period -> perLabel[period.from()] = period.marks());
    return new Potential(stop.marks(), List.of(perLabel));
  }

  /** A move from this shape, with its marks changed in that way. */
  public Move across(Move move, Potential child) {
    return move.marked(
        move.marks().plus(child.at(move.into())).minus(at(move.from())),
        move.periods().stream()
            .map(p -> p.marks().plus(child.ofLabel(p.into())).minus(ofLabel(p.from())))
            .toList());
  }

  private Marks ofLabel(int label) {
    return label < 0 || label >= perLabel.size() ? Marks.NONE : perLabel.get(label);
  }

  private Marks at(List<Integer> labels) {
    Marks sum = constant;
    for (int label = 0; label < labels.size(); label++) {
      sum = sum.plus(ofLabel(label).times(labels.get(label)));
    }
    return sum;
  }
}
