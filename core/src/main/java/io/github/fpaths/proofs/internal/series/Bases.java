package io.github.fpaths.proofs.internal.series;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.equations.Lumps;
import io.github.fpaths.checker.equations.TrialSolution;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The bases of a rule's exits.
 *
 * @param field it has the generators that they use
 * @param byExit and then by label
 * @param lumps the unknowns that have equal series with these bases
 */
record Bases(Field field, List<List<LabelBasis>> byExit, Lumps lumps) {
  static Bases of(CheckedRule rule, Field field, List<List<LabelBasis>> byExit) {
    Lumps lumps =
        new Lumps(
            rule, exit -> exit == Move.WHOLE ? List.of() : byExit.get(exit), field.budgetCheck);
    return new Bases(field, byExit, lumps);
  }

  List<LabelBasis> ofExit(int exit) {
    return exit == Move.WHOLE ? List.of() : byExit.get(exit);
  }

  /** The number of the series of each shape for an exit. */
  int size(int exit) {
    return size(ofExit(exit));
  }

  static int size(List<LabelBasis> basis) {
    return basis.stream().mapToInt(LabelBasis::size).reduce(1, (a, b) -> a * b);
  }

  /** Of all the denominators, each once. */
  List<MultiPolynomial> factors() {
    return byExit.stream()
        .flatMap(List::stream)
        .flatMap(basis -> basis.factors().stream())
        .distinct()
        .toList();
  }

  /** The highest power of x in a denominator. */
  int pole() {
    return byExit.stream()
        .flatMap(List::stream)
        .distinct()
        .mapToInt(basis -> field.pole(new Quotient(field.one, basis.factors())))
        .max()
        .orElse(0);
  }

  /** With these series for all the unknowns in turn, of which it stores equal ones once. */
  Certificate.Solution solution(
      boolean forward,
      List<Certificate.Root> generators,
      List<Certificate.Series> all,
      Certificate.Root equation,
      @Nullable String change) {
    Map<List<Object>, Integer> known = new HashMap<>();
    List<Certificate.Series> distinct = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    for (Certificate.Series one : all) {
      int place =
          known.computeIfAbsent(
              List.of(one.numerator(), one.denominator()), key -> distinct.size());
      if (place == distinct.size()) {
        distinct.add(new Certificate.Series(place, Move.WHOLE, one.numerator(), one.denominator()));
      }
      places.add(place);
    }
    return new Certificate.Solution(
        forward, generators, distinct, equation, places, written(), change);
  }

  /** As a certificate has them. */
  List<List<Certificate.Basis>> written() {
    return byExit.stream().map(basis -> basis.stream().map(Bases::written).toList()).toList();
  }

  private static Certificate.Basis written(LabelBasis basis) {
    return new Certificate.Basis(
        basis.factors().stream().map(factor -> TrialSolution.write(factor.terms())).toList(),
        basis.size());
  }
}
