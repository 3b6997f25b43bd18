package io.github.fpaths.proofs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.Budget;
import io.github.fpaths.Explanation;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.formulas.Solution;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Markup;
import io.github.fpaths.internal.Text;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.proofs.internal.Comparison;
import io.github.fpaths.proofs.internal.Comparison.Proved;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.Symmetry;
import io.github.fpaths.proofs.internal.bijections.IsomorphismSearch;
import io.github.fpaths.proofs.internal.prose.IsomorphismProse;
import io.github.fpaths.proofs.internal.prose.RelationProse;
import io.github.fpaths.proofs.internal.prose.SameGrammarProse;
import io.github.fpaths.proofs.internal.prose.SolvedProse;
import io.github.fpaths.rules.internal.Explanations;
import io.github.fpaths.rules.internal.transcripts.Work;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An attempt to decide whether two classes have equally many members at every size; that is,
 * whether they are Wilf-equivalent. Immutable.
 */
public final class EquivalenceProof {
  /** Counts are compared this far before any proof is sought. */
  private static final int FIRST_SIZES = 10;

  /** Without a proof, they are then compared for about so long, or up to the last size. */
  private static final Duration COUNTING = Duration.ofSeconds(5);

  private static final int LAST_SIZE = 100;

  private static final String CHECKED = " The checker has passed this.";

  /** What is known. */
  public enum Verdict {
    EQUAL,
    DIFFERENT,
    UNKNOWN
  }

  /** Why two classes are equinumerous. */
  public enum Method {
    /** They are one class, or mirror images. */
    SYMMETRY,
    /** Their generating trees are isomorphic. */
    BIJECTION,
    /** Their generating functions are the same root of one polynomial. */
    EQUATION,
    /** The series of the nodes of both rules are linear combinations of those of a common rule. */
    RELATION,
    /** Their grammars give the same functional equations, which need not be solved. */
    GRAMMAR
  }

  /** The first size at which the classes differ, and their counts there. */
  public record Difference(int size, BigInteger first, BigInteger second) {}

  private final List<String> names;
  private final @Nullable Basis<?> first;
  private final @Nullable Basis<?> second;
  private final @Nullable Proved proved;
  private final @Nullable Difference difference;
  private final List<String> attempts;
  private final @Nullable Explanation explanation;
  private final boolean outOfTime;

  private EquivalenceProof(
      Study first,
      Study second,
      @Nullable Proved proved,
      @Nullable Difference difference,
      List<String> attempts,
      @Nullable Explanation explanation,
      boolean outOfTime) {
    this.explanation = explanation;
    names = List.of(first.name(), second.name());
    this.first = first.basis;
    this.second = second.basis;
    this.proved = proved;
    this.difference = difference;
    this.attempts = List.copyOf(attempts);
    this.outOfTime = outOfTime;
  }

  static EquivalenceProof of(Study first, Study second, Proved proved) {
    return new EquivalenceProof(first, second, proved, null, List.of(), null, false);
  }

  /**
   * Tries for a fixed amount of work, and if that proves nothing, compares counts for some seconds.
   *
   * @throws io.github.fpaths.InvalidInputException if a class is not one of fpaths's own
   */
  public static EquivalenceProof of(CombinatorialClass<?> first, CombinatorialClass<?> second) {
    return of(first, second, Budget.unlimited());
  }

  /** The same within a budget. If its time runs out, the result says so. */
  public static EquivalenceProof of(
      CombinatorialClass<?> first, CombinatorialClass<?> second, Budget budget) {
    return of(first, second, budget, COUNTING);
  }

  /** The same, where counts are compared for about so long if no proof is found, up to size 100. */
  public static EquivalenceProof of(
      CombinatorialClass<?> first, CombinatorialClass<?> second, Budget budget, Duration counting) {
    Study one = new Study(first, budget);
    Study other = new Study(second, budget);
    Comparison comparison = new Comparison(one, other, budget);
    Counts counts = new Counts(one.set(), other.set());
    Proved proved = null;
    boolean outOfTime = false;
    try {
      proved = comparison.bySymmetry();
      if (proved == null && counts.agreeTo(FIRST_SIZES, budget)) {
        for (int i = 0; proved == null && !comparison.differs() && i < Work.ROUNDS.size(); i++) {
          proved = comparison.within(Work.ROUNDS.get(i));
        }
        proved = proved == null ? comparison.byRelation() : proved;
        if (comparison.differs()) {
          counts.agreeTo(Integer.MAX_VALUE, budget);
        } else if (proved == null) {
          counts.compareFor(counting, LAST_SIZE, budget);
        }
      }
    } catch (OutOfTimeException e) {
      outOfTime = true;
    }
    List<String> attempts = new ArrayList<>(comparison.attempts(outOfTime));
    attempts.add(
        counts.outcome() + (outOfTime ? ", and no more were taken before the interruption" : ""));
    Explanation why =
        proved != null || counts.difference != null
            ? null
            : outOfTime ? interruption(one, other, comparison) : failure(one, other, counts);
    return new EquivalenceProof(one, other, proved, counts.difference, attempts, why, outOfTime);
  }

  private static Explanation interruption(Study one, Study other, Comparison comparison) {
    String both = one.name() + " and " + other.name();
    return comparison.differs()
        ? new Explanation(
            "The generating functions of "
                + both
                + " differ, but the time ran out, and the search for the first size that shows it"
                + " was interrupted.",
            "Try again with more time, or use `prove` on each class for its equation.")
        : Explanations.interrupted("for a proof or a difference between " + both);
  }

  private static Explanation failure(Study one, Study other, Counts counts) {
    if (one.basis != null && one.symmetryClass().equals(other.symmetryClass())) {
      return new Explanation(
          "The patterns of "
              + one.name()
              + " and "
              + other.name()
              + " are the same up to symmetry, but the checker does not cover them, so there is no"
              + " checked proof.",
          "`wilf` groups such classes by their symmetry, without the checker.");
    }
    List<String> lacking =
        Stream.of(one, other)
            .filter(study -> study.rules != null && study.rules.known().isEmpty())
            .map(Study::name)
            .distinct()
            .toList();
    return new Explanation(
        "No proof was found that "
            + one.name()
            + " and "
            + other.name()
            + " are equinumerous"
            + (lacking.isEmpty()
                ? ""
                : ", for want of a checked rule for " + String.join(" or ", lacking))
            + ". "
            + Text.capitalized(counts.outcome())
            + ", which is only evidence.",
        "`wilf` with a larger size compares more of them, and `match` compares their statistics.");
  }

  /** The names of the two classes, by their patterns if they have any. */
  public List<String> classNames() {
    return names;
  }

  /**
   * Equal is proved, and the checker has passed the proof. Different rests on the engine's counts.
   */
  public Verdict verdict() {
    return proved != null
        ? Verdict.EQUAL
        : difference != null ? Verdict.DIFFERENT : Verdict.UNKNOWN;
  }

  /** How they were proved equal, if they were. */
  public Optional<Method> method() {
    return Optional.ofNullable(proved)
        .map(
            how ->
                how.symmetry() != null
                    ? Method.SYMMETRY
                    : how.isomorphism() != null
                        ? Method.BIJECTION
                        : how.relation() != null
                            ? Method.RELATION
                            : how.grammars().isEmpty() ? Method.EQUATION : Method.GRAMMAR);
  }

  /** The equation of both, if that is the method. */
  public Optional<AlgebraicEquation> equation() {
    return Optional.ofNullable(proved)
        .flatMap(how -> how.solutions().stream().findFirst())
        .map(solved -> new AlgebraicEquation(solved.equation()));
  }

  /** Where they first differ, if they were found to. */
  public Optional<Difference> difference() {
    return Optional.ofNullable(difference);
  }

  /** The proof that they are equal, if there is one. */
  public Optional<ProofCertificate> certificate() {
    return Optional.ofNullable(proved).map(how -> new ProofCertificate(how.certificate()));
  }

  /** If the verdict is unknown, what was tried, a line each. */
  public List<String> attempts() {
    return verdict() == Verdict.UNKNOWN ? attempts : List.of();
  }

  /** If the verdict is unknown, what that means and what to try. */
  public Optional<Explanation> explanation() {
    return Optional.ofNullable(explanation);
  }

  /** Whether the budget's time ended the attempt. */
  public boolean ranOutOfTime() {
    return outOfTime;
  }

  /**
   * The theorem with its proof, or why there is none, for a document that loads {@code amsmath}.
   */
  public String toLatex() {
    return toLatex(solution());
  }

  /**
   * The same with a given {@link AlgebraicEquation#solution(Budget) solution} of the equation, or
   * {@link Solution#NONE}. It derives nothing.
   */
  public String toLatex(Solution solution) {
    return write(Markup.LATEX, solution);
  }

  /** The verdict and the sort of its proof, or why there is none, as lines of text. */
  @Override
  public String toString() {
    return toString(solution());
  }

  /** The same with a given solution, as for {@link #toLatex(Solution)}. */
  public String toString(Solution solution) {
    return write(Markup.TEXT, solution);
  }

  private Solution solution() {
    return equation().map(AlgebraicEquation::solution).orElse(Solution.NONE);
  }

  private String write(Markup markup, Solution solution) {
    boolean latex = markup == Markup.LATEX;
    Document document = new Document(markup);
    String both = "`" + String.join("` and `", classNames()) + "`";
    if (difference != null) {
      document
          .section(
              latex ? "Computation" : "",
              (latex ? "The classes " : "different: ")
                  + both
                  + " first differ at size "
                  + difference.size
                  + ", where they have "
                  + difference.first
                  + " and "
                  + difference.second
                  + " members.")
          .sentence("These are the engine's counts, which the checker does not cover.");
    } else if (proved == null) {
      document.verdict("unknown", explanation().orElseThrow());
    } else {
      document.section(
          latex ? "Theorem" : "",
          (latex ? "The classes " : "equal: ")
              + both
              + " have equally many members at every size.");
      explain(proved, solution, latex, document);
    }
    return document.toString();
  }

  private void explain(Proved how, Solution solution, boolean inFull, Document document) {
    Symmetry symmetry = how.symmetry();
    IsomorphismSearch.Found isomorphism = how.isomorphism();
    if (symmetry != null) {
      document.sentence(Bijection.describe(symmetry) + CHECKED);
    } else if (isomorphism != null) {
      IsomorphismProse prose =
          new IsomorphismProse(isomorphism, requireNonNull(first), requireNonNull(second));
      document.sentence("The proof is a bijection: " + prose.summary() + "." + CHECKED);
      if (inFull) {
        prose.write(document);
      }
    } else if (how.relation() != null) {
      RelationProse prose =
          new RelationProse(how.relation(), requireNonNull(first), requireNonNull(second));
      document.sentence("The proof is " + prose.summary() + "." + CHECKED);
      if (inFull) {
        prose.write(document);
      }
    } else if (!how.grammars().isEmpty()) {
      SameGrammarProse prose =
          new SameGrammarProse(how.grammars(), requireNonNull(first), requireNonNull(second));
      document.sentence(prose.summary() + CHECKED);
      if (inFull) {
        prose.write(document);
      }
    } else {
      equation()
          .orElseThrow()
          .state("", "The generating function of each, from size 0,", solution, document);
      List<SolvedProse> proofs =
          List.of(
              new SolvedProse(how.solutions().get(0), first),
              new SolvedProse(how.solutions().get(1), second));
      document.sentence(
          proofs.stream()
              .map(SolvedProse::summary)
              .collect(joining(" and of ", "The proof solves the equations of ", ".")));
      document.sentence(AlgebraicEquation.grounds(solution));
      if (inFull) {
        proofs.forEach(proof -> proof.write(document));
      }
    }
  }
}
