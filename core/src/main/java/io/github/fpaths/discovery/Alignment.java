package io.github.fpaths.discovery;

import io.github.fpaths.InvalidInputException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Lines terms up with other sequences, allowing for a shift and for a few first terms that differ.
 */
final class Alignment {
  private static final int LEAST_TERMS = 4;

  /** So many terms must agree, if there are that many, and at most so many first ones may not. */
  private static final int RUN = 6;

  private static final int MAX_LOOSE = 4;

  private final int offset;
  private final List<String> terms;

  /** How many of the first terms need not agree. */
  final int loose;

  Alignment(Terms given) {
    if (given.values().size() < LEAST_TERMS) {
      throw new InvalidInputException(
          "a search needs at least "
              + LEAST_TERMS
              + " terms, but there are "
              + given.values().size());
    }
    offset = given.offset();
    terms = given.values().stream().limit(300).map(BigInteger::toString).toList();
    loose = Math.max(0, Math.min(MAX_LOOSE, terms.size() - RUN));
  }

  /** Some terms with commas around them, which every sequence that fits has. */
  String key() {
    return "," + String.join(",", terms.subList(loose, loose + LEAST_TERMS)) + ",";
  }

  /**
   * Whether, with the first term at place {@code start} of the other, all but the loose terms
   * agree.
   */
  boolean fits(List<String> other, int start) {
    return start + loose >= 0
        && IntStream.range(loose, Math.min(terms.size(), other.size() - start))
            .allMatch(i -> terms.get(i).equals(other.get(start + i)));
  }

  /** The best fit with the first term at a place up to {@code lastStart}. */
  Optional<Hit> best(String id, List<String> other, int lastStart) {
    List<Hit> hits = new ArrayList<>();
    for (int start = -loose; start <= lastStart; start++) {
      int end = Math.min(terms.size(), other.size() - start);
      if (end - loose >= LEAST_TERMS && fits(other, start)) {
        int from = loose;
        while (from > Math.max(0, -start)
            && terms.get(from - 1).equals(other.get(start + from - 1))) {
          from--;
        }
        if (end - from >= Math.min(RUN, terms.size())) {
          hits.add(new Hit(id, "", start - offset, end - from, from - Math.max(0, -start)));
        }
      }
    }
    return hits.stream().min(Hit.BEST_FIRST);
  }
}
