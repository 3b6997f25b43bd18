package io.github.fpaths.formulas.internal.asymptotics;

import static io.github.fpaths.internal.output.typeset.Nodes.X;
import static io.github.fpaths.internal.output.typeset.Nodes.chain;
import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.negated;
import static io.github.fpaths.internal.output.typeset.Nodes.power;
import static io.github.fpaths.internal.output.typeset.Nodes.sum;
import static io.github.fpaths.internal.output.typeset.Nodes.times;

import io.github.fpaths.formulas.Asymptotics;
import io.github.fpaths.formulas.LeadingTerm;
import io.github.fpaths.formulas.ResidueClass;
import io.github.fpaths.formulas.internal.Trees;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.algebra.Fraction;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.internal.algebra.numbers.Ball;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.internal.output.typeset.Numerals;
import io.github.fpaths.internal.output.typeset.Parser;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The steps of a {@link SingularityAnalysis}, with the numbers of the case, for a reader. */
public final class SingularityProse {
  /** More of these are counted, and not listed. */
  private static final int MAX_LISTED = 8;

  /** In characters. */
  private static final int MAX_POLYNOMIAL = 400;

  private static final Node RHO = name("rho");

  private final List<Polynomial> equation;
  private final Curve curve;
  private final Singularity main;
  private final Ball rho;
  private final List<Clause> clauses = new ArrayList<>();

  private SingularityProse(
      List<Polynomial> equation, List<BigInteger> terms, BudgetCheck budgetCheck) {
    this.equation = equation;
    curve = new Curve(equation, budgetCheck);
    main = curve.follow(0, terms, null).orElseThrow();
    rho = main.point().value();
  }

  /** For what the analysis gave for this equation and these terms from a(0) on. */
  public static List<Clause> of(
      List<Polynomial> equation,
      List<BigInteger> terms,
      Asymptotics found,
      BudgetCheck budgetCheck) {
    SingularityProse prose = new SingularityProse(equation, terms, budgetCheck);
    prose.candidates();
    prose.radius();
    found
        .leadingTerm()
        .ifPresentOrElse(prose::transfer, () -> prose.withoutLeadingTerm(found.residueClasses()));
    return prose.clauses;
  }

  private boolean isRational() {
    return equation.size() == 2;
  }

  private void candidates() {
    Words where =
        Words.of(
            isRational()
                ? "The singularities of the rational function $A$ are the roots of its denominator"
                : "Let $P(x, A)$ be the polynomial of the equation, and $P_x$, $P_A$ its"
                    + " derivatives. The series can be singular only where two roots $A$ of $P$"
                    + " meet or one is infinite, and so at a root of the resultant of $P$ and"
                    + " $P_A$ in $A$");
    Node product =
        times(
            curve.critical.stream()
                .map(Curve.Point::polynomial)
                .distinct()
                .map(factor -> Nodes.polynomial(positiveAtZero(factor), X, true))
                .toList());
    clauses.add(
        product.toString().length() > MAX_POLYNOMIAL
            ? Clause.of(
                where,
                ". That is too long to read; beside 0 it has "
                    + curve.critical.size()
                    + " different roots.")
            : new Clause(
                Words.of(where, ". Leaving out $x$ and any repeated factor, that is"),
                product,
                null,
                "."));
  }

  private static List<BigInteger> positiveAtZero(Polynomial factor) {
    return (factor.get(0).signum() < 0 ? factor.negated() : factor).coefficients();
  }

  private void radius() {
    List<Node> passed =
        curve.critical.stream()
            .filter(point -> point.isReal(1) && point.value().re().compareTo(rho.re()) < 0)
            .sorted(Comparator.comparing(point -> point.value().re()))
            .map(point -> digits(point.value().re()))
            .toList();
    List<Node> expansion = new ArrayList<>();
    for (Puiseux.Term term :
        Stream.concat(main.regular().stream(), Stream.of(main.term())).toList()) {
      expansion.add(
          times(
              digits(term.coefficient().re()),
              power(sum(RHO, negated(X)), Numerals.of(term.exponent()))));
    }
    clauses.add(
        new Clause(
            Words.of(
                "No count is negative, so by Pringsheim's theorem the radius of convergence is the"
                    + " least positive singularity. ",
                isRational()
                    ? "That is the least positive root, "
                    : Words.of(
                        "Follow $A$ along the positive axis. Between those roots the real solutions"
                            + " of $P = 0$ keep their order, and at each, Newton's polygon gives"
                            + " their expansions. ",
                        passed.isEmpty()
                            ? "It is singular at the first root, "
                            : Words.of(
                                "It is regular at ",
                                Words.joined(", ", passed),
                                ", and singular at the next root, ")),
                Trees.tree(GrowthWriter.number(main.point().polynomial(), rho).named("rho")),
                ". There"),
            equation(Nodes.A_OF_X, chain("+", List.of(sum(expansion), new Node.Dots(false)))),
            null,
            ","));
    clauses.add(
        Clause.of(
            "with higher powers of $rho - x$ to follow. ",
            isSquareRoot()
                ? "The constant term is a double root of $P$ there, and the square of the next"
                    + " coefficient is twice $P_x$ over the second derivative of $P$ in $A$. "
                : "",
            "So the growth rate is $1/rho$."));
  }

  /** Whether Taylor's formula to the second order gives the singular term. */
  private boolean isSquareRoot() {
    if (main.regular().size() != 1
        || main.regular().get(0).exponent().signum() != 0
        || !main.term().exponent().equals(Fraction.of(1, 2))) {
      return false;
    }
    List<Ball> second =
        IntStream.range(2, equation.size())
            .mapToObj(i -> rho.in(equation.get(i).times(Fraction.of((long) i * (i - 1)))))
            .toList();
    return !main.regular().get(0).coefficient().in(second).mayEqual(Ball.ZERO);
  }

  private void transfer(LeadingTerm term) {
    int period = term.period();
    List<Curve.Point> circle = curve.circle(rho);
    List<Curve.Point> others =
        circle.stream()
            .filter(point -> !point.value().power(period).mayEqual(rho.power(period)))
            .toList();
    double alpha = main.term().exponent().doubleValue();
    boolean opposite = others.stream().anyMatch(point -> curve.leastExponent(point) <= alpha);
    int weaker = others.size() - (opposite ? 1 : 0);
    clauses.add(
        new Clause(
            Words.of(
                circle.size() == 1
                    ? Words.of("No other root has the modulus $rho$", moduli(), ". ")
                    : "",
                period == 1
                    ? ""
                    : "The equation and the first terms show that $a(n) = 0$ unless $n$ is "
                        + term.residue()
                        + " modulo "
                        + period
                        + ". So $A$ behaves alike at the "
                        + period
                        + " points at which $x^"
                        + period
                        + " = rho^"
                        + period
                        + "$, and for those $n$ each adds the same. "
                        + (others.isEmpty() ? "No other root has the modulus $rho$. " : ""),
                weaker == 0
                    ? ""
                    : "At "
                        + Text.count(weaker, "other root")
                        + " that may have the modulus $rho$, the orders to which the equation's"
                        + " coefficients vanish allow only singular terms with a greater exponent,"
                        + " which add less. ",
                !opposite
                    ? ""
                    : "At $-rho$, the same analysis of $A(-x)$ finds "
                        + (term.alternating() == 0
                            ? "no singular term of that exponent or less. "
                            : "a term of the same exponent and another size. It adds the part with"
                                + " $(-1)^n$ in the same way. "),
                "An algebraic function extends beyond its circle of convergence but for its"
                    + " singularities, so the transfer theorem applies (Flajolet and Sedgewick,"
                    + " Analytic Combinatorics, chapter VI). A singular term $c*(rho - x)^alpha$"
                    + " adds"),
            Parser.parse("c*rho^alpha/gamma(-alpha)*rho^(-n)*n^(-alpha - 1)"),
            null,
            ""));
    clauses.add(
        Clause.of(
            "to $a(n)$, up to terms of lower order. With ",
            equation(name("alpha"), Numerals.of(main.term().exponent())),
            " and ",
            equation(name("c"), digits(main.term().coefficient().re())),
            period == 1 ? "" : ", and taken " + period + " times",
            ", this gives the stated formula."));
  }

  private Words moduli() {
    List<Node> moduli =
        curve.critical.stream()
            .filter(point -> !point.equals(main.point()))
            .map(point -> point.value().norm().re().sqrt(MathContext.DECIMAL128))
            .sorted()
            .map(SingularityProse::digits)
            .distinct()
            .toList();
    return moduli.isEmpty() || moduli.size() > MAX_LISTED
        ? Words.of()
        : Words.of(": the others have ", Words.joined(", ", moduli));
  }

  private void withoutLeadingTerm(List<ResidueClass> classes) {
    if (!classes.isEmpty()) {
      int period = classes.get(0).period();
      clauses.add(
          Clause.of(
              "Other poles have the same modulus. The counts on one residue class modulo "
                  + period
                  + " have a rational series too, whose poles are among the powers $z^"
                  + period
                  + "$ of the poles $z$ of $A$. For each class that is stated, that series is a"
                  + " polynomial, or one of its poles of least modulus has a higher order than the"
                  + " rest. By partial fractions, that pole gives the formula."));
    }
  }

  /** A number whose first 25 digits end in zeros gets no dots. */
  private static Node digits(BigDecimal number) {
    BigDecimal rounded = number.round(new MathContext(25)).stripTrailingZeros();
    return rounded.precision() <= 10
        ? Nodes.number(rounded.toPlainString())
        : Numerals.digits(rounded);
  }
}
