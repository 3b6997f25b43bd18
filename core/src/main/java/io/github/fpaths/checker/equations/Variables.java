package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.Polynomials.X;
import static io.github.fpaths.checker.equations.Polynomials.label;
import static io.github.fpaths.checker.equations.Polynomials.renamed;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the equations do with a label's variable u, for series that are written in s, where u =
 * s·Q(0)/Q(s). As Q/Q(0) is a unit, the power series in s are just those in u. Without Q, s is u.
 */
final class Variables {
  private final Polynomials ring;

  /** In u1. */
  private final @Nullable MultivariatePolynomial<BigInteger> q;

  private final MultivariatePolynomial<BigInteger> atZero;

  Variables(Generators field, @Nullable String change) {
    ring = field.ring;
    q = change == null ? null : ring.parse(change, i -> i >= X - field.size() && i <= label(0));
    atZero = q == null ? ring.constant(1) : ring.withoutLabels(q);
    if (q != null) {
      var unused = Fraction.checked(field, atZero, List.of(q), false);
    }
  }

  /** F·u^power. */
  Fraction raised(Fraction f, int v, int power) {
    Fraction product = power == 0 ? f : f.times(ring.power(v, power));
    for (int i = 0; q != null && i < power; i++) {
      product = product.timesUnit(atZero, renamed(q, label(0), v));
    }
    return product;
  }

  /** (F − F(0))/u. */
  Fraction shift(Fraction f, int v) {
    return q == null ? f.shift(v) : f.shift(v).timesUnit(renamed(q, label(0), v), atZero);
  }

  /** The divided difference of u·F. That of u itself is Q(0)·D/(Q(v)·Q(w)), for a polynomial D. */
  Fraction spread(Fraction f, int v, int w) {
    if (q == null) {
      return f.spread(v, w);
    }
    var atV = renamed(q, label(0), v);
    var atW = renamed(q, label(0), w);
    var cross = ring.times(ring.power(v, 1), atW).subtract(ring.times(ring.power(w, 1), atV));
    return f.timesUnit(atZero, atV)
        .spread(v, w)
        .timesUnit(atV, atZero)
        .timesUnit(atW, ring.overDifference(cross, v, w));
  }

  /** F/(1 − u). */
  Fraction summed(Fraction f, int w) {
    if (q == null) {
      return f.summed(w);
    }
    var atW = renamed(q, label(0), w);
    return f.timesUnit(atW, ring.times(ring.power(w, 1), atZero).negate().add(atW));
  }
}
