package io.github.fpaths.formulas.internal.asymptotics;

import io.github.fpaths.formulas.AlgebraicNumber;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.Fraction;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.internal.algebra.numbers.Ball;
import io.github.fpaths.internal.algebra.numbers.FieldArithmetic;
import io.github.fpaths.internal.algebra.numbers.RealField;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Numerals;
import java.util.List;
import org.apache.commons.math3.special.Gamma;

/**
 * A point ρ > 0 at which a series is a regular part plus c·(ρ − x)^α, and higher powers. It adds
 * C·ρ⁻ⁿ·n^(−α−1) to the coefficients, with C = c·ρ^α/Γ(−α).
 *
 * @param regular the terms of the regular part that come before
 */
record Singularity(Curve.Point point, List<Puiseux.Term> regular, Puiseux.Term term) {
  /** 1/ρ. */
  AlgebraicNumber rate() {
    return GrowthWriter.number(
        point.polynomial().reversed().primitive(), Ball.ONE.over(point.value()));
  }

  /** −α − 1. */
  Fraction exponent() {
    return term.exponent().negated().minus(Fraction.ONE);
  }

  double constant() {
    double alpha = term.exponent().doubleValue();
    return term.coefficient().re().doubleValue()
        * Math.pow(point.value().re().doubleValue(), alpha)
        / Gamma.gamma(-alpha);
  }

  /** A positive multiple of C: by radicals if 2α is whole and they are few, or else in digits. */
  Node constant(Fraction multiple, BudgetCheck budgetCheck) {
    int q = term.exponent().denominator().intValueExact();
    Node digits = Numerals.digits(multiple.doubleValue() * constant());
    if (q > 2 || !term.isSmall()) {
      return digits;
    }
    // Γ(−α) is this, times √π if q is 2.
    var gamma = Fraction.ONE;
    var at = Fraction.of(1, q);
    for (; at.compareTo(term.exponent().negated()) < 0; at = at.plus(Fraction.ONE)) {
      gamma = gamma.times(at);
    }
    while (at.compareTo(term.exponent().negated()) > 0) {
      at = at.minus(Fraction.ONE);
      gamma = gamma.over(at);
    }
    RealField.Extension larger =
        term.field().adjoin(term.polynomial(), term.coefficient(), budgetCheck);
    FieldArithmetic arithmetic = new FieldArithmetic(larger.field().minimal, budgetCheck);
    int p = term.exponent().numerator().intValueExact();
    Polynomial power =
        arithmetic.product(
            arithmetic.power(larger.root().times(multiple.over(gamma)), q),
            arithmetic.power(larger.image(term.point(), budgetCheck), p));
    return larger
        .field()
        .surd(power, budgetCheck)
        .map(
            surd ->
                q == 1
                    ? Numerals.of(surd)
                    : GrowthWriter.rootOverPi(constant() < 0 ? -1 : 1, surd, 1))
        .orElse(digits);
  }
}
