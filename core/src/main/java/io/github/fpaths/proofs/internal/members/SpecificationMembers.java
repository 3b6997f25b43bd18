package io.github.fpaths.proofs.internal.members;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.NotAMemberException;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.internal.translations.Element;
import io.github.fpaths.specifications.DerivationTree;
import io.github.fpaths.specifications.internal.trees.Factor;
import io.github.fpaths.specifications.internal.trees.TreeText;
import io.github.fpaths.values.Value;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The derivation trees of a specification. An atom's position is its vertex. */
record SpecificationMembers(MultipliedOut terms) implements Members, MultipliedOut.Style {
  @Override
  public @Nullable Element derivation(
      Value object, IntFunction<Element> atoms, BudgetCheck budgetCheck) {
    DerivationTree tree = (DerivationTree) object;
    int[] leaves =
        IntStream.range(0, tree.vertices()).filter(v -> tree.label(v).equals("x")).toArray();
    try {
      LongList choices = terms.trees.choices(TreeText.read(tree.toString()));
      return terms.derivation(choices, k -> atoms.apply(leaves[k]), budgetCheck);
    } catch (NotAMemberException e) {
      return null;
    }
  }

  @Override
  public Value member(Element derivation, int size, BudgetCheck budgetCheck) {
    LongList choices = terms.choices(derivation, budgetCheck);
    return DerivationTree.parse(TreeText.plain(terms.trees.tree(choices.iterator())));
  }

  @Override
  public String written(int symbol, Element node, List<String> factors) {
    return terms.written(symbol, node, factors, this);
  }

  @Override
  public String vertex(Factor factor, long choice, List<String> children) {
    String list = children.stream().filter(text -> !text.isEmpty()).collect(joining(","));
    if (factor instanceof Factor.Sum sum) {
      int term = sum.labels.get((int) choice).term();
      boolean bare = term == 0 && list.isEmpty() && !sum.name().isEmpty();
      return sum.name() + (bare ? "" : "(" + (term == 0 ? "" : term + ":") + list + ")");
    }
    return factor instanceof Factor.Sequence
        ? list
        : factor instanceof Factor.Colours ? Long.toString(choice + 1) : factor.name();
  }

  @Override
  public String child(Factor parent, Factor child, String text) {
    return child instanceof Factor.Sequence && !child.equals(parent) ? "[" + text + "]" : text;
  }

  @Override
  public boolean explain(String shapes, Document document) {
    if (terms.hasSequences()) {
      document.section(
          "Sequences",
          "A sequence stands in square brackets, within which a map may give any number of items."
              + " Sequences whose items multiply out to the same sum share their maps, and"
              + " correspond term by term.");
    }
    return true;
  }
}
