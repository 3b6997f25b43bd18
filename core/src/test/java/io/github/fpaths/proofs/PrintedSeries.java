package io.github.fpaths.proofs;

import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Parser;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Evaluates printed formulas on the first terms of series, modulo a prime. */
final class PrintedSeries {
  static final int TERMS = 9;
  static final long PRIME = 1_000_000_007;

  /** By name. */
  final Map<String, long[]> values = new HashMap<>();

  /** With x as itself, and the numbers 2, 3 and 5 for the marks. */
  PrintedSeries() {
    values.put("x", Arrays.copyOf(new long[] {0, 1}, TERMS));
    Map.of("t", 2, "u", 3, "v", 5).forEach((mark, value) -> values.put(mark, constant(value)));
  }

  static long[] constant(long value) {
    return Arrays.copyOf(new long[] {Math.floorMod(value, PRIME)}, TERMS);
  }

  /** For an equation, its left side minus its right. */
  long[] of(String formula) {
    return of(Parser.parse(formula));
  }

  private long[] of(Node node) {
    if (node instanceof Node.Numeral numeral) {
      return constant(Long.parseLong(numeral.digits()));
    } else if (node instanceof Node.Name) {
      return Objects.requireNonNull(values.get(node.toString()), node.toString());
    } else if (node instanceof Node.Group group) {
      return of(group.inner());
    } else if (node instanceof Node.Power power) {
      int exponent = Integer.parseInt(power.exponent().bare().toString());
      long[] base = of(power.base());
      if (exponent < 0) {
        base =
            constant(BigInteger.valueOf(base[0]).modInverse(BigInteger.valueOf(PRIME)).longValue());
      }
      long[] all = constant(1);
      for (int i = 0; i < Math.abs(exponent); i++) {
        all = times(all, base);
      }
      return all;
    } else if (node instanceof Node.Product product && product.below().isEmpty()) {
      return product.above().stream().map(this::of).reduce(constant(1), PrintedSeries::times);
    }
    Node.Chain chain = (Node.Chain) node;
    long[] all = new long[TERMS];
    for (int i = 0; i < chain.operands().size(); i++) {
      long[] term = of(chain.operands().get(i));
      int sign = chain.signs().get(i).matches("[-=]") ? -1 : 1;
      Arrays.setAll(all, n -> Math.floorMod(all[n] + sign * term[n], PRIME));
    }
    return all;
  }

  private static long[] times(long[] one, long[] other) {
    long[] product = new long[TERMS];
    for (int i = 0; i < TERMS; i++) {
      for (int j = 0; i + j < TERMS; j++) {
        product[i + j] = (product[i + j] + one[i] * other[j]) % PRIME;
      }
    }
    return product;
  }
}
