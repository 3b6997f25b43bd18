package io.github.fpaths.checker.rules;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.checker.rules.Word.Letter;
import java.util.Collection;
import java.util.List;

/** All the ways to lay a word on a row of runs, keeping the order of its places. */
final class Placements {
  private static final int MAX_WORDS = 1_000_000;

  private final Way way;
  private final Word word;
  private final List<Run> runs;
  private final Collection<Word> found;

  // By place: a letter there, the set of the runs that it may take, and what it took.
  private final Letter[] letters;
  private final long[] allowed;
  private final int[] run;
  private final int[] slot;

  /** Whether any neighbours may share a slot. If not, just those do that did in the word. */
  private boolean mayShare;

  private Placements(Way way, Word word, List<Run> runs, Collection<Word> found) {
    this.way = way;
    this.word = word;
    this.runs = runs;
    this.found = found;
    int places = 0;
    for (Letter letter : word.letters) {
      places = Math.max(places, letter.place() + 1);
    }
    letters = new Letter[places];
    for (Letter letter : word.letters) {
      letters[letter.place()] = letter;
    }
    allowed = new long[places];
    run = new int[places];
    slot = new int[places];
  }

  /**
   * Adds the words that say the same on finer runs, each of which is part of its origin.
   *
   * <p>For example, let 12 lie in different slots of a run, whose last slot becomes a run by
   * itself. That gives 12 in the runs (0, 0) and in (0, 1), but not in (1, 1), which has only one
   * slot.
   */
  static void onFinerRuns(
      Way way, Word word, List<Run> finer, int[] origin, Collection<Word> found) {
    Placements all = new Placements(way, word, finer, found);
    for (Letter letter : all.letters) {
      for (int run = 0; run < origin.length; run++) {
        all.allowed[letter.place()] |= origin[run] == letter.run() ? 1L << run : 0;
      }
    }
    all.from(0);
  }

  /** Adds the occurrences of a pattern that begin in one run. */
  static void ofPattern(Way way, Word pattern, List<Run> runs, int first, Collection<Word> found) {
    Placements all = new Placements(way, pattern, runs, found);
    all.mayShare = way.slots == Way.Slots.GAPS;
    for (int place = 0; place < all.allowed.length; place++) {
      all.allowed[place] = place <= pattern.first().place() ? (2L << first) - 1 : -1;
    }
    all.allowed[pattern.first().place()] = 1L << first;
    all.from(0);
  }

  private void from(int place) {
    way.work();
    if (found.size() > MAX_WORDS) {
      throw new LimitExceededException("a state of the proof has too many obstructions");
    }
    if (place == letters.length) {
      found.add(word.map(old -> old.at(run[old.place()], slot[old.place()], old.place())));
      return;
    }
    int before = place == 0 ? -1 : run[place - 1];
    boolean shares = place > 0 && letters[place].slot() == letters[place - 1].slot();
    if (shares || (place > 0 && mayShare)) {
      take(place, before, slot[place - 1]);
    }
    boolean hasRoom = place > 0 && runs.get(before).kind() != Run.Kind.ONE;
    for (int next = hasRoom ? before : before + 1; !shares && next < runs.size(); next++) {
      take(place, next, place);
    }
  }

  private void take(int place, int inRun, int inSlot) {
    if ((allowed[place] >> inRun & 1) != 0) {
      run[place] = inRun;
      slot[place] = inSlot;
      from(place + 1);
    }
  }
}
