package io.github.fpaths.formulas.internal.lagrange;

import io.github.fpaths.internal.algebra.Fraction;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A constant plus rational multiples of some unknowns, which are numbered from 1.
 *
 * @param vector has the constant, and then the multiples, as its coefficients
 */
record Affine(Polynomial vector) {
  static final Affine ZERO = of(0);
  static final Affine ONE = of(1);

  static Affine of(long constant) {
    return new Affine(Polynomial.of(constant));
  }

  static Affine unknown(int number) {
    return new Affine(Polynomial.ONE.shifted(number));
  }

  /** The multiple of an unknown; for 0, the constant. */
  Fraction get(int unknown) {
    return vector.coefficient(unknown);
  }

  /** The last unknown that it has, or at most 0. */
  int last() {
    return vector.degree();
  }

  boolean isConstant() {
    return last() < 1;
  }

  /** Whether it is whole wherever the unknowns are. */
  boolean isWhole() {
    return vector.denominator().equals(BigInteger.ONE);
  }

  Affine plus(Affine other) {
    return new Affine(vector.plus(other.vector));
  }

  Affine minus(Affine other) {
    return new Affine(vector.minus(other.vector));
  }

  Affine times(Fraction factor) {
    return factor.isZero() ? ZERO : new Affine(vector.times(factor));
  }

  Affine times(long factor) {
    return times(Fraction.of(factor));
  }

  /** Less the multiple of another that removes an unknown, which that one has. */
  Affine without(int unknown, Affine other) {
    return get(unknown).isZero() ? this : minus(other.times(get(unknown).over(other.get(unknown))));
  }

  /** The positive multiple with coprime whole numbers. */
  Affine primitive() {
    return new Affine(vector.primitive()).times(vector.leading().signum());
  }

  /** As an exponent of −1. */
  Affine parity() {
    return isWhole()
        ? new Affine(
            Polynomial.of(vector.coefficients().stream().map(c -> c.mod(BigInteger.TWO)).toList()))
        : this;
  }

  /** Over a common denominator. The first name is that of unknown 1. */
  Node tree(List<String> names) {
    List<Node> terms = new ArrayList<>();
    Polynomial whole = vector.cleared();
    for (int i = 1; i <= last() + 1; i++) {
      BigInteger multiple = whole.get(i > last() ? 0 : i);
      if (multiple.signum() != 0) {
        terms.add(
            Nodes.times(
                Nodes.number(multiple), i > last() ? Nodes.ONE : Nodes.name(names.get(i - 1))));
      }
    }
    terms.stream()
        .filter(term -> !term.hasMinus())
        .findFirst()
        .ifPresent(positive -> terms.add(0, terms.remove(terms.indexOf(positive))));
    return Nodes.over(Nodes.tight(Nodes.sum(terms)), Nodes.number(vector.denominator()));
  }
}
