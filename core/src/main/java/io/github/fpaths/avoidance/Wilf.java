package io.github.fpaths.avoidance;

import io.github.fpaths.Budget;
import io.github.fpaths.Limits;
import io.github.fpaths.Progress;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.internal.avoidance.SweepJournal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Groups classes by their counts. Each symmetry class is counted once, and only while it is tied.
 */
public final class Wilf {
  private static final int FIRST_SIZE = 8;

  private final List<CombinatorialClass<?>> classes = new ArrayList<>();
  private final Budget budget;

  private Wilf(Budget budget) {
    this.budget = budget;
  }

  /** The groups up to a size, in ascending order of their counts. */
  public static List<WilfGroup> classify(List<? extends CombinatorialClass<?>> classes, int size) {
    return classify(classes, size, Budget.unlimited(), groups -> {});
  }

  /**
   * The same within a budget. {@code interim} gets the groups each time that a size is finished.
   */
  public static List<WilfGroup> classify(
      List<? extends CombinatorialClass<?>> classes,
      int size,
      Budget budget,
      Consumer<List<WilfGroup>> interim) {
    Sizes.check(size, Limits.maxSize(), "a count");
    return new Wilf(budget).run(classes, size, interim);
  }

  private List<WilfGroup> run(
      List<? extends CombinatorialClass<?>> given, int last, Consumer<List<WilfGroup>> interim) {
    Map<String, Orbit> orbits = new LinkedHashMap<>();
    for (int i = 0; i < given.size(); i++) {
      budget.report(new Progress(0, i, given.size(), "classes"));
      classes.add(given.get(i));
      CombinatorialClass<?> set = classes.get(i);
      orbits
          .computeIfAbsent(Classes.symmetryClass(set), name -> new Orbit(name, set))
          .members
          .add(i);
    }
    try (SweepJournal journal =
        budget.checkpoint().map(folder -> new SweepJournal(folder, orbits.keySet())).orElse(null)) {
      if (journal != null && journal.size() > 0) {
        budget.note("going on from the saved counts of " + journal.size() + " symmetry classes");
      }
      return rounds(List.copyOf(orbits.values()), last, journal, interim);
    }
  }

  private List<WilfGroup> rounds(
      List<Orbit> orbits,
      int last,
      @Nullable SweepJournal journal,
      Consumer<List<WilfGroup>> interim) {
    List<Orbit> tied = orbits;
    for (int size = Math.min(last, FIRST_SIZE);
        ;
        size = Math.min(last, size + Math.max(2, size / 6))) {
      new Round(tied, size, budget, journal).run();
      Map<List<BigInteger>, List<Orbit>> groups =
          new TreeMap<>(
              (x, y) -> Arrays.compare(x.toArray(BigInteger[]::new), y.toArray(BigInteger[]::new)));
      orbits.forEach(
          orbit -> groups.computeIfAbsent(orbit.counts, key -> new ArrayList<>()).add(orbit));
      List<WilfGroup> result = groups.values().stream().map(this::describe).toList();
      interim.accept(result);
      tied =
          groups.values().stream().filter(group -> group.size() > 1).flatMap(List::stream).toList();
      if (size == last || tied.isEmpty()) {
        return result;
      }
    }
  }

  private WilfGroup describe(List<Orbit> group) {
    List<String> names =
        group.stream()
            .flatMap(orbit -> orbit.members.stream())
            .sorted()
            .map(i -> classes.get(i).name())
            .toList();
    return new WilfGroup(names, group.size(), group.get(0).counts);
  }
}
