package io.github.fpaths.engine.rules;

import io.github.fpaths.engine.machines.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Skips the children of a range where they have more labels than their parent, and no ranges of
 * their own. The result has the same counts and often far fewer states, but builds no objects.
 *
 * <p>For example, inv:100,110 has G(j,k) → H(j,i,k−i+1) for i = 1..k, and H(h,j,k) → G(h−1,j+k),
 * E(h+j,k+1). Going straight from G to the children of H leaves no state with three labels.
 */
public final class Inlining {
  private Inlining() {}

  /**
   * Only a rule by the largest entry changes. Its moves weigh at most 1, so two of them weigh no
   * more than a count allows.
   */
  public static Grammar forCounts(Grammar grammar) {
    if (!grammar.steps().has(Steps.Trait.RISES)) {
      return grammar;
    }
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      List<Production> productions =
          rule.productions().stream().flatMap(move -> inlined(grammar, rule, move)).toList();
      rules.add(new Rule(rule.shape(), rule.exit(), productions, null));
    }
    // One more shape stands for a skipped child that is an object. Like the root, it has no label.
    rules.add(
        new Rule(
            grammar.rules().get(grammar.root().shape()).shape(),
            new Target(Rule.WHOLE, List.of(), List.of(), List.of()),
            List.of(),
            null));
    return new Grammar(grammar.steps(), grammar.calls(), grammar.root(), List.copyOf(rules));
  }

  private static Stream<Production> inlined(Grammar grammar, Rule parent, Production move) {
    Target child = move.child();
    Rule skipped = grammar.rules().get(child.shape());
    if (!isRange(move)
        || skipped.shape().labels() <= parent.shape().labels()
        || skipped.productions().stream().anyMatch(Inlining::isRange)) {
      return Stream.of(move);
    }
    List<Production> all = new ArrayList<>();
    skipped.productions().forEach(next -> all.add(then(move, next)));
    if (skipped.exit() != null) {
      Target leaf = new Target(grammar.rules().size(), List.of(), child.guards(), List.of());
      all.add(
          new Production(leaf, move.slot(), move.variant(), false, move.weight(), move.gains()));
    }
    // The ends of a range are read from guards in which the index has the factor 1 or −1.
    return all.stream()
            .flatMap(each -> each.child().guards().stream())
            .allMatch(guard -> Math.abs(guard.factor(AffineForm.INDEX)) <= 1)
        ? all.stream()
        : Stream.of(move);
  }

  private static boolean isRange(Production move) {
    return move.child().guards().stream().anyMatch(guard -> guard.factor(AffineForm.INDEX) != 0);
  }

  private static Production then(Production first, Production second) {
    List<AffineForm> labels = first.child().labels();
    Target end = second.child();
    return new Production(
        new Target(
            end.shape(),
            end.labels().stream().map(label -> at(label, labels)).toList(),
            Stream.concat(
                    first.child().guards().stream(),
                    end.guards().stream().map(guard -> at(guard, labels)))
                .toList(),
            List.of()),
        first.slot(),
        first.variant(),
        false,
        first.weight() + second.weight(),
        IntStream.range(0, first.gains().size())
            .mapToObj(i -> first.gains().get(i) + second.gains().get(i))
            .toList());
  }

  /** A form in a shape's labels, with these in their place. */
  private static AffineForm at(AffineForm form, List<AffineForm> labels) {
    AffineForm value = AffineForm.of(form.factor(AffineForm.CONSTANT));
    for (int i = 0; i < labels.size(); i++) {
      value = value.plus(form.factor(AffineForm.LABELS + i), labels.get(i));
    }
    return value;
  }
}
