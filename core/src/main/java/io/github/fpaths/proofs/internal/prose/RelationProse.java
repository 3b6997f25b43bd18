package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.affine;
import static io.github.fpaths.internal.output.typeset.Nodes.call;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.internal.output.typeset.Parser;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.proofs.internal.relations.RelationSearch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A linear relation between two rules, in words. */
public final class RelationProse {
  private static final List<String> LETTERS = List.of("S", "T");

  private final Certificate.Relation relation;
  private final List<RuleProse> rules;

  public RelationProse(RelationSearch.Found found, Basis<?> first, Basis<?> second) {
    relation = requireNonNull(found.certificate().relation());
    rules =
        List.of(
            new RuleProse(found.rules().get(0), first, LETTERS.get(0)),
            new RuleProse(found.rules().get(1), second, LETTERS.get(1)));
  }

  public String summary() {
    return "a linear relation between the series of the nodes of "
        + rules.get(0).summary()
        + " and those of "
        + rules.get(1).summary();
  }

  public void write(Document document) {
    rules.forEach(rule -> rule.write(document));
    document.section(
        "Common series",
        "Let $f(0) = 1$. Each other power series $f(m)$ is the sum of the terms that the lines"
            + " below give it, one for every choice of natural numbers for a line's letters.");
    for (Certificate.Term term : relation.rule()) {
      List<Node> factors = new ArrayList<>();
      if (Math.abs(term.times()) != 1 || term.weight() == 0) {
        factors.add(Nodes.number(Math.abs(term.times())));
      }
      if (term.weight() > 0) {
        factors.addAll(List.of(Nodes.X, series(term.kept(), term.into())));
      }
      Node product = Nodes.times(factors);
      document.line(
          series(term.kept() + term.dropped(), term.from()),
          " has ",
          term.times() < 0 ? Nodes.negated(product) : product);
    }
    document.section(
        "Relation",
        "The series of a node counts the members below it, by the size that they add. It is a"
            + " finite linear combination of the $f(m)$. In the function that is given for its"
            + " shape, take the coefficient of the powers of $u1$, $u2$ that are its labels, and"
            + " put $f(m)$ for each $t^m$. No move that raises the size leads to another shape.");
    for (int side = 0; side < rules.size(); side++) {
      for (Certificate.Series image : relation.images().get(side)) {
        Node function = polynomial(image.numerator());
        for (String factor : image.denominator()) {
          function = Nodes.over(function, polynomial(factor));
        }
        document.line(Nodes.name(LETTERS.get(side) + image.shape()), ": ", function);
      }
    }
    document.section(
        "Check",
        "Put these combinations into the equation that the rule gives for each shape, and on its"
            + " left side write each $f(m)$ as the sum of its terms. Both sides are then the same"
            + " rational function. A rule's equations have only one solution, so the combinations"
            + " are right. Both roots get the same one, so the classes have the same generating"
            + " function.");
  }

  private static Node polynomial(String stored) {
    return Parser.parse(stored.replace("t1", "t"));
  }

  /** At the sum of so many letters and a constant. */
  private static Node series(int letters, int constant) {
    Map<String, Integer> factors = new LinkedHashMap<>();
    for (int i = 0; i < letters; i++) {
      factors.put(RuleProse.unknown(i), 1);
    }
    return call("f", affine(factors, constant));
  }
}
