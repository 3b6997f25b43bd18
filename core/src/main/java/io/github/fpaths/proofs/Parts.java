package io.github.fpaths.proofs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The numbers below some count, in parts that can be joined. At first each is alone. */
final class Parts {
  private final int[] leaders;

  Parts(int count) {
    leaders = IntStream.range(0, count).toArray();
  }

  /** The least number of its part. */
  int leader(int number) {
    return leaders[number];
  }

  /** Joins the parts of two numbers, and says whether they were apart. */
  boolean join(int first, int second) {
    int kept = Math.min(leaders[first], leaders[second]);
    int dropped = Math.max(leaders[first], leaders[second]);
    Arrays.setAll(leaders, i -> leaders[i] == dropped ? kept : leaders[i]);
    return kept != dropped;
  }

  /** Each in order, and by their leaders. */
  List<List<Integer>> all() {
    return Arrays.stream(leaders)
        .distinct()
        .mapToObj(
            leader ->
                IntStream.range(0, leaders.length)
                    .filter(i -> leaders[i] == leader)
                    .boxed()
                    .toList())
        .toList();
  }
}
