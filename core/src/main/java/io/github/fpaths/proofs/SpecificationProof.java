package io.github.fpaths.proofs;

import io.github.fpaths.Budget;
import io.github.fpaths.Explanation;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.formulas.Formula;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Markup;
import io.github.fpaths.formulas.internal.prose.Written;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.specifications.SpecificationSearch;
import io.github.fpaths.proofs.internal.specifications.SpecificationSearch.Proved;
import io.github.fpaths.rules.internal.Explanations;
import io.github.fpaths.specifications.Specification;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  private final @Nullable Proved proved;
  private final boolean hasGrammar;
  private final List<String> attempts;
  private final boolean outOfTime;

  private SpecificationProof(String name, SpecificationSearch search, boolean outOfTime) {
    this.name = name;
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
    Study study = new Study(set, budget);
    SpecificationSearch search =
        new SpecificationSearch(study.name(), study.rules, study.equation, budget);
    try {
      search.run();
      return new SpecificationProof(study.name(), search, false);
    } catch (OutOfTimeException e) {
      return new SpecificationProof(study.name(), search, true);
    }
  }

  /** The name of the class, as the checker reads it. */
  public String className() {
    return name;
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

  /** The theorem, or why there is none, for a document that loads {@code amsmath}. */
  public String toLatex() {
    return write(Markup.LATEX, "Theorem", "The");
  }

  /** The same as lines of text. */
  @Override
  public String toString() {
    return write(Markup.TEXT, "", "proved: the");
  }

  private String write(Markup markup, String heading, String article) {
    Document document = new Document(markup);
    if (proved == null) {
      document.verdict("unknown", explanation().orElseThrow());
    } else {
      state(proved.specification(), heading, article, document);
    }
    return document.toString();
  }

  private void state(Specification found, String heading, String article, Document document) {
    String opening =
        article
            + " members of `"
            + name
            + "` "
            + (isBijective() ? "are in bijection with" : "are as many as")
            + " the derivations of";
    List<Formula> equations = found.equations();
    List<Clause> clauses = new ArrayList<>();
    found
        .start()
        .ifPresent(
            start -> clauses.add(Clause.leading(opening, start, equations.isEmpty() ? "." : ",")));
    for (int i = 0; i < equations.size(); i++) {
      clauses.add(
          Clause.leading(
              i > 0 ? "" : clauses.isEmpty() ? opening : "where",
              equations.get(i),
              i + 1 < equations.size() ? "," : "."));
    }
    document
        .section(heading, clauses)
        .sentence(
            "Here $x$ is an atom, of size 1"
                + (found.name().contains("SEQ(")
                    ? ", and SEQ makes a sequence of any length."
                    : ".")
                + (isBijective()
                    ? " The checker has passed this as a bijection, which keeps the size."
                    : " The checker has passed this for every size, as series: both generating"
                        + " functions are the same root of one polynomial. No bijection was"
                        + " found."));
  }
}
