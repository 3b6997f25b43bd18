package io.github.fpaths.checker.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.engine.Grammars;
import io.github.fpaths.testing.Budgets;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.testing.NaiveKinds;
import io.github.fpaths.testing.RandomPatterns;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A forger, unlike the engine, may freeze, join and drop any runs. So this grows a class with calls
 * and merges that are made up at random, takes each that the checker accepts, and counts.
 */
@Tag("slow")
class FramesTest {
  private static final int SIZE = 5;

  /** A state, with the length of each owner's run. */
  private record Node(State state, List<Integer> lengths) {
    int slots(int run) {
      Run own = state.runs.get(run);
      return own.owner() >= 0 ? lengths.get(own.owner()) : own.isInUse() ? 1 : 0;
    }

    /** With a run for each slot. */
    Node apart() {
      State apart = state;
      for (int run = state.size() - 1; run >= 0; run--) {
        Run own = state.runs.get(run);
        if (own.kind() == Run.Kind.LABELLED) {
          apart = apart.refine(run, Collections.nCopies(slots(run), own.slot()));
        }
      }
      return new Node(apart, List.of());
    }
  }

  /** The exit of a whole object is null. */
  private record Future(int weight, int opened, Node exit) {}

  private Random random;
  private int calls;
  private int refusals;

  @ParameterizedTest
  @ValueSource(strings = {"inv", "asc", "wasc", "rgf", "word4", "av", "alt", "altdown"})
  void noCallOrMergeThatIsAcceptedChangesACount(String kind) {
    random = Grammars.random(kind);
    boolean permutations = NaiveKinds.PERMUTATIONS.contains(kind);
    for (int trial = 0; trial < Grammars.effort(6); trial++) {
      List<String> patterns = new ArrayList<>();
      for (int left = 1 + random.nextInt(2); left > 0; left--) {
        patterns.add(
            RandomPatterns.pattern(
                random, 3 + random.nextInt(3) / 2, permutations, random.nextBoolean()));
      }
      NaiveClass set = new NaiveClass(kind, patterns);
      Way way =
          Definition.of(set.name(), List.of())
              .way(
                  permutations ? "by the insertion encoding" : "from the left",
                  Budgets.unlimited());
      int first = way.mustFill ? 1 : 0;
      long[] counts = new long[SIZE + 1];
      counts[0] = first;
      futures(new Node(way.root(), List.of()), SIZE - first, true)
          .forEach(future -> counts[first + future.weight]++);
      assertThat(Arrays.stream(counts).mapToObj(BigInteger::valueOf))
          .as(set.name())
          .isEqualTo(set.counts(SIZE));
    }
    assertThat(calls).isGreaterThan(5);
    assertThat(refusals).isGreaterThan(5);
  }

  private List<Future> futures(Node given, int weight, boolean mayCall) {
    List<Future> all = new ArrayList<>();
    if (Merges.isDead(given.state)) {
      return all;
    }
    Node node = merged(given.apart());
    if (mayCall && random.nextBoolean() && call(node, weight, all)) {
      return all;
    }
    State state = node.apart().state;
    if (state.count(Run.Kind.FROZEN) > 0) {
      all.add(new Future(0, 0, merged(new Node(Frames.exit(state), List.of()))));
    } else if (state.way.isWhole(state) && !(state.way.mustFill && state.size() > 0)) {
      all.add(new Future(0, 0, null));
    }
    for (Step step : Step.from(state)) {
      if (step.weight() <= weight) {
        add(
            step.weight(),
            state.way.opensFrozen(state, step.run()),
            futures(new Node(step.state(), List.of()), weight - step.weight(), true),
            all);
      }
    }
    return all;
  }

  private static void add(int weight, int opened, List<Future> rests, List<Future> all) {
    rests.forEach(
        rest -> all.add(new Future(weight + rest.weight, opened + rest.opened, rest.exit)));
  }

  /** Adds the futures through a call, if the checker accepts the one that is made up. */
  private boolean call(Node caller, int weight, List<Future> all) {
    State state = caller.state;
    int cut = random.nextInt(state.size() + 1);
    boolean scattered = state.way.mustFill || random.nextInt(4) == 0;
    StringBuilder runs = new StringBuilder();
    int[] image = new int[state.size()];
    for (int run = 0; run < image.length; run++) {
      Run own = state.runs.get(run);
      boolean freezes = scattered ? random.nextInt(3) == 0 : run >= cut;
      char kind = letter(freezes ? Run.Kind.FROZEN : own.kind(), own.marked());
      if (!runs.toString().matches(".*[fF]") || !freezes || random.nextInt(3) == 0) {
        runs.append(kind);
      }
      image[run] = runs.length() - 1;
    }
    Frames frames;
    Node frame;
    try {
      State bare = State.of(state.way, new Certificate.Description(runs.toString(), 0, List.of()));
      frames = new Frames(state, bare, Arrays.stream(image).boxed().toList());
      frame = claim(caller, runs.toString(), image, true, frames.aside);
    } catch (Refusal e) {
      refusals++;
      return false;
    }
    calls++;
    for (Future inner : futures(frame, weight, true)) {
      List<Integer> lengths = new ArrayList<>(caller.lengths);
      lengths.addAll(inner.exit.lengths);
      lengths.add(inner.opened);
      Node resumed = new Node(frames.resume(inner.exit.state), lengths);
      add(inner.weight, inner.opened, futures(resumed, weight - inner.weight, false), all);
    }
    return true;
  }

  /** With some runs joined or dropped, if the checker accepts one of a few tries. */
  private Node merged(Node node) {
    for (int trial = 0; trial < 3; trial++) {
      StringBuilder runs = new StringBuilder();
      int[] image = new int[node.state.size()];
      for (int run = 0; run < image.length; run++) {
        Run own = node.state.runs.get(run);
        int choice = random.nextInt(2 + 2 * image.length);
        if (choice == 1 || choice == 2) {
          runs.setLength(Math.max(0, runs.length() - (choice - 1)));
          runs.append(letter(Run.Kind.LABELLED, own.marked()));
        } else if (choice > 0) {
          runs.append(letter(own.kind(), own.marked()));
        }
        image[run] = choice == 0 ? -1 : runs.length() - 1;
      }
      try {
        return claim(node, runs.toString(), image, false, Set.of());
      } catch (Refusal e) {
        refusals++;
      }
    }
    return node;
  }

  private static char letter(Run.Kind kind, boolean marked) {
    return (marked ? "OLSF" : "olsf").charAt(kind.ordinal());
  }

  /** The shape has the images of the obstructions, and now and then one less or one more. */
  private Node claim(Node node, String runs, int[] image, boolean call, Set<Word> aside) {
    Way way = node.state.way;
    Refusal.unless(runs.matches(way.layout()), "no state has runs of these kinds");
    List<String> words = new ArrayList<>();
    for (Word word : node.state.obstructions) {
      if (!aside.contains(word) && word.letters.stream().allMatch(old -> image[old.run()] >= 0)) {
        words.add(word.map(old -> old.at(image[old.run()], old.slot(), old.place())).toString());
      }
    }
    if (!words.isEmpty() && random.nextInt(4) == 0) {
      words.remove(random.nextInt(words.size()));
    }
    if (!runs.isEmpty() && random.nextInt(4) == 0) {
      int[] some = random.ints(1 + random.nextInt(2), 0, runs.length()).distinct().toArray();
      words.add(Word.of(Link.ANY, some).toString());
    }
    State shape = State.of(way, new Certificate.Description(runs, node.state.phase, words));
    Merges.check(node.state, shape, image, call, aside);
    List<Integer> lengths =
        IntStream.range(0, shape.size())
            .filter(to -> shape.runs.get(to).owner() >= 0)
            .mapToObj(
                to ->
                    IntStream.range(0, image.length)
                        .filter(run -> image[run] == to)
                        .map(node::slots)
                        .sum())
            .toList();
    return new Node(shape, lengths);
  }
}
