package io.github.fpaths.verify;

import io.github.fpaths.values.FPath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** One run of one check, on one thread: it counts the cases, and stops at the first that fails. */
final class Trial {
  private final int size;
  private final List<FPath> samples;
  private final Meter meter;
  private int length;
  private boolean sampling;
  private long exhaustiveCases;
  private long randomCases;

  Trial(int size, List<FPath> samples, Meter meter) {
    this.size = size;
    this.samples = samples;
    this.meter = meter;
  }

  long exhaustiveCases() {
    return exhaustiveCases;
  }

  long randomCases() {
    return randomCases;
  }

  /** The first counterexample that the test meets, if any. */
  Optional<String> refute(Consumer<Trial> test) {
    meter.add(0, 0);
    return failure("the start", () -> test.accept(this)).map(Refutation::getMessage);
  }

  /** Runs the body at each F-path length from {@code from} to the size, in ascending order. */
  void lengths(int from, IntConsumer body) {
    for (length = from; length <= size; length++) {
      at("n = " + length, () -> body.accept(length));
    }
  }

  /** Tries one case. */
  <T> void test(T subject, Consumer<? super T> assertion) {
    if (!sampling && ++exhaustiveCases % Meter.BATCH == 0) {
      meter.add(length, Meter.BATCH);
    }
    at(subject, () -> assertion.accept(subject));
  }

  /** The number of objects under each key. Each object is a case. */
  <T, K> Map<K, Long> tally(List<T> objects, Function<T, K> key) {
    Map<K, Long> counts = new HashMap<>();
    objects.forEach(object -> test(object, x -> counts.merge(key.apply(x), 1L, Long::sum)));
    return counts;
  }

  /** Runs the body on each random path, shortest first. */
  void random(Consumer<FPath> body) {
    random(Integer.MAX_VALUE, body);
  }

  /** The same, for a body too slow to go past a length. */
  void random(int maxLength, Consumer<FPath> body) {
    sampling = true;
    for (FPath path : samples) {
      if (path.size() <= maxLength) {
        randomCases++;
        Optional<Refutation> found = failure(path, body);
        if (found.isPresent()) {
          throw shrink(path, found.get(), body);
        }
      }
    }
    sampling = false;
  }

  /** A second random path, no longer than this one, that depends on this one alone. */
  FPath partner(FPath path) {
    FPath other = samples.get(Math.floorMod(path.hashCode(), samples.size()));
    return other.prefix(Math.min(other.size(), path.size()));
  }

  /** Bisects. Invariant: the prefix of length {@code bad} fails, and that of {@code good} holds. */
  private Refutation shrink(FPath path, Refutation found, Consumer<FPath> body) {
    Refutation smallest = found;
    for (int good = size, bad = path.size(); bad - good > 1; ) {
      int middle = (good + bad) / 2;
      Optional<Refutation> shorter = failure(path.prefix(middle), body);
      if (shorter.isPresent()) {
        smallest = shorter.get();
        bad = middle;
      } else {
        good = middle;
      }
    }
    return smallest;
  }

  private Optional<Refutation> failure(FPath path, Consumer<FPath> body) {
    meter.add(path.size(), 1);
    return failure(path, (Runnable) () -> body.accept(path));
  }

  private static Optional<Refutation> failure(Object subject, Runnable body) {
    try {
      at(subject, body);
      return Optional.empty();
    } catch (Refutation e) {
      return Optional.of(e);
    }
  }

  /** Blames the subject for whatever the body throws, as a wrong map may throw anything. */
  private static void at(Object subject, Runnable body) {
    try {
      body.run();
    } catch (Meter.Stop e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      throw Refutation.at(subject, e);
    }
  }
}
