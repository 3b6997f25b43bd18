package io.github.fpaths.explorer.compare;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Family;
import io.github.fpaths.explorer.common.Picture;
import io.github.fpaths.figures.Figure;
import io.github.fpaths.figures.Figures;
import io.github.fpaths.proofs.Bijection;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A member and its image, built step by step, or shown part by part.
 *
 * @param kept the values of the statistics that correspond
 * @param frames from the start to the whole objects; just the last, if the map has no steps
 */
record Replay(String object, String image, List<Kept> kept, List<Frame> frames) {
  /** A statistic of the member and one of the image, each with its own value. */
  record Kept(String first, long firstValue, String second, long secondValue) {}

  /**
   * Both objects after a step, and a sentence on that step.
   *
   * @param common the tree that both are built from, if the bijection has one
   */
  record Frame(Part first, Part second, @Nullable Part common, String note) {
    Frame(Part first, Part second, String note) {
      this(first, second, null, note);
    }
  }

  /**
   * One of them.
   *
   * @param label that of its node in the tree, its last step in the F-path, or its marked places;
   *     may be empty
   */
  record Part(String text, String label, Picture picture) {
    Part(Object object, String label, Figure figure) {
      this(object.toString(), label, Picture.of(figure));
    }
  }

  static <S extends Value, T extends Value> Replay of(
      Bijection<S, T> map, S member, Budget budget) {
    T image = map.apply(member, budget);
    List<Frame> frames =
        switch (map.method()) {
          case TREES -> steps(map, member);
          case SPECIFICATION ->
              map.commonTree(member, budget)
                  .map(common -> Subtrees.frames(map, member, image, common))
                  .orElse(List.of());
          case PAPER ->
              member.size() < ((Family<S>) map.source()).sizeOffset()
                  ? List.of()
                  : alongPath((Family<S>) map.source(), (Family<T>) map.target(), member);
          case SYMMETRY -> List.of();
        };
    if (frames.isEmpty()) {
      frames =
          List.of(
              new Frame(
                  new Part(member, "", Figures.of(map.source(), member)),
                  new Part(image, "", Figures.of(map.target(), image)),
                  map.symmetry()
                      .map(phrase -> "The object goes to " + phrase + ", in one step.")
                      .orElse("Each is the only member of its size.")));
    }
    List<Kept> kept = values(map.keptStatistics(), map.source(), member, map.target(), image);
    return new Replay(member.toString(), image.toString(), kept, frames);
  }

  private static <S extends Value> List<Frame> steps(Bijection<S, ?> map, S member) {
    List<Frame> frames = new ArrayList<>();
    for (Bijection.Step step : map.steps(member)) {
      frames.add(
          new Frame(
              part(map.source(), step.source()),
              part(map.target(), step.image()),
              frames.isEmpty() ? "Both start at the root of their tree." : note(step)));
    }
    return frames;
  }

  /** Statistics are proved to correspond on nonempty members. */
  private static <S extends Value, T extends Value> List<Kept> values(
      List<Map.Entry<String, String>> pairs,
      CombinatorialClass<S> source,
      S member,
      CombinatorialClass<T> target,
      T image) {
    return pairs.stream()
        .filter(pair -> member.size() > 0 && image.size() > 0)
        .map(
            pair ->
                new Kept(
                    pair.getKey(),
                    source.statistic(pair.getKey()).valueOn(member).orElseThrow(),
                    pair.getValue(),
                    target.statistic(pair.getValue()).valueOn(image).orElseThrow()))
        .toList();
  }

  private static Part part(CombinatorialClass<?> set, Bijection.Node node) {
    return new Part(
        node.text(), node.label().isEmpty() ? "leaf" : node.label(), Figures.ofNode(set, node));
  }

  private static String note(Bijection.Step step) {
    return "In each tree, take number "
        + (step.rank() + 1)
        + (step.type().isEmpty() ? " of the leaves" : " of the children of type " + step.type())
        + " that have this step's gains.";
  }

  /** By the paper's maps, along the member's F-path. */
  private static <S extends Value> List<Frame> alongPath(
      Family<S> source, Family<?> target, S member) {
    FPath path = source.toFPath(member);
    List<Frame> frames = new ArrayList<>();
    for (int length = 0; length <= path.size(); length++) {
      FPath prefix = path.prefix(length);
      frames.add(
          new Frame(
              part(source, prefix),
              part(target, prefix),
              length == 0
                  ? "Both start as the image of the empty F-path."
                  : "The F-path takes the step "
                      + path.step(length)
                      + ". In "
                      + source.title()
                      + ": "
                      + source.caseOf(path.step(length))
                      + ". In "
                      + target.title()
                      + ": "
                      + target.caseOf(path.step(length))
                      + "."));
    }
    return frames;
  }

  private static <T extends Value> Part part(Family<T> family, FPath path) {
    T object = family.fromFPath(path);
    return new Part(
        object,
        path.size() == 0 ? "" : path.step(path.size()).toString(),
        Figures.of(family, object));
  }
}
