package io.github.fpaths.formulas.internal.lagrange;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.internal.algebra.Fraction;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;

/** Evaluates a sum of binomials from its text, exactly. */
final class PrintedSum {
  private static final Pattern TOKEN = Pattern.compile("\\w+|[>=]=|&&|\\S");

  private interface Value {
    Fraction at(Map<String, Fraction> names);
  }

  private final Deque<String> tokens = new ArrayDeque<>();
  private final boolean convention;
  private final Value value;

  /**
   * With the convention, a binomial whose lower number is not natural is 0, and so is its product
   * with a fractional power. Without it, either is an error.
   */
  PrintedSum(String text, boolean convention) {
    this.convention = convention;
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    value = condition();
    assertThat(tokens).isEmpty();
  }

  Fraction at(Map<String, Fraction> names) {
    return requireNonNull(value.at(names));
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.poll() != null;
  }

  private static Value joined(Value left, Value right, BinaryOperator<Fraction> operation) {
    return names -> operation.apply(left.at(names), right.at(names));
  }

  private Value condition() {
    Value left = sum();
    if (take(">=")) {
      left = joined(left, sum(), (a, b) -> Fraction.of(a.compareTo(b) >= 0 ? 1 : 0));
    } else if (take("==")) {
      left = joined(left, sum(), (a, b) -> Fraction.of(a.equals(b) ? 1 : 0));
    }
    return take("&&") ? joined(left, condition(), Fraction::times) : left;
  }

  private Value sum() {
    Value sum = "-".equals(tokens.peek()) ? names -> Fraction.ZERO : product();
    for (boolean plus; (plus = take("+")) || take("-"); ) {
      sum = joined(sum, product(), plus ? Fraction::plus : Fraction::minus);
    }
    return sum;
  }

  /** A fractional power is null. */
  private Value product() {
    Value product = power();
    for (boolean times; (times = take("*")) || take("/"); ) {
      product = joined(product, power(), times ? this::times : Fraction::over);
    }
    return product;
  }

  private Fraction times(Fraction a, Fraction b) {
    if (convention && (a == null || b == null)) {
      return Fraction.ZERO.equals(a) || Fraction.ZERO.equals(b) ? Fraction.ZERO : null;
    }
    return a.times(b);
  }

  private Value power() {
    Value base = atom();
    return take("^")
        ? joined(base, atom(), (a, e) -> e.isInteger() ? a.power(e.numerator().intValue()) : null)
        : base;
  }

  private Value atom() {
    String token = tokens.remove();
    if (token.equals("(")) {
      return arguments().get(0);
    } else if (Character.isDigit(token.charAt(0))) {
      return names -> Fraction.of(new BigInteger(token));
    } else if (!take("(")) {
      return names -> requireNonNull(names.get(token), token);
    } else if (token.equals("sum")) {
      String index = tokens.remove();
      assertThat(take("=")).isTrue();
      List<Value> parts = arguments();
      return names -> sum(index, parts, new HashMap<>(names));
    }
    List<Value> parts = arguments();
    return switch (token) {
      case "binomial" -> joined(parts.get(0), parts.get(1), this::binomial);
      case "delta" ->
          joined(parts.get(0), parts.get(1), (a, b) -> Fraction.of(a.equals(b) ? 1 : 0));
      case "floor" -> names -> floor(parts.get(0).at(names));
      case "frac" -> joined(parts.get(0), parts.get(0), (a, b) -> a.minus(floor(b)));
      case "if" -> names -> parts.get(parts.get(0).at(names).isZero() ? 2 : 1).at(names);
      default -> throw new AssertionError(token);
    };
  }

  private List<Value> arguments() {
    List<Value> arguments = new ArrayList<>();
    do {
      arguments.add(condition());
    } while (take(","));
    assertThat(take(")")).isTrue();
    return arguments;
  }

  private static Fraction sum(String index, List<Value> parts, Map<String, Fraction> names) {
    Fraction sum = Fraction.ZERO;
    Fraction last = parts.get(1).at(names);
    for (Fraction i = parts.get(0).at(names); i.compareTo(last) <= 0; i = i.plus(Fraction.ONE)) {
      names.put(index, i);
      sum = sum.plus(parts.get(2).at(names));
    }
    return sum;
  }

  private static Fraction floor(Fraction a) {
    return a.minus(new Fraction(a.numerator().mod(a.denominator()), a.denominator()));
  }

  private Fraction binomial(Fraction a, Fraction b) {
    if (!b.isInteger() || b.signum() < 0) {
      assertThat(convention).as("a binomial is guarded").isTrue();
      return Fraction.ZERO;
    }
    Fraction product = Fraction.ONE;
    for (int i = 0; i < b.numerator().intValue(); i++) {
      product = product.times(a.minus(Fraction.of(i))).over(Fraction.of(i + 1L));
    }
    return product;
  }
}
