package io.github.fpaths.proofs.internal.prose;

import io.github.fpaths.Budget;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.equations.Equation;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.series.EquationSearch.Solved;
import io.github.fpaths.proofs.internal.specifications.SpecificationSearch;
import io.github.fpaths.proofs.internal.specifications.TranslationSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The written proof that some classes have one equation. Each is taken through its small
 * specification, if one is proved as a bijection and that reads well; or else through the solution
 * that the equation's certificate has.
 */
public final class EquationProse {
  /** A proof through the specification is easier to follow, unless it is so many times as long. */
  private static final int PREFERENCE = 3;

  /** The proof for one class. */
  private record Route(
      Solved solved,
      SolvedProse direct,
      @Nullable TranslationProse translated,
      @Nullable List<Words> elimination) {}

  private final List<Route> routes = new ArrayList<>();

  /** For one class. It seeks the specification with a fixed amount of work, within the budget. */
  public EquationProse(CombinatorialClass<?> set, List<String> by, Solved solved, Budget budget) {
    this(List.of(set), List.of(by), List.of(solved), budget);
  }

  /** The same for two, each with its own statistics and its solution. */
  public EquationProse(
      List<? extends CombinatorialClass<?>> sets,
      List<List<String>> by,
      List<Solved> solutions,
      Budget budget) {
    for (int i = 0; i < sets.size(); i++) {
      String letter = i == 0 ? "S" : "T";
      Basis<?> basis = PatternFamily.basisOf(sets.get(i)).orElse(null);
      Route direct =
          new Route(solutions.get(i), new SolvedProse(solutions.get(i), basis, letter), null, null);
      try {
        BudgetCheck.of(budget).run();
        routes.add(translated(direct, new Study(sets.get(i), by.get(i), budget), letter, budget));
      } catch (OutOfTimeException e) {
        routes.add(direct);
      }
    }
  }

  private static Route translated(Route direct, Study study, String letter, Budget budget) {
    SpecificationSearch search = new SpecificationSearch(study.grammars, study.equation, budget);
    search.run();
    SpecificationSearch.Proved proved = search.proved();
    TranslationSearch.Found found = proved == null ? null : proved.translation();
    if (found == null) {
      return direct;
    }
    BudgetCheck budgetCheck = BudgetCheck.of(budget);
    TranslationProse prose =
        new TranslationProse(
            found, List.of(Optional.ofNullable(study.basis)), letter, saving("spec", study.by));
    boolean better =
        prose.isShort()
            && !prose.system().equations.isEmpty()
            && (!direct.direct.isReadable()
                || (prose.isReadable()
                    && Lengths.of(document -> prose.writeClass(0, document))
                        <= PREFERENCE * Lengths.of(direct.direct::write)));
    return better
        ? new Route(
            direct.solved,
            direct.direct,
            prose,
            EliminationProse.of(
                prose.system(),
                prose.value(0),
                MultiPolynomial.of(2 + study.by.size(), direct.solved.equation().polynomial()),
                budgetCheck))
        : direct;
  }

  /** The command that saves the certificate of a class with some statistics. */
  public static String saving(String command, List<String> by) {
    return command + (by.isEmpty() ? "" : " --by " + String.join(",", by)) + " --certificate";
  }

  /** After a theorem that states the equation. */
  public void write(Document document) {
    write(false, document);
  }

  /** After one that does not, so that each class begins with its own. */
  void writeWithEquations(Document document) {
    write(true, document);
  }

  private void write(boolean stating, Document document) {
    TranslationProse before = null;
    for (Route route : routes) {
      TranslationProse prose = route.translated;
      if (routes.size() > 1) {
        document.heading("The class `" + route.solved.part().name() + "`");
      }
      if (stating) {
        document.section("Claim", List.of(Clause.of(SolvedProse.claim(route.solved))));
      }
      if (prose == null) {
        document.section(
            "Proof",
            "We derive equations from "
                + route.direct.origin()
                + ", show that they have only one solution, and give it.");
        route.direct.write(document);
      } else if (before != null && prose.agreesWith(before)) {
        document.section(
            "Proof",
            "The specification, its differences and its polynomial are as above. We show in the"
                + " same way that it counts this class.");

        prose.writeClass(0, document);
      } else {
        document.section(
            "Proof",
            "We define a few series by a short specification, and derive the polynomial from it."
                + " Then we derive equations for the class that have only one solution, and solve"
                + " them by polynomials in these series.");
        prose.writeSystem(document);
        writePolynomial(route, prose, document);
        prose.writeClass(0, document);
      }
      before = prose;
    }
  }

  private static void writePolynomial(Route route, TranslationProse prose, Document document) {
    List<Words> steps = route.elimination;
    document.section(
        "Polynomial",
        List.of(
            Clause.of(
                steps != null
                    ? Words.joined(" ", steps)
                    : Words.of(
                        "Resultants eliminate the other series, and show that ",
                        prose.system().node(prose.value(0)),
                        " is a root of the stated polynomial. This step is too long to read. The"
                            + " certificate that `"
                            + saving("prove", route.solved.part().by())
                            + "` saves proves the polynomial without it."),
                route.solved.equation().polynomial().keySet().stream()
                        .anyMatch(term -> term.get(0) > 1)
                    ? root(route.solved.equation())
                    : "")));
  }

  /** Why the first terms single out one root. */
  private static String root(Equation equation) {
    MultiPolynomial polynomial = MultiPolynomial.of(2 + equation.marks(), equation.polynomial());
    boolean simple = polynomial.coefficient(1, 0).degree(0) == 1;
    return " The stated first terms follow from the equations. "
        + (simple
            ? "At $x = 0$ the polynomial is linear in $A$, so it has no other root in power series."
            : "With them for $A$, the polynomial's derivative in $A$ vanishes to an order below"
                + " their number, so by Hensel's lemma no other root begins with them.");
  }
}
