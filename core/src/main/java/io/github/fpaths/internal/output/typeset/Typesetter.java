package io.github.fpaths.internal.output.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a formula on one line, or on as many as a page needs. */
public final class Typesetter {
  /** In points. The narrowest usual page is the article class's, of 345. */
  private static final double LINE = 335;

  private static final double INDENT = 20;

  /** What fits on a phone, at the size of running text. */
  private static final double NARROW = 150;

  /** A break one level deeper is as bad as leaving so many points of a line empty. */
  private static final double SLACK_A_LEVEL = 110;

  private Typesetter() {}

  public static String inline(Node node) {
    return Boxes.box(node).latex().strip();
  }

  /** For TeX's math mode in a sentence, where it is no taller than the words. */
  public static String sentenceLatex(Node node) {
    return Boxes.box(node, Boxes.Style.SENTENCE).latex().strip();
  }

  /** The same in HTML. It needs no MathML. */
  public static String sentenceHtml(Node node) {
    return "<span class=\"math\">" + Linear.html(node) + "</span>";
  }

  /**
   * A displayed formula, for amsmath.
   *
   * @param remark stands after it, as a range of indices does; it may be null
   */
  public static String display(Node node, @Nullable Node remark, String punctuation) {
    List<String> lines = lines(pieces(node, remark, LINE - 2 * INDENT - 10), LINE);
    if (lines.size() == 1) {
      return "\\[\n  " + lines.get(0) + punctuation + "\n\\]\n";
    }
    // Only a long display may continue on the next page.
    String end = lines.size() > 4 ? " \\displaybreak[1]\\\\\n  &\\qquad " : " \\\\\n  &\\qquad ";
    return "\\begin{align*}\n  &" + String.join(end, lines) + punctuation + "\n\\end{align*}\n";
  }

  /** For TeX's math mode, in a column so many points wide. All but the first are indented. */
  public static List<String> lines(Node node, double width) {
    return lines(pieces(node, null, width - 2 * INDENT), width);
  }

  private static List<Setter.Piece> pieces(Node node, @Nullable Node remark, double limit) {
    List<Setter.Piece> pieces = new ArrayList<>(Setter.pieces(node, limit));
    if (remark != null) {
      Box quad = new Box("\\qquad ", "<mspace width=\"2em\"></mspace>", 20, false);
      pieces.add(new Setter.Piece(quad.then(Boxes.box(remark).bracketed()), 0));
    }
    return pieces;
  }

  /** Minimises the squares of the empty ends of the lines, and of the depths of the breaks. */
  private static List<String> lines(List<Setter.Piece> pieces, double width) {
    int count = pieces.size();
    double[] cost = new double[count + 1];
    int[] next = new int[count];
    for (int from = count - 1; from >= 0; from--) {
      cost[from] = Double.POSITIVE_INFINITY;
      double left = from == 0 ? width : width - INDENT;
      for (int to = from + 1; to <= count; to++) {
        left -= pieces.get(to - 1).box().width();
        if (left < 0 && to > from + 1) {
          break;
        }
        double deep = to == count ? 0 : SLACK_A_LEVEL * pieces.get(to).depth();
        double total =
            left * left * (to == count ? 0.2 : 1) + deep * deep + width * width / 4 + cost[to];
        if (total < cost[from]) {
          cost[from] = total;
          next[from] = to;
        }
      }
    }
    List<String> lines = new ArrayList<>();
    for (int from = 0; from < count; from = next[from]) {
      lines.add(
          pieces.subList(from, next[from]).stream()
              .map(piece -> piece.box().latex())
              .collect(Collectors.joining())
              .strip());
    }
    return lines;
  }

  /** Browsers break no line within a math element, so each piece is one. */
  public static String mathMl(Node node, @Nullable Node remark, String punctuation) {
    List<Box> boxes =
        new ArrayList<>(pieces(node, remark, NARROW).stream().map(Setter.Piece::box).toList());
    if (!punctuation.isEmpty()) {
      boxes.add(boxes.remove(boxes.size() - 1).then(Box.symbol(punctuation, punctuation, 0)));
    }
    return boxes.stream()
        .map(box -> "<math displaystyle=\"true\">" + box.mathMl() + "</math>")
        .collect(Collectors.joining("<wbr/>", "<span class=\"formula\">", "</span>"));
  }
}
