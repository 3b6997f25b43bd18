package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.Polynomials.X;
import static io.github.fpaths.checker.equations.Polynomials.label;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import java.util.ArrayList;
import java.util.List;

/**
 * Some power series in the variables of an exit's labels, of which all that can follow the exit
 * must be a combination. With a denominator Q and a size m, a label has the factors u^j·Q(0)/Q(u)
 * for j &lt; m, and the basis has every product of one for each label. Without labels, that is just
 * 1.
 */
final class ExitBasis {
  static final int MAX_SIZE = 256;

  /** The last label's power varies fastest. */
  final List<Fraction> series;

  /** By label, the factors of Q in u1. */
  private final List<List<MultivariatePolynomial<BigInteger>>> denominators = new ArrayList<>();

  private final List<Certificate.Basis> labels;
  private final Polynomials ring;

  ExitBasis(Generators field, List<Certificate.Basis> labels) {
    this.labels = labels;
    ring = field.ring;
    List<Fraction> products = List.of(Fraction.of(field, 1));
    for (Certificate.Basis basis : labels) {
      Refusal.unless(
          basis.size() > 0 && basis.size() <= MAX_SIZE / products.size(),
          "its size is out of range");
      int v = label(denominators.size());
      var factors =
          basis.denominator().stream()
              .map(text -> ring.parse(text, i -> i >= X - field.size() && i <= label(0)))
              .toList();
      denominators.add(factors);
      MultivariatePolynomial<BigInteger> atZero = ring.constant(1);
      for (var factor : factors) {
        atZero = ring.times(atZero, ring.withoutLabels(factor));
      }
      Fraction first = Fraction.checked(field, atZero, factors, false).with(label(0), v);
      List<Fraction> longer = new ArrayList<>();
      for (Fraction product : products) {
        for (int j = 0; j < basis.size(); j++) {
          longer.add(product.times(first).times(ring.power(v, j)));
        }
      }
      products = longer;
    }
    series = products;
  }

  /**
   * The factors with which the basis adds up to a series, in which the exit's labels come after so
   * many others. They are power series in the others: coefficients of the series times Q/Q(0).
   */
  List<Fraction> coefficients(Fraction sum, int others) {
    List<Fraction> all = List.of(sum);
    for (int i = 0; i < labels.size(); i++) {
      int v = label(others + i);
      List<Fraction> longer = new ArrayList<>();
      for (Fraction rest : all) {
        for (var factor : denominators.get(i)) {
          rest =
              rest.timesUnit(Polynomials.renamed(factor, label(0), v), ring.withoutLabels(factor));
        }
        for (int j = 0; j < labels.get(i).size(); j++) {
          longer.add(rest.atZero(v));
          rest = rest.shift(v);
        }
        Refusal.unless(rest.top.isZero(), "what follows an exit is no combination of its basis");
      }
      all = longer;
    }
    return all;
  }
}
