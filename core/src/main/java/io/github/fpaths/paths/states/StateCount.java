package io.github.fpaths.paths.states;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.paths.definition.PathDefinition;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Counts paths from the left, a size at a time. A layer has the number of prefixes of one size for
 * each height and state. With no statistic, the sizes up to n take O(n²) additions for each state.
 */
public final class StateCount {
  private static final int MAX_SIZE = 1_000_000;
  private static final int FIRST_HORIZON = 32;

  private final PathMachine machine;
  private final int horizon;
  private final Map<Integer, NavigableMap<Integer, Int2ObjectMap<BigInteger>>> layers =
      new HashMap<>();

  private StateCount(PathMachine machine, int horizon) {
    this.machine = machine;
    this.horizon = horizon;
    add(cell(0, 0), PathMachine.state(PathMachine.START), BigInteger.ONE);
  }

  /**
   * Gives the answer at each size. Prefixes that cannot end by the last size are dropped, so an
   * open range starts again each time that its sizes have doubled.
   */
  public static void run(
      PathDefinition paths,
      int from,
      int to,
      Query query,
      Budget budget,
      Consumer<Distribution> sink) {
    boolean open = to == Integer.MAX_VALUE;
    for (int first = from; first <= to; ) {
      Sizes.check(open ? first : to, MAX_SIZE, "a count of paths by states");
      int horizon = open ? Math.min(MAX_SIZE, Math.max(FIRST_HORIZON, 2 * first)) : to;
      Room room = new Room(budget, 0);
      StateCount count =
          new StateCount(
              new PathMachine(paths, query.statistics(), query.conditions(), first, horizon, room),
              horizon);
      for (int size = 0; size <= horizon; size++) {
        room.size = Math.max(first, size);
        Map<List<Long>, BigInteger> counts =
            count.expand(size, size >= first, BudgetCheck.of(budget, size, "states"));
        if (size >= first) {
          sink.accept(Distribution.of(size, query.statistics(), counts));
        }
      }
      first = horizon + 1;
    }
  }

  /** Steps of size 0 stay in the layer, so its heights are taken in the direction of those. */
  private Map<List<Long>, BigInteger> expand(int size, boolean wanted, BudgetCheck budgetCheck) {
    budgetCheck.run();
    Map<List<Long>, BigInteger> counts = new HashMap<>();
    NavigableMap<Integer, Int2ObjectMap<BigInteger>> layer = layer(size);
    while (!layer.isEmpty()) {
      Map.Entry<Integer, Int2ObjectMap<BigInteger>> cell =
          machine.steps.risesFreely() ? layer.pollFirstEntry() : layer.pollLastEntry();
      for (int step = 0; step < machine.steps.steps().size(); step++) {
        move(size, cell.getKey(), cell.getValue(), step, budgetCheck);
      }
      for (Int2ObjectMap.Entry<BigInteger> entry : cell.getValue().int2ObjectEntrySet()) {
        List<Long> values =
            wanted
                ? machine.values(PathMachine.node(entry.getIntKey(), cell.getKey()), size)
                : null;
        if (values != null) {
          counts.merge(values, entry.getValue(), BigInteger::add);
        }
        machine.room.release(Room.bytes(entry.getValue()));
      }
    }
    layers.remove(size);
    return counts;
  }

  private void move(
      int size, int height, Int2ObjectMap<BigInteger> cell, int step, BudgetCheck budgetCheck) {
    Int2ObjectMap<BigInteger> target = null;
    for (Int2ObjectMap.Entry<BigInteger> entry : cell.int2ObjectEntrySet()) {
      budgetCheck.after(1 + entry.getValue().bitLength() / 4096);
      long next = machine.next(PathMachine.node(entry.getIntKey(), height), step, horizon - size);
      if (next != PathMachine.DEAD) {
        if (target == null) {
          target = cell(size + machine.steps.steps().get(step).weight(), PathMachine.height(next));
        }
        add(target, PathMachine.state(next), entry.getValue());
      }
    }
  }

  private void add(Int2ObjectMap<BigInteger> cell, int state, BigInteger count) {
    BigInteger before = cell.get(state);
    BigInteger after = before == null ? count : before.add(count);
    cell.put(state, after);
    machine.room.take(Room.bytes(after) - (before == null ? 0 : Room.bytes(before)));
  }

  private NavigableMap<Integer, Int2ObjectMap<BigInteger>> layer(int size) {
    return layers.computeIfAbsent(size, any -> new TreeMap<>());
  }

  private Int2ObjectMap<BigInteger> cell(int size, int height) {
    return layer(size).computeIfAbsent(height, any -> new Int2ObjectOpenHashMap<>(4));
  }
}
