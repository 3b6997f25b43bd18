package io.github.fpaths.formulas.internal.lagrange;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.internal.algebra.MultiPolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A product of powers of polynomials, on its way to a sum of monomials. Each step writes one
 * polynomial as g + h, and its e-th power as Σ binomial(e, j)·g^(e − j)·h^j, with a new index j.
 * That holds for e ≥ 0; and for every whole e if g is a unit and h has no constant term. Only units
 * get exponents that may be negative.
 *
 * <p>Equal factors are joined before they are split, which saves the index that Vandermonde's
 * identity would. So the longest goes first, as no later step can bring it back.
 */
final class Expansion {
  /**
   * An exponent, or the upper number of a binomial.
   *
   * @param natural whether it is known not to be negative, unless an earlier binomial is 0
   */
  record Exponent(Affine value, boolean natural) {
    Exponent plus(Exponent other) {
      return new Exponent(value.plus(other.value), natural && other.natural);
    }

    Exponent times(int factor) {
      return new Exponent(value.times(factor), natural && factor >= 0);
    }
  }

  record Binomial(Exponent top, Affine bottom) {}

  static final BigInteger MINUS_ONE = BigInteger.ONE.negate();

  /** The exponent of each variable. */
  final List<Affine> monomial;

  /** The exponents of −1 and of some whole numbers. */
  final Map<BigInteger, Affine> constants;

  final List<Binomial> binomials;
  final Map<MultiPolynomial, Splits.Split> splits;
  private final Map<MultiPolynomial, Exponent> powers;

  /** The empty product. */
  Expansion(int variables) {
    monomial = new ArrayList<>(Collections.nCopies(variables, Affine.ZERO));
    constants = new TreeMap<>();
    binomials = new ArrayList<>();
    splits = new HashMap<>();
    powers = new LinkedHashMap<>();
  }

  private Expansion(Expansion other) {
    monomial = new ArrayList<>(other.monomial);
    constants = new TreeMap<>(other.constants);
    binomials = new ArrayList<>(other.binomials);
    splits = new HashMap<>(other.splits);
    powers = new LinkedHashMap<>(other.powers);
  }

  /** Changes this. The factors are those of a {@link Factors#isSeries series}. */
  Expansion multiply(Factors factors, Exponent exponent) {
    for (int v = 0; v < monomial.size(); v++) {
      monomial.set(v, monomial.get(v).plus(exponent.value().times(factors.monomial().get(v))));
    }
    BigInteger constant = factors.constant().numerator();
    if (constant.signum() < 0) {
      constants.merge(MINUS_ONE, exponent.value(), Affine::plus);
    }
    if (!constant.abs().equals(BigInteger.ONE)) {
      constants.merge(constant.abs(), exponent.value(), Affine::plus);
    }
    factors.powers().forEach((f, times) -> powers.merge(f, exponent.times(times), Exponent::plus));
    powers.values().removeIf(power -> power.value().equals(Affine.ZERO));
    return this;
  }

  /** The polynomials that are still to be split. */
  Set<MultiPolynomial> factors() {
    return powers.keySet();
  }

  /** No way to finish has fewer binomials. */
  int leastBinomials() {
    return binomials.size() + powers.size();
  }

  /** The next steps, the most promising first. Each brings an index with this number. */
  Stream<Expansion> steps(Splits finder, int index) {
    MultiPolynomial f = Collections.max(factors(), Comparator.comparingInt(MultiPolynomial::size));
    Set<MultiPolynomial> others = new LinkedHashSet<>(factors());
    others.remove(f);
    return finder.of(f, others).stream().map(split -> new Expansion(this).split(f, split, index));
  }

  private Expansion split(MultiPolynomial f, Splits.Split split, int index) {
    Exponent e = requireNonNull(powers.remove(f));
    Affine j = Affine.unknown(index);
    splits.put(f, split);
    if (!e.natural() && split.second().constant().signum() < 0) {
      // binomial(e, j) is (−1)^j·binomial(j − e − 1, j), and the two signs cancel.
      binomials.add(new Binomial(new Exponent(j.minus(e.value()).minus(Affine.ONE), false), j));
      constants.merge(MINUS_ONE, j, Affine::plus);
    } else {
      binomials.add(new Binomial(e, j));
    }
    return multiply(split.first(), new Exponent(e.value().minus(j), e.natural()))
        .multiply(split.second(), new Exponent(j, true));
  }
}
