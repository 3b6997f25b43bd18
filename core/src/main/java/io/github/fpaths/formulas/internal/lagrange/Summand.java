package io.github.fpaths.formulas.internal.lagrange;

import io.github.fpaths.internal.algebra.Fraction;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sums within each other of one product, as it is written.
 *
 * @param expression the same for PARI/GP, which has a convention of its own for binomials
 * @param naturals a term is left out unless these are whole and not negative
 * @param from the least n for which it may be used
 */
record Summand(
    Node tree, String expression, List<Node> naturals, int indices, int from, Expansion expansion) {
  /** In characters, what it costs a reader to have each of these. */
  static final int INDEX = 1_000;

  static final int TERM = 40;
  private static final int CONDITION = 40;
  private static final int SIGN = 40;
  private static final int LATER_START = 3;

  int cost() {
    return INDEX * indices
        + CONDITION * naturals.size()
        + (tree.contains(Nodes.number(-1)) ? SIGN : 0)
        + LATER_START * from
        + tree.toString().length();
  }

  /** Nothing if an index has no upper bound. */
  static Optional<Summand> of(Extraction terms, Extraction.Solved way, int from, Letters letters) {
    return new Writer(terms, way, from, letters).summand();
  }

  private static final class Writer {
    private final Extraction terms;
    private final Extraction.Solved way;
    private final int from;
    private final List<Integer> indices;
    private final List<String> names;
    private final List<Affine> lasts = new ArrayList<>();

    /** Where the formula is claimed, and its indices are within their ranges. */
    private Region range;

    private final List<Node> factors = new ArrayList<>();
    private final List<Affine> linear = new ArrayList<>();
    private final Set<Affine> bottoms = new LinkedHashSet<>();
    private final Set<Affine> naturals = new LinkedHashSet<>();

    Writer(Extraction terms, Extraction.Solved way, int from, Letters letters) {
      this.terms = terms;
      this.way = way;
      this.from = from;
      indices = terms.indices().stream().filter(i -> !way.pivots().containsKey(i)).toList();
      names = new ArrayList<>(letters.variables());
      for (int i = 0; i <= terms.expansion().binomials.size(); i++) {
        int place = indices.indexOf(terms.nodes() + i);
        names.add(place < 0 ? "" : letters.index(place));
      }
      range =
          Region.of(IntStream.range(Extraction.N, terms.nodes()).mapToObj(Affine::unknown))
              .and(Affine.unknown(Extraction.N).minus(Affine.of(from)));
    }

    private int first(int index) {
      return index == terms.nodes() ? 1 : 0;
    }

    /** An index less its first value, by the indices that remain. */
    private Affine excess(int index) {
      return way.value(Affine.unknown(index).minus(Affine.of(first(index))));
    }

    /** Outside this, a term is 0. */
    private Region support() {
      return Region.of(
          Stream.concat(
              terms.indices().stream().map(this::excess),
              terms.expansion().binomials.stream()
                  .filter(binomial -> binomial.top().natural())
                  .map(binomial -> way.value(binomial.top().value().minus(binomial.bottom())))));
    }

    /** Finds the last value of each index, from the innermost on. */
    private boolean bound() {
      Region support = support();
      for (int place = indices.size() - 1; place >= 0; place--) {
        int index = indices.get(place);
        Optional<Affine> last =
            support
                .upperBounds(index)
                .map(form -> Affine.unknown(index).without(index, form))
                .min(Comparator.comparingInt(this::length));
        if (last.isEmpty()) {
          return false;
        }
        lasts.add(0, last.get());
        range = range.and(excess(index), last.get().minus(Affine.unknown(index)));
        support = support.without(index);
      }
      return true;
    }

    Optional<Summand> summand() {
      if (nodes().equals(Affine.ZERO) || !bound()) {
        return Optional.empty();
      }
      Node term = term();
      naturals.removeAll(bottoms);
      // A binomial that is 0 would not excuse a division by 0.
      naturals.add(nodes().minus(Affine.ONE));
      naturals.removeIf(range::keepsNatural);
      List<Node> deltas = new ArrayList<>();
      List<String> guards = new ArrayList<>();
      for (Affine zero : way.equalities()) {
        if (!zero.equals(Affine.ZERO)) {
          Affine left = zero.isConstant() ? zero : Affine.unknown(zero.last());
          Affine right = zero.isConstant() ? Affine.ZERO : left.without(zero.last(), zero);
          deltas.add(Nodes.call("delta", left.tree(names), right.tree(names)));
          guards.add(left.tree(names) + " == " + right.tree(names));
        }
      }
      Stream.concat(naturals.stream(), bottoms.stream().filter(form -> !range.keepsNatural(form)))
          .forEach(
              form -> {
                Node value = form.tree(names);
                guards.add(
                    value + " >= 0" + (form.isWhole() ? "" : " && frac(" + value + ") == 0"));
              });
      Node guarded =
          guards.isEmpty()
              ? term
              : Nodes.call("if", new Node.Symbol(String.join(" && ", guards)), term, Nodes.ZERO);
      return Optional.of(
          new Summand(
              Nodes.times(Nodes.times(deltas), sums(term)),
              sums(guarded).toString(),
              naturals.stream().map(form -> form.tree(names)).toList(),
              indices.size(),
              from,
              terms.expansion()));
    }

    private Node sums(Node term) {
      Node sum = term;
      for (int place = indices.size() - 1; place >= 0; place--) {
        int index = indices.get(place);
        Affine last = lasts.get(place);
        sum =
            Nodes.call(
                "sum",
                Nodes.tight(
                    Nodes.equation(Nodes.name(names.get(index - 1)), Nodes.number(first(index)))),
                last.isWhole() ? last.tree(names) : Nodes.call("floor", last.tree(names)),
                sum.hasMinus() ? Nodes.group(sum) : sum);
      }
      return sum;
    }

    /** Lagrange's r. */
    private Affine nodes() {
      return terms.inverted() ? way.value(Affine.unknown(terms.nodes())) : Affine.ONE;
    }

    private Node term() {
      linear.add(way.value(terms.weight()));
      terms.expansion().constants.forEach(this::power);
      terms.expansion().binomials.forEach(this::binomial);
      Affine divisor = linear.remove(nodes()) ? Affine.ONE : nodes();
      Affine below = divisor.primitive();
      Fraction constant =
          linear.stream()
              .filter(Affine::isConstant)
              .map(form -> form.get(0))
              .reduce(below.get(below.last()).over(divisor.get(below.last())), Fraction::times);
      List<Node> above = new ArrayList<>(List.of(Nodes.number(constant.numerator())));
      linear.stream()
          .filter(form -> !form.isConstant())
          .forEach(form -> above.add(form.tree(names)));
      factors.add(
          0,
          Nodes.over(
              Nodes.times(above), below.times(Fraction.of(constant.denominator())).tree(names)));
      return Nodes.times(factors);
    }

    private void power(BigInteger base, Affine exponent) {
      boolean sign = base.equals(Expansion.MINUS_ONE);
      Affine value = sign ? way.value(exponent.parity()).parity() : way.value(exponent);
      if (value.equals(Affine.ONE)) {
        linear.add(Affine.ONE.times(Fraction.of(base)));
      } else {
        factors.add(Nodes.power(Nodes.number(base), value.tree(names)));
      }
    }

    private void binomial(Expansion.Binomial binomial) {
      Affine top = way.value(binomial.top().value());
      Affine bottom = way.value(binomial.bottom());
      Affine rest = top.minus(bottom);
      // The symmetry needs a natural upper number.
      if ((rest.isConstant() || length(rest) < length(bottom))
          && !bottom.isConstant()
          && (binomial.top().natural() || range.keepsNatural(top))) {
        bottom = rest;
      }
      if (top.equals(bottom)) {
        naturals.add(bottom);
      } else if (bottom.equals(Affine.ONE)) {
        linear.add(top);
      } else if (!bottom.equals(Affine.ZERO)) {
        bottoms.add(bottom);
        factors.add(Nodes.call("binomial", top.tree(names), bottom.tree(names)));
      }
    }

    private int length(Affine form) {
      return form.tree(names).toString().length();
    }
  }
}
