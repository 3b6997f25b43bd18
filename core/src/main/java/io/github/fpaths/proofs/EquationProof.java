package io.github.fpaths.proofs;

import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.Explanation;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.engine.rules.Derivation;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.Solution;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Markup;
import io.github.fpaths.formulas.internal.prose.Written;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.kinds.avoidance.SearchedClass;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.prose.DefinitionProse;
import io.github.fpaths.proofs.internal.prose.EquationProse;
import io.github.fpaths.proofs.internal.prose.GrammarProse;
import io.github.fpaths.proofs.internal.prose.RuleProse;
import io.github.fpaths.proofs.internal.prose.SolvedProse;
import io.github.fpaths.proofs.internal.prose.SystemProse;
import io.github.fpaths.proofs.internal.series.EquationSearch.Solved;
import io.github.fpaths.rules.RuleSearch;
import io.github.fpaths.rules.SuccessionRule;
import io.github.fpaths.rules.internal.Explanations;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An attempt to prove the generating function A(x) of a class, from size 0: of patterns, of lattice
 * paths, of a specification, or a family. Unless the time runs out, the result does not depend on
 * the machine. Immutable.
 *
 * <pre>{@code
 * AlgebraicEquation catalan = EquationProof.of(Classes.parse("av:123")).equation().orElseThrow();
 * }</pre>
 */
public final class EquationProof {
  private final String name;
  private final CombinatorialClass<?> set;
  private final @Nullable Basis<?> basis;
  private final @Nullable Solved solved;

  // Without a solution, the shortest rule that was checked; or else any rule.
  private final @Nullable Transcript checked;
  private final @Nullable SuccessionRule other;

  private final List<String> attempts;
  private final boolean outOfTime;

  /** For a class without patterns, what came of its grammar. */
  private final String outcome;

  /** Whether the search for a rule was given up while some way of growing was still open. */
  private final boolean open;

  /** Whether the search for a solution had any rule to work on. */
  private final boolean hadRule;

  private EquationProof(
      Study study, @Nullable Solved solved, @Nullable SuccessionRule other, boolean outOfTime) {
    name = study.name();
    set = study.set();
    basis = study.basis;
    this.solved = solved;
    this.other = other;
    this.outOfTime = outOfTime;
    Transcripts rules = study.rules;
    outcome = rules == null ? study.equation.outcomeOfGrammar() : "";
    open =
        rules != null
            && rules.finder.searches().stream()
                .anyMatch(way -> way.status() == Derivation.Status.OPEN);
    hadRule = rules != null && !rules.known().isEmpty();
    checked =
        solved != null || rules == null
            ? null
            : rules.known().stream()
                .filter(one -> !one.rule.handsLabelsBack())
                .min(
                    Comparator.comparingInt(
                        one -> one.rule.shapes().size() * (1 + one.rule.labels())))
                .orElse(null);
    attempts = List.copyOf(study.attempts(outOfTime));
  }

  /**
   * Tries for a fixed amount of work, which takes some seconds.
   *
   * @throws io.github.fpaths.InvalidInputException if the class is not one of fpaths's own
   */
  public static EquationProof of(CombinatorialClass<?> set) {
    return of(set, Budget.unlimited());
  }

  /** The same within a budget. If its time runs out, the result says so. */
  public static EquationProof of(CombinatorialClass<?> set, Budget budget) {
    Study study = new Study(set, budget);
    try {
      Solved solved = study.equation.solve();
      if (solved != null || study.rules == null) {
        return new EquationProof(study, solved, null, false);
      }
      RuleSearch search =
          study.rules.known().stream().allMatch(one -> one.rule.handsLabelsBack())
              ? RuleSearch.of(
                  new SearchedClass<>(set.title(), requireNonNull(study.basis), study.rules.finder),
                  budget)
              : null;
      return new EquationProof(
          study,
          null,
          search == null ? null : search.rule().orElse(null),
          search != null && search.ranOutOfTime());
    } catch (OutOfTimeException e) {
      return new EquationProof(study, null, null, true);
    }
  }

  static EquationProof of(Study study, Solved solved) {
    return new EquationProof(study, solved, null, false);
  }

  /** What was solved for a proved equation, in a phrase. */
  String summary() {
    return new SolvedProse(requireNonNull(solved), basis).summary();
  }

  /** The name of the class, by its patterns if it has any. */
  public String className() {
    return name;
  }

  /** The equation, if it is proved. That none is does not show that there is none. */
  public Optional<AlgebraicEquation> equation() {
    return Optional.ofNullable(solved).map(found -> new AlgebraicEquation(found.equation()));
  }

  /** The proof of the equation, if there is one. */
  public Optional<ProofCertificate> certificate() {
    return Optional.ofNullable(solved).map(found -> new ProofCertificate(found.certificate()));
  }

  /**
   * The proof for a reader, if there is one. It first seeks a short specification to write from,
   * with a fixed amount of work that may take some seconds.
   */
  public Optional<Passage> argument() {
    return argument(Budget.unlimited());
  }

  /** The same within a budget. If its time runs out, the proof does without a specification. */
  public Optional<Passage> argument(Budget budget) {
    return Optional.ofNullable(solved)
        .map(found -> Written.by(new EquationProse(set, List.of(), found, budget)::write));
  }

  /**
   * The equations that a rule gives, solved or not, or those of a grammar that was solved, in
   * ASCII; or none. The last is for A(x). If they are not solved, {@link #toString} defines their
   * series.
   */
  public List<String> functionalEquations() {
    List<Node> equations =
        solved != null
            ? new SolvedProse(solved, basis).equations()
            : checked != null
                ? system(checked).equations()
                : other != null ? new GrammarProse(other).equations() : List.of();
    return equations.stream().map(Node::toString).toList();
  }

  /**
   * Whether the checker has passed the rule or grammar of the {@link #functionalEquations}. If not,
   * they rest on the engine alone.
   */
  public boolean hasCheckedRule() {
    return solved != null || checked != null || (other != null && other.isChecked());
  }

  /** If no equation was proved, what that means and what to try. */
  public Optional<Explanation> explanation() {
    if (solved != null) {
      return Optional.empty();
    }
    if (outOfTime) {
      return Optional.of(Explanations.interrupted("for an equation of " + className()));
    }
    if (basis == null) {
      return Optional.of(
          new Explanation(
              "The generating function of "
                  + name
                  + " is algebraic, but its equation was not found: "
                  + outcome
                  + ".",
              "`count` gives its terms, and `guess` estimates their growth."));
    }
    if (checked == null && other == null) {
      return Optional.of(
          new Explanation(
              Explanations.noRule(basis, className()) + ". Without one, no equation can be proved.",
              (open ? "`rule` searches for longer. " : "") + Explanations.COUNT_AND_GUESS));
    }
    return Optional.of(
        new Explanation(
            "No equation was proved for "
                + className()
                + ", though there may be one: "
                + (hadRule
                    ? "its functional equations were not solved."
                    : "the search for a solution cannot take its rule."),
            "`count` can use the rule for more terms, and `guess` looks in them for an equation or"
                + " a growth rate."));
  }

  private static SystemProse system(Transcript transcript) {
    return new SystemProse(transcript.rule, !transcript.rule.hasCalls(), "S");
  }

  /** What came of each way of growing the objects, or of the grammar, in a line. */
  public List<String> attempts() {
    return attempts;
  }

  /** Whether the budget's time ended the attempt. */
  public boolean ranOutOfTime() {
    return outOfTime;
  }

  /**
   * The theorem with its proof, or what was found instead, for a document that loads {@code
   * amsmath}.
   */
  public String toLatex() {
    return toLatex(solution());
  }

  /**
   * The same with a given {@link AlgebraicEquation#solution(Budget) solution} of the equation, or
   * {@link Solution#NONE}.
   */
  public String toLatex(Solution solution) {
    return toLatex(solution, Budget.unlimited());
  }

  /** The same within a budget, as for {@link #argument(Budget)}. */
  public String toLatex(Solution solution, Budget budget) {
    Document document = new Document(Markup.LATEX);
    if (solved == null) {
      return unknown(Markup.LATEX, document);
    }
    DefinitionProse.write(set, List.of(), document);
    document.paragraph(DefinitionProse.COUNTS + DefinitionProse.clash(set));
    state("Theorem", "The", solution, document);
    document.sentence(
        "The polynomial in $x$ and $A$ is irreducible. " + AlgebraicEquation.grounds(solution));
    new EquationProse(set, List.of(), solved, budget).write(document);
    equation().orElseThrow().consequences(solution, budget).write(document);
    return document.toString();
  }

  /** The theorem and the sort of its proof, or what was found instead, as lines of text. */
  @Override
  public String toString() {
    return toString(solution());
  }

  /** The same with a given solution, as for {@link #toLatex(Solution)}. */
  public String toString(Solution solution) {
    return toPassage(solution).toString();
  }

  /** What {@link #toString(Solution)} says, as a passage that can be typeset. */
  public Passage toPassage(Solution solution) {
    return new Written(markup -> summarize(solution, markup));
  }

  private String summarize(Solution solution, Markup markup) {
    Document document = new Document(markup);
    if (solved == null) {
      return unknown(markup, document);
    }
    state("", "proved: the", solution, document);
    return document
        .sentence(
            "The polynomial in $x$ and $A$ is irreducible. The proof solves the equations of "
                + summary()
                + ".")
        .sentence(AlgebraicEquation.grounds(solution))
        .toString();
  }

  private Solution solution() {
    return equation().map(AlgebraicEquation::solution).orElse(Solution.NONE);
  }

  private void state(String heading, String article, Solution solution, Document document) {
    equation()
        .orElseThrow()
        .state(
            heading,
            article + " generating function of `" + name + "`, from size 0,",
            solution,
            document);
  }

  private String unknown(Markup markup, Document document) {
    document.verdict("unknown", explanation().orElseThrow());
    if (checked == null && other == null) {
      return document.toString();
    }
    document.paragraph(
        hasCheckedRule()
            ? "The checker has passed the rule below, so it holds at every size. The functional"
                + " equations are read off from it."
            : "The rule and the functional equations below rest on the engine alone.");
    if (checked != null) {
      RuleProse rule = new RuleProse(checked, requireNonNull(basis), "S");
      if (markup == Markup.LATEX) {
        DefinitionProse.write(set, List.of(), document);
      }
      rule.write(document);
      if (rule.isReadable() && system(checked).isReadable()) {
        system(checked).write(document);
      } else {
        document.section("Equations", "They are too long to read; the JSON of `prove` has them.");
      }
      return document.toString();
    }
    Document equations = new Document(markup);
    new GrammarProse(requireNonNull(other)).write(equations);
    return document + "\n" + rule(other, markup) + "\n" + equations;
  }

  private static String rule(SuccessionRule rule, Markup markup) {
    return switch (markup) {
      case TEXT -> rule.toString();
      case LATEX -> rule.toLatex();
      case HTML -> rule.statement().toHtml() + rule.meanings().toHtml();
    };
  }
}
