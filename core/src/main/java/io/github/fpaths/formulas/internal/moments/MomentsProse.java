package io.github.fpaths.formulas.internal.moments;

import io.github.fpaths.formulas.AlgebraicNumber;
import io.github.fpaths.formulas.Formula;
import io.github.fpaths.formulas.LeadingTerm;
import io.github.fpaths.formulas.Moments;
import io.github.fpaths.formulas.internal.Trees;
import io.github.fpaths.formulas.internal.closedforms.Collected;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.formulas.internal.prose.Written;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The sentences that state the rates of a statistic, and prove them.
 *
 * @param t the name of the statistic's mark
 * @param others whether the equation has other marks
 */
record MomentsProse(
    QuasiPowers.Conditions checked,
    AlgebraicNumber mean,
    AlgebraicNumber variance,
    String t,
    boolean others) {
  /** In characters. A longer polynomial is for a machine to read. */
  private static final int LONGEST_POLYNOMIAL = 240;

  private static final Node BOUNDED = Nodes.call("O", Nodes.ONE);

  Moments moments(String statistic) {
    return new Moments(
        statistic,
        mean,
        variance,
        isNormal(),
        Written.by(document -> document.section("", statement(statistic))),
        Written.by(
            document ->
                document
                    .section("Proof of the rates", conditions(statistic))
                    .section("", conclusion())));
  }

  private boolean isNormal() {
    return variance.value().signum() > 0;
  }

  private List<Clause> statement(String statistic) {
    List<Clause> clauses = new ArrayList<>();
    boolean named = !isRational(mean) || !isRational(variance);
    Words rates =
        Words.of(
            "On the members of size $n$",
            checked.counts().period() == 1
                ? ""
                : ", which is "
                    + checked.counts().residue()
                    + " modulo "
                    + checked.counts().period(),
            ", the mean of `" + statistic + "` is ",
            growth(mean, "alpha"),
            " and its variance is ",
            growth(variance, "beta"),
            isNormal() ? ". It has a normal limit law." : ".",
            named ? " Here" : "");
    if (!named) {
      return List.of(Clause.of(rates));
    }
    boolean both = !isRational(mean) && !isRational(variance);
    number(rates, mean, "alpha", both ? "," : ".", clauses);
    number(both ? Words.of("and") : rates, variance, "beta", ".", clauses);
    return clauses;
  }

  private static boolean isRational(AlgebraicNumber number) {
    return number.minimalPolynomial().size() == 2;
  }

  private static Node growth(AlgebraicNumber rate, String name) {
    List<BigInteger> c = rate.minimalPolynomial();
    return rate.value().signum() == 0
        ? BOUNDED
        : Nodes.sum(
            isRational(rate)
                ? Nodes.over(
                    Nodes.times(Nodes.number(c.get(0).negate()), Nodes.N), Nodes.number(c.get(1)))
                : Nodes.times(Nodes.name(name), Nodes.N),
            BOUNDED);
  }

  /** Says what an irrational number is. */
  private static void number(
      Words lead, AlgebraicNumber number, String name, String end, List<Clause> clauses) {
    if (isRational(number)) {
      return;
    }
    Formula equation = number.equation(name);
    boolean exact = number.radicals().isPresent();
    clauses.add(new Clause(lead, Trees.tree(number.named(name)), null, exact ? end : ","));
    if (!exact) {
      clauses.add(
          equation.toString().length() <= LONGEST_POLYNOMIAL
              ? Clause.leading("a root of", equation, end)
              : Clause.of(
                  "an algebraic number of degree "
                      + (number.minimalPolynomial().size() - 1)
                      + end));
    }
  }

  private List<Clause> conditions(String statistic) {
    LeadingTerm counts = checked.counts();
    Node curve = new Collected(List.of(t)).expanded(checked.curve().after(1));
    boolean shown = curve.toString().length() <= LONGEST_POLYNOMIAL;
    String polynomials =
        checked.infinite()
            ? "the discriminant and the leading and constant coefficients"
            : "the discriminant and the leading coefficient";
    Words opening =
        Words.of(
            others
                ? "For `"
                    + statistic
                    + "`, put 1 for all marks but $"
                    + t
                    + "$, and keep the factor of the polynomial of which $A$ is then a root. "
                : "",
            "At $" + t + " = 1$, singularity analysis gives the radius ",
            Trees.tree(checked.radius().named("rho")),
            ", and counts of the order ",
            order(counts, Nodes.name("rho")),
            ". A root can be singular only where the discriminant in $A$ or the leading coefficient"
                + " vanishes. Apart from factors in $"
                + t
                + "$ alone, "
                + polynomials
                + " have just one factor that vanishes at $x = rho$ and $"
                + t
                + " = 1$",
            shown ? ", namely" : "; call it $d$.");
    String circle =
        checked.opposite()
            ? "just one other zero of that modulus, $-rho$, at which the same holds with $-x$ for"
                + " $x$."
            : counts.period() == 1
                ? "no other zero of that modulus."
                : "no zeros of that modulus but the "
                    + counts.period()
                    + " that the period of the sizes forces.";
    return List.of(
        new Clause(opening, shown ? Nodes.equation(Nodes.name("d"), curve) : null, null, "."),
        Clause.of(
            "Its derivative in $x$ is not 0 there, so it has an analytic root $rho("
                + t
                + ")$ with $rho(1) = rho$. At $"
                + t
                + " = 1$, the discriminant and the leading coefficient have "
                + circle
                + " All this was checked exactly, or with discs that hold the numbers."));
  }

  private static Node order(LeadingTerm counts, Node rho) {
    return Nodes.times(
        Nodes.power(rho, Nodes.negated(Nodes.N)),
        Nodes.power(Nodes.N, Trees.tree(counts.exponent())));
  }

  private List<Clause> conclusion() {
    Node mark = Nodes.name(t);
    return List.of(
        Clause.of(
            "By the theorem of Abhyankar and Jung, $A$ is therefore a series in fractional powers"
                + " of $1 - x/rho("
                + t
                + ")$ whose coefficients are analytic at $"
                + t
                + " = 1$, and its first singular term has the same exponent for all $"
                + t
                + "$ near 1. So, uniformly for those $"
                + t
                + "$",
            checked.opposite() ? " and for $n$ of either parity" : "",
            checked.counts().period() > 1 ? " and for the sizes $n$ that have members" : "",
            ", the coefficient of $x^n$ is ",
            Nodes.times(Nodes.call("C", mark), order(checked.counts(), Nodes.call("rho", mark))),
            " times $1 + O(1/n^c)$, where $c > 0$ and $C$ is analytic and not 0. This is the"
                + " condition of the quasi-powers theorem (Flajolet and Sedgewick, Analytic"
                + " Combinatorics, chapter IX). With $U(s) = -log(rho(exp(s)))$, the mean is"
                + " $U'(0)*n + O(1)$ and the variance is $U''(0)*n + O(1)$, and differentiating"
                + " $d = 0$ twice gives the rates.",
            isNormal() ? " As $U''(0) > 0$, the limit law is normal." : ""));
  }
}
