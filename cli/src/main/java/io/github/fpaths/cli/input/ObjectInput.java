package io.github.fpaths.cli.input;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.families.Families;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.paths.PathClass;
import io.github.fpaths.specifications.DerivationTree;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** The options of commands that read objects. */
public final class ObjectInput extends Input {
  @Option(
      names = "--cycles",
      order = 97,
      description = "Read permutations in cycle notation, as in '(1 3 2)(4)'.")
  boolean cycles;

  /** Whether the members of a class are permutations. */
  public static boolean hasPermutations(CombinatorialClass<?> set) {
    return PatternFamily.basisOf(set).isPresent() && set.parseValue("empty") instanceof Permutation;
  }

  private static boolean readsDyckWords(CombinatorialClass<?> set) {
    return set.equals(Families.SCHRODER)
        || (set instanceof PathClass paths && paths.paths().steps().spelling().startsWith("ud"));
  }

  /** Any word reads as a tree of one vertex; unless that is a member, it may be a heading. */
  private static <T extends Value> void read(CombinatorialClass<T> set, String text) {
    T object = set.parseValue(text);
    if (object instanceof DerivationTree tree
        && tree.vertices() == 1
        && set.witness(object).isPresent()) {
      throw new InvalidInputException("it is only a word");
    }
  }

  /** Runs the action on each object's text. A bad one is reported, and the rest go on. */
  public void forEach(
      Streams streams, List<String> arguments, CombinatorialClass<?> set, Consumer<String> action) {
    if (cycles && !hasPermutations(set)) {
      throw new InvalidInputException("--cycles goes with permutations, not with " + set.title());
    }
    forEach(
        streams,
        arguments,
        Expected.objects(set.name(), cycles ? Permutation::parseCycles : text -> read(set, text)),
        cycles ? Rival.NONE : Rival.of(set),
        (batch, item) -> {
          if (readsDyckWords(set) && item.text().strip().equals("()")) {
            batch.note(item, "() is read as the empty path; for Sage's Dyck word (), write ud");
          }
          action.accept(cycles ? Permutation.parseCycles(item.text()).toString() : item.text());
        });
  }

  /** The action's result on the one object that there must be; nothing if that was bad. */
  public <R> Optional<R> one(
      Streams streams,
      List<String> arguments,
      CombinatorialClass<?> set,
      Function<String, R> action) {
    List<R> results = new ArrayList<>();
    forEach(
        streams,
        arguments,
        set,
        text -> {
          if (!results.isEmpty() && !streams.hasFailed()) {
            throw new InvalidInputException("a picture is of one object, and this is a second");
          }
          if (results.isEmpty()) {
            results.add(action.apply(text));
          }
        });
    if (results.isEmpty() && !streams.hasFailed()) {
      throw new InvalidInputException("there is no object to draw");
    }
    return streams.hasFailed() ? Optional.empty() : Optional.of(results.get(0));
  }
}
