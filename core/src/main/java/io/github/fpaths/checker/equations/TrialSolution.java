package io.github.fpaths.checker.equations;

import static java.util.Objects.requireNonNull;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.internal.BudgetCheck;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A solution of a rule's equations while a search builds it up: the search's one way to the
 * checker's arithmetic. It proves nothing, as the finished certificate is checked from its text.
 *
 * <p>A polynomial crosses as the coefficient of each list of exponents, with the variables numbered
 * as in {@link Polynomials}.
 */
public final class TrialSolution {
  /** A polynomial over a product of polynomials. */
  public record Quotient(
      Map<List<Integer>, BigInteger> top, List<Map<List<Integer>, BigInteger>> bottom) {}

  private final int variables;
  private final Generators field;
  private final Map<Unknown, List<Fraction>> series = new HashMap<>();
  private final Map<Quotient, Fraction> fractions = new HashMap<>();
  private final FunctionalEquations equations;

  /** {@code same} gives, for each unknown, the one whose series stand for its own. */
  public TrialSolution(
      CheckedRule rule,
      List<Certificate.Root> generators,
      @Nullable List<List<Certificate.Basis>> bases,
      @Nullable String change,
      UnaryOperator<Unknown> same,
      BudgetCheck budgetCheck) {
    variables = variables(rule);
    field =
        new Generators(
            new Polynomials(labels(rule), rule.statistics().size(), budgetCheck), generators);
    equations =
        new FunctionalEquations(
            rule, field, bases, change, unknown -> series.get(same.apply(unknown)));
  }

  private static int labels(CheckedRule rule) {
    return Math.max(1, FunctionalEquations.labels(rule));
  }

  /** The length of each list of exponents. There is at least one label's variable. */
  public static int variables(CheckedRule rule) {
    return Polynomials.label(2 * labels(rule)) + rule.statistics().size();
  }

  /** As a certificate has it. */
  public static String write(Map<List<Integer>, BigInteger> terms) {
    return write(terms, 0);
  }

  /** The same, where so many of the last variables are marks. */
  public static String write(Map<List<Integer>, BigInteger> terms, int marks) {
    return PolynomialText.write(
        polynomial(terms.keySet().stream().findAny().map(List::size).orElse(1), terms), marks);
  }

  /** The same series, with each generator below the degree of its polynomial. */
  public Map<List<Integer>, BigInteger> reduce(Map<List<Integer>, BigInteger> terms) {
    return terms(field.reduce(polynomial(variables, terms)));
  }

  /** One for each series of the exit's basis. */
  public void put(Unknown unknown, List<Quotient> values) {
    series.put(
        unknown,
        values.stream().map(value -> fractions.computeIfAbsent(value, this::fraction)).toList());
  }

  /** What the series of an unknown must equal. Those that it depends on must have been put. */
  public List<Quotient> rightSide(Unknown unknown) {
    return equations.rightSide(unknown).stream().map(TrialSolution::quotient).toList();
  }

  /** Whether the series that were put meet their equations. */
  public boolean holds(Unknown unknown) {
    return equations.holds(unknown);
  }

  /** The series that were put, as a certificate has them. */
  public List<Certificate.Series> written(Unknown unknown) {
    return requireNonNull(series.get(unknown)).stream()
        .map(
            value ->
                new Certificate.Series(
                    unknown.shape(),
                    unknown.exit(),
                    write(value.top),
                    value.bottom.stream().map(this::write).toList()))
        .toList();
  }

  private String write(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial) {
    return PolynomialText.write(polynomial, field.ring.marks);
  }

  /** The generating function of the class. */
  public Quotient total() {
    return quotient(equations.total());
  }

  /** Whether a polynomial in A and x vanishes at a series. */
  public boolean isRoot(Map<List<Integer>, BigInteger> equation, Quotient value) {
    return SolutionChecker.at(field, polynomial(variables, equation), fraction(value)).top.isZero();
  }

  private Fraction fraction(Quotient value) {
    return new Fraction(
        field,
        polynomial(variables, value.top),
        value.bottom.stream().map(factor -> polynomial(variables, factor)).toList());
  }

  private static Quotient quotient(Fraction value) {
    return new Quotient(terms(value.top), value.bottom.stream().map(TrialSolution::terms).toList());
  }

  private static MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial(
      int variables, Map<List<Integer>, BigInteger> terms) {
    var sum = MultivariatePolynomial.zero(variables, Rings.Z, MonomialOrder.LEX);
    terms.forEach(
        (list, coefficient) -> {
          int[] exponents = new int[variables];
          Arrays.setAll(exponents, list::get);
          sum.add(new Monomial<>(exponents, new cc.redberry.rings.bigint.BigInteger(coefficient)));
        });
    return sum;
  }

  private static Map<List<Integer>, BigInteger> terms(
      MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial) {
    Map<List<Integer>, BigInteger> terms = new LinkedHashMap<>();
    for (var term : polynomial) {
      terms.put(IntList.of(term.exponents.clone()), new BigInteger(term.coefficient.toByteArray()));
    }
    return terms;
  }
}
