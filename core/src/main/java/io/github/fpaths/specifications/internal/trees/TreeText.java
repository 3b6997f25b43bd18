package io.github.fpaths.specifications.internal.trees;

import io.github.fpaths.internal.input.notation.Cursor;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.specifications.internal.trees.LabelledTree.Label;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Reads and writes trees such as A(x,[B,B(2:x)],(1,t)). */
public final class TreeText {
  private final Cursor text;
  private final LabelledTree tree = new LabelledTree();
  private final Map<Label, Label> shared = new HashMap<>();

  /** The innermost vertex whose bracket is open. */
  private int open = -1;

  private TreeText(String text) {
    this.text = new Cursor(text);
  }

  public static LabelledTree read(String text) {
    return new TreeText(text).tree();
  }

  private LabelledTree tree() {
    do {
      boolean opened = vertex();
      text.skipSpace();
      if (!opened || text.peek() == closer(tree.label(open))) {
        close();
      }
    } while (open >= 0);
    text.expectEnd();
    return tree;
  }

  /** Passes closing brackets, and the comma after them. */
  private void close() {
    for (; open >= 0 && !text.takeAfterSpace(','); open = tree.parent(open)) {
      if (!text.take(closer(tree.label(open)))) {
        throw text.expected("',' or '" + closer(tree.label(open)) + "'");
      }
    }
  }

  /** Reads a vertex as far as its first child, and says whether it opened a bracket. */
  private boolean vertex() {
    boolean sequence = text.takeAfterSpace('[');
    Label label = new Label(sequence ? LabelledTree.SEQUENCE : name(), 0);
    boolean opens = sequence || (!label.isLeaf() && text.takeAfterSpace('('));
    if (!opens && label.name().isEmpty()) {
      throw text.expected("x, a symbol, a mark, a colour, '(' or '['");
    }
    if (opens && !sequence) {
      label = new Label(label.name(), term());
    }
    int vertex = tree.add(shared.computeIfAbsent(label, Function.identity()), open);
    open = opens ? vertex : open;
    return opens;
  }

  private String name() {
    if (text.digit() >= 0) {
      return run(false).replaceFirst("^0+(?=.)", "");
    }
    boolean braced = text.take("\\mathit{");
    String name = run(true);
    if (name.equals(LabelledTree.SEQUENCE)) {
      throw text.error("a sequence stands in square brackets, as in [x,x]");
    }
    if (braced) {
      text.expect('}');
    }
    if (!name.isEmpty() && text.take("_{")) {
      name += run(false);
      text.expect('}');
    }
    return name;
  }

  /** Digits, and perhaps letters. */
  private String run(boolean letters) {
    StringBuilder run = new StringBuilder();
    for (int c = text.peek();
        c < 0x80 && (Character.isDigit(c) || (letters && Character.isLetter(c)));
        c = text.peek()) {
      run.append((char) c);
      text.advance();
    }
    return run.toString();
  }

  /** A number is a term's if a colon follows, and else a colour. */
  private int term() {
    text.skipSpace();
    int start = text.column();
    int term = text.digit() < 0 ? 0 : text.integer();
    if (term > 0 && term < Cursor.HUGE && (text.takeAfterSpace(':') || text.take("{:}"))) {
      return term;
    }
    text.returnTo(start);
    return 0;
  }

  private static char closer(Label label) {
    return label.isSequence() ? ']' : ')';
  }

  public static String plain(LabelledTree tree) {
    return write(tree, UnaryOperator.identity(), ":");
  }

  public static String latex(LabelledTree tree) {
    Map<String, String> names = new HashMap<>();
    return write(tree, name -> names.computeIfAbsent(name, TreeText::latex), "{:}");
  }

  private static String latex(String name) {
    Node.Name parts = Nodes.name(name);
    String letters = parts.letters();
    return letters.isEmpty()
        ? name
        : (letters.length() == 1 ? letters : "\\mathit{" + letters + "}")
            + (parts.index().isEmpty() ? "" : "_{" + parts.index() + "}");
  }

  private static String write(LabelledTree tree, UnaryOperator<String> names, String colon) {
    StringBuilder text = new StringBuilder();
    for (int v = 0; v < tree.vertices(); v++) {
      Label label = tree.label(v);
      int nextParent = v + 1 < tree.vertices() ? tree.parent(v + 1) : -1;
      boolean bare = nextParent != v && label.term() == 0 && (label.isLeaf() || label.isSymbol());
      text.append(v == 0 || tree.parent(v) == v - 1 ? "" : ",");
      text.append(label.isSequence() ? "[" : names.apply(label.name()));
      text.append(bare || label.isSequence() ? "" : "(");
      text.append(label.term() == 0 ? "" : label.term() + colon);
      for (int open = bare ? tree.parent(v) : v; open != nextParent; open = tree.parent(open)) {
        text.append(closer(tree.label(open)));
      }
    }
    return text.toString();
  }
}
