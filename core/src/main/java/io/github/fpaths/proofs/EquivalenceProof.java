package io.github.fpaths.proofs;

import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.Budget;
import io.github.fpaths.Explanation;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.Solution;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Markup;
import io.github.fpaths.formulas.internal.prose.Written;
import io.github.fpaths.proofs.internal.Comparison;
import io.github.fpaths.proofs.internal.Comparison.ByEquations;
import io.github.fpaths.proofs.internal.Comparison.Proved;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.prose.ComparisonProse;
import io.github.fpaths.proofs.internal.prose.DefinitionProse;
import io.github.fpaths.proofs.internal.prose.Statements;
import io.github.fpaths.rules.internal.transcripts.Work;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An attempt to decide whether two classes have equally many members at every size; that is,
 * whether they are Wilf-equivalent. Or the same for the joint distributions of some statistics, or
 * after a shift of the size. Immutable.
 */
public final class EquivalenceProof {
  /** Counts are compared this far before any proof is sought. */
  private static final int FIRST_SIZES = 10;

  /** Distributions, which may need listing, only this far. */
  private static final int FIRST_DISTRIBUTIONS = 7;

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
    /** Their generating trees are isomorphic, or both decompose by one specification. */
    BIJECTION,
    /** Their generating functions are the same root of one polynomial. */
    EQUATION,
    /** The series of the nodes of both rules are linear combinations of those of a common rule. */
    RELATION,
    /** Their grammars give the same functional equations, which need not be solved. */
    GRAMMAR
  }

  /**
   * The first size of the first class at which the classes differ, and their counts there. With
   * statistics, those are of the members with the {@link #differingValues}.
   */
  public record Difference(int size, BigInteger first, BigInteger second) {}

  private final List<Part> parts;
  private final Sizes sizes;
  private final List<CombinatorialClass<?>> sets;
  private final @Nullable Proved proved;
  private final @Nullable Difference difference;
  private final List<Long> values;
  private final OptionalInt suggestedShift;
  private final List<String> attempts;
  private final @Nullable Explanation explanation;
  private final boolean outOfTime;

  private EquivalenceProof(
      Study first,
      Study second,
      Sizes sizes,
      @Nullable Proved proved,
      @Nullable Counts counts,
      OptionalInt suggestedShift,
      List<String> attempts,
      @Nullable Explanation explanation,
      boolean outOfTime) {
    this.explanation = explanation;
    parts = List.of(Part.of(first.name(), first.by), Part.of(second.name(), second.by));
    this.sizes = sizes;
    sets = List.of(first.set(), second.set());
    this.proved = proved;
    difference = counts == null ? null : counts.difference;
    values = counts == null ? List.of() : counts.values;
    this.suggestedShift = suggestedShift;
    this.attempts = List.copyOf(attempts);
    this.outOfTime = outOfTime;
  }

  static EquivalenceProof of(Study first, Study second, Proved proved) {
    return new EquivalenceProof(
        first,
        second,
        proved.certificate().compared(),
        proved,
        null,
        OptionalInt.empty(),
        List.of(),
        null,
        false);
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
    return of(new Study(first, budget), new Study(second, budget), Sizes.ALL, budget, counting);
  }

  /**
   * Decides whether size n of the first class is like size n + {@code shift} of the second,
   * wherever both are sizes. If {@code keep} has pairs, its keys must be jointly distributed on the
   * first as its values are on the second, wherever both sizes are at least 1.
   *
   * @throws io.github.fpaths.InvalidInputException if a class does not have a statistic, or the
   *     shift is not within 100 of 0
   */
  public static EquivalenceProof of(
      CombinatorialClass<?> first,
      CombinatorialClass<?> second,
      List<Map.Entry<String, String>> keep,
      int shift,
      Budget budget) {
    return of(first, second, keep, shift, budget, COUNTING);
  }

  /** The same, where counts are compared for about so long if no proof is found. */
  public static EquivalenceProof of(
      CombinatorialClass<?> first,
      CombinatorialClass<?> second,
      List<Map.Entry<String, String>> keep,
      int shift,
      Budget budget,
      Duration counting) {
    return of(
        new Study(first, keep.stream().map(Map.Entry::getKey).toList(), budget),
        new Study(second, keep.stream().map(Map.Entry::getValue).toList(), budget),
        Counts.sizes(shift, !keep.isEmpty()),
        budget,
        counting);
  }

  /** For a caller that shares its studies among several comparisons. */
  static EquivalenceProof of(
      Study one, Study other, Sizes sizes, Budget budget, Duration counting) {
    Comparison comparison = new Comparison(one, other, sizes, budget);
    Counts counts = new Counts(one.set(), one.by, other.set(), other.by, sizes);
    List<String> unfollowed = List.of();
    Proved proved = null;
    boolean outOfTime = false;
    try {
      proved = comparison.bySymmetry();
      if (proved == null
          && counts.agreeTo(one.by.isEmpty() ? FIRST_SIZES : FIRST_DISTRIBUTIONS, budget)) {
        unfollowed =
            Stream.of(one, other)
                .flatMap(study -> Stream.ofNullable(study.unfollowed(budget)))
                .distinct()
                .toList();
        for (int i = 0;
            proved == null
                && unfollowed.isEmpty()
                && !comparison.differs()
                && i < Work.ROUNDS.size();
            i++) {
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
    NoEquivalence failure = new NoEquivalence(one, other, sizes);
    Explanation why =
        proved != null || counts.difference != null
            ? null
            : outOfTime ? failure.ofInterruption(comparison) : failure.ofSearch(counts, unfollowed);
    return new EquivalenceProof(
        one, other, sizes, proved, counts, counts.suggestedShift(budget), attempts, why, outOfTime);
  }

  /** The names of the two classes, by their patterns if they have any. */
  public List<String> classNames() {
    return parts.stream().map(Part::name).toList();
  }

  /**
   * The statistics that are compared: each key, on the first class, with its value on the second.
   */
  public List<Map.Entry<String, String>> statistics() {
    List<String> keys = parts.get(0).by();
    return IntStream.range(0, keys.size())
        .mapToObj(i -> Map.entry(keys.get(i), parts.get(1).by().get(i)))
        .toList();
  }

  /** Size n of the first class stands against size n plus this of the second. */
  public int shift() {
    return sizes.shift();
  }

  /**
   * If they differ without a shift, a small one with which their first sizes agree. That is
   * evidence, not proof.
   */
  public OptionalInt suggestedShift() {
    return suggestedShift;
  }

  /** If the distributions differ, values of the statistics that unequal numbers of members take. */
  public List<Long> differingValues() {
    return values;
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
                switch (how.certificate().claim()) {
                  case SYMMETRY -> Method.SYMMETRY;
                  case ISOMORPHISM, TRANSLATION -> Method.BIJECTION;
                  case EQUATION, SAME_EQUATION -> Method.EQUATION;
                  case RELATION -> Method.RELATION;
                  case SAME_GRAMMAR -> Method.GRAMMAR;
                });
  }

  /** The equation of both, if that is the method, and there is no statistic and no shift. */
  public Optional<AlgebraicEquation> equation() {
    return proved instanceof ByEquations how && isPlain()
        ? Optional.of(new AlgebraicEquation(how.solutions().get(0).equation()))
        : Optional.empty();
  }

  private boolean isPlain() {
    return statistics().isEmpty() && sizes.shift() == 0;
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
   * {@link Solution#NONE}.
   */
  public String toLatex(Solution solution) {
    return toLatex(solution, Budget.unlimited());
  }

  /** The same within a budget, as for {@link EquationProof#argument(Budget)}. */
  public String toLatex(Solution solution, Budget budget) {
    Document document = new Document(Markup.LATEX);
    if (proved != null) {
      DefinitionProse.write(sets, parts.stream().map(Part::by).toList(), document);
      equation().ifPresent(both -> document.paragraph(DefinitionProse.COUNTS));
    }
    state(true, solution, document);
    if (proved != null) {
      new ComparisonProse(proved, sets).write(budget, document);
      equation()
          .filter(both -> !solution.equals(Solution.NONE))
          .ifPresent(
              both -> both.consequences(solution, budget).write(document.heading("Consequences")));
    }
    return document.toString();
  }

  /** The verdict and the sort of its proof, or why there is none, as lines of text. */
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
    return Written.by(document -> state(false, solution, document));
  }

  private Solution solution() {
    return equation().map(AlgebraicEquation::solution).orElse(Solution.NONE);
  }

  private void state(boolean latex, Solution solution, Document document) {
    String both = "`" + String.join("` and `", classNames()) + "`";
    if (difference != null) {
      document
          .section(
              latex ? "Computation" : "",
              (latex ? "The classes " : "different: ")
                  + both
                  + " first differ at size "
                  + difference.size
                  + (sizes.shift() == 0 ? "" : " against " + (difference.size + sizes.shift()))
                  + ", where they have "
                  + difference.first
                  + " and "
                  + difference.second
                  + " members"
                  + withValues()
                  + ".")
          .sentence("These are the engine's counts, which the checker does not cover.");
    } else if (proved == null) {
      document.verdict("unknown", explanation().orElseThrow());
    } else {
      document.section(
          latex ? "Theorem" : "",
          isPlain()
              ? (latex ? "The classes " : "equal: ")
                  + both
                  + " have equally many members at every size."
              : (latex ? "" : "equal: ")
                  + Statements.alike(parts.get(0), parts.get(1), sizes)
                  + ".");
      explain(proved, solution, latex, document);
    }
  }

  private String withValues() {
    return values.isEmpty()
        ? ""
        : parts.stream()
            .map(part -> "`" + Statements.tuple(part.by()) + "`")
            .distinct()
            .collect(
                joining(
                    " and ",
                    " with ",
                    " equal to "
                        + Statements.tuple(values.stream().map(String::valueOf).toList())));
  }

  /** A proof by equations that is written in full may take another way than its summary says. */
  private void explain(Proved proof, Solution solution, boolean inFull, Document document) {
    String summary = new ComparisonProse(proof, sets).summary();
    if (!(proof instanceof ByEquations)) {
      document.sentence(summary + CHECKED);
      return;
    }
    equation()
        .ifPresent(
            both ->
                both.state(
                    "", "The generating function of each, from size 0,", solution, document));
    if (!inFull) {
      document.sentence(summary);
    }
    document.sentence(AlgebraicEquation.grounds(solution));
  }
}
