package io.github.fpaths.cli.input;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.NotAMemberException;
import io.github.fpaths.classes.CombinatorialClass;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a command reads.
 *
 * @param columns the headings or keys that hold an item, in order of preference; an item may span
 *     several
 * @param isOne whether bracketed text is one item, and not a list of them
 * @param spreads whether a row is an item under any header of two columns
 */
public record Expected(List<List<String>> columns, Predicate<String> isOne, boolean spreads) {
  /** Ranks. */
  public static Expected ranks() {
    return new Expected(List.of(List.of("rank")), text -> false, false);
  }

  /** Terms, or the lines of a b-file. */
  public static Expected terms() {
    return new Expected(
        List.of(List.of("size", "count"), List.of("n", "count"), List.of("n", "a(n)")),
        text -> true,
        true);
  }

  /** Objects of a class. */
  public static Expected objects(CombinatorialClass<?> set) {
    Stream<String> names =
        Stream.of(
            set.name(),
            "summands",
            "summand",
            "object",
            "permutation",
            "sequence",
            "inversion sequence",
            "path",
            "word");
    return new Expected(names.map(List::of).toList(), text -> isReadable(set, text), false);
  }

  private static boolean isReadable(CombinatorialClass<?> set, String text) {
    try {
      set.parseValue(text);
      return true;
    } catch (InvalidInputException e) {
      return e instanceof NotAMemberException;
    }
  }
}
