package io.github.fpaths.internal.algebra;

import cc.redberry.rings.primes.SmallPrimes;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The integers modulo an odd prime below 2³¹, or modulo 2⁶¹ − 1. A residue is in 0..prime − 1. */
public final class PrimeField {
  private static final long MERSENNE = (1L << 61) - 1;

  /** An arbitrary start, so that no common sequence repeats modulo the primes. */
  public static final int FIRST_PRIME = 1_987_654_421;

  /** The first of {@link #sequence}. */
  public static final PrimeField FIRST = new PrimeField(FIRST_PRIME);

  /** For work modulo one prime alone. */
  public static final PrimeField LARGE = new PrimeField(MERSENNE);

  public final long prime;

  /** 2⁶⁴ over the prime, for Barrett's products. */
  private final long quotient;

  /** 2⁶⁴ modulo the prime, and the prime's inverse modulo 2⁶⁴, for Montgomery's products. */
  private final long radix;

  private final long inverse;

  private PrimeField(long prime) {
    this.prime = prime;
    quotient = Long.divideUnsigned(-1, prime);
    radix = -quotient * prime;
    inverse = BigInteger.valueOf(prime).modInverse(BigInteger.ONE.shiftLeft(64)).longValue();
  }

  public static PrimeField modulo(int oddPrime) {
    return new PrimeField(oddPrime);
  }

  /** The fields for Chinese remaindering, in a fixed order. Each prime has 31 bits. */
  public static Stream<PrimeField> sequence() {
    return Stream.iterate(FIRST, field -> modulo(SmallPrimes.nextPrime((int) field.prime + 2)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PrimeField that && prime == that.prime;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(prime);
  }

  public long residue(long number) {
    return Math.floorMod(number, prime);
  }

  public long residue(BigInteger number) {
    return number.mod(BigInteger.valueOf(prime)).longValue();
  }

  public long[] residues(List<BigInteger> numbers) {
    return numbers.stream().mapToLong(this::residue).toArray();
  }

  /** The integer of least magnitude with a residue. */
  public long lift(long residue) {
    return residue > prime / 2 ? residue - prime : residue;
  }

  public long add(long one, long other) {
    return raised(one + other - prime);
  }

  public long subtract(long one, long other) {
    return raised(one - other);
  }

  public long negate(long residue) {
    return raised(-residue);
  }

  private long raised(long number) {
    return number + (number >> 63 & prime);
  }

  public long multiply(long one, long other) {
    long low = one * other;
    return prime == MERSENNE
        ? add(low & MERSENNE, Math.multiplyHigh(one, other) << 3 | low >>> 61)
        : raised(low - Math.multiplyHigh(low, quotient) * prime - prime);
  }

  /** By Euclid's algorithm. The residue must not be 0. */
  public long reciprocal(long residue) {
    long factor = 1;
    for (long rest = residue, restBefore = prime, factorBefore = 0; rest != 1; ) {
      long times = restBefore / rest;
      long nextRest = restBefore - times * rest;
      long nextFactor = factorBefore - times * factor;
      restBefore = rest;
      factorBefore = factor;
      rest = nextRest;
      factor = nextFactor;
    }
    return raised(factor);
  }

  public long divide(long one, long other) {
    return multiply(one, reciprocal(other));
  }

  /** The exponent must not be negative. */
  public long power(long base, long exponent) {
    long power = 1;
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = multiply(multiply(power, power), (exponent & bit) == 0 ? 1 : base);
    }
    return power;
  }

  /** Adds factor · entries[i] to sum[i + shift], from one i on and as far as both go. */
  void addMultiple(long[] sum, int shift, long factor, long[] entries, int from) {
    long scaled = multiply(factor, radix);
    long low = scaled * inverse;
    int end = factor == 0 ? 0 : Math.min(entries.length, sum.length - shift);
    for (int i = from; i < end; i++) {
      long entry = entries[i];
      long product = Math.multiplyHigh(scaled, entry) - Math.multiplyHigh(low * entry, prime);
      sum[i + shift] = add(sum[i + shift], raised(product));
    }
  }

  /**
   * One coefficient of a product of two series, modulo a prime below 2³¹. The sum has up to 94
   * bits: its high halves are added apart, and fix what the low lose.
   */
  public long convolution(long[] one, long[] other, int power) {
    long wrapped = 0;
    long high = 0;
    for (int i = 0; i <= power; i++) {
      long product = one[i] * other[power - i];
      wrapped += product;
      high += product >>> 32;
    }
    return ((high % prime << 32) % prime + (wrapped - (high << 32))) % prime;
  }
}
