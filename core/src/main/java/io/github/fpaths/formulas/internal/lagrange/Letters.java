package io.github.fpaths.formulas.internal.lagrange;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The letters of a formula and its proof, none of which is that of a mark. */
record Letters(List<String> marks) {
  /** Those of n, and of the number of each mark. */
  List<String> variables() {
    return Stream.concat(Stream.of("n"), free("k", "l", "m").limit(marks.size())).toList();
  }

  String index(int place) {
    return free("i", "j", "p", "q").skip(place).findFirst().orElseThrow();
  }

  String unknown() {
    return free("y", "z").findFirst().orElseThrow();
  }

  String nodes() {
    return free("r", "s").findFirst().orElseThrow();
  }

  /** After these come k1, k2, … if the first is k. */
  private Stream<String> free(String... letters) {
    return IntStream.range(0, letters.length + 2 * marks.size())
        .mapToObj(i -> i < letters.length ? letters[i] : letters[0] + (i - letters.length + 1))
        .filter(letter -> !marks.contains(letter));
  }
}
