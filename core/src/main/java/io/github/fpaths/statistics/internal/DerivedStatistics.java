package io.github.fpaths.statistics.internal;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.Text;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.patterns.internal.spelling.Relations;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a statistic of an expression. */
public final class DerivedStatistics {
  private DerivedStatistics() {}

  /**
   * The statistic that a text stands for, among objects like {@code example} with these named ones.
   *
   * @throws InvalidInputException with the valid names, if there is none
   */
  public static <T extends Value> Statistic<T> of(
      String text, List<Statistic<T>> named, T example) {
    return of(text, atom -> atom(atom, named, example));
  }

  /** The statistic that a text stands for, given that of each of its atoms. */
  public static <T extends Value> Statistic<T> of(
      String text, Function<String, Statistic<T>> meaning) {
    String name = Expression.normal(text);
    Expression expression = Expression.parse(name);
    Map<String, Statistic<T>> atoms = new HashMap<>();
    for (String atom : expression.factors().keySet()) {
      atoms.put(
          atom,
          atom.equals(Expression.SIZE)
              ? Statistic.of(atom, "the size", Value::size)
              : meaning.apply(atom));
    }
    if (atoms.containsKey(name)) {
      return atoms.get(name);
    }
    String description =
        expression.relation() == null ? name : "1 if " + name + ", and otherwise 0";
    return Statistic.withBudget(
        name,
        description,
        (object, budget) ->
            expression.value(
                atom -> requireNonNull(atoms.get(atom)).valueOn(object, budget).orElseThrow()),
        atoms.values().stream().allMatch(atom -> atom.isDefinedAt(0)));
  }

  private static <T extends Value> Statistic<T> atom(
      String name, List<Statistic<T>> named, T example) {
    List<Pattern> patterns = counted(name);
    if (patterns == null) {
      return named(name, named, example instanceof Sequence ? "occ(132)" : "");
    }
    if (!(example instanceof Sequence)) {
      throw new InvalidInputException(
          "patterns occur in permutations, sequences and classes such as dyck:all, and not in paths"
              + " or trees of other kinds");
    }
    if (example instanceof Permutation && name.chars().noneMatch(Character::isDigit)) {
      throw new InvalidInputException(
          Text.quote(name)
              + " has relations, which are for sequences; in a permutation, write a pattern such as"
              + " occ([132])");
    }
    for (Pattern pattern : patterns) {
      if (example instanceof Permutation ? !pattern.isPermutation() : pattern.isMesh()) {
        throw new InvalidInputException(
            Text.quote(name)
                + (pattern.isMesh()
                    ? " has a mesh, which is only for permutations"
                    : " repeats a letter, which no permutation does"));
      }
    }
    return Statistic.withBudget(
        name,
        "occurrences of " + name.substring("occ(".length(), name.length() - 1),
        (object, budget) ->
            patterns.stream()
                .mapToLong(pattern -> pattern.countIn((Sequence) object, budget))
                .sum(),
        true);
  }

  /**
   * The one of a name. A refusal offers {@code occurrences} as an example, unless that is empty.
   */
  public static <T extends Value> Statistic<T> named(
      String name, List<Statistic<T>> named, String occurrences) {
    return named.stream()
        .filter(statistic -> statistic.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    Text.unknown("statistic", name, named.stream().map(Statistic::name).toList())
                        + (occurrences.isEmpty()
                            ? ""
                            : ", or a number of occurrences such as " + occurrences)));
  }

  /** The patterns whose occurrences an atom adds up; null if it is a statistic's own name. */
  public static @Nullable List<Pattern> counted(String atom) {
    if (!atom.startsWith("occ(")) {
      return null;
    }
    String pattern = atom.substring("occ(".length(), atom.length() - 1).replace(" ", "");
    return Relations.patterns(pattern).orElseGet(() -> List.of(Pattern.parse(pattern)));
  }
}
