package io.github.fpaths.paths.states;

import io.github.fpaths.Budget;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.paths.definition.PathDefinition;
import io.github.fpaths.paths.definition.StepSet.Step;
import io.github.fpaths.values.LatticePath;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * The number of ways to complete each prefix to a path of one size that meets some conditions. With
 * none, it holds O(n²) numbers for each state, and a rank then takes O(n) additions.
 */
public final class RankTable {
  private static final int MAX_SIZE = 100_000;

  private final PathMachine machine;
  private final List<Step> steps;
  private final int size;

  /** By the size that is still to come, and the node. */
  private final List<Long2ObjectMap<BigInteger>> completions = new ArrayList<>();

  /** A node whose children are being added up. */
  private final class Visit {
    final long node;
    final int left;
    int step;
    BigInteger sum;

    Visit(long node, int left) {
      this.node = node;
      this.left = left;
      sum = ends(node, left) ? BigInteger.ONE : BigInteger.ZERO;
    }
  }

  public RankTable(PathDefinition paths, int size, Map<String, Long> where, Budget budget) {
    Sizes.check(size, MAX_SIZE, "a table of the ranks of paths");
    this.size = size;
    machine = new PathMachine(paths, List.of(), where, size, size, new Room(budget, size));
    steps = paths.steps().steps();
    for (int left = 0; left <= size; left++) {
      completions.add(new Long2ObjectOpenHashMap<>(4));
    }
    fill(BudgetCheck.of(budget, size, "states"));
  }

  private void fill(BudgetCheck budgetCheck) {
    budgetCheck.run();
    Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(PathMachine.START, size)));
    while (!open.isEmpty()) {
      Visit visit = open.element();
      budgetCheck.after(1 + visit.sum.bitLength() / 4096);
      if (visit.step == steps.size()) {
        machine.room.take(Room.bytes(visit.sum));
        completions.get(visit.left).put(open.pop().node, visit.sum);
        continue;
      }
      long next = machine.next(visit.node, visit.step, visit.left);
      int left = visit.left - steps.get(visit.step).weight();
      if (next == PathMachine.DEAD || completions.get(left).containsKey(next)) {
        visit.sum = visit.sum.add(ways(next, left));
        visit.step++;
      } else {
        open.push(new Visit(next, left));
      }
    }
  }

  private boolean ends(long node, int left) {
    return left == 0 && machine.values(node, size) != null;
  }

  private BigInteger ways(long node, int left) {
    return node == PathMachine.DEAD ? BigInteger.ZERO : completions.get(left).get(node);
  }

  /** The number of paths. */
  public BigInteger count() {
    return ways(PathMachine.START, size);
  }

  /** The rank of one of the paths. A word comes before those that it begins. */
  public synchronized BigInteger rank(String word) {
    BigInteger rank = BigInteger.ZERO;
    long node = PathMachine.START;
    for (int i = 0, left = size; i < word.length(); i++) {
      rank = ends(node, left) ? rank.add(BigInteger.ONE) : rank;
      int step = 0;
      for (; steps.get(step).letter() != word.charAt(i); step++) {
        rank = rank.add(ways(machine.next(node, step, left), left - steps.get(step).weight()));
      }
      node = machine.next(node, step, left);
      left -= steps.get(step).weight();
    }
    return rank;
  }

  /** The path with a rank in 0..count−1. */
  public synchronized LatticePath unrank(BigInteger rank) {
    StringBuilder word = new StringBuilder();
    BigInteger rest = rank;
    long node = PathMachine.START;
    for (int left = size; rest.signum() > 0 || !ends(node, left); ) {
      rest = ends(node, left) ? rest.subtract(BigInteger.ONE) : rest;
      for (int step = 0; ; step++) {
        long next = machine.next(node, step, left);
        BigInteger ways = ways(next, left - steps.get(step).weight());
        if (rest.compareTo(ways) < 0) {
          word.append(steps.get(step).letter());
          left -= steps.get(step).weight();
          node = next;
          break;
        }
        rest = rest.subtract(ways);
      }
    }
    return LatticePath.of(word.toString(), size);
  }
}
