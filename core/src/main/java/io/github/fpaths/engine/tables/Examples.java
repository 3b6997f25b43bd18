package io.github.fpaths.engine.tables;

import io.github.fpaths.engine.rules.AffineForm;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.internal.BudgetCheck;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Walks through a grammar, shortest paths first, to show its states on real objects. */
public final class Examples {
  private static final int MAX_STATES = 50_000;
  private static final int MAX_PATIENCE = 6;

  /**
   * A state, with one path that leads to it.
   *
   * @param entries those placed so far, from 0, with −1 for an empty position
   * @param slots a name for each slot in use
   */
  public record Example(
      int shape, List<Integer> labels, List<Integer> entries, List<String> slots) {
    /** The entries as text, for a kind of object whose entries count from {@code least}. */
    public String prefix(int least) {
      return entries.isEmpty()
          ? "empty"
          : entries.stream()
              .map(entry -> entry < 0 ? "_" : Integer.toString(entry + least))
              .collect(Collectors.joining(","));
    }
  }

  /** The last choice of a path: a move with its index, or else a call or an exit. */
  private record Path(
      @Nullable Path before, @Nullable CompiledProduction move, int index, int length) {}

  private static final int CALL = 0;
  private static final int EXIT = 1;

  private Examples() {}

  /**
   * By shape, the shortest example in which no label is 0. If there is none that is at most a few
   * moves longer, it is the shortest of all. A shape that no short path reaches has none.
   */
  public static Map<Integer, Example> of(Grammar rules, int least, BudgetCheck budgetCheck) {
    CompiledGrammar grammar = new CompiledGrammar(rules);
    Map<Integer, Example> examples = new HashMap<>();
    Map<Integer, Integer> firstLengths = new HashMap<>();
    Set<Object> seen = new HashSet<>();
    Deque<Path> open = new ArrayDeque<>(List.of(new Path(null, null, -1, 0)));
    for (int lastNews = 0;
        !open.isEmpty()
            && seen.size() < MAX_STATES
            && open.element().length <= lastNews + MAX_PATIENCE; ) {
      budgetCheck.run();
      Path path = open.remove();
      GrammarWalk walk = replay(grammar, path);
      if (walk == null || !seen.add(key(walk))) {
        continue;
      }
      Example known = examples.get(walk.shape);
      int first = firstLengths.computeIfAbsent(walk.shape, shape -> path.length);
      if (known == null
          || (known.labels.contains(0)
              && !walk.labels().contains(0)
              && path.length <= first + MAX_PATIENCE)) {
        examples.put(walk.shape, example(walk, least));
        lastNews = known == null ? path.length : lastNews;
      }
      // Calls and exits place no letter, so they go before all longer paths.
      open.addFirst(
          new Path(path, null, grammar.frames[walk.shape] == null ? EXIT : CALL, path.length));
      for (CompiledProduction move : grammar.moves[walk.shape]) {
        int count = move.child().range(walk.unknowns);
        for (int i = 0; i < count; i++) {
          open.add(new Path(path, move, walk.unknowns[AffineForm.INDEX] + i, path.length + 1));
        }
      }
    }
    return examples;
  }

  private static Object key(GrammarWalk walk) {
    List<Object> key = new ArrayList<>(List.of(walk.shape, walk.labels(), walk.opened));
    walk.callers.forEach(caller -> key.add(List.of(caller.shape(), caller.labels())));
    return key;
  }

  private static @Nullable GrammarWalk replay(CompiledGrammar grammar, Path last) {
    Deque<Path> choices = new ArrayDeque<>();
    for (Path path = last; path.before != null; path = path.before) {
      choices.push(path);
    }
    GrammarWalk walk = new GrammarWalk(grammar, 0);
    for (Path choice : choices) {
      if (choice.move != null) {
        walk.move(choice.move, choice.index);
      } else if (!(choice.index == CALL ? walk.call() : walk.exit())) {
        return null;
      }
    }
    return walk;
  }

  private static Example example(GrammarWalk walk, int least) {
    return new Example(
        walk.shape,
        walk.labels(),
        List.copyOf(IntArrayList.wrap(walk.object.entries())),
        walk.slots.intStream().mapToObj(slot -> walk.object.name(slot, least)).toList());
  }
}
