package io.github.fpaths.verify;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.classes.Family;
import io.github.fpaths.enumeration.Formulas;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.Workers;
import io.github.fpaths.values.FPath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Checks the paper, and with it this library's maps, sums and formulas. */
public final class Verifier {
  /** Past this length, one family has more than a billion members. */
  static final int MAX_SIZE = 14;

  /** What one F-path, its six images and the sets that some checks build take of the heap. */
  private static final long BYTES_PER_PATH = 1000;

  private static final List<Integer> RANDOM_LENGTHS = List.of(20, 50, 200, 2000);

  private Verifier() {}

  /**
   * Gives a verdict on each statement, in the paper's order, as soon as it is known. The verdicts
   * depend on the size and the generator alone.
   *
   * @param size the F-path length up to which every object is tried
   * @param random the source of the large objects; only its {@code nextLong} is used
   * @param sink called by any thread, but by one at a time
   * @throws LimitExceededException at once if the objects could not fit in memory, or later if the
   *     budget runs out
   */
  public static void verify(
      int size, RandomGenerator random, Budget budget, Consumer<Verdict> sink) {
    checkCost(size);
    verify(List.of(), size, Samples.draw(RANDOM_LENGTHS, random), budget, sink);
  }

  /**
   * The same on given random paths, and with each substitute in place of the family of its name.
   */
  static void verify(
      List<Family<?>> substitutes,
      int size,
      List<FPath> samples,
      Budget budget,
      Consumer<Verdict> sink) {
    Meter meter = new Meter(budget);
    List<Check> checks = checks(new Corpus(substitutes, meter));

    InOrder results = new InOrder(sink);
    try {
      // A check stays on one thread, so its first counterexample does not depend on their number.
      Workers.run(
          budget.threads(),
          checks.size(),
          (worker, i) -> results.put(i, checks.get(i).run(size, samples, meter)));
    } catch (Meter.Stop stop) {
      throw stop.reason();
    }
  }

  private static List<Check> checks(Corpus corpus) {
    return Stream.of(
            IntroductionChecks.of(corpus),
            FPathChecks.of(corpus),
            SchroderChecks.of(corpus),
            BicoloredChecks.of(corpus),
            PermutationChecks.of(corpus),
            Inv102Checks.of(corpus),
            Inv021Checks.of(corpus),
            TreeChecks.of(corpus),
            TableChecks.of(corpus),
            EnumerationChecks.of(corpus),
            DirectSumChecks.of(corpus))
        .flatMap(List::stream)
        .toList();
  }

  private static void checkCost(int size) {
    Sizes.check(size, MAX_SIZE, "trying every object");
    long paths = 0;
    for (int n = 0; n <= size; n++) {
      paths += Formulas.total(n).longValueExact();
    }
    long heap = Runtime.getRuntime().maxMemory();
    if (paths * BYTES_PER_PATH > heap) {
      throw new LimitExceededException(
          "size "
              + size
              + " needs about "
              + Text.grouped((paths * BYTES_PER_PATH) >> 20)
              + " MB for its "
              + Text.grouped(paths)
              + " objects in each family, but the heap is "
              + Text.grouped(heap >> 20)
              + " MB");
    }
  }

  /** Holds each verdict back until those before it are out. A sink that throws gets no more. */
  private static final class InOrder {
    private final Map<Integer, Verdict> waiting = new HashMap<>();
    private final Consumer<Verdict> sink;
    private int next;

    InOrder(Consumer<Verdict> sink) {
      this.sink = sink;
    }

    synchronized void put(int index, Verdict verdict) {
      waiting.put(index, verdict);
      for (Verdict due = waiting.remove(next); due != null; due = waiting.remove(++next)) {
        sink.accept(due);
      }
    }
  }
}
