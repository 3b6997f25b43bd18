package io.github.fpaths.explorer.compare;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.Budget;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.Family;
import io.github.fpaths.explorer.server.Jobs;
import io.github.fpaths.explorer.server.Parameters;
import io.github.fpaths.formulas.Solution;
import io.github.fpaths.formulas.internal.Expanded;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.internal.output.typeset.Typesetter;
import io.github.fpaths.proofs.AlgebraicEquation;
import io.github.fpaths.proofs.EquivalenceProof;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether two classes have the same counts at every size. */
public final class VerdictRoute {
  private static final Duration WRITING = Duration.ofSeconds(4);
  private static final String CHECKED = "The checker has passed the proof.";
  private static final int MAX_SECONDS = 300;

  /** What a search for a proof usually takes at most. The rest of the time goes to counting. */
  private static final int SEARCH_SECONDS = 10;

  /**
   * @param verdict "equal", "different" or "unknown"; "shifted" for two families whose sizes differ
   *     by one
   * @param statement what is known, in a sentence
   * @param reasons how it was proved, or what was tried
   * @param equation the MathML that ends the last reason
   * @param latex the theorem with its proof, if the product has one of its own
   * @param seconds the time that was allowed, if more could change the verdict
   */
  record Verdict(
      String verdict,
      String statement,
      List<String> reasons,
      @Nullable String equation,
      @Nullable String latex,
      @Nullable Integer seconds) {}

  private VerdictRoute() {}

  public static Jobs.Job job(Parameters given) {
    ClassPair pair = ClassPair.of(given);
    int seconds = given.integer("time", 1, MAX_SECONDS);
    return new Jobs.Job(
        pair.command("prove", "--time 10m"),
        Duration.ofSeconds(seconds),
        (budget, results) -> results.accept(decide(pair, budget, seconds)));
  }

  private static Verdict decide(ClassPair pair, Budget budget, int seconds) {
    EquivalenceProof proof =
        EquivalenceProof.of(
            pair.first(),
            pair.second(),
            budget,
            Duration.ofSeconds(Math.max(1, seconds - SEARCH_SECONDS)));
    return switch (proof.verdict()) {
      case DIFFERENT -> different(pair, proof, budget);
      case EQUAL -> equal(pair, proof, budget);
      case UNKNOWN ->
          new Verdict(
              "unknown",
              proof.explanation().orElseThrow().meaning(),
              proof.attempts(),
              null,
              null,
              seconds);
    };
  }

  private static String both(ClassPair pair) {
    return pair.first().title() + " and " + pair.second().title();
  }

  /** The families count their sizes in different ways, so a shift is no difference between them. */
  private static Verdict different(ClassPair pair, EquivalenceProof proof, Budget budget) {
    EquivalenceProof.Difference at = proof.difference().orElseThrow();
    String statement = both(pair) + " first differ at size " + at.size() + ".";
    String counts =
        "There they have "
            + at.first()
            + " and "
            + at.second()
            + " members, by counts that the checker does not cover.";
    int shift = proof.suggestedShift().orElse(0);
    EquivalenceProof shifted =
        shift == 0
            ? proof
            : EquivalenceProof.of(pair.first(), pair.second(), List.of(), shift, budget);
    if (shifted.verdict() != EquivalenceProof.Verdict.EQUAL) {
      return new Verdict("different", statement, List.of(counts), null, null, null);
    }
    String theorem =
        pair.first().title()
            + " has as many members of size n as "
            + pair.second().title()
            + (shift > 0
                ? " has of size n + " + shift + ", for every n."
                : " has of size n − " + -shift + ", for every n ≥ " + -shift + ".");
    return pair.first() instanceof Family && pair.second() instanceof Family
        ? new Verdict("shifted", theorem, List.of(CHECKED), null, latex(shifted, budget), null)
        : new Verdict(
            "different",
            statement,
            List.of(counts, "But " + theorem + " " + CHECKED),
            null,
            latex(shifted, budget),
            null);
  }

  private static Verdict equal(ClassPair pair, EquivalenceProof proof, Budget budget) {
    String reason =
        CHECKED
            + " "
            + switch (proof.method().orElseThrow()) {
              case SYMMETRY ->
                  "By symmetry: the patterns of one class are those of the other, or their mirror"
                      + " images.";
              case BIJECTION -> "By a bijection: their generating trees are isomorphic.";
              case RELATION ->
                  "By a linear relation between the series of the nodes of their generating trees.";
              case GRAMMAR -> "By their grammars: these give the same functional equations.";
              case EQUATION ->
                  proof.equation().orElseThrow().firstTerms().stream()
                      .map(BigInteger::toString)
                      .collect(
                          joining(
                              ", ",
                              "By an equation: the generating function of each, from size 0, is the"
                                  + " one power series A(x) whose coefficients begin ",
                              " and for which"));
            };
    String equation =
        proof
            .equation()
            .map(
                both ->
                    Typesetter.mathMl(
                        Nodes.equation(
                            Expanded.algebraic(Polynomial.ofLists(both.coefficients())),
                            Nodes.ZERO),
                        null,
                        ""))
            .orElse(null);
    return new Verdict(
        "equal",
        both(pair) + " have equally many members at every size.",
        List.of(reason),
        equation,
        latex(proof, budget),
        null);
  }

  /** The verdict waits for it, so the search for a specification to write from is kept short. */
  private static String latex(EquivalenceProof proof, Budget budget) {
    Solution solution = proof.equation().map(both -> solution(both, budget)).orElse(Solution.NONE);
    Duration time = budget.timeLeft().filter(left -> left.compareTo(WRITING) < 0).orElse(WRITING);
    return proof.toLatex(solution, budget.withDeadlineIn(time));
  }

  /** A proof is worth having without the closed form that its LaTeX would add. */
  private static Solution solution(AlgebraicEquation equation, Budget budget) {
    try {
      return equation.solution(budget);
    } catch (OutOfTimeException e) {
      return Solution.NONE;
    }
  }
}
