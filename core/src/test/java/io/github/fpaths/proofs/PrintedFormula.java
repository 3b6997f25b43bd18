package io.github.fpaths.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;

/** Evaluates arithmetic as it is printed, in floating point. */
final class PrintedFormula {
  private final Map<Character, Double> values;
  private String rest;

  private PrintedFormula(String text, Map<Character, Double> values) {
    this.values = values;
    rest = text.replace(" ", "");
  }

  static double value(String text, Map<Character, Double> values) {
    PrintedFormula formula = new PrintedFormula(text, values);
    double value = formula.sum();
    assertThat(formula.rest).as(text).isEmpty();
    return value;
  }

  private boolean take(String start) {
    boolean starts = rest.startsWith(start);
    rest = starts ? rest.substring(start.length()) : rest;
    return starts;
  }

  private double sum() {
    double sum = rest.startsWith("-") ? 0 : product();
    while (rest.startsWith("+") || rest.startsWith("-")) {
      sum += (take("+") || !take("-") ? 1 : -1) * product();
    }
    return sum;
  }

  private double product() {
    double product = power();
    while (rest.startsWith("*") || rest.startsWith("/")) {
      product = take("*") || !take("/") ? product * power() : product / power();
    }
    return product;
  }

  private double power() {
    double base = atom();
    return take("^") ? Math.pow(base, atom()) : base;
  }

  private double atom() {
    if (take("sqrt")) {
      return Math.sqrt(atom());
    } else if (take("(")) {
      double inner = sum();
      assertThat(take(")")).isTrue();
      return inner;
    }
    String token = rest.replaceAll("^(\\d+|.).*", "$1");
    take(token);
    return token.matches("\\d+") ? Double.parseDouble(token) : values.get(token.charAt(0));
  }
}
