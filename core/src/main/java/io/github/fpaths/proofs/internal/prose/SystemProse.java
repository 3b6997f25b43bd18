package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.chain;
import static io.github.fpaths.internal.output.typeset.Nodes.labelled;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.number;
import static io.github.fpaths.internal.output.typeset.Nodes.power;
import static io.github.fpaths.internal.output.typeset.Nodes.row;
import static io.github.fpaths.internal.output.typeset.Nodes.square;

import io.github.fpaths.checker.equations.FunctionalEquations;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.output.typeset.Node;
import java.util.List;

/** The functional equations of a checked rule, with what their series count, in words. */
public final class SystemProse {
  /** More equations than these are not even set, to see whether they fit. */
  private static final int MAX_EQUATIONS = 200;

  final FunctionalSystem equations;
  private final CheckedRule rule;
  private final String letter;

  /** For a rule whose shapes have this letter. */
  public SystemProse(CheckedRule rule, boolean forward, String letter) {
    equations = new FunctionalSystem(rule, forward);
    this.rule = equations.rule;
    this.letter = letter;
  }

  /** The last is that for A(x). */
  public List<Node> equations() {
    return equations.equations();
  }

  /** Whether they are short enough to print. */
  public boolean isReadable() {
    return FunctionalEquations.unknowns(rule).size() <= MAX_EQUATIONS && Lengths.fit(this::write);
  }

  private static boolean isShifted(Node node) {
    return node instanceof Node.Power power && power.exponent() instanceof Node.Row;
  }

  private static boolean isListOfVariables(Node node) {
    return node instanceof Node.Row row
        && row.parts().get(1) instanceof Node.Chain list
        && list.tight()
        && node.equals(square(list));
  }

  /** The equations. */
  public void write(Document document) {
    List<Node> lines = equations();
    Node all = chain(",", lines);
    document.section(
        "Equations",
        meaning()
            + (all.has(SystemProse::isShifted)
                ? withoutClash(
                    " A superscript lowers the labels, and drops the terms in which one would be"
                        + " negative, so that $f^(1)(u) = (f(u) - f(0))/u$.")
                : "")
            + (all.has(SystemProse::isListOfVariables)
                ? withoutClash(
                    " An argument $[u,v]$ puts the sum of all $u^i*v^j$ with $i+j = k$ for the"
                        + " $k$-th power of its variable, so that $f([u,v]) = (u*f(u) - v*f(v))/(u"
                        + " - v)$; a longer list gives every monomial of degree $k$.")
                : "")
            + " Each line of the rule gives one term:");
    lines.forEach(document::line);
    if (rule.isReversed()) {
      writeEntries(document);
    }
    document.paragraph(uniqueness());
  }

  /** With statistics, u and v are marks. */
  private String withoutClash(String sentence) {
    return rule.hasStatistics()
        ? sentence.replaceAll("\\bu\\b", "y").replaceAll("\\bv\\b", "z")
        : sentence;
  }

  /** What the series count. */
  private String meaning() {
    String exponents =
        rule.labels() == 0
            ? ""
            : " The exponents of its other variables are the labels of the node, in order.";
    if (rule.isReversed()) {
      return "Let the series $F0, F1, ...$ count the nodes of the shapes with these numbers, "
          + SymbolProse.marking(rule.statistics())
          + "."
          + exponents
          + (rule.hasCalls()
              ? " In a frame, $F[Y]$ counts the ways to them from its first node $Y$. From $F"
                  + (equations.shapes + 1)
                  + "$ on, there is such a series for each exit, and then one for each call and"
                  + " exit, with the labels of both."
              : "");
    }
    return "Let the series $F0, F1, ...$ count the pairs of a node of each shape and a member below"
        + " it, by what is gained on the way, "
        + SymbolProse.marking(rule.statistics())
        + "."
        + (rule.hasCalls() ? " In a frame, $F[X]$ counts the ways to the exit $X$." : "")
        + exponents
        + (equations.hasGains
            ? " Give each node in a frame, and each exit, the number $g$ so far as a last label."
            : "")
        + (rule.handsLabelsBack()
            ? " An exit with labels has a basis of series $P[X, p]$ in their variables, which is"
                + " part of the solution. In $F[X, p]$ a way counts as the coefficient of that"
                + " series at the labels that it hands back. Each series $R$ of the futures after"
                + " the exit, where the exit's labels follow the caller's, must be a combination"
                + " of the basis; write $c[X, q](R)$ for the factor of $P[X, q]$."
            : "");
  }

  private void writeEntries(Document document) {
    for (int shape = 0; shape < equations.shapes; shape++) {
      for (Move stop : rule.shapes().get(shape).stops()) {
        if (stop.to() != Move.WHOLE) {
          List<Node> labels = stop.from().stream().map(label -> number(label)).toList();
          document.line(
              equations.exit(stop.to()), " is the node ", labelled(name(letter + shape), labels));
        }
      }
    }
  }

  private String uniqueness() {
    return "These equations have just one solution in power series"
        + (rule.isReversed() ? " in $x$ with polynomial coefficients" : "")
        + (rule.isReversed() && rule.hasCalls()
            ? " in which the constant terms for the exits count the ways of weight 0"
            : "")
        + ", as they give each coefficient from those of lower powers of $x$"
        + (rule.hasMovesOfNoWeight()
            ? ", and of nodes with " + (rule.isReversed() ? "more" : "fewer") + " slots"
            : "")
        + (!rule.hasCalls()
            ? "."
            : rule.isReversed()
                ? ", of callers, or of frames with fewer slots."
                : rule.hasMovesOfNoWeight()
                    ? " or that make no call."
                    : ", of frames, or of nodes that make no call.");
  }
}
