package io.github.fpaths.specifications.internal.text;

import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A specification as it was written. Every symbol in it is defined.
 *
 * @param start a first item that is no equation
 * @param sums the right side of each symbol, in order
 * @param marks in the order of their first use
 */
public record Equations(@Nullable Node start, Map<String, Node> sums, List<String> marks) {
  public List<Node> written() {
    return sums.entrySet().stream()
        .map(sum -> Nodes.equation(Nodes.name(sum.getKey()), sum.getValue()))
        .toList();
  }

  public String name() {
    List<Node> items = new ArrayList<>(written());
    if (start != null) {
      items.add(0, start);
    }
    return "spec(" + Nodes.chain(";", items) + ")";
  }
}
