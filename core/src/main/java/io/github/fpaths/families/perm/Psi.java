package io.github.fpaths.families.perm;

import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Permutation;

/**
 * ψ_S in O(n). Entry i is the one that step i creates; it is the largest so far, and of its block.
 * Two linked lists hold the entries by position and by value, and are numbered once, at the end.
 */
final class Psi {
  private Psi() {}

  static Permutation of(FPath path) {
    int n = path.size() + 1;
    Order positions = new Order(n);
    Order values = new Order(n);
    // Invariant: block h, for h in 0..top, has its leftmost entry in first[h] and largest in
    // max[h].
    int[] first = new int[n];
    int[] max = new int[n];
    int top = -1;
    for (int entry = 0; entry < n; entry++) {
      int a = entry == 0 ? 0 : path.a(entry);
      int b = entry == 0 ? 1 : path.b(entry);
      top += b - a;
      if (a == 0) {
        positions.insertBefore(entry, n);
        first[top] = entry;
      } else if (a == 1) {
        positions.insertBefore(entry, first[top]);
        first[top] = entry;
      } else {
        // Block top ends σ, and the next a − 1 are ω: the largest entry of σ rises just above ω.
        positions.insertBefore(entry, first[top + 1]);
        values.remove(max[top]);
        values.insertBefore(max[top], values.next[max[top + a - 1]]);
      }
      values.insertBefore(entry, n);
      max[top] = entry;
    }
    int[] valueOf = first;
    for (int entry = values.next[n], value = 1; entry != n; entry = values.next[entry]) {
      valueOf[entry] = value++;
    }
    int[] oneLine = max;
    for (int entry = positions.next[n], i = 0; entry != n; entry = positions.next[entry]) {
      oneLine[i++] = valueOf[entry];
    }
    return Permutation.of(oneLine);
  }

  /** A circular doubly linked list of entries in 0..n−1, whose head is n. */
  private static final class Order {
    final int[] next;
    final int[] previous;

    Order(int n) {
      next = new int[n + 1];
      previous = new int[n + 1];
      next[n] = n;
      previous[n] = n;
    }

    void insertBefore(int entry, int successor) {
      next[entry] = successor;
      previous[entry] = previous[successor];
      next[previous[entry]] = entry;
      previous[successor] = entry;
    }

    void remove(int entry) {
      next[previous[entry]] = next[entry];
      previous[next[entry]] = previous[entry];
    }
  }
}
