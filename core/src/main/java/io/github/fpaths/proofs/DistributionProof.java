package io.github.fpaths.proofs;

import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.Explanation;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.formulas.BinomialSum;
import io.github.fpaths.formulas.Moments;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Markup;
import io.github.fpaths.formulas.internal.prose.Written;
import io.github.fpaths.internal.Text;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.prose.DefinitionProse;
import io.github.fpaths.proofs.internal.prose.EquationProse;
import io.github.fpaths.proofs.internal.prose.SolvedProse;
import io.github.fpaths.proofs.internal.series.EquationSearch.Solved;
import io.github.fpaths.rules.internal.Explanations;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An attempt to prove the generating function A(x, t, …) of a class by size and by some statistics.
 * It sums over the members of every size on which all the statistics are defined. Unless the time
 * runs out, the result does not depend on the machine. Immutable.
 *
 * <pre>{@code
 * DistributionEquation narayana =
 *     DistributionProof.of(Classes.parse("av:132"), List.of("des")).equation().orElseThrow();
 * }</pre>
 */
public final class DistributionProof {
  /** The most statistics that one equation follows. */
  public static final int MAX_STATISTICS = 3;

  private final String name;
  private final CombinatorialClass<?> set;
  private final List<String> by;
  private final @Nullable Basis<?> basis;
  final @Nullable Solved solved;
  private final @Nullable Explanation explanation;
  private final List<String> attempts;
  private final boolean outOfTime;
  private final DistributionConsequences consequences;

  private DistributionProof(
      Study study, @Nullable Solved solved, @Nullable String unfollowed, boolean outOfTime) {
    consequences = DistributionConsequences.NONE;
    name = study.name();
    set = study.set();
    by = study.by;
    basis = study.basis;
    this.solved = solved;
    this.outOfTime = outOfTime;
    attempts = unfollowed != null ? List.of(unfollowed) : List.copyOf(study.attempts(outOfTime));
    explanation = solved != null ? null : explain(study, unfollowed, outOfTime);
  }

  private DistributionProof(DistributionProof proof, DistributionConsequences consequences) {
    name = proof.name;
    set = proof.set;
    by = proof.by;
    basis = proof.basis;
    solved = proof.solved;
    explanation = proof.explanation;
    attempts = proof.attempts;
    outOfTime = proof.outOfTime;
    this.consequences = consequences;
  }

  /**
   * Tries for a fixed amount of work, which takes some seconds.
   *
   * @param by one to three statistics of the class, or sums of them
   * @throws InvalidInputException if they are not, or the class is not one of fpaths's own
   */
  public static DistributionProof of(CombinatorialClass<?> set, List<String> by) {
    return of(set, by, Budget.unlimited());
  }

  /** The same within a budget. If its time runs out, the result says so. */
  public static DistributionProof of(CombinatorialClass<?> set, List<String> by, Budget budget) {
    if (by.isEmpty() || by.size() > MAX_STATISTICS) {
      throw new InvalidInputException(
          "an equation follows 1 to " + MAX_STATISTICS + " statistics, and not " + by.size());
    }
    Study study = new Study(set, by, budget);
    try {
      String unfollowed = study.unfollowed(budget);
      return new DistributionProof(
          study, unfollowed == null ? study.equation.solve() : null, unfollowed, false);
    } catch (OutOfTimeException e) {
      return new DistributionProof(study, null, null, true);
    }
  }

  static DistributionProof of(Study study, Solved solved) {
    return new DistributionProof(study, solved, null, false);
  }

  private static Explanation explain(Study study, @Nullable String unfollowed, boolean outOfTime) {
    String subject = study.name() + " by " + Text.listed(study.by);
    if (outOfTime) {
      return Explanations.interrupted("for an equation of " + subject);
    }
    String reason = unfollowed != null ? unfollowed : outcome(study);
    return new Explanation(
        "No equation was proved for " + subject + ", though there may be one: " + reason + ".",
        "`count --by` gives the first distributions, and for one statistic `guess --by` looks in"
            + " them for an equation.");
  }

  /**
   * The same proof with its {@link #moments} and its {@link #binomialSum}, which its text then has
   * too. They take a fixed amount of work, often a second or two.
   */
  public DistributionProof withConsequences(Budget budget) {
    return solved == null
        ? this
        : new DistributionProof(
            this, DistributionConsequences.of(set, by, solved.equation(), budget));
  }

  private static String outcome(Study study) {
    if (study.rules == null) {
      return study.equation.outcomeOfGrammar();
    } else if (!study.rules.known().isEmpty()) {
      return "the equations of its rules were not solved";
    }
    return Objects.requireNonNullElse(
        study.obstacle(),
        "no rule was found that follows " + (study.by.size() > 1 ? "them" : "it"));
  }

  /** The name of the class, by its patterns if it has any. */
  public String className() {
    return name;
  }

  /** The names of the statistics, in order. */
  public List<String> statistics() {
    return by;
  }

  /** The equation, if it is proved. That none is does not show that there is none. */
  public Optional<DistributionEquation> equation() {
    return Optional.ofNullable(solved).map(found -> new DistributionEquation(found.equation(), by));
  }

  /** The theorem for a reader, if there is one, without what follows from it. */
  public Optional<Passage> statement() {
    return equation().map(found -> Written.by(document -> found.state("", "The", name, document)));
  }

  /**
   * The rates of mean and variance, of those statistics for which {@link #withConsequences} derived
   * them from the equation. The checker does not cover them.
   */
  public List<Moments> moments() {
    return consequences.moments();
  }

  /**
   * The counts as {@link SpecificationProof#binomialSum} has them, after {@link #withConsequences}.
   */
  public Optional<BinomialSum> binomialSum() {
    return consequences.binomialSum();
  }

  /** The proofs for a reader of the {@link #moments} and the {@link #binomialSum}, if any. */
  public Optional<Passage> derivation() {
    return consequences.derivation();
  }

  /** The proof of the equation, if there is one. */
  public Optional<ProofCertificate> certificate() {
    return Optional.ofNullable(solved).map(found -> new ProofCertificate(found.certificate()));
  }

  /** The proof for a reader, if there is one. */
  public Optional<Passage> argument() {
    return argument(Budget.unlimited());
  }

  /** The same within a budget, as for {@link EquationProof#argument(Budget)}. */
  public Optional<Passage> argument(Budget budget) {
    return Optional.ofNullable(solved)
        .map(found -> Written.by(new EquationProse(set, by, found, budget)::write));
  }

  /** The equations that were solved, in ASCII; or none. The last is for A. */
  public List<String> functionalEquations() {
    return prose().stream().flatMap(one -> one.equations().stream()).map(Object::toString).toList();
  }

  /** What the proof solves, in a phrase. */
  String summary() {
    return prose().orElseThrow().summary();
  }

  private Optional<SolvedProse> prose() {
    return Optional.ofNullable(solved).map(found -> new SolvedProse(found, basis));
  }

  /** If no equation was proved, what that means and what to try. */
  public Optional<Explanation> explanation() {
    return Optional.ofNullable(explanation);
  }

  /** What came of each way of growing the objects, or of the grammar, in a line. */
  public List<String> attempts() {
    return attempts;
  }

  /** Whether the budget's time ended the attempt, or the work on what follows. */
  public boolean ranOutOfTime() {
    return outOfTime || consequences.outOfTime();
  }

  /**
   * The theorem with its proof, or why there is none, for a document that loads {@code amsmath}.
   */
  public String toLatex() {
    return toLatex(Budget.unlimited());
  }

  /** The same within a budget, as for {@link #argument(Budget)}. */
  public String toLatex(Budget budget) {
    return write(Markup.LATEX, true, budget);
  }

  /** The theorem and the sort of its proof, or why there is none, as lines of text. */
  @Override
  public String toString() {
    return toPassage().toString();
  }

  /** What {@link #toString} says, as a passage that can be typeset. */
  public Passage toPassage() {
    return new Written(markup -> write(markup, false, Budget.unlimited()));
  }

  private String write(Markup markup, boolean inFull, Budget budget) {
    Document document = new Document(markup);
    if (explanation != null) {
      return document.verdict("unknown", explanation).toString();
    }
    if (inFull) {
      DefinitionProse.write(set, by, document);
    }
    equation()
        .orElseThrow()
        .state(inFull ? "Theorem" : "", inFull ? "The" : "proved: the", name, document);
    if (inFull) {
      new EquationProse(set, by, requireNonNull(solved), budget).write(document);
    } else {
      document.sentence(
          "The proof solves the equations of " + prose().orElseThrow().summary() + ".");
    }
    Optional<Passage> derivation = derivation().filter(proofs -> inFull);
    derivation.ifPresent(proofs -> document.section("Corollary", "The following hold too."));
    consequences.state(document);
    derivation.ifPresent(document::passage);
    return document.toString();
  }
}
