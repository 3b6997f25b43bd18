package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.checker.equations.Polynomials.A;
import static io.github.fpaths.checker.equations.Polynomials.X;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.equations.Polynomials;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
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
  private final MultiPolynomial one;
  private final Point first;

  /** The power of z in each factor of a denominator. */
  private final Map<MultiPolynomial, Integer> orders = new HashMap<>();

  GrammarSolution(ReducedGrammar grammar, GrammarSeries series, Relations relations, Tower tower) {
    this.grammar = grammar;
    this.series = series;
    this.relations = relations;
    this.tower = tower;
    one = relations.one;
    first = relations.first;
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

  /** The minimal polynomial of the class's series A = c·x^v·f, where c has the marks; or null. */
  Certificate.@Nullable Root equation() {
    Term whole = grammar.given().get(0);
    List<MultiPolynomial> ofF =
        whole.factors().isEmpty() ? List.of(one.negate(), one) : minimal(whole.factors().get(0));
    if (ofF == null) {
      return null;
    }
    int v = series.order(whole);
    Marks least = series.marks(whole);
    MultiPolynomial sum = MultiPolynomial.zero(one.variables());
    for (int i = 0; i < ofF.size(); i++) {
      sum = first.marked(sum, least).times(whole.colours()).shifted(X, v);
      sum = sum.plus(inX(ofF.get(i)).shifted(A, i));
    }
    int common = sum.valuation(X);
    for (int variable = X; variable < one.variables(); variable++) {
      sum = sum.shifted(variable, -sum.valuation(variable));
    }
    BigInteger sign = BigInteger.valueOf(sum.leadingCoefficient().signum());
    MultiPolynomial equation = sum.divideExact(sum.content().abs().multiply(sign));
    Function<Point, ModularSeries> f =
        point ->
            whole.factors().isEmpty() ? point.one() : relations.of(whole.factors().get(0), point);
    int own = Polynomials.generator(0);
    ModularSeries slope =
        first.series(Field.inPowersOf(own, ofF).derivative(own), List.of(f.apply(first)));
    int needed = 1 + v * (ofF.size() - 2) - common + series.period * slope.order();
    int shown =
        v
            + 1
            + Math.min(
                SHOWN_PERIODS * series.period, Math.min(MAX_SHOWN, Polynomials.MAX_EXPONENT - v));
    return root(
        equation,
        f,
        term -> first.marked(term, least).times(whole.colours()),
        v,
        // Terms with several marks soon fill lines.
        Math.max(Math.max(needed, shown), first.marks().size() > 1 ? 0 : Roots.LEAST_TERMS));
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

  /** With so many terms of a multiple of x^shift·f(z), or null if too few are known. */
  private Certificate.@Nullable Root root(
      MultiPolynomial equation,
      Function<Point, ModularSeries> f,
      UnaryOperator<MultiPolynomial> multiple,
      int shift,
      int count) {
    int inZ = Math.max(0, Math.floorDiv(count - 1 - shift, series.period) + 1);
    List<MultiPolynomial> terms = inZ > first.terms() ? null : relations.exact(f, inZ);
    return terms == null
        ? null
        : new Certificate.Root(
            first.write(equation),
            IntStream.range(-shift, count - shift)
                .mapToObj(
                    n ->
                        n < 0 || n % series.period != 0
                            ? "0"
                            : first.write(multiple.apply(terms.get(n / series.period))))
                .toList());
  }

  /** The solution, from the series f of each reduced symbol; or null. */
  Certificate.@Nullable Solution of(IntFunction<Quotient> values, Certificate.Root equation) {
    Map<Quotient, Quotient> simplified = new HashMap<>();
    Map<Quotient, Integer> places = new LinkedHashMap<>();
    Map<Term, Integer> ofTerms = new HashMap<>();
    List<Integer> symbols = new ArrayList<>();
    // The checker sees past each denominator's power of x: by a term, and for A by all that are
    // given.
    int needed = 0;
    for (Term term : grammar.given()) {
      relations.budgetCheck.run();
      if (!ofTerms.containsKey(term)) {
        Quotient f =
            term.factors().isEmpty()
                ? new Quotient(one, List.of())
                : simplified.computeIfAbsent(
                    values.apply(term.factors().get(0)), factors::simplest);
        ofTerms.put(term, places.computeIfAbsent(multiple(term, f), fresh -> places.size()));
        needed =
            Math.max(needed, pole(term, f) + (symbols.isEmpty() ? equation.terms().size() : 1));
      }
      symbols.add(ofTerms.get(term));
    }
    List<Certificate.Root> generators = generators(needed);
    List<Certificate.Series> written = new ArrayList<>();
    places.forEach(
        (value, place) ->
            written.add(
                new Certificate.Series(
                    place,
                    Move.WHOLE,
                    first.write(value.top()),
                    value.bottom().stream().map(first::write).toList())));
    return generators == null
        ? null
        : Certificate.Solution.of(false, generators, written, equation, symbols);
  }

  /** The power of x in the denominator of a {@link #multiple}. */
  private int pole(Term term, Quotient f) {
    int inZ = 0;
    for (MultiPolynomial factor : f.bottom()) {
      inZ += orders.computeIfAbsent(factor, fresh -> tower.series(fresh, first).order());
    }
    int powers = series.period * Collections.frequency(f.bottom(), one.shifted(X, 1));
    return series.period * inZ - Math.min(powers, series.order(term));
  }

  /** A term's series in x, from that of its factor in z. */
  private Quotient multiple(Term term, Quotient f) {
    MultiPolynomial top = inX(f.top()).times(term.colours());
    List<MultiPolynomial> others = new ArrayList<>(f.bottom());
    others.removeIf(one::equals);
    List<MultiPolynomial> bottom = new ArrayList<>();
    for (int variable = X; variable < one.variables(); variable++) {
      MultiPolynomial alone = one.shifted(variable, 1);
      int below = Collections.frequency(others, alone);
      others.removeIf(alone::equals);
      int power =
          variable == X
              ? series.order(term) - series.period * below
              : series.marks(term).get(variable - X - 1) - below;
      top = top.shifted(variable, Math.max(0, power));
      Polynomials.requireWritable(-power, BigInteger.ONE);
      bottom.addAll(Collections.nCopies(Math.max(0, -power), alone));
    }
    others.forEach(factor -> bottom.add(inX(factor)));
    return new Quotient(top, bottom);
  }

  /** Each with at least so many terms, and with enough to single out those after it. */
  private @Nullable List<Certificate.Root> generators(int terms) {
    List<Certificate.Root> roots = new ArrayList<>();
    int count = terms;
    for (int i = tower.floors.size() - 1; i >= 0; i--) {
      MultiPolynomial equation = tower.floors.get(i).equation();
      int own = Polynomials.generator(i);
      int lost = series.period * tower.series(equation.derivative(own), first).order();
      count = Math.max(count, lost + 1);
      Certificate.Root root =
          root(
              inX(equation),
              point -> tower.series(one.shifted(own, 1), point),
              term -> term,
              0,
              count);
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
