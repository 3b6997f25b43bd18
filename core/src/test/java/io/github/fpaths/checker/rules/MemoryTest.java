package io.github.fpaths.checker.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.NaiveDerivations;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.checker.statistics.Statistics;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.engine.Grammars;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.testing.Budgets;
import io.github.fpaths.testing.NaiveKinds;
import io.github.fpaths.testing.RandomPatterns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A certificate may merge as no search would, and whatever is accepted must keep the gains. */
class MemoryTest {
  private static final int LAST = Math.min(5, 3 + Grammars.effort(1));
  private static final List<String> GROWTHS =
      List.of(
          "by active sites",
          "by the insertion encoding",
          "by cycles",
          "from the left",
          "by value",
          "by the rightmost largest entry",
          "by the leftmost largest entry");
  private static final List<String> SYMMETRIES =
      List.of("inverse", "reverse", "complement", "rotation");

  static Stream<String> kinds() {
    return Stream.of("av", "alt", "invol", "inv", "asc", "wasc", "catalan", "rgf", "cay", "word3");
  }

  @ParameterizedTest
  @MethodSource("kinds")
  @Tag("slow")
  void randomMergesKeepTheGains(String kind) {
    Random random = Grammars.random(kind);
    boolean permutations = NaiveKinds.PERMUTATIONS.contains(kind);
    int coarser = 0;
    for (int trial = 0; trial < Grammars.effort(1); trial++) {
      String patterns =
          RandomPatterns.pattern(random, 3, permutations, true)
              + ("," + RandomPatterns.pattern(random, 3 + trial % 2, permutations, trial % 3 < 2));
      CombinatorialClass<?> set = Classes.parse(kind + ":" + patterns);
      List<String> symmetries = new ArrayList<>();
      Definition image = Definition.of(set.name(), symmetries);
      for (int left = random.nextInt(3); left > 0; left--) {
        symmetries.add(SYMMETRIES.get(random.nextInt(SYMMETRIES.size())));
        try {
          image = Definition.of(set.name(), symmetries);
        } catch (Refusal e) {
          symmetries.remove(symmetries.size() - 1);
        }
      }
      List<String> atoms = new ArrayList<>(set.statistics().stream().map(Statistic::name).toList());
      atoms.add("occ([" + RandomPatterns.pattern(random, 3, permutations, true) + "])");
      for (String atom : atoms) {
        for (String growth : GROWTHS) {
          Walk walk;
          try {
            Way way = image.way(growth, Budgets.unlimited());
            Tally tally = image.statistics(Statistics.of(List.of(atom))).tallies(way).get(0);
            walk = new Walk(way, tally, random);
          } catch (Refusal e) {
            continue;
          }
          Map<List<Long>, Long> listed = NaiveDerivations.listed(set, List.of(atom), LAST);
          listed.keySet().removeIf(key -> key.get(0) == 0);
          assertThat(walk.found)
              .as("%s on %s, %s after %s", atom, set.name(), growth, symmetries)
              .isEqualTo(listed);
          coarser += walk.coarser;
        }
      }
    }
    assertThat(coarser).isPositive();
  }

  /** Builds each nonempty member, with a random merge after each move. */
  private static final class Walk {
    private static final int TRIES = 3;

    private final Way way;
    private final Tally tally;
    private final Random random;
    final Map<List<Long>, Long> found = new HashMap<>();

    /** The number of merges that were accepted, and changed some runs. */
    int coarser;

    Walk(Way way, Tally tally, Random random) {
      this.way = way;
      this.tally = tally;
      this.random = random;
      State root = way.root().numbered();
      visit(root, List.of(), Memory.atRoot(tally, root), true, way.mustFill ? 1 : 0, 0);
    }

    private void visit(
        State shape, List<Integer> labels, Memory memory, boolean isFirst, int size, int value) {
      if (size > 0
          && way.isWhole(shape)
          && !(way.mustFill && shape.runs.stream().anyMatch(Run::isInUse))) {
        int[] none = new int[shape.size()];
        Arrays.fill(none, -1);
        Memory.Change change =
            memory.across(
                tally, shape, new Memory.Merge(null, shape, shape.runs, none, 1), isFirst, true);
        Move stop = Move.of(null, shape, shape, Move.WHOLE, way.start(), none);
        for (Move.Child end : children(stop, change, labels)) {
          found.merge(List.of((long) size, (long) value + end.marks().get(0)), 1L, Long::sum);
        }
      }
      for (Step step : size < LAST || way.mustFill ? Step.from(shape) : List.<Step>of()) {
        State state = step.state();
        int[] same = IntStream.range(0, state.size()).toArray();
        Move plain = Move.of(step, shape, state, 0, target(state, same, false), same);
        if (size + step.weight() > LAST || plain.edges(labels, Budgets.unlimited()).isEmpty()) {
          continue;
        }
        for (int left = TRIES; ; left--) {
          int[] image = left > 0 ? image(state) : same;
          State target;
          Memory.Change change;
          try {
            target = target(state, image, left > 0);
            Merges.check(state, target, image, false, Set.of());
            var merge = new Memory.Merge(step, state, state.numbered().runs, image, target.size());
            change = memory.across(tally, shape, merge, isFirst, false);
          } catch (Refusal e) {
            assertThat(left).as(e.getMessage()).isPositive();
            continue;
          }
          coarser += target.runs.equals(state.numbered().runs) ? 0 : 1;
          for (Move.Child child :
              children(Move.of(step, shape, state, 0, target, image), change, labels)) {
            int more = value + child.marks().get(0);
            visit(target, child.labels(), change.memory(), false, size + step.weight(), more);
          }
          break;
        }
      }
    }

    private static List<Move.Child> children(Move move, Memory.Change gain, List<Integer> labels) {
      Marks unit = Marks.of(0);
      return move.marked(
              unit.times(gain.constant()), gain.perPeriod().stream().map(unit::times).toList())
          .edges(labels, Budgets.unlimited());
    }

    /** It drops most runs that may go, and joins some others. */
    private int[] image(State state) {
      int[] image = new int[state.size()];
      for (int run = 0, next = 0; run < image.length; run++) {
        boolean drops = random.nextInt(10) < (way.isUnusable(state, run) ? 7 : 0);
        boolean joins = next > 0 && random.nextInt(3) == 0;
        image[run] = drops ? -1 : joins ? next - 1 : next++;
      }
      return image;
    }

    /** With the obstructions of the runs that stay. If it is loose, single slots may get labels. */
    private State target(State state, int[] image, boolean loose) {
      StringBuilder runs = new StringBuilder();
      for (int run = 0; run < image.length; run++) {
        Run own = state.runs.get(run);
        if (image[run] >= 0) {
          boolean single =
              own.kind() == Run.Kind.ONE
                  && image[run] == runs.length()
                  && !(loose && random.nextInt(5) == 0);
          char letter = own.kind() == Run.Kind.SUPPLY ? 's' : single ? 'o' : 'l';
          runs.setLength(image[run]);
          runs.append(own.marked() ? Character.toUpperCase(letter) : letter);
        }
      }
      Refusal.unless(runs.toString().matches(way.layout()), "no state has these runs");
      List<String> words =
          state.obstructions.stream()
              .filter(word -> word.letters.stream().allMatch(letter -> image[letter.run()] >= 0))
              .map(word -> word.map(old -> old.at(image[old.run()], old.slot(), old.place())))
              .map(Word::toString)
              .sorted()
              .toList();
      return State.of(way, new Certificate.Description(runs.toString(), state.phase, words));
    }
  }
}
