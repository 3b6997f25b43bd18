package io.github.fpaths.specifications.internal.sampling;

/**
 * Products of real polynomials modulo y^2L + 1, where L is a power of 2. With i for y^L, such a
 * polynomial is a complex one modulo y^L − i, whose real parts are the first half of the array. Its
 * transform is its values at the roots.
 */
final class Fourier {
  /** Block k of a stage, counted as in a heap from 1, is split by the root at 2k and 2k + 1. */
  private final double[] roots;

  /** For each L up to this one. */
  Fourier(int length) {
    roots = new double[2 * Math.max(2, length)];
    // In half turns, which halve exactly.
    double[] angles = new double[roots.length / 2];
    for (int k = 1; k < angles.length; k++) {
      angles[k] = k == 1 ? 0.25 : (angles[k / 2] + k % 2) / 2;
      roots[2 * k] = StrictMath.cos(Math.PI * angles[k]);
      roots[2 * k + 1] = StrictMath.sin(Math.PI * angles[k]);
    }
  }

  /**
   * No coefficient of a sum of so many products is further from the truth than this times the sum
   * of the products of the factors' Euclidean norms.
   *
   * <p>This is Percival's bound (Math. Comp. 72, 2003). In units of 2^−53, each stage of the three
   * transforms errs by 1 in a sum, √5 in a product, and less than 8 in a root.
   */
  static double error(int length, int products) {
    return (36.0 * (Integer.numberOfTrailingZeros(length) + 1) + 2.0 * products) * 0x1p-53;
  }

  void forward(double[] values) {
    int length = values.length / 2;
    for (int half = length / 2, k = 1; half > 0; half /= 2) {
      for (int start = 0; start < length; start += 2 * half, k++) {
        double cos = roots[2 * k];
        double sin = roots[2 * k + 1];
        for (int i = start; i < start + half; i++) {
          double re = values[i + half] * cos - values[i + half + length] * sin;
          double im = values[i + half] * sin + values[i + half + length] * cos;
          double lowRe = values[i];
          double lowIm = values[i + length];
          values[i] = lowRe + re;
          values[i + length] = lowIm + im;
          values[i + half] = lowRe - re;
          values[i + half + length] = lowIm - im;
        }
      }
    }
  }

  /** Gives L times the polynomial. */
  void backward(double[] values) {
    int length = values.length / 2;
    for (int half = 1; half < length; half *= 2) {
      for (int start = 0, k = length / (2 * half); start < length; start += 2 * half, k++) {
        double cos = roots[2 * k];
        double sin = roots[2 * k + 1];
        for (int i = start; i < start + half; i++) {
          double re = values[i] - values[i + half];
          double im = values[i + length] - values[i + half + length];
          values[i] += values[i + half];
          values[i + length] += values[i + half + length];
          values[i + half] = re * cos + im * sin;
          values[i + half + length] = im * cos - re * sin;
        }
      }
    }
  }

  /** Adds a multiple of the product of two transforms to a third. */
  static void addProduct(double[] sum, double times, double[] left, double[] right) {
    int length = sum.length / 2;
    for (int i = 0; i < length; i++) {
      sum[i] += times * (left[i] * right[i] - left[i + length] * right[i + length]);
      sum[i + length] += times * (left[i] * right[i + length] + left[i + length] * right[i]);
    }
  }
}
