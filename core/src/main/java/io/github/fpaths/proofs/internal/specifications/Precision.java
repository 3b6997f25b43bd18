package io.github.fpaths.proofs.internal.specifications;

import java.util.List;

/**
 * How much of each series a guess is made from.
 *
 * @param length the number of terms, with 1 for each mark
 * @param marked how many of those are also kept as polynomials in the marks
 */
record Precision(int length, int marked) {
  /** The second is for what the first gets wrong. More marks make each term dearer. */
  static List<Precision> forMarks(int marks) {
    return switch (marks) {
      case 0 -> List.of(new Precision(54, 0), new Precision(180, 0));
      case 1 -> List.of(new Precision(54, 14), new Precision(90, 20));
      case 2 -> List.of(new Precision(54, 11), new Precision(90, 15));
      default -> List.of(new Precision(54, 9), new Precision(90, 12));
    };
  }

  /** The terms that tell series apart. The others may be lost to divisions by x. */
  Precision trusted() {
    return new Precision(length - length / 6, Math.max(0, marked - 2));
  }

  /** A guess must hold for these too. */
  Precision confirming() {
    return new Precision(2 * length, marked == 0 ? 0 : marked + 2);
  }
}
