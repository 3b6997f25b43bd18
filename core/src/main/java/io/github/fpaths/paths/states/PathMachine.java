package io.github.fpaths.paths.states;

import io.github.fpaths.paths.definition.PathDefinition;
import io.github.fpaths.paths.definition.StepSet;
import io.github.fpaths.paths.definition.StepSet.Step;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The prefixes of a class's paths, with those merged that have the same future. A node is a state
 * and a height in one {@code long}. A state is the number of a memory of {@link Trackers}, or with
 * no statistic just that of the automaton. Not safe to share between threads.
 */
final class PathMachine {
  /** The node of the empty prefix. */
  static final long START = 0;

  /** Where a step leads that cannot be taken. */
  static final long DEAD = -1;

  final StepSet steps;
  final Room room;
  private final Trackers trackers;
  private final PatternAutomaton automaton;
  private final List<long[]> memories = new ArrayList<>();
  private final Object2IntMap<long[]> numbers =
      new Object2IntOpenCustomHashMap<>(LongArrays.HASH_STRATEGY);
  private final long[] scratch;

  /** For paths of the sizes {@code from..to}. */
  PathMachine(
      PathDefinition paths, List<String> by, Map<String, Long> where, int from, int to, Room room) {
    this.room = room;
    steps = paths.steps();
    trackers = new Trackers(steps, by, where, from, to);
    automaton = new PatternAutomaton(paths, trackers.counted, room);
    scratch = trackers.start();
    number(scratch);
  }

  static long node(int state, int height) {
    return (long) state << 32 | (height & 0xffffffffL);
  }

  static int state(long node) {
    return (int) (node >> 32);
  }

  static int height(long node) {
    return (int) node;
  }

  /** The node after the step with an index, if at most {@code left} of the size was to come. */
  long next(long node, int index, int left) {
    Step step = steps.steps().get(index);
    int height = height(node) + step.rise();
    if (!steps.allows(height, left - step.weight())) {
      return DEAD;
    }
    int target = automaton.next(automatonState(node), index, height(node));
    if (target == PatternAutomaton.DEAD) {
      return DEAD;
    } else if (trackers.isEmpty()) {
      return node(target, height);
    }
    scratch[Trackers.AUTOMATON] = target;
    return trackers.advance(memories.get(state(node)), step, height, scratch, automaton)
        ? node(number(scratch), height)
        : DEAD;
  }

  /** The statistics to count by, if a wanted path of a size ends at a node; or else null. */
  @Nullable List<Long> values(long node, int size) {
    if ((steps.endsAtZero() && height(node) != 0) || !automaton.accepts(automatonState(node))) {
      return null;
    }
    return trackers.isEmpty()
        ? List.of()
        : trackers.values(memories.get(state(node)), size, height(node), automaton);
  }

  private int automatonState(long node) {
    return trackers.isEmpty() ? state(node) : (int) memories.get(state(node))[Trackers.AUTOMATON];
  }

  private int number(long[] memory) {
    int number = numbers.getOrDefault(memory, -1);
    if (number < 0) {
      room.take(48 + 8L * memory.length);
      number = memories.size();
      memories.add(memory.clone());
      numbers.put(memories.get(number), number);
    }
    return number;
  }
}
