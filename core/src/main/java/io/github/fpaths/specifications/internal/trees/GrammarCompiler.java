package io.github.fpaths.specifications.internal.trees;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.specifications.internal.Foundation;
import io.github.fpaths.specifications.internal.NormalForm;
import io.github.fpaths.specifications.internal.text.Equations;
import io.github.fpaths.specifications.internal.trees.LabelledTree.Label;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Makes the grammar of some equations, and refuses those that define no class. */
final class GrammarCompiler {
  private static final int MAX_FACTORS = 100_000;

  /** Powers within powers could make a part of size 0 too large to count or to write. */
  private static final int MAX_EMPTY_PARTS = 10_000;

  private record SequenceUse(Factor item, Node written, String place) {}

  private final Equations equations;
  private final NormalForm.Builder builder = new NormalForm.Builder();
  private final Map<String, Factor.Sum> symbols = new LinkedHashMap<>();
  private final Map<Node, Factor> shared = new HashMap<>();
  private final List<SequenceUse> sequences = new ArrayList<>();
  private String place = "the first expression";
  private int factors;

  GrammarCompiler(Equations equations) {
    this.equations = equations;
  }

  TreeGrammar compile() {
    equations
        .sums()
        .forEach(
            (name, sum) ->
                symbols.put(name, new Factor.Sum(builder.union(), name, name + " = " + sum)));
    Node start = equations.start();
    Factor root = start == null ? symbols.values().iterator().next() : item(start);
    equations
        .sums()
        .forEach(
            (name, sum) -> {
              place = "the equation of " + Text.echo(name);
              define(requireNonNull(symbols.get(name)), sum);
            });
    NormalForm form = builder.build(root.node());
    Foundation foundation = new Foundation(form);
    requireDerivations(foundation);
    requireWellFounded(foundation);
    requireSmallEmptyParts(form, foundation);
    Map<String, Integer> nodes = new HashMap<>();
    symbols.forEach((name, symbol) -> nodes.put(name, symbol.node()));
    equations.marks().forEach(mark -> nodes.put(mark, factor(Nodes.name(mark)).node()));
    return new TreeGrammar(form, root, List.copyOf(symbols.values()), nodes);
  }

  /** An expression as one vertex: in brackets, unless it is a single factor. */
  private Factor item(Node expression) {
    boolean single =
        !(expression instanceof Node.Chain
            || expression instanceof Node.Product
            || expression instanceof Node.Power
            || expression.equals(Nodes.ONE));
    return factor(single ? expression : Nodes.group(expression));
  }

  private void define(Factor.Sum sum, Node expression) {
    List<Node> terms =
        expression instanceof Node.Chain chain ? chain.operands() : List.of(expression);
    sum.define(terms.stream().map(this::term).toList());
    builder.define(
        sum.node(),
        sum.terms.stream()
            .map(term -> builder.product(term.stream().map(Factor::node).toList()))
            .toList());
  }

  private List<Factor> term(Node term) {
    List<Factor> all = new ArrayList<>();
    for (Node written : term instanceof Node.Product product ? product.above() : List.of(term)) {
      Node base = written instanceof Node.Power power ? power.base() : written;
      int times =
          written instanceof Node.Power power ? Integer.parseInt(power.exponent().toString()) : 1;
      factors += times;
      if (factors > MAX_FACTORS) {
        throw new LimitExceededException(
            "with its powers written out, a specification has more factors than the limit, "
                + Text.grouped(MAX_FACTORS));
      }
      if (!base.equals(Nodes.ONE)) {
        all.addAll(Collections.nCopies(times, factor(base)));
      }
    }
    return all;
  }

  private Factor factor(Node written) {
    Factor factor = shared.get(written);
    if (factor == null) {
      factor = fresh(written);
      shared.put(written, factor);
    }
    return factor;
  }

  private Factor fresh(Node written) {
    String text = written.toString();
    if (written instanceof Node.Group group) {
      Factor.Sum sum = new Factor.Sum(builder.union(), "", text);
      define(sum, group.inner());
      return sum;
    }
    if (written instanceof Node.Call call) {
      Factor item = item(call.arguments().get(0));
      int node = builder.union();
      builder.define(
          node, List.of(builder.product(List.of()), builder.product(List.of(item.node(), node))));
      sequences.add(new SequenceUse(item, written, place));
      return new Factor.Sequence(node, item);
    }
    if (written instanceof Node.Numeral) {
      return new Factor.Colours(builder.atom(0, Long.parseLong(text)), Long.parseLong(text));
    }
    Factor symbol = symbols.get(text);
    if (symbol != null) {
      return symbol;
    }
    int mark = equations.marks().indexOf(text);
    return new Factor.Leaf(mark < 0 ? builder.atom(1, 1) : builder.mark(mark), new Label(text, 0));
  }

  private void requireDerivations(Foundation foundation) {
    BitSet productive = foundation.productive();
    List<String> barren =
        symbols.values().stream().filter(s -> !productive.get(s.node())).map(Factor::name).toList();
    if (!barren.isEmpty()) {
      throw new InvalidInputException(
          (barren.size() == 1 ? "the symbol " : "the symbols ")
              + Text.echo(Text.listed(barren))
              + (barren.size() == 1
                  ? " has no derivation, as each of its terms needs it again"
                  : " have no derivation, as each of their terms needs one of them again")
              + "; add a term that ends, such as 1 or x");
    }
  }

  private void requireWellFounded(Foundation foundation) {
    String fault = "the specification is not well founded: ";
    String advice =
        shared.containsKey(Nodes.X) ? "" : ". Only x has a size; other small letters are marks";
    for (SequenceUse use : sequences) {
      if (foundation.isNullable(use.item.node())) {
        throw new InvalidInputException(
            fault
                + Text.echo(use.written.toString())
                + ", in "
                + use.place
                + ", repeats something that can have size 0, so it has endlessly many objects of"
                + " one size; give every item a factor x"
                + advice);
      }
    }
    Map<Integer, String> names = new HashMap<>();
    symbols.forEach((name, symbol) -> names.put(symbol.node(), name));
    List<String> cycle =
        foundation.cycle().intStream().filter(names::containsKey).mapToObj(names::get).toList();
    if (!cycle.isEmpty()) {
      throw new InvalidInputException(
          fault
              + Text.echo(cycle.get(0))
              + " derives itself"
              + (cycle.size() == 1
                  ? ""
                  : ", by way of " + Text.echo(Text.listed(cycle.subList(1, cycle.size()))) + ",")
              + " with nothing added to the size, so it has endlessly many objects of one size;"
              + " give that term a factor x"
              + advice);
    }
  }

  private static void requireSmallEmptyParts(NormalForm form, Foundation foundation) {
    long[] most = new long[form.nodes().size()];
    for (int node : foundation.order()) {
      if (foundation.isNullable(node)) {
        LongStream parts = form.parts(node).stream().mapToLong(part -> most[part]);
        most[node] =
            form.nodes().get(node) instanceof NormalForm.Product
                ? parts.sum()
                : 1 + parts.max().orElse(0);
        if (most[node] > MAX_EMPTY_PARTS) {
          throw new LimitExceededException(
              "a derivation of size 0 has more parts than the limit, "
                  + Text.grouped(MAX_EMPTY_PARTS));
        }
      }
    }
  }
}
