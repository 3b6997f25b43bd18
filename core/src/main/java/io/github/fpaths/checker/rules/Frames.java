package io.github.fpaths.checker.rules;

import io.github.fpaths.checker.certificate.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A shape taken apart for a call. Each of its futures splits in one way: a future of the frame,
 * with no letter in the frozen runs; and a rest that is empty or begins with a letter in one of
 * them.
 *
 * <p>For example, after the entries 0,1 of inv:120 a letter above 1 forbids a later 0. The runs
 * above 1 are frozen, and the frame adds entries 0 and 1, each of which opens a slot. At its exit
 * the run of 0 goes, and the g slots that have opened lie just below the supply.
 */
public final class Frames {
  private final State caller;

  /** By run of the caller, the number of the frame's frozen run that it is part of, or −1. */
  private final int[] part;

  /** The first run that is not frozen, or −1. In {@link #kept} it stands for all of those. */
  private final int others;

  /** The obstructions that begin with any later letter in a frozen run, and need no frame. */
  final Set<Word> aside = new LinkedHashSet<>();

  /**
   * The same as they are put back. The caller forbids these, and no letter in the frame begins one.
   */
  private final Set<Word> kept = new LinkedHashSet<>();

  /** {@code image} has the frame's run for each of the caller's. */
  public Frames(State caller, State frame, List<Integer> image) {
    this.caller = caller;
    Refusal.unless(
        caller.way.allowsCalls() && image.size() == caller.size(), "it cannot make this call");
    part = new int[caller.size()];
    long frozen = 0;
    for (int run = 0; run < part.length; run++) {
      part[run] = frozenRank(frame, image.get(run));
      frozen |= part[run] < 0 ? 0 : 1L << run;
    }
    Refusal.unless(
        Long.bitCount(frozen) > caller.count(Run.Kind.FROZEN), "its call freezes no further run");
    others = IntStream.range(0, part.length).filter(run -> part[run] < 0).findFirst().orElse(-1);
    int[] origin =
        IntStream.range(0, part.length).map(run -> part[run] < 0 ? others : run).toArray();
    for (Word word : caller.obstructions) {
      if (word.first().link() == Link.ANY && part[word.first().run()] >= 0) {
        Word coarse = word.map(old -> old.at(origin[old.run()], old.slot(), old.place()));
        if ((word.runs & ~frozen) == 0 || holdsInAllOthers(coarse, origin)) {
          aside.add(word);
          kept.add(coarse);
        }
      }
    }
  }

  /**
   * Whether a word is forbidden in any slots that are not frozen. Where slots are values a frame
   * makes no new ones, so this still holds of those that it hands back.
   */
  private boolean holdsInAllOthers(Word coarse, int[] origin) {
    if (caller.way.slots != Way.Slots.VALUES) {
      return false;
    }
    List<Word> words = new ArrayList<>();
    Placements.onFinerRuns(caller.way, coarse, caller.runs, origin, words);
    return words.stream().allMatch(caller::forbids);
  }

  /** The number of frozen runs before a run, if it is frozen itself; or −1. */
  public static int frozenRank(State state, int run) {
    if (Refusal.item(state.runs, run, "run").kind() != Run.Kind.FROZEN) {
      return -1;
    }
    return (int) state.runs.stream().limit(run).filter(r -> r.kind() == Run.Kind.FROZEN).count();
  }

  /** A state in a frame, given that the next letter goes into a frozen run. */
  public static State exit(State state) {
    return state.barring(Link.NEXT, run -> state.runs.get(run).isInUse());
  }

  /**
   * The caller's state after an exit. Merges keep frozen runs, one for one. The owners are the
   * caller's labels, then the exit's, and then g if there is a supply.
   */
  public State resume(State exit) {
    int own = caller.count(Run.Kind.LABELLED);
    int gain = own + exit.count(Run.Kind.LABELLED);
    List<Piece> pieces = new ArrayList<>();
    for (int run = 0; run < exit.size(); run++) {
      Run left = exit.runs.get(run);
      int rank = frozenRank(exit, run);
      if (rank < 0) {
        int owner = left.owner() < 0 ? -1 : own + left.owner();
        pieces.add(new Piece(new Run(left.kind(), left.marked(), owner), run, others));
      }
      for (int old = 0; rank >= 0 && old < part.length; old++) {
        Run back = caller.runs.get(old);
        if (part[old] == rank) {
          if (back.kind() == Run.Kind.SUPPLY) {
            pieces.add(new Piece(new Run(Run.Kind.LABELLED, left.marked(), gain), run, old));
          }
          pieces.add(new Piece(new Run(back.kind(), left.marked(), back.owner()), run, old));
        }
      }
    }
    List<Run> runs = pieces.stream().map(piece -> piece.run.from(piece.inExit)).toList();
    Set<Word> words = exit.on(runs, pieces.stream().mapToInt(Piece::inExit).toArray());
    int[] inCaller = pieces.stream().mapToInt(Piece::inCaller).toArray();
    kept.forEach(word -> Placements.onFinerRuns(caller.way, word, runs, inCaller, words));
    int[] owed = new int[gain + caller.count(Run.Kind.SUPPLY) + 1];
    return new State(caller.way, runs, exit.phase, words, owed);
  }

  /** A run after a call, with the runs of the exit and of the caller that it is part of. */
  private record Piece(Run run, int inExit, int inCaller) {}
}
