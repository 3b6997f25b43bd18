package io.github.fpaths.rules;

import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.rules.RunKind;
import io.github.fpaths.engine.rules.Shape;
import io.github.fpaths.engine.rules.ShapeText;
import io.github.fpaths.engine.tables.Examples;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Says what a rule's nodes are, in the words of its class. */
final class Meanings {
  private Meanings() {}

  /** A run is {@code shift} longer than its label says. */
  static RuleShape.Meaning of(
      Steps steps, Shape shape, Examples.@Nullable Example example, int least, int shift) {
    ShapeText text = new ShapeText(steps, shape, least);
    List<String> names = Names.labels(shape.labels());
    List<String> runs = new ArrayList<>();
    int label = 0;
    int slot = 0;
    for (int i = 0; i < shape.runs().size(); i++) {
      RunKind run = shape.runs().get(i);
      StringJoiner words = new StringJoiner(" ");
      if (run.isInUse()) {
        words.add(
            run == RunKind.SINGLE
                ? "1 slot"
                : names.get(label) + (shift == 0 ? "" : "+" + shift) + " slots");
      }
      if (run.isInUse() && example != null) {
        int length = run == RunKind.SINGLE ? 1 : example.labels().get(label);
        words.add("{" + String.join(",", example.slots().subList(slot, slot + length)) + "}");
        slot += length;
      }
      label += run == RunKind.LABELLED ? 1 : 0;
      if (!text.remarks().get(i).isEmpty()) {
        words.add(text.remarks().get(i));
      }
      runs.add(words.toString());
    }
    return new RuleShape.Meaning(
        Optional.ofNullable(example).map(one -> one.prefix(least)),
        List.copyOf(runs),
        text.facts());
  }
}
