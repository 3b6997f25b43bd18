package io.github.fpaths.specifications.internal.trees;

import io.github.fpaths.specifications.internal.trees.LabelledTree.Label;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A factor of a term. It is a vertex in a tree, and a node in the normal form. */
public sealed interface Factor {
  /** Stands for any colour among the names of a vertex's children. */
  String COLOUR = "1";

  int node();

  /** That of its vertices. */
  String name();

  /** The atom, or a mark. */
  record Leaf(int node, Label label) implements Factor {
    @Override
    public String name() {
      return label.name();
    }
  }

  /** A number from 2 up. */
  record Colours(int node, long number) implements Factor {
    @Override
    public String name() {
      return COLOUR;
    }
  }

  /** Its node is a union: of nothing, and of an item with the rest. */
  record Sequence(int node, Factor item) implements Factor {
    static final Label LABEL = new Label(LabelledTree.SEQUENCE, 0);

    @Override
    public String name() {
      return LabelledTree.SEQUENCE;
    }
  }

  /** A symbol, or a sum in brackets. Its node is the union of its terms. */
  final class Sum implements Factor {
    private final int node;
    private final String name;

    /** As it was written. */
    final String text;

    public final List<List<Factor>> terms = new ArrayList<>();

    /** The label for each term. It has the term's number if another has the same names. */
    public final List<Label> labels = new ArrayList<>();

    /** The terms whose factors have these names. */
    final Map<List<String>, List<Integer>> byNames = new HashMap<>();

    Sum(int node, String name, String text) {
      this.node = node;
      this.name = name;
      this.text = text;
    }

    /** A bracket around one factor, which is no part of the normal form. */
    public static Sum around(Factor factor) {
      Sum sum = new Sum(-1, "", "");
      sum.define(List.of(List.of(factor)));
      return sum;
    }

    void define(List<List<Factor>> products) {
      for (List<Factor> term : products) {
        List<Integer> alike =
            byNames.computeIfAbsent(
                term.stream().map(Factor::name).toList(), fresh -> new ArrayList<>());
        alike.add(terms.size());
        terms.add(term);
        labels.add(new Label(name, 0));
      }
      byNames.values().stream()
          .filter(alike -> alike.size() > 1)
          .flatMap(List::stream)
          .forEach(term -> labels.set(term, new Label(name, term + 1)));
    }

    @Override
    public int node() {
      return node;
    }

    @Override
    public String name() {
      return name;
    }
  }
}
