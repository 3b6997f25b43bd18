package io.github.fpaths.checker.rules;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.rules.Word.Letter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row of runs, and the obstructions that its futures must avoid beside the patterns. It stands
 * for one state for each choice of the labels. Immutable.
 */
public final class State {
  private static final int MAX_RUNS = 30;

  final Way way;
  public final List<Run> runs;

  /** A number that the way of growing keeps. */
  final int phase;

  final Set<Word> obstructions;

  /** By owner: its label is this, plus the labels of the runs that it owns. */
  public final int[] owed;

  State(Way way, List<Run> runs, int phase, Set<Word> obstructions, int[] owed) {
    this.way = way;
    this.runs = List.copyOf(runs);
    this.phase = phase;
    this.obstructions = obstructions;
    this.owed = owed;
  }

  /** A shape, whose labelled runs each own themselves. One more owner is to spare. */
  public static State of(Way way, Certificate.Description description) {
    String text = description.runs();
    Refusal.unless(
        text.length() <= MAX_RUNS && text.matches("[olsfOLSF]*"), "its runs cannot be read");
    List<Run> runs = new ArrayList<>();
    int labels = 0;
    while (runs.size() < text.length()) {
      char letter = text.charAt(runs.size());
      Run.Kind kind = Run.Kind.values()["olsf".indexOf(Character.toLowerCase(letter))];
      runs.add(new Run(kind, letter < 'a', kind == Run.Kind.LABELLED ? labels++ : -1));
    }
    Set<Word> obstructions = new LinkedHashSet<>();
    for (String obstruction : description.obstructions()) {
      Word word = Word.parse(obstruction);
      if (!fits(word, way, runs)) {
        throw new Refusal("no future could contain " + word);
      }
      obstructions.add(word);
    }
    return new State(way, runs, description.phase(), obstructions, new int[labels + 1]).numbered();
  }

  /** With each run as its own origin. */
  State numbered() {
    List<Run> own = IntStream.range(0, size()).mapToObj(run -> runs.get(run).from(run)).toList();
    return new State(way, own, phase, obstructions, owed);
  }

  private static boolean fits(Word word, Way way, List<Run> runs) {
    if (word.hasTies() && !(way.allowsTies() && word.hasSoundTies())) {
      return false;
    }
    for (Letter one : word.letters) {
      if (one.run() >= runs.size() || !way.links().contains(one.link())) {
        return false;
      }
      int equals = 0;
      for (Letter other : word.letters) {
        int slots = Integer.compare(one.slot(), other.slot());
        int places = Integer.compare(one.place(), other.place());
        equals += places == 0 ? 1 : 0;
        boolean single = runs.get(one.run()).kind() == Run.Kind.ONE;
        if ((slots != places && (slots != 0 || way.slots != Way.Slots.GAPS))
            || (one.run() < other.run() && slots >= 0)
            || (one.run() == other.run() && single && slots != 0)
            || (equals > 1 && way.slots != Way.Slots.VALUES)) {
          return false;
        }
      }
    }
    return true;
  }

  int size() {
    return runs.size();
  }

  int count(Run.Kind kind) {
    return (int) runs.stream().filter(run -> run.kind() == kind).count();
  }

  /** The number of slots of a run that is in use, if its label is 0. */
  public int least(Run run) {
    return run.kind() == Run.Kind.LABELLED ? way.least : 1;
  }

  /** Whether it is sure that no future contains a word. */
  boolean forbids(Word word) {
    way.work();
    if (obstructions.contains(word) || !way.isPossible(this, word)) {
      return true;
    }
    for (Word obstruction : obstructions) {
      if (word.contains(obstruction)) {
        return true;
      }
    }
    return way.patterns.stream().anyMatch(word::containsPattern);
  }

  /** With these in place of a run. */
  State refine(int run, List<Run> pieces) {
    List<Run> finer = new ArrayList<>(runs);
    finer.remove(run);
    finer.addAll(run, pieces.stream().map(piece -> piece.from(runs.get(run).origin())).toList());
    int[] origin = new int[finer.size()];
    Arrays.setAll(origin, i -> i < run ? i : Math.max(run, i - pieces.size() + 1));
    int[] more = owed.clone();
    Run old = runs.get(run);
    if (old.kind() == Run.Kind.LABELLED) {
      more[old.owner()] += pieces.stream().mapToInt(this::least).sum() - way.least;
    }
    return new State(way, finer, phase, on(finer, origin), more);
  }

  /** Its obstructions on finer runs, each of which is part of its origin here, or of none. */
  Set<Word> on(List<Run> finer, int[] origin) {
    Set<Word> words = new LinkedHashSet<>();
    obstructions.forEach(word -> Placements.onFinerRuns(way, word, finer, origin, words));
    return words;
  }

  /** The two cases of a labelled run that has a slot: it has just one, or more. */
  public List<State> split(int run) {
    Run old = Refusal.item(runs, run, "run");
    Refusal.unless(
        old.kind() == Run.Kind.LABELLED && way.least == 1 && size() < 2 * MAX_RUNS,
        "run " + run + " cannot be split");
    return List.of(refine(run, List.of(old.slot())), refine(run, List.of(old, old.slot())));
  }

  /** With just the runs marked that pass a test. */
  State marking(IntPredicate test, int newPhase) {
    List<Run> marked = new ArrayList<>();
    for (Run run : runs) {
      marked.add(new Run(run.kind(), test.test(marked.size()), run.owner(), run.origin()));
    }
    return new State(way, marked, newPhase, obstructions, owed);
  }

  State with(Set<Word> others) {
    return new State(way, runs, phase, others, owed);
  }

  /** With no letter of this link in the runs that pass a test. */
  State barring(Link link, IntPredicate test) {
    Set<Word> more = new LinkedHashSet<>(obstructions);
    IntStream.range(0, size()).filter(test).forEach(run -> more.add(Word.of(link, run)));
    return with(more);
  }

  /**
   * The state after a letter in a run of one slot, or null if that completes a forbidden word. The
   * letter is one of the sort that {@code now} links. A slot that is a value stays as it is. Of any
   * other, {@code below} and {@code above} say whether a slot is left on that side of the letter.
   *
   * <p>For example, av:123 starts with one slot and no obstruction. A letter that leaves a slot on
   * each side gives two runs, and the obstruction 12 in run 1.
   */
  @Nullable State place(int run, Link now, boolean below, boolean above) {
    List<Word> begun = new ArrayList<>(obstructions);
    for (Word pattern : way.patterns) {
      Placements.ofPattern(way, pattern, runs, run, begun);
    }
    Set<Word> after = new LinkedHashSet<>();
    for (Word word : begun) {
      way.work();
      Link link = word.first().link();
      if (word.first().run() == run
          && (link == Link.ANY || link == Link.NEXT || link == now)
          && meetsTies(word.first(), below, above)) {
        List<Letter> rest = word.rest();
        if (rest.isEmpty()) {
          return null;
        }
        addCut(rest, run, word.first().place(), below, above, after);
      }
    }
    for (Word word : obstructions) {
      boolean divides = way.slots == Way.Slots.GAPS && (word.runs >> run & 1) != 0;
      for (int cut = divides ? word.letters.size() : 0;
          word.first().link() != Link.NEXT && cut >= 0;
          cut--) {
        if (word.hasRoom(run, cut)) {
          addCut(word.letters, run, cut, below, above, after);
        }
      }
    }
    List<Run> left = new ArrayList<>(runs);
    if (way.slots != Way.Slots.VALUES) {
      left.remove(run);
      left.addAll(run, Collections.nCopies((below ? 1 : 0) + (above ? 1 : 0), runs.get(run)));
    }
    return new State(way, left, phase, after, owed);
  }

  /** Whether a letter that leaves these slots is the bottom, the top or the last, as is asked. */
  private boolean meetsTies(Letter letter, boolean below, boolean above) {
    Refusal.unless(
        way.mustFill || (letter.ties() & ~Tie.JOINED.bit()) == 0,
        "an active site does not say whether it stays empty");
    return !(letter.is(Tie.BOTTOM) && below)
        && !(letter.is(Tie.TOP) && above)
        && !(letter.is(Tie.LAST) && (below || above || size() > 1));
  }

  /** Adds the word in which those of a slot's letters whose place is less than a cut lie below. */
  private void addCut(
      List<Letter> letters, int run, int cut, boolean below, boolean above, Set<Word> words) {
    if (way.slots == Way.Slots.VALUES) {
      words.add(new Word(letters));
      return;
    }
    List<Letter> moved = new ArrayList<>();
    for (Letter letter : letters) {
      int to = letter.run();
      int side = letter.place() < cut ? 0 : 1;
      if (to == run && !(side == 0 ? below : above)) {
        return;
      }
      int slot = 2 * letter.slot() + (to == run ? side : 0);
      if (to >= run) {
        to += to == run ? (below ? side : 0) : (below ? 1 : 0) + (above ? 1 : 0) - 1;
      }
      moved.add(letter.at(to, slot, letter.place()));
    }
    words.add(new Word(moved));
  }
}
