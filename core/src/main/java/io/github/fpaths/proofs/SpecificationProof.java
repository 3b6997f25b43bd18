package io.github.fpaths.proofs;

import io.github.fpaths.Budget;
import io.github.fpaths.Explanation;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Query;
import io.github.fpaths.classes.internal.DistributionPolynomial;
import io.github.fpaths.formulas.BinomialSum;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.internal.lagrange.LagrangeSums;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Markup;
import io.github.fpaths.formulas.internal.prose.Written;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.prose.DefinitionProse;
import io.github.fpaths.proofs.internal.prose.SpecificationProse;
import io.github.fpaths.proofs.internal.prose.Statements;
import io.github.fpaths.proofs.internal.specifications.SpecificationSearch;
import io.github.fpaths.proofs.internal.specifications.SpecificationSearch.Proved;
import io.github.fpaths.rules.internal.Explanations;
import io.github.fpaths.specifications.Specification;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An attempt to derive a short {@link Specification} of a class, from size 0. One that it gives has
 * passed the checker. Unless the time runs out, the result does not depend on the machine.
 * Immutable.
 *
 * <pre>{@code
 * SpecificationProof.of(Classes.parse("av:123")).specification()  // spec(A = 1 + x*A^2)
 * }</pre>
 */
public final class SpecificationProof {
  private final String name;
  private final CombinatorialClass<?> set;
  private final List<String> by;
  private final boolean hasNegativeMarks;

  /** Why the statistics cannot be followed, if that is known. */
  private final @Nullable String obstacle;

  private final @Nullable Proved proved;
  private final @Nullable BinomialSum sum;
  private final boolean hasGrammar;
  private final List<String> attempts;
  private final boolean outOfTime;

  private SpecificationProof(
      Study study,
      SpecificationSearch search,
      @Nullable BinomialSum sum,
      @Nullable String obstacle,
      boolean outOfTime) {
    this.obstacle = obstacle;
    this.sum = sum;
    name = study.name();
    set = study.set();
    by = study.by;
    hasNegativeMarks = search.hasNegativeMarks();
    this.outOfTime = outOfTime;
    proved = search.proved();
    hasGrammar = search.hasGrammar();
    attempts = List.copyOf(search.attempts());
  }

  /** Tries for a fixed amount of work, which takes some seconds at most. */
  public static SpecificationProof of(CombinatorialClass<?> set) {
    return of(set, Budget.unlimited());
  }

  /** The same within a budget. If its time runs out, the result says so. */
  public static SpecificationProof of(CombinatorialClass<?> set, Budget budget) {
    return of(set, List.of(), budget);
  }

  /**
   * The same with the marks t, u and v for up to three statistics, in that order. The derivations
   * then stand for the members on which all of these are defined.
   *
   * @throws InvalidInputException if the class lacks a statistic, or there are more than three
   */
  public static SpecificationProof of(CombinatorialClass<?> set, List<String> by, Budget budget) {
    if (by.size() > DistributionProof.MAX_STATISTICS) {
      throw new InvalidInputException("a specification marks at most three statistics");
    }
    Study study = new Study(set, Query.all().by(by.toArray(String[]::new)).statistics(), budget);
    SpecificationSearch search = new SpecificationSearch(study.grammars, study.equation, budget);
    try {
      String unfollowed = study.unfollowed(budget);
      if (unfollowed != null) {
        return new SpecificationProof(study, search, null, unfollowed, false);
      }
      search.run();
      Optional<BinomialSum> sum =
          Optional.ofNullable(search.proved())
              .flatMap(proved -> inverted(proved.specification(), study.by, budget));
      return new SpecificationProof(study, search, sum.orElse(null), study.obstacle(), false);
    } catch (OutOfTimeException e) {
      return new SpecificationProof(study, search, null, null, true);
    }
  }

  private static Optional<BinomialSum> inverted(
      Specification found, List<String> by, Budget budget) {
    return LagrangeSums.of(
        found.start(),
        found.equations(),
        DistributionPolynomial.variables(by.size()),
        by,
        BudgetCheck.of(budget));
  }

  /** The name of the class, as the checker reads it. */
  public String className() {
    return name;
  }

  /** Those that t, u and v mark, in that order. One that is always 0 has no mark in the text. */
  public List<String> statistics() {
    return by;
  }

  /** The shortest that was found and proved. A shorter one may exist. */
  public Optional<Specification> specification() {
    return Optional.ofNullable(proved).map(Proved::specification);
  }

  /**
   * Whether members and derivations are proved to correspond one to one. If not, only their numbers
   * are proved equal, at every size.
   */
  public boolean isBijective() {
    return proved != null && proved.isBijective();
  }

  /**
   * The number of members by size and by the statistics, if the specification comes down to one
   * equation and a short formula. It is derived by code that the checker does not cover.
   */
  public Optional<BinomialSum> binomialSum() {
    return Optional.ofNullable(sum);
  }

  /** The proof that the class and its specification are equinumerous, if there is one. */
  public Optional<ProofCertificate> certificate() {
    return Optional.ofNullable(proved).map(found -> new ProofCertificate(found.certificate()));
  }

  /** The theorem for a reader, with the sort of its proof, if there is one. */
  public Optional<Passage> statement() {
    return specification().map(found -> Written.by(document -> state(found, "", "The", document)));
  }

  /** What came of each way that was tried, in a line. */
  public List<String> attempts() {
    return attempts;
  }

  /** If there is no specification, what that means and what to try. */
  public Optional<Explanation> explanation() {
    if (proved != null) {
      return Optional.empty();
    } else if (outOfTime) {
      return Optional.of(Explanations.interrupted("for a specification of " + name));
    } else if (hasNegativeMarks) {
      return Optional.of(
          new Explanation(
              "No specification of "
                  + name
                  + " by "
                  + Text.listed(by)
                  + " was found: a mark counts from 0 up, and a statistic here seems to take"
                  + " negative values.",
              "Add a constant or a multiple of n to it, or use `prove --by` for the equation."));
    } else if (!by.isEmpty() && !hasGrammar) {
      return Optional.of(
          new Explanation(
              "No specification was found for "
                  + name
                  + " by "
                  + Text.listed(by)
                  + (obstacle == null ? "" : ": " + obstacle)
                  + ".",
              "Try fewer statistics, or `prove --by`, which can use more rules."));
    }
    return Optional.of(
        hasGrammar
            ? new Explanation(
                name + " has a specification, but none that is short enough to print was proved.",
                "`prove` looks for its equation, and `sample` needs no short one.")
            : new Explanation(
                "No specification was found for "
                    + name
                    + ". It may have none: that takes an algebraic generating function, and more.",
                "`prove` looks for an equation, and `guess` estimates the growth."));
  }

  /** Whether the budget's time ended the attempt. */
  public boolean ranOutOfTime() {
    return outOfTime;
  }

  /** The proof for a reader, if there is one. */
  public Optional<Passage> argument() {
    return Optional.ofNullable(proved)
        .map(found -> Written.by(document -> SpecificationProse.write(set, found, document)));
  }

  /**
   * The theorem with its proof, or why there is none, for a document that loads {@code amsmath}.
   */
  public String toLatex() {
    return write(Markup.LATEX, true);
  }

  /** The same as lines of text. */
  @Override
  public String toString() {
    return toPassage().toString();
  }

  /** What {@link #toString} says, as a passage that can be typeset. */
  public Passage toPassage() {
    return new Written(markup -> write(markup, false));
  }

  private String write(Markup markup, boolean inFull) {
    Document document = new Document(markup);
    if (proved == null) {
      document.verdict("unknown", explanation().orElseThrow());
    } else if (inFull) {
      DefinitionProse.write(set, by, document);
      state(proved.specification(), "Theorem", "The", document);
      SpecificationProse.write(set, proved, document);
    } else {
      state(proved.specification(), "", "proved: the", document);
    }
    if (sum != null) {
      document
          .passage(sum.statement())
          .sentence(
              "The checker does not cover this formula, which fpaths derives from the"
                  + " specification.");
      if (inFull) {
        document.passage(sum.derivation());
      }
    }
    return document.toString();
  }

  private String marks() {
    List<String> marks = DistributionPolynomial.variables(by.size());
    return by.isEmpty()
        ? ""
        : " "
            + Text.listed(
                IntStream.range(0, by.size())
                    .mapToObj(
                        i ->
                            (i > 0 ? "" : "The mark ")
                                + "$"
                                + marks.get(i)
                                + "$ counts `"
                                + by.get(i)
                                + "`")
                    .toList())
            + ".";
  }

  private void state(Specification found, String heading, String article, Document document) {
    String opening =
        article
            + (Statements.leavesOutEmpty(Part.of(name, by)) ? " nonempty" : "")
            + " members of `"
            + name
            + "` "
            + (isBijective() ? "are in bijection with" : "are as many as")
            + " the derivations of";
    document
        .section(heading, DefinitionProse.equations(opening, "", found))
        .sentence(
            "Here $x$ is an atom, of size 1"
                + (found.name().contains("SEQ(")
                    ? ", and SEQ makes a sequence of any length."
                    : ".")
                + marks()
                + (isBijective()
                    ? " The checker has passed this as a bijection, which keeps the size"
                        + (by.isEmpty() ? "." : " and the statistics.")
                    : " The checker has passed this for every size, as series: both generating"
                        + " functions are the same root of one polynomial. No bijection was"
                        + " found."));
  }
}
