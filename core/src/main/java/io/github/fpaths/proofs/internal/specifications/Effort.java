package io.github.fpaths.proofs.internal.specifications;

import io.github.fpaths.internal.BudgetCheck;

/** The operations that a search has left. They are counted, so every machine finds the same. */
final class Effort {
  final BudgetCheck budgetCheck;
  private long left;

  Effort(BudgetCheck budgetCheck) {
    this.budgetCheck = budgetCheck;
  }

  /** Begins a search that may take so many. */
  void allow(double operations) {
    left = (long) operations;
  }

  void spend(long operations) {
    left -= operations;
    budgetCheck.after(1 + operations / 100);
  }

  boolean isSpent() {
    return left <= 0;
  }
}
