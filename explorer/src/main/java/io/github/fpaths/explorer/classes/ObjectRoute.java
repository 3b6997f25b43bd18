package io.github.fpaths.explorer.classes;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.NotAMemberException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.explorer.common.Picture;
import io.github.fpaths.explorer.common.Selection;
import io.github.fpaths.explorer.common.SizeLimit;
import io.github.fpaths.explorer.server.Jobs;
import io.github.fpaths.explorer.server.Parameters;
import io.github.fpaths.figures.Figures;
import io.github.fpaths.sampling.Sample;
import io.github.fpaths.values.Value;

/** One object on the Classes page: the one that was typed, or else a sample. */
public final class ObjectRoute {
  /** The search for a witness may take n^9 steps, and is made at each pause in typing. */
  public static final int MAX_SIZE = 30;

  private static final int MAX_SEED = 999_999_999;

  /** Keeps a text with exponents from growing large before its size is known. */
  private static final SizeLimit EXPANSION = new SizeLimit(1000);

  /** An object's picture, and a sentence on whether it is a member. */
  record Drawing(Picture picture, String caption) {}

  private ObjectRoute() {}

  public static Jobs.Job job(Parameters given) {
    Selection<?> chosen = Selection.of(given);
    String text = given.has("object") ? given.object().strip() : "";
    if (text.isEmpty()) {
      int seed = given.has("seed") ? given.integer("seed", 0, MAX_SEED) : 0;
      return sample(chosen, given.integer("size", 1, MAX_SIZE), seed);
    }
    return new Jobs.Job(
        Jobs.command("draw", chosen.set(), "OBJECT"),
        (budget, results) -> results.accept(typed(chosen.set(), text, budget)));
  }

  private static <T extends Value> Jobs.Job sample(Selection<T> chosen, int size, int seed) {
    return new Jobs.Job(
        chosen.command("sample", size + " --approximate"),
        (budget, results) -> {
          Sample<T> sample = chosen.sample(size, 1, seed, budget);
          T object = sample.objects().get(0);
          results.accept(
              new Drawing(
                  Picture.of(Figures.of(chosen.set(), object)),
                  object + ", a sample of " + chosen.title() + ". " + Selection.quality(sample)));
        });
  }

  /** An object that is small enough to test for membership. */
  public static <T extends Value> T read(CombinatorialClass<T> set, String text) {
    T object = set.parseValue(EXPANSION.checked(text));
    if (object.size() > MAX_SIZE) {
      throw new LimitExceededException(
          "the object is past the limit here, size "
              + MAX_SIZE
              + "; the command line takes larger ones");
    }
    return object;
  }

  private static <T extends Value> Drawing typed(
      CombinatorialClass<T> set, String text, Budget budget) {
    String caption;
    try {
      caption = set.require(read(set, text), budget) + " is in " + set.title();
    } catch (NotAMemberException e) {
      caption = "Not in " + set.title() + ": " + e.witness();
    }
    return new Drawing(Picture.of(Figures.ofText(set, text, budget)), caption);
  }
}
