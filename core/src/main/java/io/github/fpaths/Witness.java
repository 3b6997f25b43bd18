package io.github.fpaths;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The evidence that something is not in a class: an occurrence of a pattern, or a broken rule. */
public final class Witness implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String description;
  private final @Nullable String pattern;
  private final int[] positions;
  private final int[] values;

  private Witness(String description, @Nullable String pattern, int[] positions, int[] values) {
    this.description = description;
    this.pattern = pattern;
    this.positions = positions.clone();
    this.values = values.clone();
  }

  /** A rule broken at these steps, entries or vertices, counted from 1. */
  public static Witness ofRule(String description, int... positions) {
    return new Witness(description, null, positions, new int[0]);
  }

  /** An occurrence of a pattern, at positions counted from 1. */
  public static Witness ofPattern(String pattern, int[] positions, int[] values) {
    String place = positions.length == 1 ? " at position " : " at positions ";
    String what = values.length == 1 ? " (value " : " (values ";
    String description =
        "it contains " + pattern + place + join(positions) + what + join(values) + ")";
    return new Witness(description, pattern, positions, values);
  }

  /** An occurrence of a pattern in a path, at steps counted from 1. */
  public static Witness ofSteps(String pattern, int... positions) {
    String place = positions.length == 1 ? " at step " : " at steps ";
    return new Witness(
        "it contains " + pattern + place + join(positions), pattern, positions, new int[0]);
  }

  private static String join(int[] numbers) {
    StringJoiner text = new StringJoiner(",");
    for (int number : numbers) {
      text.add(Integer.toString(number));
    }
    return text.toString();
  }

  /** The cause and the place, as a clause. */
  public String description() {
    return description;
  }

  /** The pattern that occurs, if that is the fault. */
  public Optional<String> pattern() {
    return Optional.ofNullable(pattern);
  }

  /**
   * The steps or entries at fault, from 1; in a tree, the vertices in preorder, from the root's 0.
   */
  public List<Integer> positions() {
    return Arrays.stream(positions).boxed().toList();
  }

  /** The entries of the pattern's occurrence; empty for any other fault. */
  public List<Integer> values() {
    return Arrays.stream(values).boxed().toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Witness that
        && description.equals(that.description)
        && Arrays.equals(positions, that.positions);
  }

  @Override
  public int hashCode() {
    return description.hashCode();
  }

  @Override
  public String toString() {
    return description;
  }
}
