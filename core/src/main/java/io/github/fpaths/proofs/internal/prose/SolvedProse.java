package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.ONE;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.proofs.internal.series.EquationSearch.Solved;
import io.github.fpaths.proofs.internal.specifications.GrammarSource;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The solution in the certificate of an equation, in words, from a rule or from a definition. */
public final class SolvedProse {
  private final Solved solved;
  private final @Nullable Basis<?> basis;
  private final @Nullable RuleProse rule;
  private final String letter;
  private @Nullable GrammarTable table;

  /** The class has a basis if the proof has a rule. */
  public SolvedProse(Solved solved, @Nullable Basis<?> basis) {
    this(solved, basis, "S");
  }

  /** The same with another letter for the shapes. */
  SolvedProse(Solved solved, @Nullable Basis<?> basis, String letter) {
    this.solved = solved;
    this.basis = basis;
    this.letter = letter;
    rule =
        solved.transcript() == null
            ? null
            : new RuleProse(solved.transcript(), requireNonNull(basis), letter);
  }

  /** What the equations are of, in a phrase. */
  public String summary() {
    return rule != null
        ? rule.summary()
        : "a grammar with "
            + Text.count(Math.max(1, equations().size() - 1), "symbol")
            + (Grammars.definition(solved.part().name()).startsWith("spec(")
                ? " (its specification)"
                : " (by first passages)");
  }

  /** The same without a number of symbols. */
  String origin() {
    return rule != null ? rule.summary() : "the definition of the class";
  }

  /** Those that were solved. The last is that for A(x). */
  public List<Node> equations() {
    return solved.grammar() == null ? system().equations() : ShortEquations.of(solved.grammar());
  }

  /** States the equation as its certificate has it. */
  static Words claim(Solved solved) {
    List<String> by = solved.part().by();
    return Words.of(
        "The series of all members, " + SymbolProse.marking(by) + ", is the one power series ",
        new SeriesProse(solved.solution(), by.size(), label -> ONE)
            .root(name("A"), solved.solution().equation()),
        ".");
  }

  /** Whether a reader gets every step. */
  boolean isReadable() {
    return hasEquations() && Lengths.fit(this::writeSeries) && solved.solution().change() == null;
  }

  private boolean hasEquations() {
    return solved.grammar() != null
        ? table().isReadable()
        : requireNonNull(rule).isReadable() && system().isReadable();
  }

  public void write(Document document) {
    write("prove --certificate", document);
  }

  /** The same, where another command saves the certificate. */
  void write(String command, Document document) {
    String certificate = "the certificate, which `" + command + "` saves";
    if (!hasEquations()) {
      boolean ruled = rule != null && rule.isReadable();
      if (ruled) {
        requireNonNull(rule).write(document);
      }
      document.section(
          "Equations",
          (rule == null || ruled ? "The equations" : "The rule, its equations")
              + " and their solution are too long to read. They are given by "
              + certificate
              + ". From it, `prove --check` derives the equations anew, puts the solution into"
              + " them, and then $A$ into the stated polynomial.");
      return;
    }
    if (solved.grammar() != null) {
      table().write(document);
    } else {
      requireNonNull(rule).write(document);
      system().write(document);
    }
    if (isReadable()) {
      writeSeries(document);
      return;
    }
    document.section(
        "Solution",
        "It is too long to read. Every series is in "
            + certificate
            + ". The checker puts them into the equations, and then $A$ into the stated"
            + " polynomial."
            + (solved.solution().change() == null
                ? ""
                : " The series are rational only after a change of each label's variable, $u ="
                    + " s*Q(0)/Q(s)$, where the certificate gives the polynomial $Q$."));
  }

  private void writeSeries(Document document) {
    Certificate.Solution solution = solved.solution();
    int marks = solved.part().by().size();
    if (solved.grammar() == null) {
      FunctionalSystem equations = system().equations;
      new SeriesProse(solution, marks, equations::variable).write(equations, document);
      return;
    }
    Map<Node, Certificate.Series> series = new LinkedHashMap<>();
    for (int row = 0; row < table().size(); row++) {
      series.put(
          table().name(row),
          solution.series().get(requireNonNull(solution.symbols()).get(table().symbol(row))));
    }
    new SeriesProse(solution, marks, label -> ONE).write(series, document);
  }

  private SystemProse system() {
    return new SystemProse(
        requireNonNull(solved.transcript()).rule, solved.solution().forward(), letter);
  }

  /** The checker has built this grammar before, so that is known to take little time. */
  private GrammarTable table() {
    if (table == null) {
      BudgetCheck unlimited = BudgetCheck.of(Budget.unlimited());
      Certificate.Part part = solved.part();
      Transcript transcript = solved.transcript();
      CheckedGrammar grammar =
          transcript == null
              ? Grammars.of(part.name(), part.by(), unlimited)
              : Grammars.ofAny(transcript.rule, unlimited);
      table = new GrammarTable(new GrammarSource(part, grammar, transcript), basis, letter, null);
    }
    return table;
  }
}
