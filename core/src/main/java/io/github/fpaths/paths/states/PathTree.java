package io.github.fpaths.paths.states;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.Limits;
import io.github.fpaths.Progress;
import io.github.fpaths.classes.internal.listing.Backtrack;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.internal.Text;
import io.github.fpaths.paths.definition.PathDefinition;
import io.github.fpaths.paths.definition.StepSet;
import io.github.fpaths.paths.definition.StepSet.Step;
import io.github.fpaths.values.LatticePath;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;

/**
 * The words of one size, in the order of strings. Choice 0 ends a word, and is then repeated down
 * to the last level, as words differ in length. The other choices are the steps.
 */
public abstract class PathTree implements Backtrack.Tree<LatticePath> {
  private static final int MAX_STEPS = 10_000_000;

  private final List<Step> steps;
  private final int size;
  private final char[] letters;

  /** On each level, the size that is still to come. */
  final int[] left;

  /** The level on which the word ended; or a greater number than any level. */
  private int length = Integer.MAX_VALUE;

  PathTree(StepSet steps, int size) {
    this.steps = steps.steps();
    this.size = size;
    letters = new char[depth(steps, size)];
    left = new int[letters.length + 1];
    left[0] = size;
  }

  /** The members that meet some conditions, by their states. */
  public static Spliterator<LatticePath> byStates(
      PathDefinition paths, int size, Map<String, Long> where, Budget budget) {
    return leaves(() -> new StateTree(paths, size, where, budget), paths.steps(), size, budget);
  }

  /** The members, by the definition alone. */
  public static Spliterator<LatticePath> byDefinition(
      PathDefinition paths, int size, Budget budget) {
    return leaves(() -> new DefinedTree(paths, size), paths.steps(), size, budget);
  }

  private static Spliterator<LatticePath> leaves(
      Supplier<Backtrack.Tree<LatticePath>> trees, StepSet steps, int size, Budget budget) {
    Budget sized =
        Budget.unlimited()
            .withProgress(own -> budget.report(new Progress(size, own.done(), 0, own.unit())));
    int depth = depth(steps, size);
    return steps.allowsSize(size)
        ? new Backtrack<>(trees, depth, sized)
        : Spliterators.emptySpliterator();
  }

  private static int depth(StepSet steps, int size) {
    Sizes.check(size, Limits.maxSize(), "a path");
    if (steps.maxSteps(size) > MAX_STEPS) {
      throw new LimitExceededException(
          "a path of this size can have more steps than the limit, " + Text.grouped(MAX_STEPS));
    }
    return (int) steps.maxSteps(size) + 1;
  }

  /** Whether the word on a level, which has the full size, is wanted. */
  abstract boolean ends(int level);

  /**
   * Puts the word with one more step, of an index, on the next level; says whether it may stand.
   */
  abstract boolean extend(int level, int step);

  final String word(int level) {
    return new String(letters, 0, level);
  }

  @Override
  public final int choices(int level) {
    return level > length ? 1 : steps.size() + 1;
  }

  @Override
  public final boolean choose(int level, int choice) {
    if (level > length) {
      return true;
    }
    length = choice == 0 && left[level] == 0 && ends(level) ? level : Integer.MAX_VALUE;
    if (choice == 0 || level + 1 == letters.length) {
      return level == length;
    }
    letters[level] = steps.get(choice - 1).letter();
    left[level + 1] = left[level] - steps.get(choice - 1).weight();
    return extend(level, choice - 1);
  }

  @Override
  public final LatticePath leaf() {
    return LatticePath.of(word(length), size);
  }
}
