package io.github.fpaths.checker.rules;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * How one statistic adds up in one way of growing. It may remember a small number, its
 * <b>phase</b>, and a <b>tag</b> for each slot. All start at 0, and a new slot has the tag of the
 * one that it came from. This is where the checker defines statistics, so it must be read and
 * trusted.
 *
 * <p>For example, the ascents of a permutation tag the slots above the last entry, and a letter
 * gains 1 if its slot has the tag.
 */
final class Tally {
  /** What a move does. It must treat the slots of a run alike, whatever their number. */
  interface Update {
    int gain(Turn turn);
  }

  /** Whether a run with this tag may be dropped, given on which sides of it no run is kept. */
  interface Dropping {
    boolean allows(int tag, boolean lowest, boolean highest);
  }

  /** A move, and the memory that it is to change. Runs are those of the state after it. */
  static final class Turn {
    final Step step;
    final State parent;

    /** Whether no move came before it. */
    final boolean isFirst;

    /** The tag that the letter's slot had. */
    final int own;

    final int[] tags;
    int phase;

    /** By run, what each of its slots adds to the gain. */
    final int[] perSlot;

    Turn(Step step, State parent, boolean isFirst, int own, int[] tags, int phase) {
      this.step = step;
      this.parent = parent;
      this.isFirst = isFirst;
      this.own = own;
      this.tags = tags;
      this.phase = phase;
      perSlot = new int[tags.length];
    }

    /**
     * Gives the runs that pass a test the tag 1, and the others 0. Returns the letter's old tag.
     */
    int tagging(IntPredicate test) {
      for (int run = 0; run < tags.length; run++) {
        tags[run] = one(test.test(run));
      }
      return own;
    }

    /** Sets the phase, and returns the old one. */
    int entering(int next) {
      int old = phase;
      phase = next;
      return old;
    }
  }

  /** What adds 1, in words. */
  final String counts;

  final Update update;

  // What the tags and the phases from 1 on say.
  IntFunction<String> tags = tag -> "";
  List<String> phases = List.of();

  /** The tag of the root's first slot. */
  int firstTag;

  /** Whether each slot with the tag 1 adds 1 when it is dropped, or when the object ends. */
  boolean countsSlots;

  Dropping dropping = (tag, lowest, highest) -> true;

  /** By phase, what the end of the object adds. */
  IntUnaryOperator atEnd = phase -> 0;

  Tally(String counts, Update update) {
    this.counts = counts;
    this.update = update;
  }

  static int one(boolean condition) {
    return condition ? 1 : 0;
  }

  Tally withTags(String... meanings) {
    return withTags(tag -> meanings[tag - 1]);
  }

  Tally withTags(IntFunction<String> meaning) {
    tags = meaning;
    return this;
  }

  Tally withPhases(String... meanings) {
    phases = List.of(meanings);
    return this;
  }

  Tally withFirstTag(int tag) {
    firstTag = tag;
    return this;
  }

  Tally countingSlots() {
    countsSlots = true;
    return this;
  }

  Tally droppingOnly(Dropping allowed) {
    dropping = allowed;
    return this;
  }

  Tally endingWith(IntUnaryOperator gain) {
    atEnd = gain;
    return this;
  }
}
