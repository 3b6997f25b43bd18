package io.github.fpaths.internal.output.typeset;

import static io.github.fpaths.internal.output.typeset.Boxes.box;
import static io.github.fpaths.internal.output.typeset.Boxes.denominator;
import static io.github.fpaths.internal.output.typeset.Boxes.is;
import static io.github.fpaths.internal.output.typeset.Boxes.sign;
import static io.github.fpaths.internal.output.typeset.Boxes.times;

import java.util.ArrayList;
import java.util.List;

/**
 * Sets a formula as a row of boxes, none wider than a limit. A fraction or a root that is too wide
 * is written with a slash or an exponent instead, so that it can break.
 */
final class Setter {
  /** A box, and how deep in the formula a break before it would be. */
  record Piece(Box box, int depth) {}

  private static final int DIGITS_A_PIECE = 20;

  private final double limit;
  private final List<Piece> pieces = new ArrayList<>();

  /** What goes in front of the next box, and the depth of the break before both. */
  private Box pending = Box.EMPTY;

  private int pendingDepth;

  private Setter(double limit) {
    this.limit = limit;
  }

  static List<Piece> pieces(Node node, double limit) {
    Setter setter = new Setter(limit);
    setter.spread(node, 0);
    return setter.pieces;
  }

  private void spread(Node node, int depth) {
    Box whole = box(node);
    if (node instanceof Node.Chain chain) {
      for (int i = 0; i < chain.operands().size(); i++) {
        open(sign(chain, i), i > 0, depth);
        place(chain.operands().get(i), depth + 1);
      }
    } else if (whole.width() <= limit) {
      add(whole);
    } else if (node instanceof Node.Product product) {
      spreadProduct(product, depth);
    } else if (node instanceof Node.Group group) {
      enclose(group.inner(), depth);
    } else if (node instanceof Node.Power power) {
      enclose(power.base().bare(), depth);
      close(Box.EMPTY.raised(box(power.exponent().bare(), Boxes.Style.EXPONENT)));
    } else if (is(node, "sqrt", 1)) {
      enclose(((Node.Call) node).arguments().get(0), depth);
      close(Box.EMPTY.raised(Box.numeral("1/2")));
    } else if (is(node, "sum", 2)) {
      open(box(((Node.Call) node).arguments().get(0)).summation(), false, depth);
      spread(((Node.Call) node).arguments().get(1), depth);
    } else if (is(node, "sum", 3)) {
      open(Boxes.summation((Node.Call) node), false, depth);
      spread(((Node.Call) node).arguments().get(2), depth);
    } else if (node instanceof Node.Numeral numeral) {
      for (int at = 0; at < numeral.digits().length(); at += DIGITS_A_PIECE) {
        open(Box.EMPTY, at > 0, depth + 4);
        int end = Math.min(at + DIGITS_A_PIECE, numeral.digits().length());
        add(Box.numeral(numeral.digits().substring(at, end)));
      }
    } else {
      add(whole);
    }
  }

  /** An operand of a chain. A sum that is a side of a relation may break as freely as that does. */
  private void place(Node node, int depth) {
    spread(node, node instanceof Node.Chain ? depth - 1 : depth);
  }

  private void spreadProduct(Node.Product product, int depth) {
    List<Node> above = product.above();
    for (int i = 0; i < above.size(); i++) {
      boolean breaks =
          i > 0
              && box(above.get(i)).width() > limit / 4
              && box(above.get(i - 1)).width() > limit / 8;
      if (i > 0 && breaks) {
        open(Box.infix("*"), true, depth);
      } else if (i > 0) {
        glue(times(above.get(i - 1), above.get(i)));
      }
      spread(above.get(i), depth + 1);
    }
    if (!product.below().isEmpty()) {
      open(Box.symbol("\\big/", "/", 6), true, depth);
      spread(denominator(product), depth + 1);
    }
  }

  private void enclose(Node inner, int depth) {
    open(Box.symbol("\\bigl(", "(", 4.6), false, depth);
    spread(inner, depth + 1);
    close(Box.symbol("\\bigr)", ")", 4.6));
  }

  /** Puts something in front of the next box, and perhaps allows a break before it. */
  private void open(Box front, boolean breaks, int depth) {
    pending = pending.then(front);
    pendingDepth = breaks ? depth : pendingDepth;
  }

  /** Takes the last box back, so that no break comes between it and the next. */
  private void glue(Box between) {
    Piece last = pieces.remove(pieces.size() - 1);
    pending = last.box().then(between);
    pendingDepth = last.depth();
  }

  private void close(Box end) {
    glue(end);
    add(Box.EMPTY);
  }

  private void add(Box box) {
    pieces.add(new Piece(pending.then(box), pendingDepth));
    pending = Box.EMPTY;
  }
}
