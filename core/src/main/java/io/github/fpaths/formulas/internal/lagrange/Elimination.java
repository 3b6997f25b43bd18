package io.github.fpaths.formulas.internal.lagrange;

import static io.github.fpaths.formulas.internal.lagrange.Inversion.FIRST_MARK;
import static io.github.fpaths.formulas.internal.lagrange.Inversion.X;
import static io.github.fpaths.formulas.internal.lagrange.Inversion.Y;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.formulas.Formula;
import io.github.fpaths.formulas.internal.Trees;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.output.typeset.Node;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Brings a specification down to one equation. One that is linear in its own symbol, S = a + b·S,
 * says that S = SEQ(b)·a; putting that for S leaves a specification of the same class.
 */
final class Elimination {
  private final List<String> symbols;
  private final List<String> marks;
  private final RationalFunction one;
  private final RationalFunction start;
  private final Map<Integer, RationalFunction> sides = new LinkedHashMap<>();
  private final BudgetCheck budgetCheck;

  /** Reads the sums and products of a specification. Its symbols come after the marks. */
  Elimination(
      Optional<Formula> start,
      List<Formula> equations,
      List<String> marks,
      BudgetCheck budgetCheck) {
    this.marks = marks;
    this.budgetCheck = budgetCheck;
    symbols = equations.stream().map(equation -> side(equation, 0).toString()).toList();
    one = RationalFunction.of(MultiPolynomial.one(firstSymbol() + symbols.size()));
    this.start = read(start.map(Trees::tree).orElseGet(() -> side(equations.get(0), 0)));
    equations.forEach(equation -> sides.put(firstSymbol() + sides.size(), read(side(equation, 1))));
  }

  private static Node side(Formula equation, int place) {
    return ((Node.Chain) Trees.tree(equation)).operands().get(place);
  }

  private int firstSymbol() {
    return FIRST_MARK + marks.size();
  }

  private int variable(String name) {
    return name.equals("x")
        ? X
        : marks.contains(name)
            ? FIRST_MARK + marks.indexOf(name)
            : firstSymbol() + symbols.indexOf(name);
  }

  private RationalFunction read(Node node) {
    budgetCheck.run();
    if (node instanceof Node.Numeral numeral) {
      return one.constant(new BigInteger(numeral.digits()));
    } else if (node instanceof Node.Group group) {
      return read(group.inner());
    } else if (node instanceof Node.Call sequence) {
      return read(sequence.arguments().get(0)).sequence();
    } else if (node instanceof Node.Power power) {
      return read(power.base()).power(Integer.parseInt(power.exponent().toString()));
    } else if (node instanceof Node.Product product) {
      return product.above().stream().map(this::read).reduce(one, RationalFunction::times);
    } else if (node instanceof Node.Chain sum) {
      return sum.operands().stream().map(this::read).reduce(RationalFunction::plus).orElseThrow();
    }
    return one.variable(variable(node.toString()));
  }

  /** With the empty equation y = y, if all symbols can go, so that the series is rational. */
  Optional<Inversion> rational() {
    return keeping(-1);
  }

  List<String> symbols() {
    return symbols;
  }

  /** The equation of one symbol, if all the others can go. */
  Optional<Inversion> keeping(String symbol) {
    return keeping(variable(symbol));
  }

  private Optional<Inversion> keeping(int kept) {
    Map<Integer, RationalFunction> rest = new LinkedHashMap<>(sides);
    RationalFunction series = start;
    while (rest.size() > (kept < 0 ? 0 : 1)) {
      budgetCheck.run();
      Optional<Integer> linear =
          rest.entrySet().stream()
              .filter(side -> side.getKey() != kept && degree(side.getValue(), side.getKey()) < 2)
              .min(Comparator.comparingInt(side -> degree(side.getValue(), side.getKey())))
              .map(Map.Entry::getKey);
      if (linear.isEmpty()) {
        return Optional.empty();
      }
      int symbol = linear.get();
      RationalFunction side = requireNonNull(rest.remove(symbol));
      RationalFunction value = side.derivative(symbol).sequence().times(side.atZero(symbol));
      rest.replaceAll((other, old) -> old.at(symbol, value));
      series = series.at(symbol, value);
    }
    RationalFunction y = one.variable(Y);
    UnaryOperator<RationalFunction> inY =
        function -> (kept < 0 ? function : function.at(kept, y)).restricted(firstSymbol());
    return Optional.of(
        new Inversion(inY.apply(y), inY.apply(rest.getOrDefault(kept, y)), inY.apply(series)));
  }

  private static int degree(RationalFunction side, int symbol) {
    return side.bottom().degree(symbol) > 0 ? Integer.MAX_VALUE : side.top().degree(symbol);
  }
}
