package io.github.fpaths.internal.engine;

import java.io.Serializable;

/** The words of a count: a polynomial with so many coefficients, each of so many limbs. */
public record Shape(int limbs, int coefficients) implements Serializable {
  static final Shape ONE_WORD = new Shape(1, 1);

  int words() {
    return limbs * coefficients;
  }
}
