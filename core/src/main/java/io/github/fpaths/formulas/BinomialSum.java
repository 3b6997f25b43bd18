package io.github.fpaths.formulas;

import java.util.List;

/**
 * A formula for the counts of a specification, by Lagrange inversion. In it, {@code binomial(a, b)}
 * is a(a − 1)⋯(a − b + 1)/b! if b is a whole number and not negative, and is 0 otherwise; {@code
 * delta(a, b)} is Kronecker's.
 *
 * @param equation such as {@code a(n) = sum(i=0, n, …)}, or {@code a(n, k) = …} with a mark. The
 *     statement names any terms that are left out of it
 * @param variables n, and then the number of each mark, which is not negative
 * @param from the least n for which it is claimed
 * @param indices the number of sums within each other
 * @param expression its value in those variables, for PARI/GP, with every convention spelt out
 * @param statement the formula for a reader, with its conventions
 * @param derivation its proof for a reader
 */
public record BinomialSum(
    Formula equation,
    List<String> variables,
    int from,
    int indices,
    String expression,
    Passage statement,
    Passage derivation) {
  /** Copies the list. */
  public BinomialSum {
    variables = List.copyOf(variables);
  }
}
