package io.github.fpaths.paths.states;

import io.github.fpaths.Budget;
import io.github.fpaths.paths.definition.PathDefinition;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.Map;

/**
 * Lists by states. A node that leads to no path is remembered, and never entered again, so all dead
 * ends together cost no more than one count does, and the first paths need no table.
 */
final class StateTree extends PathTree {
  private static final int BYTES_OF_A_NODE = 32;

  private final PathMachine machine;
  private final long[] nodes;

  /** By the size that is still to come. */
  private final Int2ObjectMap<LongSet> barren = new Int2ObjectOpenHashMap<>();

  StateTree(PathDefinition paths, int size, Map<String, Long> where, Budget budget) {
    super(paths.steps(), size);
    machine = new PathMachine(paths, List.of(), where, size, size, new Room(budget, size));
    nodes = new long[left.length];
  }

  @Override
  boolean ends(int level) {
    return machine.values(nodes[level], left[0]) != null;
  }

  @Override
  boolean extend(int level, int step) {
    long next = machine.next(nodes[level], step, left[level]);
    nodes[level + 1] = next;
    LongSet known = barren.get(left[level + 1]);
    return next != PathMachine.DEAD && (known == null || !known.contains(next));
  }

  @Override
  public void barren(int level) {
    machine.room.take(BYTES_OF_A_NODE);
    barren.computeIfAbsent(left[level], any -> new LongOpenHashSet(2)).add(nodes[level]);
  }
}
