package io.github.fpaths.checker.equations;

import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An irreducible polynomial in A, x and the marks of any statistics, with a positive leading
 * coefficient; and the first terms of just one of its roots.
 *
 * @param polynomial the coefficient for each list of exponents of A, x and the marks, in
 *     lexicographic order
 * @param start from x⁰ on, the coefficient for each list of exponents of the marks, which may be
 *     negative
 */
public record Equation(
    Map<List<Integer>, BigInteger> polynomial, List<Map<List<Integer>, BigInteger>> start) {
  /** The number of statistics. */
  public int marks() {
    return polynomial.keySet().iterator().next().size() - 2;
  }

  /** Where there are no marks: by power of A, the coefficients of the powers of x. */
  public List<List<BigInteger>> coefficients() {
    List<List<BigInteger>> rows = new ArrayList<>();
    polynomial.forEach(
        (exponents, coefficient) -> {
          while (rows.size() <= exponents.get(0)) {
            rows.add(new ArrayList<>());
          }
          List<BigInteger> row = rows.get(exponents.get(0));
          while (row.size() < exponents.get(1)) {
            row.add(BigInteger.ZERO);
          }
          row.add(coefficient);
        });
    return rows.stream().map(List::copyOf).toList();
  }

  /** The first terms, with 1 for each mark. */
  public List<BigInteger> terms() {
    return start.stream()
        .map(term -> term.values().stream().reduce(BigInteger.ZERO, BigInteger::add))
        .toList();
  }

  /** Whether both define the same series. */
  public boolean hasRootOf(Equation other) {
    int common = Math.min(start.size(), other.start.size());
    return polynomial.equals(other.polynomial)
        && start.subList(0, common).equals(other.start.subList(0, common));
  }

  /** Whether the series of two classes, this one's first, have the same terms at these sizes. */
  public boolean agreesWith(Equation other, Sizes sizes, BudgetCheck budgetCheck) {
    return Tail.of(this, sizes.firstPower() - sizes.raise(0), budgetCheck)
        .hasRootOf(Tail.of(other, sizes.firstPower() - sizes.raise(1), budgetCheck));
  }
}
