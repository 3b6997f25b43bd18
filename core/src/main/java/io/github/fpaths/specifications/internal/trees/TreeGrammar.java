package io.github.fpaths.specifications.internal.trees;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.NotAMemberException;
import io.github.fpaths.Witness;
import io.github.fpaths.internal.Text;
import io.github.fpaths.specifications.internal.NormalForm;
import io.github.fpaths.specifications.internal.text.Equations;
import io.github.fpaths.specifications.internal.trees.LabelledTree.Label;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.Collectors;

/**
 * A well-founded specification, with the bijection between its trees and their lists of choices.
 */
public final class TreeGrammar {
  private final NormalForm form;
  private final Factor root;
  private final List<Factor> symbols;
  private final Map<String, Integer> nodes;

  TreeGrammar(NormalForm form, Factor root, List<Factor> symbols, Map<String, Integer> nodes) {
    this.symbols = symbols;
    this.form = form;
    this.root = root;
    this.nodes = nodes;
  }

  /**
   * Compiles equations.
   *
   * @throws io.github.fpaths.InvalidInputException if they define no class
   */
  public static TreeGrammar of(Equations equations) {
    return new GrammarCompiler(equations).compile();
  }

  public NormalForm form() {
    return form;
  }

  /** What the root of every tree is. */
  public Factor root() {
    return root;
  }

  /** In the order of their equations. */
  public List<Factor> symbols() {
    return symbols;
  }

  /** The node that a derivation passes once for each vertex of a symbol or a mark. */
  public int node(String name) {
    return requireNonNull(nodes.get(name));
  }

  /** The tree of a derivation of the normal form. */
  public LabelledTree tree(PrimitiveIterator.OfLong choices) {
    LabelledTree tree = new LabelledTree();
    List<Factor> pending = new ArrayList<>(List.of(root));
    // For each, its parent; or ~v for the rest of the sequence whose vertex is v.
    IntArrayList places = IntArrayList.of(Integer.MAX_VALUE);
    while (!pending.isEmpty()) {
      Factor factor = pending.remove(pending.size() - 1);
      int place = places.popInt();
      int parent = tree.vertices() == 0 ? -1 : place;
      if (factor instanceof Factor.Leaf leaf) {
        tree.add(leaf.label(), parent);
      } else if (factor instanceof Factor.Colours) {
        tree.add(new Label(Long.toString(choices.nextLong() + 1), 0), parent);
      } else if (factor instanceof Factor.Sequence sequence) {
        int vertex = place < 0 ? ~place : tree.add(Factor.Sequence.LABEL, parent);
        if (choices.nextLong() == 1) {
          pending.add(sequence);
          places.add(~vertex);
          pending.add(sequence.item());
          places.add(vertex);
        }
      } else if (factor instanceof Factor.Sum sum) {
        int term = (int) choices.nextLong();
        int vertex = tree.add(sum.labels.get(term), parent);
        List<Factor> factors = sum.terms.get(term);
        for (int i = factors.size() - 1; i >= 0; i--) {
          pending.add(factors.get(i));
          places.add(vertex);
        }
      }
    }
    return tree;
  }

  /**
   * The derivation of a tree.
   *
   * @throws NotAMemberException at the first vertex that does not fit
   */
  public LongList choices(LabelledTree tree) {
    int[] ends = tree.ends();
    Factor[] expected = new Factor[ends.length];
    expected[0] = root;
    LongList choices = new LongArrayList();
    for (int v = 0; v < ends.length; v++) {
      Factor factor = expected[v];
      if (!name(tree.label(v)).equals(factor.name())) {
        throw fault(
            v, "is " + shown(name(tree.label(v))) + ", and must be " + shown(factor.name()));
      }
      if (v > 0 && expected[tree.parent(v)] instanceof Factor.Sequence) {
        choices.add(1);
      }
      if (factor instanceof Factor.Colours colours) {
        choices.add(colour(tree.label(v).name(), colours.number(), v));
      } else if (factor instanceof Factor.Sequence sequence) {
        for (int child = v + 1; child < ends[v]; child = ends[child]) {
          expected[child] = sequence.item();
        }
      } else if (factor instanceof Factor.Sum sum) {
        int term = term(sum, tree, ends, v);
        choices.add(term);
        for (int child = v + 1, i = 0; child < ends[v]; child = ends[child]) {
          expected[child] = sum.terms.get(term).get(i++);
        }
      }
      for (int done = v; done >= 0 && ends[done] == v + 1; done = tree.parent(done)) {
        if (expected[done] instanceof Factor.Sequence) {
          choices.add(0);
        }
      }
    }
    return choices;
  }

  private static long colour(String digits, long colours, int vertex) {
    if (digits.length() > 19
        || Long.compareUnsigned(Long.parseUnsignedLong(digits) - 1, colours) >= 0) {
      throw fault(vertex, "is the colour " + Text.echo(digits) + ", and must be in 1.." + colours);
    }
    return Long.parseLong(digits) - 1;
  }

  private static int term(Factor.Sum sum, LabelledTree tree, int[] ends, int vertex) {
    List<String> names = new ArrayList<>();
    for (int child = vertex + 1; child < ends[vertex]; child = ends[child]) {
      names.add(name(tree.label(child)));
    }
    List<Integer> terms = sum.byNames.getOrDefault(names, List.of());
    Label label = tree.label(vertex);
    int term = terms.size() == 1 ? terms.get(0) : label.term() - 1;
    if (terms.contains(term) && sum.labels.get(term).equals(label)) {
      return term;
    }
    String children = names.stream().map(TreeGrammar::shown).collect(Collectors.joining(", "));
    String has = names.isEmpty() ? "has no child" : "has the children " + Text.echo(children);
    String of = " of " + Text.echo(sum.text);
    if (terms.size() > 1) {
      List<String> numbers = terms.stream().map(one -> Integer.toString(one + 1)).toList();
      String example = ", as in " + Text.echo(sum.name()) + "(" + numbers.get(0) + ":...)";
      throw fault(
          vertex,
          has
              + ", which fits terms "
              + Text.echo(Text.listed(numbers))
              + of
              + "; say which"
              + example);
    }
    throw fault(
        vertex,
        has
            + (terms.isEmpty()
                ? ", which fits no term" + of
                : ", which fits only one term" + of + "; leave out '" + label.term() + ":'"));
  }

  private static String name(Label label) {
    return label.isColour() ? Factor.COLOUR : label.name();
  }

  private static String shown(String name) {
    return switch (name) {
      case "" -> "(...)";
      case LabelledTree.SEQUENCE -> "[...]";
      case Factor.COLOUR -> "a colour";
      default -> Text.echo(name);
    };
  }

  private static NotAMemberException fault(int vertex, String fault) {
    String which = vertex == 0 ? "the root " : "vertex " + vertex + " ";
    return new NotAMemberException(Witness.ofRule(which + fault, vertex));
  }
}
