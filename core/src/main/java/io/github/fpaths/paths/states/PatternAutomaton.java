package io.github.fpaths.paths.states;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.Text;
import io.github.fpaths.paths.definition.PathDefinition;
import io.github.fpaths.paths.definition.PathPattern;
import io.github.fpaths.paths.definition.PathPattern.Heights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Follows the patterns that a path must avoid, and those whose occurrences are counted. All their
 * letters lie in one row. A state is the set of places in it up to which the latest steps match,
 * and is made when it is first reached. State 0 is the start. Not safe to share between threads.
 */
final class PatternAutomaton {
  private static final int MAX_STATES = 100_000;

  /** The target of a step that completes a forbidden pattern. */
  static final int DEAD = -1;

  private static final int UNKNOWN = -2;

  private final String letters;
  private final List<PathPattern> patterns = new ArrayList<>();
  private final int forbidden;

  /** The patterns' letters and dashes, each pattern followed by a full stop. */
  private final String row;

  /** Where each pattern begins in the row, and then the row's length. */
  private final int[] starts;

  /** Heights are of one sort if the same patterns may start at them. See {@link #sort}. */
  private final int[] sorts;

  private final int sortCount;
  private final List<BitSet> states = new ArrayList<>(List.of(new BitSet()));
  private final Map<BitSet, Integer> numbers = new HashMap<>();
  private final List<int[]> targets = new ArrayList<>();
  private final Room room;

  PatternAutomaton(PathDefinition paths, List<PathPattern> counted, Room room) {
    this.room = room;
    letters = paths.steps().letters();
    patterns.addAll(paths.patterns());
    patterns.addAll(counted);
    forbidden = paths.patterns().size();
    starts = new int[patterns.size() + 1];
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < patterns.size(); i++) {
      starts[i + 1] = all.append(String.join("-", patterns.get(i).blocks())).append('.').length();
    }
    row = all.toString();
    List<Heights> conditions = patterns.stream().map(PathPattern::heights).distinct().toList();
    int reach = conditions.stream().mapToInt(Heights::reach).max().orElse(0) + 2;
    Map<List<Heights>, Integer> seen = new HashMap<>();
    sorts = new int[2 * reach + 1];
    for (int i = 0; i < sorts.length; i++) {
      int height = i - reach;
      List<Heights> met = conditions.stream().filter(some -> some.contains(height)).toList();
      seen.putIfAbsent(met, seen.size());
      sorts[i] = requireNonNull(seen.get(met));
    }
    sortCount = seen.size();
    addTargets();
    if (patterns.stream().noneMatch(PathPattern::atStart)) {
      numbers.put(states.get(0), 0);
    }
  }

  /** A height past either end of the table stands for the last one there of its parity. */
  private int sort(int height) {
    int reach = sorts.length / 2;
    int excess = Math.abs(height) - reach;
    return sorts[reach + (excess <= 0 ? height : Integer.signum(height) * (reach - excess % 2))];
  }

  /** The state after the step with an index, taken from a height; or {@link #DEAD}. */
  int next(int state, int step, int height) {
    int[] known = targets.get(state);
    int slot = sort(height) * letters.length() + step;
    if (known[slot] == UNKNOWN) {
      BitSet places = after(state, letters.charAt(step), height);
      known[slot] = completes(places, false) ? DEAD : number(places);
    }
    return known[slot];
  }

  /** Whether a path may end in a state. */
  boolean accepts(int state) {
    return !completes(states.get(state), true);
  }

  /** Whether the latest steps are an occurrence of the counted pattern with an index. */
  boolean matches(int state, int counted) {
    return states.get(state).get(starts[forbidden + counted + 1] - 1);
  }

  private boolean completes(BitSet places, boolean atEnd) {
    for (int i = 0; i < forbidden; i++) {
      if (patterns.get(i).atEnd() == atEnd && places.get(starts[i + 1] - 1)) {
        return true;
      }
    }
    return false;
  }

  private BitSet after(int state, char letter, int height) {
    BitSet before = (BitSet) states.get(state).clone();
    for (int i = 0; i < patterns.size(); i++) {
      PathPattern pattern = patterns.get(i);
      if ((state == 0 || !pattern.atStart()) && pattern.heights().contains(height)) {
        before.set(starts[i]);
      }
    }
    BitSet after = new BitSet();
    for (int place = before.nextSetBit(0); place >= 0; place = before.nextSetBit(place + 1)) {
      int next = row.charAt(place) == '-' ? place + 1 : place;
      if (next > place) {
        after.set(place);
      }
      if (row.charAt(next) == letter) {
        after.set(next + 1);
      }
    }
    // A dash stays reached for good, and so makes every earlier place in its pattern needless.
    for (int place = after.nextSetBit(0); place >= 0; place = after.nextSetBit(place + 1)) {
      if (row.charAt(place) == '-') {
        after.clear(row.lastIndexOf('.', place) + 1, place);
      }
    }
    return after;
  }

  private int number(BitSet places) {
    Integer known = numbers.get(places);
    if (known != null) {
      return known;
    } else if (states.size() == MAX_STATES) {
      throw new LimitExceededException(
          "the automaton of these patterns has more states than the limit, "
              + Text.grouped(MAX_STATES)
              + "; use fewer patterns with dashes");
    }
    numbers.put(places, states.size());
    states.add(places);
    addTargets();
    return states.size() - 1;
  }

  private void addTargets() {
    int[] unknown = new int[sortCount * letters.length()];
    room.take(128 + 4L * unknown.length + row.length() / 8);
    Arrays.fill(unknown, UNKNOWN);
    targets.add(unknown);
  }
}
