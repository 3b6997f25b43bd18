package io.github.fpaths.values;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.Limits;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.input.notation.StepWords;
import org.jspecify.annotations.Nullable;

/**
 * A lattice path, as a word with a letter for each step. Its class says where each step goes and
 * what it adds to the size, so paths come from a class: {@code uudd} has size 2 in {@code dyck:all}
 * and size 4 in {@code motzkin:all}, and those two are not equal.
 */
public final class LatticePath implements Value {
  private final String word;
  private final int size;

  private LatticePath(String word, int size) {
    this.word = word;
    this.size = size;
  }

  /** The path with these steps, each a letter from a to z, and the size that its class gives it. */
  public static LatticePath of(String word, int size) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < 'a' || word.charAt(i) > 'z') {
        throw new InvalidInputException(
            "a step is a letter from a to z, not " + Text.quote(word.substring(i, i + 1)), i + 1);
      }
    }
    Sizes.check(size, Limits.maxSize(), "a path");
    return new LatticePath(word, size);
  }

  /** The steps, a lower-case letter each; the empty path gives the empty string. */
  public String word() {
    return word;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String toLatex() {
    return StepWords.latex(word, Character::toString);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LatticePath that && size == that.size && word.equals(that.word);
  }

  @Override
  public int hashCode() {
    return word.hashCode();
  }

  @Override
  public String toString() {
    return word.isEmpty() ? "empty" : word;
  }
}
