package io.github.fpaths.classes.internal.ways;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.internal.Sizes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Counts with no statistic of a class that the checker knows by its name: for large sizes by the
 * recurrence of its proved equation, and otherwise in the class's own way.
 */
public final class LongCounts {
  /** The name of the first of those ways. */
  public static final String RECURRENCE = "the recurrence of a proved equation";

  /** Below this size a class's own way is faster than the start of the prover. */
  private static final int LEAST_SIZE = 500;

  private static final int MAX_SIZE = 1_000_000;

  /** An open range is worth as long a search as this size. */
  private static final int OPEN_AS = 2000;

  /** The prover stands above the classes, and so is found as a service. */
  public interface Prover {
    /**
     * Gives the counts of sizes {@code from..to} if so much work finds a recurrence, and says so.
     * {@code first} gives the class's own counts up to a size, with which that must agree.
     */
    boolean count(
        String className,
        IntFunction<List<BigInteger>> first,
        int from,
        int to,
        double allowance,
        Budget budget,
        BiConsumer<Integer, BigInteger> sink);

    /** The same with all the work that a search may take, and from the equation alone. */
    void expand(
        String className, int from, int to, Budget budget, BiConsumer<Integer, BigInteger> sink);
  }

  /** A class's own way to count a range of sizes, which may be open. */
  public interface Way {
    void count(int from, int to, Consumer<Distribution> sink);
  }

  private LongCounts() {}

  /** Gives each answer with the name of its way, which for the class's own is {@code ownName}. */
  public static void count(
      String className,
      Way own,
      String ownName,
      int from,
      int to,
      Budget budget,
      BiConsumer<Distribution, String> sink) {
    boolean open = to == Integer.MAX_VALUE;
    int next = open ? Math.max(from, LEAST_SIZE) : from;
    if (from < next) {
      own.count(from, next - 1, counts -> sink.accept(counts, ownName));
    }
    int needed = open ? next : to;
    if (needed >= LEAST_SIZE
        && needed <= MAX_SIZE
        && byRecurrence(className, own, next, to, budget, sink)) {
      Sizes.check(open ? MAX_SIZE + 1 : to, MAX_SIZE, "a count by a recurrence");
    } else {
      own.count(next, to, counts -> sink.accept(counts, ownName));
    }
  }

  /** Any own way takes some n² operations on counts, so the search may take as many. */
  private static boolean byRecurrence(
      String className,
      Way own,
      int from,
      int to,
      Budget budget,
      BiConsumer<Distribution, String> sink) {
    double size = to == Integer.MAX_VALUE ? Math.max(from, OPEN_AS) : to;
    IntFunction<List<BigInteger>> first =
        last -> {
          List<BigInteger> counts = new ArrayList<>();
          own.count(0, last, each -> counts.add(each.total()));
          return counts;
        };
    BiConsumer<Integer, BigInteger> terms = (n, count) -> sink.accept(plain(n, count), RECURRENCE);
    return prover()
        .filter(
            prover ->
                prover.count(
                    className, first, from, Math.min(to, MAX_SIZE), size * size, budget, terms))
        .isPresent();
  }

  /** By a recurrence that takes no term from the class, and so can confirm it; if one is found. */
  public static void fromEquation(
      String className, int from, int to, Budget budget, Consumer<Distribution> sink) {
    prover()
        .ifPresent(
            prover ->
                prover.expand(
                    className, from, to, budget, (n, count) -> sink.accept(plain(n, count))));
  }

  private static Optional<Prover> prover() {
    return ServiceLoader.load(Prover.class, LongCounts.class.getClassLoader()).findFirst();
  }

  private static Distribution plain(int size, BigInteger count) {
    return Distribution.of(
        size, List.of(), count.signum() == 0 ? Map.of() : Map.of(List.of(), count));
  }
}
