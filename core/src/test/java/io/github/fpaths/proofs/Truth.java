package io.github.fpaths.proofs;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Query;
import io.github.fpaths.families.internal.PatternFamily;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What the level-by-level engine, or the way of a class that it does not count, says of a proved
 * statement.
 */
final class Truth {
  /** With it, a written proof seeks no specification, and follows the equation's certificate. */
  static final Budget NO_TIME = Budget.unlimited().withDeadlineIn(Duration.ZERO);

  private Truth() {}

  static List<BigInteger> counts(String name, int last) {
    List<BigInteger> counts = new ArrayList<>();
    CombinatorialClass<?> set = Classes.parse(name);
    boolean engine = PatternFamily.basisOf(set).isPresent();
    set.count(
        0,
        last,
        Query.all().using(engine ? CountMethod.STATES : CountMethod.AUTO),
        Budget.unlimited(),
        each -> counts.add(each.total()));
    return counts;
  }

  /** Whether the series with these terms is a root as far as they go, and begins as stated. */
  static boolean fits(AlgebraicEquation equation, List<BigInteger> counts) {
    BigInteger[] sum = new BigInteger[counts.size()];
    Arrays.fill(sum, BigInteger.ZERO);
    for (int power = equation.degree(); power >= 0; power--) {
      List<BigInteger> factor = equation.coefficients().get(power);
      for (int n = sum.length - 1; n >= 0; n--) {
        BigInteger next = n < factor.size() ? factor.get(n) : BigInteger.ZERO;
        for (int i = 0; i <= n; i++) {
          next = next.add(sum[i].multiply(counts.get(n - i)));
        }
        sum[n] = next;
      }
    }
    int stated = Math.min(counts.size(), equation.firstTerms().size());
    return Arrays.stream(sum).allMatch(BigInteger.ZERO::equals)
        && counts.subList(0, stated).equals(equation.firstTerms().subList(0, stated));
  }
}
