package io.github.fpaths.proofs.internal.mappings;

import io.github.fpaths.checker.grammars.NaturalPolynomial;
import io.github.fpaths.checker.grammars.NaturalPolynomial.Product;
import io.github.fpaths.classes.internal.DistributionPolynomial;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.proofs.internal.translations.Element;
import io.github.fpaths.proofs.internal.translations.Interpreter;
import io.github.fpaths.specifications.DerivationTree;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BiFunction;

/**
 * Writes the elements of sums as the derivation trees of a specification are written. An object of
 * a symbol is its name with the list of its term's factors, after its colour if there is a choice.
 * An unknown is the symbol's letter in lower case, with a number.
 */
final class Forms {
  /** The other letters are those of maps, atoms, marks, moves, shapes and labels. */
  private static final String LETTERS = "ABCDERYZ";

  private final Interpreter interpreter;
  private final List<String> marks;

  Forms(Interpreter interpreter, int statistics) {
    this.interpreter = interpreter;
    marks = DistributionPolynomial.variables(statistics);
  }

  static String symbol(int number) {
    int round = number / LETTERS.length();
    return String.valueOf(LETTERS.charAt(number % LETTERS.length())).repeat(round + 1);
  }

  List<String> marks() {
    return marks;
  }

  /** A sum as a formula. */
  Node formula(NaturalPolynomial sum) {
    List<Node> terms = new ArrayList<>();
    sum.terms()
        .forEach(
            (term, colours) -> {
              List<Node> factors = new ArrayList<>();
              factors.add(Nodes.number(colours));
              factors.add(Nodes.power(Nodes.X, term.weight()));
              for (int i = 0; i < marks.size(); i++) {
                factors.add(Nodes.power(Nodes.name(marks.get(i)), term.marks().get(i)));
              }
              for (int symbol : new TreeSet<>(term.factors())) {
                int times = Collections.frequency(term.factors(), symbol);
                factors.add(Nodes.power(Nodes.name(symbol(symbol)), times));
              }
              terms.add(Nodes.times(factors));
            });
    return Nodes.sum(terms);
  }

  /**
   * The list of an element's factors, without brackets. If the sum has one term, its atoms and
   * marks are left out.
   *
   * @param unknowns gives the text of an unknown object of a symbol
   */
  String list(
      Element element, NaturalPolynomial sum, BiFunction<Integer, Element, String> unknowns) {
    return list(element, sum, marks.size(), sum.terms().size() > 1, unknowns);
  }

  /** A common tree without its marks. Its leaves x are its atoms, in order. */
  DerivationTree tree(Element tree) {
    return DerivationTree.parse(
        alone(tree, list(tree, interpreter.common(), 0, true, (symbol, unknown) -> "")));
  }

  /** The list of an element's factors in brackets, unless it is one object of a symbol. */
  static String alone(Element element, String list) {
    boolean bare = element.factors.length == 1 && list.matches("[A-Z].*");
    return bare ? list : "(" + list + ")";
  }

  private String list(
      Element element,
      NaturalPolynomial sum,
      int shownMarks,
      boolean whole,
      BiFunction<Integer, Element, String> unknowns) {
    record Part(int symbol, Element object) {}
    StringBuilder text = new StringBuilder();
    // Texts, and objects of symbols; an element of the given sum has none.
    Deque<Object> pending = new ArrayDeque<>(List.of(new Part(-1, element)));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (!(next instanceof Part part)) {
        text.append(next);
      } else if (part.object.isUnknown()) {
        text.append(unknowns.apply(part.symbol, part.object));
      } else {
        Product term = interpreter.identities.monomials.get(part.object.term);
        NaturalPolynomial own =
            part.symbol < 0 ? sum : interpreter.identities.side(part.symbol, true);
        List<Object> items = new ArrayList<>();
        if (!BigInteger.ONE.equals(own.terms().get(term))) {
          items.add(part.object.colour + 1);
        }
        if (whole || part.symbol >= 0) {
          items.addAll(leaves(term, shownMarks));
        }
        for (int i = 0; i < term.factors().size(); i++) {
          items.add(new Part(term.factors().get(i), part.object.factors[term.weight() + i]));
        }
        boolean bare = part.symbol < 0 || items.isEmpty();
        text.append(part.symbol < 0 ? "" : symbol(part.symbol)).append(bare ? "" : "(");
        pending.push(bare ? "" : ")");
        for (int i = items.size() - 1; i >= 0; i--) {
          pending.push(items.get(i));
          pending.push(i == 0 ? "" : ",");
        }
      }
    }
    return text.toString();
  }

  private List<String> leaves(Product term, int shownMarks) {
    List<String> leaves = new ArrayList<>(Collections.nCopies(term.weight(), "x"));
    for (int i = 0; i < shownMarks; i++) {
      int exponent = term.marks().get(i);
      if (exponent != 0) {
        leaves.add(marks.get(i) + (exponent == 1 ? "" : "^" + exponent));
      }
    }
    return leaves;
  }
}
