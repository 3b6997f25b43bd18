package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.chain;
import static io.github.fpaths.internal.output.typeset.Nodes.labelled;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.number;
import static io.github.fpaths.internal.output.typeset.Nodes.square;

import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.checker.grammars.SymbolOrigin;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.proofs.internal.specifications.GrammarSource;
import java.util.ArrayList;
import java.util.List;

/** A short notation for what each symbol of a checked grammar counts, and the key to it. */
public final class SymbolProse {
  private final GrammarSource source;
  private final List<SymbolOrigin> origins;
  private final String letter;
  private final StateNames states;

  /** The shapes of a rule have this letter. */
  public SymbolProse(GrammarSource source, String letter) {
    this.source = source;
    this.letter = letter;
    origins = source.grammar().origins();
    states = new StateNames(source.grammar(), letter);
  }

  /** Such as [S2, X0], or D[S1, +S2]. */
  public Words meaning(int symbol) {
    SymbolOrigin origin = origins.get(symbol);
    if (origin instanceof SymbolOrigin.Named named && !named.name().isEmpty()) {
      return Words.of("`" + named.name() + "`");
    } else if (origin instanceof SymbolOrigin.Sequences) {
      return Words.of("a SEQ");
    } else if (origin instanceof SymbolOrigin.Return) {
      return Words.of("the rest after a call");
    } else if (origin instanceof SymbolOrigin.Futures futures) {
      List<Node> ends =
          new ArrayList<>(List.of(node(name(letter + futures.shape()), futures.labels())));
      if (futures.exit() != Move.WHOLE) {
        ends.add(node(RuleProse.exit(futures.exit()), futures.exitLabels()));
      }
      return Words.of(square(chain(",", ends)));
    }
    return origin instanceof SymbolOrigin.Runs runs ? states.series(runs) : Words.of("all members");
  }

  private static Node node(Node shape, List<Integer> labels) {
    return labelled(shape, labels.stream().map(label -> number(label)).toList());
  }

  /** Whether a reader would look it up. One passes over the others on the way to these. */
  boolean isNotable(int symbol) {
    SymbolOrigin origin = origins.get(symbol);
    List<Term> terms = source.grammar().symbols().get(symbol);
    return terms.size() != 1
        || terms.get(0).factors().size() > 1
        || !(origin instanceof SymbolOrigin.Return
            || (origin instanceof SymbolOrigin.Runs runs && !StateNames.isAtRest(runs.from())));
  }

  /** Explains the notation, and how the equations come about. Any rule has been written before. */
  public void writeKey(Document document) {
    String name = source.part().name();
    String definition = Grammars.definition(name);
    String alias = definition.equals(name) ? "" : "The class is `" + definition + "`. ";
    String marking = marking(source.part().by());
    if (states.isUsed()) {
      new AutomatonProse(source.grammar(), states).write(alias, marking, advance(), document);
    } else if (source.transcript() == null) {
      document.section(
          "Grammar",
          alias
              + (alias.isEmpty()
                  ? ""
                  : "Here `T` is a tree, `x` is an edge, and `V` is what hangs from a vertex other"
                      + " than the root: nothing, or some children, of which the weight singles"
                      + " out one. ")
              + "Take a series for each symbol of the specification, "
              + marking
              + ", and one more series $S = 1 + R*S$ for each sequence of objects of some $R$. Put"
              + " 1 for any other mark, and multiply out.");
    } else {
      boolean calls = source.transcript().rule.hasCalls();
      document.section(
          "Grammar",
          (source.transcript().rule.labels() > 0
                  ? "The root leads to only finitely many nodes. "
                  : "")
              + "Let the series $[N]$ count the ways from a node $N$ to a member"
              + (calls ? ", and $[N, X]$ those from a node in a frame to the exit $X$" : "")
              + ", "
              + marking
              + ". Such a way stops at once, if the rule allows that, or begins with one of the"
              + " node's moves. So the series is the sum of a term for that stop, and of each"
              + " child's series times the factor of its move."
              + (calls
                  ? " If the node calls the frame $M$, its series is instead the sum over the exits"
                      + " $X$ of $[M, X]$ times the series of the node that follows $X$."
                  : ""));
    }
  }

  /** The automaton cannot mark the part of a label that a move keeps, so it marks that earlier. */
  private String advance() {
    return source.transcript() != null
            && source.transcript().rule.shapes().stream()
                .flatMap(shape -> shape.moves().stream())
                .flatMap(move -> move.periods().stream())
                .anyMatch(period -> period.into() >= 0 && !period.marks().equals(Marks.NONE))
        ? " A factor must not depend on the part of the label that is kept. So give each node fixed"
            + " marks to the power of its label, multiply each move's factor by those of the"
            + " child, and divide it by those of the parent. No product from the start to an end"
            + " changes."
        : "";
  }

  /** A phrase for what the variables mark. */
  static String marking(List<String> by) {
    List<String> parts = new ArrayList<>(List.of("with $x$ marking the size"));
    for (int i = 0; i < by.size(); i++) {
      parts.add("$" + SymbolSum.mark(i) + "$ marking `" + by.get(i) + "`");
    }
    return Text.listed(parts);
  }
}
