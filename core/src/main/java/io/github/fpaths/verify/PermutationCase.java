package io.github.fpaths.verify;

import static io.github.fpaths.statistics.PermutationStatistics.block;
import static io.github.fpaths.verify.Entries.entries;

import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Step;

/**
 * A permutation of length n + 1 with the numbers of Lemma 3.1, and what Section 3 builds on them.
 */
record PermutationCase(Permutation pi, int n, int x, int y, int z, int w) {
  static PermutationCase of(Permutation pi) {
    int n = pi.size() - 1;
    int x = positionOf(pi, n + 1);
    int z = 0;
    int w = n + 1;
    for (int i = 1; i <= n + 1; i++) {
      if (i < x) {
        z = Math.max(z, pi.get(i));
      } else {
        w = Math.min(w, pi.get(i));
      }
    }
    return new PermutationCase(pi, n, x, positionOf(pi, z), z, w);
  }

  /** The inverse, with π(0) = 0. */
  private static int positionOf(Permutation pi, int value) {
    int i = pi.size();
    while (i > 0 && pi.get(i) != value) {
      i--;
    }
    return i;
  }

  /** Which of the four cases applies. */
  int number() {
    return z < w ? (z == n ? 1 : 2) : (z == n ? 3 : 4);
  }

  Permutation hat() {
    return Permutation.of(entries(n, this::hat));
  }

  private int hat(int i) {
    if (z < w) {
      return i < x ? pi.get(i) : pi.get(i + 1);
    }
    if (i < x) {
      return i == y ? x - 1 : pi.get(i);
    }
    return i <= z ? pi.get(i + 1) + 1 : pi.get(i + 1);
  }

  /** The first summand in π̂ = σ ⊕ ω ⊕ τ. A summand that the case lacks is empty. */
  Permutation sigma() {
    return summand(0, x - 1);
  }

  Permutation omega() {
    return summand(x - 1, z);
  }

  Permutation tau() {
    return summand(z, n);
  }

  private Permutation summand(int before, int end) {
    return Permutation.of(entries(end - before, i -> hat(before + i) - before));
  }

  /** π̂, and the last step of φ_S. */
  Claims.Reduction<Permutation> reduction() {
    Step step =
        switch (number()) {
          case 1 -> Step.NORTH;
          case 2 -> new Step(1, 2 - block(tau()));
          case 3 -> new Step(1 + block(omega()), 1);
          default -> new Step(1 + block(omega()), 1 - block(tau()));
        };
    return new Claims.Reduction<>(hat(), step);
  }

  /** One step of ψ_S. The third case of the proof is the fourth with z = n. */
  static Permutation extend(Permutation hat, Step step) {
    int n = hat.size();
    if (step.a() == 0) {
      return DirectSums.perm(hat, Permutation.of(1));
    }
    if (step.a() == 1) {
      int x = lengthWithout(hat, 2 - step.b()) + 1;
      return Permutation.of(
          entries(n + 1, i -> i < x ? hat.get(i) : i == x ? n + 1 : hat.get(i - 1)));
    }
    int z = lengthWithout(hat, 1 - step.b());
    int x = lengthWithout(hat, step.a() - step.b()) + 1;
    int y = positionOf(hat, x - 1);
    return Permutation.of(
        entries(
            n + 1,
            i -> {
              if (i <= x) {
                return i == x ? n + 1 : i == y ? z : hat.get(i);
              }
              return i <= z + 1 ? hat.get(i - 1) - 1 : hat.get(i - 1);
            }));
  }

  /** The length that is left when so many blocks are taken off the end. */
  private static int lengthWithout(Permutation pi, int blocks) {
    int length = pi.size();
    for (int least = length + 1, left = blocks; left > 0; length--) {
      least = Math.min(least, pi.get(length));
      left -= least == length ? 1 : 0;
    }
    return length;
  }
}
