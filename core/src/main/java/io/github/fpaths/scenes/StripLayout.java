package io.github.fpaths.scenes;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.input.notation.StepWords;
import io.github.fpaths.scenes.Element.Side;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Paths along the x-axis, spelt by letters. */
public final class StripLayout<T> implements Layout<T> {
  private static final int MAX_STEPS = 100_000;

  /** How a letter is drawn. One that is {@code labelled} has the letter above it. */
  public record Stride(int run, int rise, boolean red, boolean labelled) {}

  private final String letters;
  private final Function<Character, Stride> strides;
  private final Function<T, String> word;
  private final Function<String, int[]> steps;

  /** {@code steps} gives, for a word, the step of the F-path that each letter belongs to. */
  public StripLayout(
      String letters,
      Function<Character, Stride> strides,
      Function<T, String> word,
      Function<String, int[]> steps) {
    this.letters = letters;
    this.strides = strides;
    this.word = word;
    this.steps = steps;
  }

  /** For the paper's paths: u goes up, h goes two across, any other goes down, and r is red. */
  public StripLayout(String letters, Function<T, String> word, Function<String, int[]> steps) {
    this(
        letters,
        letter ->
            letter == 'h'
                ? new Stride(2, 0, false, false)
                : new Stride(1, letter == 'u' ? 1 : -1, letter == 'r', false),
        word,
        steps);
  }

  @Override
  public Scene of(T object, Set<Integer> marked) {
    return scene(word.apply(object), marked);
  }

  @Override
  public Scene ofInvalid(String text, Set<Integer> marked) {
    return scene(StepWords.word(Layout.bounded(StepWords.read(text, letters))), marked);
  }

  private Scene scene(String path, Set<Integer> marked) {
    if (path.length() > MAX_STEPS) {
      throw new LimitExceededException(
          "the path has more steps than the limit for a picture, " + Text.grouped(MAX_STEPS));
    }
    Scene scene = new Scene(Scene.Form.STRIP);
    int[] stepOf = steps.apply(path);
    scene.dot(Ink.VERTEX, Element.NO_STEP, 0, 0);
    int x = 0;
    for (int i = 0, y = 0; i < path.length(); i++) {
      Stride stride = strides.apply(path.charAt(i));
      int toX = x + stride.run;
      int toY = y + stride.rise;
      if (marked.contains(i + 1)) {
        scene.line(Ink.MARK, Element.NO_STEP, x, y, toX, toY);
      }
      scene.line(stride.red ? Ink.RED : Ink.PATH, stepOf[i], x, y, toX, toY);
      scene.dot(Ink.VERTEX, stepOf[i], toX, toY);
      if (stride.labelled) {
        scene.label(
            Ink.TICK,
            Element.NO_STEP,
            (x + toX) / 2.0,
            (y + toY) / 2.0,
            stride.rise == 0 ? Side.ABOVE : stride.rise > 0 ? Side.LEFT : Side.RIGHT,
            path.substring(i, i + 1));
      }
      x = toX;
      y = toY;
    }
    if (!path.isEmpty()) {
      scene.cover(0, 1);
      scene.line(Ink.GUIDE, Element.NO_STEP, 0, 0, x, 0);
      scene.grid();
    }
    return scene;
  }

  @Override
  public void points(T object, Points sink) {
    String path = word.apply(object);
    sink.add(0, 0);
    for (int i = 0, x = 0, y = 0; i < path.length(); i++) {
      Stride stride = strides.apply(path.charAt(i));
      // A wide step has the nearest point in each column.
      for (int part = 1; part < stride.run; part++) {
        sink.add(x + part, y + Math.round(stride.rise * part / (float) stride.run));
      }
      x = Math.addExact(x, stride.run);
      y += stride.rise;
      sink.add(x, y);
    }
  }

  @Override
  public List<String> axes() {
    return List.of("x", "height");
  }
}
