package io.github.fpaths.proofs.internal.prose;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.proofs.internal.series.EquationSearch.Solved;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The proof of an equation in words, whether it starts from a rule or from a definition. */
public final class SolvedProse {
  private final Solved solved;
  private final @Nullable RuleProse rule;

  /** The class has a basis if the proof has a rule. */
  public SolvedProse(Solved solved, @Nullable Basis<?> basis) {
    this.solved = solved;
    rule =
        solved.transcript() == null
            ? null
            : new RuleProse(solved.transcript(), requireNonNull(basis), "S");
  }

  /** What the equations are of, in a phrase. */
  public String summary() {
    return rule == null ? symbols().summary() : rule.summary();
  }

  /** Those that were solved. The last is that for A(x). */
  public List<Node> equations() {
    return solved.grammar() == null ? system().equations() : symbols().equations();
  }

  public void write(Document document) {
    if (rule != null) {
      rule.write(document);
    }
    if (solved.grammar() == null) {
      system().write(solved.solution(), document);
    } else {
      symbols().write(solved.solution(), document);
    }
  }

  private SystemProse system() {
    return new SystemProse(requireNonNull(solved.transcript()).rule, solved.solution().forward());
  }

  private SymbolsProse symbols() {
    return new SymbolsProse(
        solved.part().name(),
        requireNonNull(solved.grammar()),
        solved.transcript() != null && Grammars.isReadByNodes(solved.transcript().rule));
  }
}
