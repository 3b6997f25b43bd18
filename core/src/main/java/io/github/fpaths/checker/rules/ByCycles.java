package io.github.fpaths.checker.rules;

import io.github.fpaths.checker.rules.Word.Letter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Involutions a cycle at a time, in the order of their largest points. A slot is a gap between the
 * points so far, and the top one is marked. A new largest point is fixed or closes an arc. In the
 * second case the phase is 1, and the next move puts the arc's other end into a lower slot.
 */
final class ByCycles extends Way {
  private static final List<Link> MOVES = List.of(Link.FIXED, Link.CLOSES, Link.NEXT);

  ByCycles(List<Word> classical) {
    super(containing(classical), Slots.GAPS, false, 0);
  }

  /**
   * An involution contains a pattern exactly when its cycles through some occurrence form an
   * involution that does. These are such involutions, and each other one contains one of them.
   */
  private static List<Word> containing(List<Word> classical) {
    int most = classical.stream().mapToInt(pattern -> pattern.letters.size()).max().orElse(0);
    List<Word> found = new ArrayList<>();
    List<Word> avoiders = List.of(new Word(List.of()));
    for (int cycles = 1; cycles <= most; cycles++) {
      List<Word> longer = new ArrayList<>();
      avoiders.forEach(word -> addLonger(word, longer));
      longer.removeIf(word -> found.stream().anyMatch(word::containsPattern));
      for (Word word : longer) {
        if (classical.stream().anyMatch(oneLine(word)::containsPattern)) {
          found.add(word);
        }
      }
      longer.removeAll(found);
      avoiders = longer;
    }
    return found;
  }

  private static void addLonger(Word word, List<Word> longer) {
    int top = 2 * word.letters.size() + 1;
    for (int opener = -2; opener < top; opener += 2) {
      List<Letter> letters = new ArrayList<>();
      word.letters.forEach(old -> letters.add(point(old.link(), 2 * old.place() + 1)));
      letters.add(point(opener < 0 ? Link.FIXED : Link.CLOSES, top));
      if (opener >= 0) {
        letters.add(point(Link.NEXT, opener));
      }
      longer.add(new Word(letters));
    }
  }

  private static Letter point(Link link, int place) {
    return new Letter(link, 0, place, place, 0);
  }

  private static Word oneLine(Word cycles) {
    Letter[] entries = new Letter[cycles.letters.size()];
    for (int i = 0; i < entries.length; i++) {
      Link link = cycles.letters.get(i).link();
      int partner = link == Link.FIXED ? i : link == Link.CLOSES ? i + 1 : i - 1;
      entries[cycles.letters.get(i).place()] = point(Link.ANY, cycles.letters.get(partner).place());
    }
    return new Word(List.of(entries));
  }

  @Override
  public State root() {
    return start(Run.single(true));
  }

  @Override
  @Nullable Tally tally(String atom) {
    Set<Link> counted =
        switch (atom) {
          case "fix" -> Set.of(Link.FIXED);
          case "exc" -> Set.of(Link.CLOSES);
          case "cycles" -> Set.of(Link.FIXED, Link.CLOSES);
          default -> Set.of();
        };
    return counted.isEmpty()
        ? null
        : new Tally(
            "each "
                + (counted.size() > 1
                    ? "fixed point and each arc"
                    : atom.equals("fix") ? "fixed point" : "arc"),
            turn -> Tally.one(counted.contains(MOVES.get(turn.step.variant()))));
  }

  @Override
  String layout() {
    return "[ol]*O";
  }

  @Override
  List<Step> inSlot(State state, int run) {
    List<Step> steps = new ArrayList<>();
    for (Link move : MOVES) {
      boolean opens = move == Link.NEXT;
      State next =
          opens == (state.phase == 1) && opens != state.runs.get(run).marked()
              ? state.place(run, move, true, true)
              : null;
      if (next != null) {
        State marked = next.marking(other -> other == state.size(), move == Link.CLOSES ? 1 : 0);
        steps.add(new Step(run, MOVES.indexOf(move), 1, marked));
      }
    }
    return steps;
  }

  @Override
  Set<Link> links() {
    return Set.copyOf(MOVES);
  }

  @Override
  boolean isWhole(State state) {
    return state.phase == 0;
  }

  @Override
  boolean isPossible(State state, Word word) {
    return word.letters.stream()
        .allMatch(
            letter ->
                (letter.link() != Link.FIXED && letter.link() != Link.CLOSES)
                    || state.runs.get(letter.run()).marked());
  }

  @Override
  boolean isUnusable(State state, int run) {
    int top = state.size() - 1;
    Word arc =
        new Word(
            List.of(new Letter(Link.CLOSES, top, 1, 1, 0), new Letter(Link.NEXT, run, 0, 0, 0)));
    return run < top
        && state.forbids(arc)
        && (state.phase == 0 || state.forbids(Word.of(Link.NEXT, run)));
  }
}
