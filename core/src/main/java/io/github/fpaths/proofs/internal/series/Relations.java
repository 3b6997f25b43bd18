package io.github.fpaths.proofs.internal.series;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.OrderBasis;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.internal.algebra.PrimeField;
import io.github.fpaths.internal.algebra.RationalReconstruction;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Guesses linear relations over the polynomials in z among series that are made from a grammar's.
 * One prime shows whether there is a relation, and as many more as it takes give its integers.
 */
final class Relations {
  /** In multiplications, which is some seconds. */
  private static final double MAX_WORK = 6e9;

  /** Some series modulo any prime. */
  interface Columns extends Function<PrimeField, List<ModularSeries>> {}

  /** A relation modulo the first prime. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared or changed.
  record Found(Columns columns, int count, long[] residues) {
    int degree() {
      return residues.length / count - 1;
    }

    /** The number of its monomials. */
    long size() {
      return Arrays.stream(residues).filter(residue -> residue != 0).count();
    }
  }

  final int terms;
  final BudgetCheck budgetCheck;
  private final GrammarSeries grammar;
  private final Map<Long, List<ModularSeries>> byPrime = new HashMap<>();
  private double work;

  /** It uses so many terms. */
  Relations(GrammarSeries grammar, int terms, BudgetCheck budgetCheck) {
    this.grammar = grammar;
    this.terms = terms;
    this.budgetCheck = budgetCheck;
  }

  /** The multiplications so far. */
  double work() {
    return work;
  }

  private void spend(double more) {
    work += more;
    if (work > MAX_WORK) {
      throw new LimitExceededException("the series of the grammar are too large to guess");
    }
  }

  /** The series f of a symbol. */
  ModularSeries of(int symbol, PrimeField field) {
    return byPrime
        .computeIfAbsent(
            field.prime,
            prime -> {
              spend(grammar.cost(terms));
              return grammar.terms(field, terms, budgetCheck);
            })
        .get(symbol);
  }

  ModularSeries times(ModularSeries one, ModularSeries other) {
    spend(terms * (terms / 2.0));
    budgetCheck.after(terms);
    return one.times(other).withEnd(terms);
  }

  /** That of the least degree, up to a bound; or null. */
  @Nullable Found find(Columns columns, int maxDegree) {
    List<ModularSeries> series = columns.apply(PrimeField.FIRST);
    long[] residues =
        relation(series, terms, Math.min(maxDegree, OrderBasis.maxDegree(series.size(), terms)));
    return residues == null ? null : new Found(columns, series.size(), residues);
  }

  private long @Nullable [] relation(List<ModularSeries> series, int length, int maxDegree) {
    long[] residues = OrderBasis.relation(series, length, maxDegree, budgetCheck);
    int steps = residues == null ? series.size() * (maxDegree + 1) : residues.length;
    spend((double) series.size() * steps * length);
    return residues;
  }

  /** The factor of each column, in coprime integers; or null. */
  @Nullable List<Polynomial> exact(Found found) {
    BigInteger[] integers =
        RationalReconstruction.fromPrimes(
            field ->
                field.prime == PrimeField.FIRST_PRIME
                    ? found.residues
                    : relation(found.columns.apply(field), terms, found.degree()),
            budgetCheck);
    return integers == null ? null : Polynomial.dealt(integers, found.count);
  }

  /** The first terms of a series with whole coefficients; or null, if they are too large. */
  @Nullable List<BigInteger> exact(Function<PrimeField, ModularSeries> series, int count) {
    BigInteger[] integers =
        RationalReconstruction.fromPrimes(
            field -> {
              // A 1 in front fixes the scale.
              long[] residues = series.apply(field).coefficients(-1, count + 1);
              residues[0] = 1;
              return residues;
            },
            budgetCheck);
    return integers == null ? null : Arrays.asList(integers).subList(1, integers.length);
  }
}
