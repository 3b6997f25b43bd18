package io.github.fpaths.paths.definition;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.Text;
import io.github.fpaths.values.LatticePath;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The steps of a class of paths, and where a path may go. There are finitely many paths of each
 * size, as the steps of size 0 all rise or all fall, and an end or a floor stops them.
 */
public final class StepSet {
  /**
   * One step.
   *
   * @param weight what it adds to the size
   */
  public record Step(char letter, int width, int rise, int weight) {}

  private final String name;
  private final List<Step> steps;
  private final String letters;
  private final boolean endsAtZero;
  private final boolean hasFloor;

  /** The most height that a unit of size can gain, and lose; infinite with a step of size 0. */
  private final double gain;

  private final double loss;

  StepSet(String name, List<Step> steps, boolean endsAtZero, boolean hasFloor) {
    this.name = name;
    this.steps = steps.stream().sorted(Comparator.comparing(Step::letter)).toList();
    this.endsAtZero = endsAtZero;
    this.hasFloor = hasFloor;
    letters = this.steps.stream().map(step -> "" + step.letter).collect(Collectors.joining());
    gain = steepest(steps, 1);
    loss = steepest(steps, -1);
    steps.stream().filter(step -> step.weight == 0).forEach(this::requireFinite);
  }

  private static double steepest(List<Step> steps, int sign) {
    return steps.stream()
        .filter(step -> sign * step.rise > 0)
        .mapToDouble(step -> sign * step.rise / (double) step.weight)
        .max()
        .orElse(0);
  }

  private void requireFinite(Step free) {
    String cause;
    if (free.rise == 0) {
      cause = "is level";
    } else if (Double.isInfinite(gain) && Double.isInfinite(loss)) {
      cause = "another such step goes the other way";
    } else if (!endsAtZero && (free.rise > 0 || !hasFloor)) {
      cause = "a path may end at any height";
    } else {
      return;
    }
    throw new InvalidInputException(
        "these steps give endlessly many paths of one size: "
            + free.letter
            + " adds nothing to the size, and "
            + cause
            + "; count it too, with ;size=LETTERS");
  }

  /** What stands before the colon in the name of a class. */
  public String name() {
    return name;
  }

  /** In the order of their letters. */
  public List<Step> steps() {
    return steps;
  }

  /** In alphabetical order. */
  public String letters() {
    return letters;
  }

  /** The step of a letter. */
  public Step step(char letter) {
    int index = letters.indexOf(letter);
    if (index < 0) {
      throw new InvalidInputException(unknown(letter));
    }
    return steps.get(index);
  }

  /** The steps that look alike, in the order of their letters. */
  public List<Step> colours(int width, int rise) {
    return steps.stream().filter(step -> step.width == width && step.rise == rise).toList();
  }

  /** Every pattern of so many steps in a row, in the order of strings. */
  public List<PathPattern> factors(int length) {
    Stream<String> words = Stream.of("");
    for (int i = 0; i < length; i++) {
      words = words.flatMap(word -> steps.stream().map(step -> word + step.letter));
    }
    return words.map(PathPattern::factor).toList();
  }

  /** The message for a letter that is no step. */
  String unknown(int letter) {
    return "unknown step "
        + Text.quote(Character.toString(letter))
        + "; the steps are "
        + Text.listed(letters.chars().mapToObj(Character::toString).toList());
  }

  /** Whether a path must end at height 0. */
  public boolean endsAtZero() {
    return endsAtZero;
  }

  /** Whether a path must stay at height 0 or above. */
  public boolean hasFloor() {
    return hasFloor;
  }

  /** Whether the steps of size 0 rise. */
  public boolean risesFreely() {
    return Double.isInfinite(gain);
  }

  /** False only if no path is at this height with at most so much of its size still to come. */
  public boolean allows(int height, int left) {
    if (left < 0 || (height < 0 && hasFloor)) {
      return false;
    }
    double slope = height > 0 ? loss : gain;
    // The half makes up for any rounding.
    return !endsAtZero || Double.isInfinite(slope) || Math.abs(height) <= slope * left + 0.5;
  }

  /**
   * False only if no path has this size. The sums of steps form a lattice, which meets the axis at
   * the multiples of the gcd of its determinants over the gcd of its rises.
   */
  public boolean allowsSize(int size) {
    long determinants = 0;
    long rises = 0;
    for (Step one : steps) {
      rises = ArithmeticUtils.gcd(rises, one.rise);
      for (Step other : steps) {
        determinants =
            ArithmeticUtils.gcd(determinants, one.weight * other.rise - other.weight * one.rise);
      }
    }
    return !endsAtZero || determinants == 0 || size * rises % determinants == 0;
  }

  /** No path of this size has more steps. Those of size 0 can only undo what the others did. */
  public long maxSteps(int size) {
    boolean free = Double.isInfinite(gain) || Double.isInfinite(loss);
    return size + (free ? (long) Math.ceil(size * Math.min(gain, loss)) : 0);
  }

  /** The size of a word in these steps. */
  public long sizeOf(String word) {
    long size = 0;
    for (int i = 0; i < word.length(); i++) {
      size += step(word.charAt(i)).weight;
    }
    return size;
  }

  /** The path that a word in these steps spells. */
  public LatticePath path(String word) {
    return LatticePath.of(word, (int) Math.min(Integer.MAX_VALUE, sizeOf(word)));
  }

  /** The height before each step of a word, and at its end. */
  public int[] heights(String word) {
    int[] heights = new int[word.length() + 1];
    for (int i = 0; i < word.length(); i++) {
      heights[i + 1] = Math.addExact(heights[i], step(word.charAt(i)).rise);
    }
    return heights;
  }

  /** The letters in the order by which {@code StepWords} knows brackets, and d_r and d_b. */
  public String spelling() {
    return letters.contains("u") && letters.contains("d")
        ? "ud" + letters.replaceAll("[ud]", "")
        : letters.equals("bru") ? "urb" : letters;
  }
}
