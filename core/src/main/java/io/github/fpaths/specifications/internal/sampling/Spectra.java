package io.github.fpaths.specifications.internal.sampling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The transforms of blocks of weights, of which the latest are kept.
 *
 * <p>A transform has one scale, so a block is first <b>tilted</b> to take out its growth: with the
 * tilt t, the k-th of its L weights is divided by 2^(t·k/L). The product of two blocks with one
 * tilt has that tilt too.
 */
final class Spectra {
  /** No block is longer than 2 to twice this. */
  private static final int BITS = 11;

  private static final double[] COARSE = powers(BITS);
  private static final double[] FINE = powers(2 * BITS);

  /** The 2^level weights at {@code start}, {@code start + stride} and so on. */
  record Block(int series, int start, int stride, int level) {
    /** Blocks with one key take each other's place: all later than the second, of one residue. */
    Block key() {
      int third = stride << (level + 1);
      return start < third ? this : new Block(series, third + start % stride, stride, level);
    }
  }

  /** The transform of a tilted block that is divided by 2^exponent, and its norm before that. */
  static final class Spectrum {
    int start;
    long tilt;
    long exponent = Long.MIN_VALUE;
    double norm;
    double[] values = {};
  }

  final Fourier fourier;
  private final Weights[] weights;
  private final long[] tilts = new long[2 * BITS + 1];
  private final Map<Block, Spectrum> kept = new HashMap<>();

  Spectra(Weights[] weights, int longest) {
    this.weights = weights;
    fourier = new Fourier(longest);
  }

  private static double[] powers(int bits) {
    double[] powers = new double[1 << BITS];
    Arrays.setAll(powers, i -> StrictMath.pow(2, Math.scalb((double) i, -bits)));
    return powers;
  }

  /** 2 to the fractional part of numerator/2^level, with a relative error below 6·2^−53. */
  static double fractionalPower(long numerator, int level) {
    int fraction = (int) (numerator << (2 * BITS - level));
    return COARSE[(fraction >> BITS) & ((1 << BITS) - 1)] * FINE[fraction & ((1 << BITS) - 1)];
  }

  /** A tilt near a wanted one: if it can be, the last at this level, whose transforms are kept. */
  long near(int level, double wanted) {
    if (Math.abs(wanted - tilts[level]) > 2) {
      tilts[level] = Math.round(wanted);
    }
    return tilts[level];
  }

  /** Null if all its weights are 0. */
  @Nullable Spectrum of(Block block, long tilt) {
    Spectrum spectrum = kept.computeIfAbsent(block.key(), none -> new Spectrum());
    if (spectrum.start != block.start || spectrum.tilt != tilt) {
      spectrum.start = block.start;
      spectrum.tilt = tilt;
      transform(block, spectrum);
    }
    return spectrum.exponent == Long.MIN_VALUE ? null : spectrum;
  }

  private void transform(Block block, Spectrum spectrum) {
    Weights own = weights[block.series];
    int length = 1 << block.level;
    long most = Long.MIN_VALUE;
    for (int k = 0, at = block.start; k < length; k++, at += block.stride) {
      if (own.exponents[at] != Weights.ZERO) {
        most = Math.max(most, own.exponents[at] + ((-spectrum.tilt * k) >> block.level));
      }
    }
    spectrum.exponent = most;
    if (most == Long.MIN_VALUE) {
      return;
    }
    double[] values = spectrum.values.length == 0 ? new double[2 * length] : spectrum.values;
    double squares = 0;
    for (int k = 0, at = block.start; k < length; k++, at += block.stride) {
      long power = -spectrum.tilt * k;
      values[k] =
          own.mantissas[at]
              * fractionalPower(power, block.level)
              * Weights.powerOfTwo(Math.min(0, own.exponents[at] + (power >> block.level) - most));
      values[k + length] = 0;
      squares += values[k] * values[k];
    }
    fourier.forward(values);
    spectrum.values = values;
    spectrum.norm = Math.sqrt(squares);
  }

  /** Frees those of a level. */
  void forget(int level) {
    kept.keySet().removeIf(place -> place.level == level);
  }
}
