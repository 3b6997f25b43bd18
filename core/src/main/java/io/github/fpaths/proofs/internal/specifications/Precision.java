package io.github.fpaths.proofs.internal.specifications;

import java.util.List;

/**
 * How much of each series a guess is made from.
 *
 * @param length the number of terms, with 1 for each mark
 * @param marked how many of those are also kept as polynomials in the marks
 */
record Precision(int length, int marked) {
  /** For series without marks. The second is for what the first gets wrong. */
  static final List<Precision> PLAIN = List.of(new Precision(54, 0), new Precision(180, 0));

  private static final int MIN_MARKED = 8;

  // For each of those two: the most marked terms, and the most monomials in them all.
  private static final List<Integer> MAX_MARKED = List.of(20, 30);
  private static final List<Integer> MAX_MONOMIALS = List.of(300, 1200);

  /** One of those two, with as many marked terms as are cheap for a grammar. */
  static Precision withMarks(int attempt, NormalizedGrammar grammar) {
    int marked = MIN_MARKED;
    while (marked < MAX_MARKED.get(attempt)) {
      Precision next = new Precision(marked + 2, marked + 2);
      if (grammar.series(grammar.period(), next).stream()
          .anyMatch(
              one ->
                  one.markedTerms() > MAX_MONOMIALS.get(attempt)
                      || one.values[one.length() - 1] > 0x1p60)) {
        break;
      }
      marked = next.marked;
    }
    return new Precision(PLAIN.get(attempt).length, marked);
  }

  /** The terms that tell series apart. The others may be lost to divisions by x. */
  Precision trusted() {
    return new Precision(length - length / 6, Math.max(0, marked - 2));
  }

  /** A guess must hold for these too. */
  Precision confirming() {
    return new Precision(2 * length, marked + marked / 3);
  }
}
