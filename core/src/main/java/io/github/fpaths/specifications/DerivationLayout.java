package io.github.fpaths.specifications;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.Text;
import io.github.fpaths.scenes.Element;
import io.github.fpaths.scenes.Ink;
import io.github.fpaths.scenes.Layout;
import io.github.fpaths.scenes.Scene;
import io.github.fpaths.scenes.TidyTree;
import io.github.fpaths.specifications.internal.trees.LabelledTree.Label;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Draws a derivation with a disc for each vertex. A sequence has a star, and a sum in brackets is a
 * dot. A label that is too long for a disc is cut short, and explained below the tree.
 */
final class DerivationLayout implements Layout<DerivationTree> {
  private static final int MAX_LETTERS = 2;
  private static final int MAX_KEY_LINES = 12;

  /** Past this height the levels move so close that a line of the key needs a whole one. */
  private static final int TALL = 22;

  @Override
  public Scene of(DerivationTree tree, Set<Integer> marked) {
    if (tree.vertices() - 1 > Layout.maxSize()) {
      throw new LimitExceededException(
          "the tree has more edges than the limit for a picture, "
              + Text.grouped(Layout.maxSize()));
    }
    List<Label> labels =
        IntStream.range(0, tree.vertices())
            .mapToObj(tree.tree::label)
            .distinct()
            .sorted(Comparator.comparing(Label::name).thenComparingInt(Label::term))
            .toList();
    Map<Label, String> signs = signs(labels);
    Scene scene =
        TidyTree.narrow(parents(tree))
            .scene(v -> signs.get(tree.tree.label(v)), v -> Element.NO_STEP, marked);
    List<Label> explained = labels.stream().filter(label -> !fits(label)).toList();
    for (int line = 0; line < explained.size() && line <= MAX_KEY_LINES; line++) {
      Label label = explained.get(line);
      String key = line == MAX_KEY_LINES ? "..." : signs.get(label) + " = " + meaning(label);
      double y = scene.bottom() - 1 - line * (scene.height() > TALL ? 1 : 0.5);
      scene.label(Ink.KEY, Element.NO_STEP, 0, y, Element.Side.RIGHT, key);
    }
    return scene;
  }

  private static boolean fits(Label label) {
    return label.isSequence() || (label.term() == 0 && label.name().length() <= MAX_LETTERS);
  }

  /** Different labels get different signs. */
  private static Map<Label, String> signs(List<Label> labels) {
    Map<Label, String> signs = new HashMap<>();
    labels.stream()
        .filter(DerivationLayout::fits)
        .forEach(label -> signs.put(label, label.isSequence() ? "*" : label.name()));
    Set<String> taken = new HashSet<>(signs.values());
    for (Label label : labels.stream().filter(label -> !fits(label)).toList()) {
      String first =
          label.isColour() ? "c" : label.name().isEmpty() ? "+" : label.name().substring(0, 1);
      String sign = label.term() == 0 ? first : first + label.term();
      for (int number = 1; !taken.add(sign); number++) {
        sign = first + number;
      }
      signs.put(label, sign);
    }
    return signs;
  }

  private static String meaning(Label label) {
    String name = label.name().isEmpty() ? "a sum" : Text.echo(label.name());
    return label.isColour()
        ? "colour " + name
        : label.term() == 0 ? name : "term " + label.term() + " of " + name;
  }

  private static int[] parents(DerivationTree tree) {
    return IntStream.range(0, tree.vertices()).map(tree::parent).toArray();
  }

  @Override
  public Scene ofInvalid(String text, Set<Integer> marked) {
    return of(DerivationTree.parse(text), marked);
  }

  @Override
  public void points(DerivationTree tree, Points sink) {
    TidyTree.points(parents(tree), sink);
  }

  @Override
  public List<String> axes() {
    return TidyTree.AXES;
  }
}
