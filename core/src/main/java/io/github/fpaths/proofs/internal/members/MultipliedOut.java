package io.github.fpaths.proofs.internal.members;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.grammars.NaturalPolynomial;
import io.github.fpaths.checker.grammars.NaturalPolynomial.Product;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.checker.statistics.Statistics;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.internal.translations.Element;
import io.github.fpaths.proofs.internal.translations.Monomials;
import io.github.fpaths.proofs.internal.translations.SumOfProducts;
import io.github.fpaths.specifications.internal.text.EquationReader;
import io.github.fpaths.specifications.internal.text.Equations;
import io.github.fpaths.specifications.internal.trees.Factor;
import io.github.fpaths.specifications.internal.trees.TreeGrammar;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The bijection between the trees of a specification as it is written, and the derivations of the
 * checker's grammar, in which brackets are multiplied out, factors sorted and equal terms
 * collected. It does the checker's arithmetic again in the same order, and so gets its terms in
 * their places.
 */
final class MultipliedOut {
  /** An equation: its terms in order, and by monomial their places. */
  private record Equation(Factor written, List<Product> terms, Map<Integer, Integer> places) {}

  /**
   * What a factor is.
   *
   * @param symbol its number, or −1 for a bracket, an atom, a mark or a number
   */
  private record Part(NaturalPolynomial sum, int monomial, int symbol) {}

  /** A factor with the choice that is made there, and how many children that gives it. */
  private record Vertex(Factor factor, long choice, int children) {}

  final TreeGrammar trees;
  private final Statistics statistics;
  private final Monomials monomials = new Monomials();

  /** As the checker first reads them: by a symbol's name, or by the sum of a sequence's items. */
  private final Map<Object, Integer> numbers = new HashMap<>();

  private final Map<Integer, Equation> equations = new HashMap<>();
  private final Map<Factor, Part> parts = new HashMap<>();
  private final Map<Factor, SumOfProducts> expansions = new HashMap<>();

  /** By symbol of the checker's grammar, its number here. */
  private final Map<Integer, Integer> origins = new HashMap<>();

  /** The first symbol. An expression before the equations is one, with that as its only term. */
  private final Factor root;

  /** Whether the grammar has a symbol above that, for the constants of the statistics. */
  private final boolean wrapped;

  MultipliedOut(String name, List<String> by, CheckedGrammar grammar, BudgetCheck budgetCheck) {
    Equations text = EquationReader.read(name);
    trees = TreeGrammar.of(text);
    statistics = Statistics.of(by);
    wrapped = !statistics.constant().equals(Marks.NONE);
    root = text.start() == null ? trees.root() : Factor.Sum.around(trees.root());
    if (text.start() != null) {
      parts.put(root, symbol(""));
      define(root, budgetCheck);
    }
    for (Factor symbol : trees.symbols()) {
      var unused = part(symbol, budgetCheck);
      define(symbol, budgetCheck);
    }
    match(grammar);
  }

  private Part symbol(Object key) {
    int number = numbers.computeIfAbsent(key, fresh -> numbers.size());
    NaturalPolynomial sum = NaturalPolynomial.symbol(number);
    return new Part(sum, monomials.number(sum), number);
  }

  private Part plain(NaturalPolynomial sum) {
    return new Part(sum, monomials.number(sum), -1);
  }

  /** It recurses only as deeply as brackets are nested. */
  private Part part(Factor factor, BudgetCheck budgetCheck) {
    Part part = parts.get(factor);
    if (part != null) {
      return part;
    } else if (factor instanceof Factor.Colours colours) {
      part = plain(NaturalPolynomial.of(BigInteger.valueOf(colours.number()), 0));
    } else if (factor instanceof Factor.Leaf) {
      part =
          plain(
              isAtom(factor)
                  ? NaturalPolynomial.of(BigInteger.ONE, 1)
                  : NaturalPolynomial.of(statistics.ofAtom(factor.name())));
    } else if (factor instanceof Factor.Sequence sequence) {
      part = symbol(part(sequence.item(), budgetCheck).sum);
    } else {
      part = factor.name().isEmpty() ? plain(expand(factor, budgetCheck)) : symbol(factor.name());
    }
    parts.put(factor, part);
    if (factor instanceof Factor.Sequence) {
      define(factor, budgetCheck);
    }
    return part;
  }

  private static boolean isAtom(Factor factor) {
    return factor.name().equals("x");
  }

  private static List<List<Factor>> terms(Factor factor) {
    return factor instanceof Factor.Sequence sequence
        ? List.of(List.of(), List.of(sequence.item(), sequence))
        : factor instanceof Factor.Sum sum ? sum.terms : List.of();
  }

  private NaturalPolynomial expand(Factor factor, BudgetCheck budgetCheck) {
    List<List<NaturalPolynomial>> products =
        terms(factor).stream()
            .map(term -> term.stream().map(one -> part(one, budgetCheck).sum).toList())
            .toList();
    SumOfProducts expansion = new SumOfProducts(products, monomials, budgetCheck);
    expansions.put(factor, expansion);
    return expansion.sum();
  }

  private void define(Factor factor, BudgetCheck budgetCheck) {
    List<Product> terms = List.copyOf(expand(factor, budgetCheck).terms().keySet());
    Map<Integer, Integer> places = new HashMap<>();
    terms.forEach(term -> places.put(monomials.number(term), places.size()));
    equations.putIfAbsent(known(factor).symbol, new Equation(factor, terms, places));
  }

  boolean hasSequences() {
    return parts.keySet().stream().anyMatch(Factor.Sequence.class::isInstance);
  }

  private Part known(Factor factor) {
    return requireNonNull(parts.get(factor));
  }

  private Equation equation(int symbol) {
    return requireNonNull(equations.get(symbol));
  }

  /** Confirms that the checker's symbols are these, term by term. */
  private void match(CheckedGrammar grammar) {
    int first = wrapped ? 1 : 0;
    origins.put(first, 0);
    // The checker numbers its symbols as it meets them.
    for (int symbol = first; symbol < grammar.symbols().size(); symbol++) {
      List<Term> theirs = grammar.symbols().get(symbol);
      List<Product> ours = equation(requireNonNull(origins.get(symbol))).terms;
      boolean same = theirs.size() == ours.size();
      for (int i = 0; same && i < ours.size(); i++) {
        List<Integer> factors = ours.get(i).factors();
        same =
            theirs.get(i).weight() == ours.get(i).weight()
                && theirs.get(i).factors().size() == factors.size();
        for (int j = 0; same && j < factors.size(); j++) {
          Integer own = factors.get(j);
          same = origins.computeIfAbsent(theirs.get(i).factors().get(j), fresh -> own).equals(own);
        }
      }
      if (!same) {
        throw new IllegalStateException("the checker reads a specification in another way");
      }
    }
  }

  /**
   * The derivation of a tree that has these {@linkplain TreeGrammar#choices choices}.
   *
   * @param atoms gives the k-th leaf x, from 0
   */
  Element derivation(LongList choices, IntFunction<Element> atoms, BudgetCheck budgetCheck) {
    List<Vertex> vertices = new ArrayList<>();
    Deque<Factor> pending = new ArrayDeque<>(List.of(root));
    int size = 0;
    for (int at = 0; !pending.isEmpty(); ) {
      budgetCheck.after(1);
      Factor factor = pending.pop();
      long choice = hasChoice(factor) ? choices.getLong(at++) : 0;
      List<Factor> children =
          expansions.containsKey(factor) ? terms(factor).get((int) choice) : List.of();
      vertices.add(new Vertex(factor, choice, children.size()));
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(children.get(i));
      }
      size += isAtom(factor) ? 1 : 0;
    }
    Deque<Element> done = new ArrayDeque<>();
    for (int v = vertices.size() - 1; v >= 0; v--) {
      budgetCheck.after(1);
      Vertex vertex = vertices.get(v);
      done.push(
          isAtom(vertex.factor)
              ? new Element(known(vertex.factor).monomial, 0, atoms.apply(--size))
              : join(vertex, Stream.generate(done::pop).limit(vertex.children).toList()));
    }
    Element derivation = done.pop().factors[0];
    return wrapped ? new Element(0, 0, derivation) : derivation;
  }

  private boolean hasChoice(Factor factor) {
    return !(factor instanceof Factor.Leaf) && (!factor.equals(root) || root.equals(trees.root()));
  }

  private Element join(Vertex vertex, List<Element> children) {
    Part part = known(vertex.factor);
    SumOfProducts expansion = expansions.get(vertex.factor);
    if (expansion == null) {
      return new Element(part.monomial, vertex.choice);
    }
    Element product = expansion.join((int) vertex.choice, children);
    if (part.symbol < 0) {
      return product;
    }
    int place = requireNonNull(equation(part.symbol).places.get(product.term));
    return new Element(part.monomial, 0, new Element(place, product.colour, product.factors));
  }

  /** The inverse. */
  LongList choices(Element derivation, BudgetCheck budgetCheck) {
    record Pending(Factor factor, Element element) {}
    LongList choices = new LongArrayList();
    Element first = wrapped ? derivation : new Element(0, 0, derivation);
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(root, first)));
    while (!pending.isEmpty()) {
      budgetCheck.after(1);
      Pending next = pending.pop();
      long choice = next.element.colour;
      if (expansions.containsKey(next.factor)) {
        SumOfProducts.Choice split = split(next.factor, next.element);
        choice = split.summand();
        List<Factor> children = terms(next.factor).get(split.summand());
        for (int i = children.size() - 1; i >= 0; i--) {
          pending.push(new Pending(children.get(i), split.parts().get(i)));
        }
      }
      if (hasChoice(next.factor)) {
        choices.add(choice);
      }
    }
    return choices;
  }

  /** Writes a vertex, given the texts of its children. */
  interface Style {
    /** A sequence is its items alone, and {@link #child} may put them in brackets. */
    String vertex(Factor factor, long choice, List<String> children);

    String child(Factor parent, Factor child, String text);
  }

  /** A term of the checker's grammar as a part of a tree, around the texts of its factors. */
  String written(int symbol, Element node, List<String> factors, Style style) {
    if (wrapped && symbol == 0) {
      return factors.get(0);
    }
    Element[] parts = node.factors.clone();
    Arrays.setAll(parts, i -> i < node.weight() ? parts[i] : Element.unknown(i - node.weight()));
    Factor factor = equation(requireNonNull(origins.get(symbol))).written;
    Element whole = new Element(0, 0, new Element(node.term, node.colour, parts));
    return written(factor, whole, factors, style);
  }

  private String written(Factor factor, Element element, List<String> factors, Style style) {
    if (!expansions.containsKey(factor)) {
      return style.vertex(factor, element.colour, List.of());
    } else if (known(factor).symbol >= 0 && element.factors[0].isUnknown()) {
      return factors.get((int) element.factors[0].colour);
    }
    SumOfProducts.Choice split = split(factor, element);
    List<String> texts = new ArrayList<>();
    for (Factor child : terms(factor).get(split.summand())) {
      String text = written(child, split.parts().get(texts.size()), factors, style);
      texts.add(style.child(factor, child, text));
    }
    return hasChoice(factor) ? style.vertex(factor, split.summand(), texts) : texts.get(0);
  }

  private SumOfProducts.Choice split(Factor factor, Element element) {
    int symbol = known(factor).symbol;
    Element product = element;
    if (symbol >= 0) {
      Element node = element.factors[0];
      int monomial = monomials.number(equation(symbol).terms.get(node.term));
      product = new Element(monomial, node.colour, node.factors);
    }
    return requireNonNull(expansions.get(factor)).split(product);
  }
}
