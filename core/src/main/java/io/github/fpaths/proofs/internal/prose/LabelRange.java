package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.affine;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.number;
import static io.github.fpaths.internal.output.typeset.Nodes.relation;

import io.github.fpaths.internal.output.typeset.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The nodes of one shape at which some forms of the labels are not negative, for a reader. */
final class LabelRange {
  final int labels;

  /** By label, the bounds that the forms in it alone give. */
  private final int[] least;

  private final int[] most;

  /** The other forms. Each is a constant, and then a factor for each label. */
  private final List<int[]> mixed = new ArrayList<>();

  LabelRange(int labels, List<int[]> forms) {
    this.labels = labels;
    least = new int[labels];
    most = new int[labels];
    Arrays.fill(most, Integer.MAX_VALUE);
    for (int[] form : forms) {
      int[] used = IntStream.range(0, labels).filter(label -> form[1 + label] != 0).toArray();
      if (used.length > 1) {
        mixed.add(form);
      } else if (used.length == 1 && form[1 + used[0]] > 0) {
        least[used[0]] = Math.max(least[used[0]], -Math.floorDiv(form[0], form[1 + used[0]]));
      } else if (used.length == 1) {
        most[used[0]] = Math.min(most[used[0]], Math.floorDiv(form[0], -form[1 + used[0]]));
      }
    }
  }

  int least(int label) {
    return least[label];
  }

  boolean isFixed(int label) {
    return least[label] == most[label];
  }

  /** Its letter; or its value, if it has only one. */
  Node label(int label) {
    return isFixed(label) ? number(least[label]) : name(letter(label));
  }

  private String letter(int label) {
    return labels == 1 ? "k" : "k" + (label + 1);
  }

  /** A form of the labels, plus multiples of further unknowns. */
  Node node(int[] form, Map<String, Integer> more) {
    Map<String, Integer> factors = new LinkedHashMap<>();
    int constant = form[0];
    for (int label = 0; label < labels; label++) {
      factors.put(letter(label), isFixed(label) ? 0 : form[1 + label]);
      constant += isFixed(label) ? form[1 + label] * least[label] : 0;
    }
    factors.putAll(more);
    return affine(factors, constant);
  }

  /** Those on the labels that are not fixed, with no minus sign. */
  List<Node> conditions() {
    List<Node> all = new ArrayList<>();
    for (int label = 0; label < labels; label++) {
      if (!isFixed(label) && least[label] > 0) {
        all.add(relation(">=", label(label), number(least[label])));
      }
      if (!isFixed(label) && most[label] < Integer.MAX_VALUE) {
        all.add(relation("<=", label(label), number(most[label])));
      }
    }
    for (int[] form : mixed) {
      all.add(relation(">=", part(form, 1), part(form, -1)));
    }
    return all;
  }

  private Node part(int[] form, int sign) {
    return node(Arrays.stream(form).map(factor -> Math.max(0, sign * factor)).toArray(), Map.of());
  }
}
