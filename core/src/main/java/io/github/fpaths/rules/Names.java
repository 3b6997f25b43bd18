package io.github.fpaths.rules;

import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of a rule's shapes and unknowns. */
final class Names {
  static final String INDEX = "i";
  static final String OPENED = "g";

  /** X is left for the exits. */
  private static final String LETTERS = "ABCDEFGHIJKLMNPQRSTUVW";

  private Names() {}

  static String shape(int number, int count) {
    return count <= LETTERS.length() ? LETTERS.substring(number, number + 1) : "S" + (number + 1);
  }

  static String exit(int number) {
    return "X" + (number + 1);
  }

  static List<String> labels(int count) {
    return some(List.of("h", "j", "k"), "k", count);
  }

  static List<String> exitLabels(int count) {
    return some(List.of("y", "z"), "z", count);
  }

  private static List<String> some(List<String> few, String stem, int count) {
    return count <= few.size()
        ? few.subList(few.size() - count, few.size())
        : IntStream.rangeClosed(1, count).mapToObj(i -> stem + i).toList();
  }

  /** As in A(2,k). The only shape of a rule needs no letter, if it has labels. */
  static Node node(SuccessionRule rule, String shape, Stream<Node> labels) {
    List<Node> all = labels.toList();
    return rule.shapes().size() == 1 && !all.isEmpty() && LETTERS.contains(shape)
        ? Nodes.tuple(all)
        : Nodes.labelled(Nodes.name(shape), all);
  }
}
