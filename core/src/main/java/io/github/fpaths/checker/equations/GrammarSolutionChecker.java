package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.Polynomials.X;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Substitutes a certificate's series into a grammar's equations. These have only one solution in
 * power series where each symbol without an object of size 0 has no constant term. That condition
 * is needed: A = x + xA + A² also has a solution that begins with 1.
 */
public final class GrammarSolutionChecker {
  private GrammarSolutionChecker() {}

  /** Checks a solution with so many marks, and gives the minimal polynomial that it proves. */
  public static Equation check(
      CheckedGrammar grammar, int marks, Certificate.Solution solution, BudgetCheck budgetCheck) {
    List<Integer> places = Refusal.present(solution.symbols(), "the list of symbols");
    Refusal.unless(!solution.forward(), "a grammar cannot be read forward");
    Refusal.unless(
        solution.bases() == null && solution.change() == null, "a grammar has no labels");
    Refusal.unless(
        places.size() == grammar.symbols().size(), "its grammar has another number of symbols");
    Generators field =
        new Generators(new Polynomials(0, marks, budgetCheck), solution.generators());
    List<Fraction> series = new ArrayList<>();
    BitSet withConstant = new BitSet();
    for (Certificate.Series one : solution.series()) {
      Refusal.unless(
          one.shape() == series.size() && one.exit() == Move.WHOLE, "the series are out of order");
      Fraction value =
          Refusal.in("series " + one.shape(), () -> SolutionChecker.read(one, 0, false, field));
      withConstant.set(series.size(), !value.vanishesTo(1));
      series.add(value);
    }
    places.forEach(place -> Refusal.item(series, place, "series"));
    BitSet nullable = grammar.nullable(budgetCheck);
    // Many symbols share a series, and so do their equations.
    Set<List<Object>> checked = new HashSet<>();
    for (int symbol = 0; symbol < places.size(); symbol++) {
      budgetCheck.run();
      int place = places.get(symbol);
      Refusal.unless(
          nullable.get(symbol) || !withConstant.get(place),
          "the series of symbol " + symbol + " has a constant term, but no object has size 0");
      List<Term> terms = grammar.symbols().get(symbol).stream().map(t -> with(places, t)).toList();
      Refusal.unless(
          !checked.add(List.of(place, terms))
              || sum(terms, series, field).minus(series.get(place)).top.isZero(),
          "the series do not solve the equation of symbol " + symbol);
    }
    return SolutionChecker.conclude(
        field, series.get(places.get(0)), solution.equation(), budgetCheck);
  }

  /** The term, with the place of its series for each factor. */
  private static Term with(List<Integer> places, Term term) {
    return new Term(
        term.colours(),
        term.weight(),
        term.marks(),
        term.factors().stream().map(places::get).toList(),
        null);
  }

  private static Fraction sum(List<Term> terms, List<Fraction> series, Generators field) {
    Fraction sum = Fraction.of(field, 0);
    for (Term term : terms) {
      var colours = new cc.redberry.rings.bigint.BigInteger(term.colours());
      Fraction product =
          Fraction.of(field, field.ring.of(term.marks()))
              .times(field.ring.power(X, term.weight()).multiply(colours));
      for (int factor : term.factors()) {
        product = product.times(series.get(factor));
      }
      sum = sum.plus(product);
    }
    return sum;
  }
}
