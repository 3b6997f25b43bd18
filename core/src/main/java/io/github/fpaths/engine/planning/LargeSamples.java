package io.github.fpaths.engine.planning;

import io.github.fpaths.Budget;
import io.github.fpaths.engine.machines.Plan;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Exactly uniform samples by a class's specification, which need no table of counts. The checker
 * derives specifications, and may be used only above the classes, so this is found as a service.
 *
 * <p>There is nothing if no specification is found, and an empty stream if the size has no member.
 */
public interface LargeSamples {
  /** Those of a pattern class with these plans for a count with no statistic, as entries from 0. */
  Optional<Stream<int[]>> sequences(
      String className, List<Plan> plans, int size, RandomGenerator random, Budget budget);

  /** Those of a class of lattice paths, as words. */
  Optional<Stream<String>> paths(String className, int size, RandomGenerator random, Budget budget);

  /** The service, which is loaded only if it is wanted. */
  static Optional<LargeSamples> providedIf(boolean wanted) {
    return wanted
        ? ServiceLoader.load(LargeSamples.class, LargeSamples.class.getClassLoader()).findFirst()
        : Optional.empty();
  }
}
