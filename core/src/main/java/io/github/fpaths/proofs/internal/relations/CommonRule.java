package io.github.fpaths.proofs.internal.relations;

import static io.github.fpaths.proofs.internal.relations.Span.FIELD;

import io.github.fpaths.checker.certificate.Certificate.Term;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A rule with one label that some series f(1), f(2), … seem to follow.
 *
 * @param span of f(0) = 1 and these series, each as its number
 */
record CommonRule(List<Term> terms, Span<Integer> span) {
  /** The series that are known, and the coefficients of each. The rest confirm a combination. */
  static final int SERIES = 14;

  static final int COEFFICIENTS = 24;

  /** The equations of so many are fitted. They may reach the later series. */
  private static final int FITTED = SERIES - 2;

  /** The simplest first. */
  private static final List<Term> CANDIDATES = candidates();

  private static List<Term> candidates() {
    List<Term> all = new ArrayList<>();
    for (int from = 1; from <= 3; from++) {
      for (int dropped = 0; dropped <= 1; dropped++) {
        all.add(new Term(1, 0, from, 0, 0, dropped));
        for (int into = 0; into <= from + 2; into++) {
          for (int kept = 0; kept <= 3 - dropped; kept++) {
            all.add(new Term(1, 1, from, into, kept, dropped));
          }
        }
      }
    }
    all.sort(
        Comparator.comparingInt(
            term -> 2 * term.from() + Math.abs(term.into() - term.from()) + term.kept()));
    return all;
  }

  /** For f(1) to f({@link #SERIES}); null if they are dependent, or no rule fits. */
  static @Nullable CommonRule of(List<long[]> series, BudgetCheck budgetCheck) {
    long[] one = new long[COEFFICIENTS];
    one[0] = 1;
    Span<Integer> span =
        new Span<>(
            IntStream.rangeClosed(0, SERIES).boxed().toList(),
            COEFFICIENTS,
            m -> m == 0 ? one : series.get(m - 1),
            budgetCheck);
    if (span.rank() <= SERIES) {
      return null;
    }
    long[] table = new long[place(FITTED + 1, -1)];
    for (int m = 1; m <= FITTED; m++) {
      long[] own = series.get(m - 1);
      Map<Integer, Long> children = span.factors(Arrays.copyOfRange(own, 1, 1 + COEFFICIENTS));
      if (children == null) {
        return null;
      }
      table[place(m, -1)] = own[0];
      for (Map.Entry<Integer, Long> child : children.entrySet()) {
        table[place(m, child.getKey())] = FIELD.residue(child.getValue());
      }
    }
    Map<Term, Long> fit =
        new Span<>(CANDIDATES, table.length, CommonRule::table, budgetCheck).factors(table);
    if (fit == null) {
      return null;
    }
    List<Term> terms = new ArrayList<>();
    fit.forEach(
        (term, times) ->
            terms.add(
                new Term(
                    Math.toIntExact(times),
                    term.weight(),
                    term.from(),
                    term.into(),
                    term.kept(),
                    term.dropped())));
    return new CommonRule(terms, span);
  }

  /** Where a table has the factor of x·f(child) in f(m); or with −1, its constant term. */
  private static int place(int m, int child) {
    return (m - 1) * (SERIES + 2) + child + 1;
  }

  private static long[] table(Term term) {
    long[] table = new long[place(FITTED + 1, -1)];
    for (int m = term.from(); m <= FITTED; m++) {
      for (int kept = 0; kept <= m - term.from(); kept++) {
        table[place(m, term.weight() == 0 ? -1 : term.into() + kept)] +=
            sums(kept, term.kept()) * sums(m - term.from() - kept, term.dropped());
      }
    }
    return table;
  }

  /** The ways to write a number as a sum of so many natural numbers. */
  private static long sums(int total, int parts) {
    long ways = parts == 0 && total > 0 ? 0 : 1;
    for (int i = 1; i < parts; i++) {
      ways = ways * (total + i) / i;
    }
    return ways;
  }
}
