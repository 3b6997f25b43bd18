package io.github.fpaths.proofs.internal.relations;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.Echelon;
import io.github.fpaths.internal.algebra.PrimeField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The vectors of some items, modulo a prime. One that depends on earlier ones is left out. */
final class Span<T> {
  static final PrimeField FIELD = PrimeField.FIRST;

  private final Echelon echelon;
  private final List<T> basis = new ArrayList<>();

  Span(List<T> items, int rows, Function<T, long[]> vector, BudgetCheck budgetCheck) {
    echelon = new Echelon(FIELD, rows);
    for (T item : items) {
      budgetCheck.run();
      if (echelon.add(vector.apply(item)) == null) {
        basis.add(item);
      }
    }
  }

  int rank() {
    return basis.size();
  }

  /** The factors that give a vector, as integers of the least size and without those that are 0. */
  @Nullable Map<T, Long> factors(long[] vector) {
    long[] relation = echelon.relation(vector);
    if (relation == null) {
      return null;
    }
    Map<T, Long> factors = new LinkedHashMap<>();
    for (int i = 0; i < basis.size(); i++) {
      if (relation[i] != 0) {
        factors.put(basis.get(i), -FIELD.lift(relation[i]));
      }
    }
    return factors;
  }
}
