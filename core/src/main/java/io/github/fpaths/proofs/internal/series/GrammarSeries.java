package io.github.fpaths.proofs.internal.series;

import io.github.fpaths.checker.equations.Polynomials;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.PrimeField;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The first terms of a grammar's series, modulo a prime. Each series is x^v·f(z) with f(0) > 0,
 * where z = x^p for one period p, and the terms are those of f. For D = x + xD², which begins x +
 * x³ + 2x⁵, the order v is 1, the period is 2, and f = 1 + z + 2z² + …. The least marks at x^v are
 * taken out too, so multiples of one series have the same f.
 */
final class GrammarSeries {
  /** colours·marks·z^shift times a product, or times 1 if that is negative. */
  private record Summand(BigInteger colours, Marks marks, int shift, int product) {}

  /** An earlier product, or a symbol, times a symbol. */
  private record Product(int left, int right) {}

  private final int[] orders;
  private final Marks[] leastMarks;
  final int period;

  private final List<List<Summand>> sums = new ArrayList<>();

  /** They are numbered on from the symbols. */
  private final List<Product> products = new ArrayList<>();

  /** Each comes after all those of which its term of z^n needs that of z^n. */
  private List<Integer> schedule;

  /** For each symbol and product, the first in the schedule that seems to have its series. */
  private final int[] same;

  /** The symbols, each after its factors as far as cycles allow. */
  final List<Integer> upwards;

  /** Every symbol must have a derivation. */
  GrammarSeries(List<List<Term>> symbols, BudgetCheck budgetCheck) {
    orders = orders(symbols, budgetCheck);
    leastMarks = new Marks[orders.length];
    findLeastMarks(symbols, budgetCheck);
    BigInteger common = BigInteger.ZERO;
    for (int symbol = 0; symbol < orders.length; symbol++) {
      for (Term term : symbols.get(symbol)) {
        common = common.gcd(BigInteger.valueOf(order(term, orders) - orders[symbol]));
      }
    }
    Polynomials.requireWritable(common.longValue(), BigInteger.ONE);
    period = Math.max(1, common.intValue());
    Map<Product, Integer> numbers = new HashMap<>();
    for (int symbol = 0; symbol < orders.length; symbol++) {
      List<Summand> sum = new ArrayList<>();
      for (Term term : symbols.get(symbol)) {
        budgetCheck.after(1 + term.factors().size());
        int shift = Math.toIntExact((order(term, orders) - orders[symbol]) / period);
        sum.add(
            new Summand(
                term.colours(),
                marks(term).minus(leastMarks[symbol]),
                shift,
                product(term.factors(), numbers)));
      }
      sums.add(sum);
    }
    schedule = postorder(node -> needs(node, 0));
    same = IntStream.range(0, schedule.size()).toArray();
    upwards =
        postorder(node -> needs(node, Integer.MAX_VALUE)).stream()
            .filter(node -> node < orders.length)
            .toList();
  }

  private static int[] orders(List<List<Term>> symbols, BudgetCheck budgetCheck) {
    int[] orders = new int[symbols.size()];
    Arrays.fill(orders, Integer.MAX_VALUE);
    for (boolean lowered = true; lowered; ) {
      lowered = false;
      for (int symbol = orders.length - 1; symbol >= 0; symbol--) {
        budgetCheck.after(symbols.get(symbol).size());
        for (Term term : symbols.get(symbol)) {
          lowered |= order(term, orders) < orders[symbol];
          orders[symbol] = (int) Math.min(orders[symbol], order(term, orders));
        }
      }
    }
    Arrays.stream(orders).forEach(order -> Polynomials.requireWritable(order, BigInteger.ONE));
    return orders;
  }

  private static long order(Term term, int[] orders) {
    return term.weight() + term.factors().stream().mapToLong(factor -> orders[factor]).sum();
  }

  /** The terms of least order form no cycle, as the grammar is well founded. */
  private void findLeastMarks(List<List<Term>> symbols, BudgetCheck budgetCheck) {
    for (boolean lowered = true; lowered; ) {
      lowered = false;
      for (int symbol = orders.length - 1; symbol >= 0; symbol--) {
        budgetCheck.after(symbols.get(symbol).size());
        for (Term term : symbols.get(symbol)) {
          if (order(term, orders) == orders[symbol]
              && term.factors().stream().allMatch(factor -> leastMarks[factor] != null)
              && (leastMarks[symbol] == null || marks(term).compareTo(leastMarks[symbol]) < 0)) {
            leastMarks[symbol] = marks(term);
            lowered = true;
          }
        }
      }
    }
  }

  private int product(List<Integer> factors, Map<Product, Integer> numbers) {
    int product = factors.isEmpty() ? -1 : factors.get(0);
    for (int i = 1; i < factors.size(); i++) {
      product =
          numbers.computeIfAbsent(
              new Product(product, factors.get(i)),
              fresh -> {
                products.add(fresh);
                return orders.length + products.size() - 1;
              });
    }
    return product;
  }

  private List<Integer> needs(int node, int maxShift) {
    if (node >= orders.length) {
      Product product = products.get(node - orders.length);
      return List.of(product.left, product.right);
    }
    return sums.get(node).stream()
        .filter(summand -> summand.product >= 0 && summand.shift <= maxShift)
        .map(Summand::product)
        .toList();
  }

  private List<Integer> postorder(IntFunction<List<Integer>> needs) {
    List<Integer> order = new ArrayList<>();
    boolean[] seen = new boolean[orders.length + products.size()];
    // The complement of a node stands for the end of its visit.
    Deque<Integer> stack = new ArrayDeque<>();
    for (int node = 0; node < seen.length; node++) {
      stack.add(node);
    }
    while (!stack.isEmpty()) {
      int node = stack.pop();
      if (node < 0) {
        order.add(~node);
      } else if (!seen[node]) {
        seen[node] = true;
        stack.push(~node);
        needs.apply(node).forEach(stack::push);
      }
    }
    return order;
  }

  /** The power of x that a term has beside the series f of its factors. */
  int order(Term term) {
    return Math.toIntExact(order(term, orders));
  }

  /** The same for the marks. */
  Marks marks(Term term) {
    return term.factors().stream().map(f -> leastMarks[f]).reduce(term.marks(), Marks::plus);
  }

  /** The multiplications that so many terms take. */
  double cost(int terms) {
    long multiplied = schedule.stream().filter(node -> node >= orders.length).count();
    return terms * (multiplied * terms / 2.0 + 10.0 * schedule.size());
  }

  /**
   * From now on, takes series that agree at a point to be equal, and works out only one of them.
   * What that needs at the same power of z still comes before it.
   */
  void merge(Point point, BudgetCheck budgetCheck) {
    long[][] values = values(point, budgetCheck);
    Map<LongBuffer, Integer> firsts = new HashMap<>();
    schedule.forEach(
        node -> same[node] = firsts.computeIfAbsent(LongBuffer.wrap(values[node]), key -> node));
    BitSet needed = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(upwards);
    while (!open.isEmpty()) {
      int node = same[open.pop()];
      if (!needed.get(node)) {
        needed.set(node);
        open.addAll(needs(node, Integer.MAX_VALUE));
      }
    }
    schedule = schedule.stream().filter(needed::get).toList();
  }

  /** A number that a symbol shares with those that it is merged with. */
  int series(int symbol) {
    return same[symbol];
  }

  /** Those of each symbol at a point, whose prime is below 2³¹. Merged symbols share theirs. */
  List<ModularSeries> terms(Point point, BudgetCheck budgetCheck) {
    long[][] values = values(point, budgetCheck);
    Map<Integer, ModularSeries> shared = new HashMap<>();
    return Arrays.stream(same, 0, orders.length)
        .mapToObj(
            node ->
                shared.computeIfAbsent(node, key -> ModularSeries.of(point.field(), values[key])))
        .toList();
  }

  private long[][] values(Point point, BudgetCheck budgetCheck) {
    PrimeField field = point.field();
    long[][] values = new long[same.length][];
    long[][] factors = new long[orders.length][];
    for (int node : schedule) {
      values[node] = new long[point.terms()];
      if (node < orders.length) {
        factors[node] =
            sums.get(node).stream()
                .mapToLong(one -> field.multiply(field.residue(one.colours), point.of(one.marks)))
                .toArray();
      }
    }
    Arrays.setAll(values, node -> values[same[node]]);
    for (int n = 0; n < point.terms(); n++) {
      for (int node : schedule) {
        budgetCheck.after(1 + n / 256);
        if (node < orders.length) {
          values[node][n] = sum(field, sums.get(node), factors[node], values, n);
        } else {
          Product product = products.get(node - orders.length);
          values[node][n] = field.convolution(values[product.left], values[product.right], n);
        }
      }
    }
    return values;
  }

  private static long sum(
      PrimeField field, List<Summand> sum, long[] colours, long[][] values, int n) {
    long total = 0;
    for (int i = 0; i < colours.length; i++) {
      int rest = n - sum.get(i).shift;
      int product = sum.get(i).product;
      long term = rest < 0 ? 0 : product >= 0 ? values[product][rest] : rest == 0 ? 1 : 0;
      total = field.add(total, field.multiply(colours[i], term));
    }
    return total;
  }
}
