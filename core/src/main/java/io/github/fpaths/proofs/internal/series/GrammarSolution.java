package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.checker.equations.Polynomials.A;
import static io.github.fpaths.checker.equations.Polynomials.X;
import static io.github.fpaths.proofs.internal.series.Tower.ONE;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.equations.Polynomials;
import io.github.fpaths.checker.equations.TrialSolution;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.PrimeField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns what was guessed of a reduced grammar, in z, into the checker's solution, in x. */
final class GrammarSolution {
  /** A reader knows a sequence by its first terms, so the equation has some that need not be 0. */
  private static final int SHOWN_PERIODS = 3;

  private static final int MAX_SHOWN = 100;

  private final ReducedGrammar grammar;
  private final GrammarSeries series;
  private final Relations relations;
  private final Tower tower;
  private final Factors factors;

  GrammarSolution(ReducedGrammar grammar, GrammarSeries series, Relations relations, Tower tower) {
    this.grammar = grammar;
    this.series = series;
    this.relations = relations;
    this.tower = tower;
    factors = new Factors(polynomial -> polynomial, relations.budgetCheck);
  }

  static Certificate.Solution ofEmptyClass() {
    return Certificate.Solution.of(
        false,
        List.of(),
        List.of(new Certificate.Series(0, Move.WHOLE, "0", List.of())),
        new Certificate.Root("A", Collections.nCopies(Roots.LEAST_TERMS, "0")),
        List.of(0));
  }

  /** The power of x in a term. */
  private int order(Term term) {
    return term.weight() + term.factors().stream().mapToInt(series::order).sum();
  }

  /** The minimal polynomial of the class's series A = c·x^v·f, or null. */
  Certificate.@Nullable Root equation() {
    Term whole = grammar.given().get(0);
    List<MultiPolynomial> ofF =
        whole.factors().isEmpty() ? List.of(ONE.negate(), ONE) : minimal(whole.factors().get(0));
    if (ofF == null) {
      return null;
    }
    int v = order(whole);
    MultiPolynomial sum = MultiPolynomial.zero(Tower.VARIABLES);
    for (int i = 0; i < ofF.size(); i++) {
      sum = sum.times(whole.colours()).shifted(X, v).plus(inX(ofF.get(i)).shifted(A, i));
    }
    int common = sum.content(X).valuation();
    BigInteger sign = BigInteger.valueOf(sum.leadingCoefficient().signum());
    MultiPolynomial equation =
        sum.shifted(X, -common).divideExact(sum.content().abs().multiply(sign));
    Function<PrimeField, ModularSeries> f =
        field ->
            whole.factors().isEmpty()
                ? ModularSeries.one(field, relations.terms)
                : relations.of(whole.factors().get(0), field);
    int own = Polynomials.generator(0);
    ModularSeries slope =
        Field.series(
            PrimeField.FIRST,
            Field.inPowersOf(own, ofF).derivative(own),
            List.of(f.apply(PrimeField.FIRST)),
            relations.terms);
    int needed = 1 + v * (ofF.size() - 2) - common + series.period * slope.order();
    int shown =
        v
            + 1
            + Math.min(
                SHOWN_PERIODS * series.period, Math.min(MAX_SHOWN, Polynomials.MAX_EXPONENT - v));
    return root(
        equation,
        field ->
            ModularSeries.zero(field, relations.terms)
                .plus(field.residue(whole.colours()), f.apply(field)),
        v,
        Math.max(Math.max(needed, shown), Roots.LEAST_TERMS));
  }

  /** Its degree divides the tower's. */
  private @Nullable List<MultiPolynomial> minimal(int symbol) {
    Tower ground = new Tower(relations);
    for (int degree = 1; degree <= tower.degree(); degree++) {
      Relations.Found found =
          tower.degree() % degree != 0
              ? null
              : ground.polynomial(symbol, degree, Integer.MAX_VALUE);
      if (found != null) {
        return ground.coefficients(found);
      }
    }
    return null;
  }

  /** With so many terms of x^shift·f(z), or null if too few are known. */
  private Certificate.@Nullable Root root(
      MultiPolynomial equation, Function<PrimeField, ModularSeries> f, int shift, int count) {
    int inZ = Math.max(0, Math.floorDiv(count - 1 - shift, series.period) + 1);
    List<BigInteger> terms = inZ > relations.terms ? null : relations.exact(f, inZ);
    return terms == null
        ? null
        : Roots.root(
            equation,
            IntStream.range(-shift, count - shift)
                .mapToObj(
                    n ->
                        n < 0 || n % series.period != 0
                            ? BigInteger.ZERO
                            : terms.get(n / series.period))
                .toList());
  }

  /** The solution, from the series f of each reduced symbol; or null. */
  Certificate.@Nullable Solution of(IntFunction<Quotient> values, Certificate.Root equation) {
    Map<Quotient, Quotient> simplified = new HashMap<>();
    Map<Quotient, Integer> places = new LinkedHashMap<>();
    Map<Term, Integer> ofTerms = new HashMap<>();
    List<Integer> symbols = new ArrayList<>();
    for (Term given : grammar.given()) {
      relations.budgetCheck.run();
      symbols.add(
          ofTerms.computeIfAbsent(
              given,
              term -> {
                Quotient f =
                    term.factors().isEmpty()
                        ? new Quotient(ONE, List.of())
                        : simplified.computeIfAbsent(
                            values.apply(term.factors().get(0)), factors::simplest);
                return places.computeIfAbsent(multiple(term, f), fresh -> places.size());
              }));
    }
    int pole = simplified.values().stream().mapToInt(poles()).max().orElse(0);
    List<Certificate.Root> generators = generators(series.period * pole + equation.terms().size());
    List<Certificate.Series> written = new ArrayList<>();
    places.forEach(
        (value, place) ->
            written.add(
                new Certificate.Series(
                    place,
                    Move.WHOLE,
                    TrialSolution.write(value.top().terms()),
                    value.bottom().stream().map(f -> TrialSolution.write(f.terms())).toList())));
    return generators == null
        ? null
        : Certificate.Solution.of(false, generators, written, equation, symbols);
  }

  /** The power of z in a quotient's denominator. */
  private ToIntFunction<Quotient> poles() {
    Map<MultiPolynomial, Integer> orders = new HashMap<>();
    return quotient ->
        quotient.bottom().stream()
            .mapToInt(
                factor ->
                    orders.computeIfAbsent(factor, f -> tower.series(f, PrimeField.FIRST).order()))
            .sum();
  }

  /** A term's series in x, from that of its factor in z. */
  private Quotient multiple(Term term, Quotient f) {
    MultiPolynomial x = ONE.shifted(X, 1);
    int power = order(term) - series.period * Collections.frequency(f.bottom(), x);
    List<MultiPolynomial> bottom = new ArrayList<>(Collections.nCopies(Math.max(0, -power), x));
    f.bottom().stream()
        .filter(factor -> !factor.equals(x) && !factor.equals(ONE))
        .forEach(factor -> bottom.add(inX(factor)));
    return new Quotient(inX(f.top()).times(term.colours()).shifted(X, Math.max(0, power)), bottom);
  }

  /** Each with at least so many terms, and with enough to single out those after it. */
  private @Nullable List<Certificate.Root> generators(int terms) {
    List<Certificate.Root> roots = new ArrayList<>();
    int count = terms;
    for (int i = tower.floors.size() - 1; i >= 0; i--) {
      MultiPolynomial equation = tower.floors.get(i).equation();
      int own = Polynomials.generator(i);
      int lost = series.period * tower.series(equation.derivative(own), PrimeField.FIRST).order();
      count = Math.max(count, lost + 1);
      Certificate.Root root =
          root(inX(equation), field -> tower.series(ONE.shifted(own, 1), field), 0, count);
      if (root == null) {
        return null;
      }
      roots.add(0, root);
      count += lost;
    }
    return roots;
  }

  private MultiPolynomial inX(MultiPolynomial inZ) {
    return inZ.withExponents(
        exponents -> {
          exponents[X] *= series.period;
          return exponents;
        });
  }
}
