package io.github.fpaths.proofs.internal.specifications;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The equations of a grammar of a class that is not empty, with each symbol divided by the lowest
 * monomial in its series, by the power of x and then the marks. So A = x + x·A + A² becomes A = 1 +
 * x·A + x·A².
 */
final class NormalizedGrammar {
  /** As the grammar has them. */
  final List<Sum> given;

  /** By symbol, what it was divided by. */
  final Monomial[] orders;

  final List<Sum> equations = new ArrayList<>();

  private final BudgetCheck budgetCheck;

  static NormalizedGrammar of(CheckedGrammar grammar, BudgetCheck budgetCheck) {
    List<Sum> given = new ArrayList<>();
    for (List<CheckedGrammar.Term> terms : grammar.symbols()) {
      Sum sum = Sum.ZERO;
      for (CheckedGrammar.Term term : terms) {
        budgetCheck.after(sum.size());
        sum =
            sum.plus(
                term.colours().longValueExact(),
                Monomial.of(term.weight(), term.marks(), term.factors()),
                Sum.ONE);
      }
      given.add(sum);
    }
    return new NormalizedGrammar(given, budgetCheck);
  }

  NormalizedGrammar(List<Sum> given, BudgetCheck budgetCheck) {
    this.given = given;
    this.budgetCheck = budgetCheck;
    orders = new Monomial[given.size()];
    findOrders();
    for (int s = 0; s < orders.length; s++) {
      Monomial own = orders[s];
      equations.add(
          given.get(s).map(term -> term.bare().times(requireNonNull(order(term)).without(own))));
    }
  }

  private void findOrders() {
    for (boolean fell = true; fell; ) {
      fell = false;
      budgetCheck.run();
      for (int s = orders.length - 1; s >= 0; s--) {
        for (Monomial term : given.get(s).terms().keySet()) {
          Monomial order = order(term);
          if (order != null && (orders[s] == null || order.compareTo(orders[s]) < 0)) {
            orders[s] = order;
            fell = true;
          }
        }
      }
    }
  }

  /** Null as long as a factor has none. */
  private @Nullable Monomial order(Monomial term) {
    Monomial order = Monomial.of(term.weight, term.marks);
    for (int i = 0; i < term.degree(); i++) {
      if (orders[term.factor(i)] == null) {
        return null;
      }
      order = order.times(orders[term.factor(i)]);
    }
    return order;
  }

  /** The greatest number such that all are series in that power of x; or 1. */
  int period() {
    return Math.max(
        1,
        equations.stream()
            .flatMap(sum -> sum.terms().keySet().stream())
            .map(term -> BigInteger.valueOf(term.weight))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue());
  }

  /** Whether all are series in this power of x. */
  boolean isIn(int period) {
    return equations.stream()
        .flatMap(sum -> sum.terms().keySet().stream())
        .allMatch(term -> term.weight % period == 0);
  }

  /** By symbol, so many terms of its series in x^period. */
  List<FirstTerms> series(int period, Precision precision) {
    List<FirstTerms> series = equations.stream().map(sum -> new FirstTerms(precision)).toList();
    Map<Monomial, Product> products = new HashMap<>();
    Product one = new Product(FirstTerms.one(precision));
    List<Integer> order = inOrderOfEvaluation();
    for (int n = 0; n < precision.length(); n++) {
      for (int s : order) {
        for (Map.Entry<Monomial, Long> term : equations.get(s).terms().entrySet()) {
          int power = n - term.getKey().weight / period;
          Product product = one;
          Monomial prefix = Monomial.ONE;
          for (int i = 0; power >= 0 && i < term.getKey().degree(); i++) {
            int factor = term.getKey().factor(i);
            prefix = prefix.times(Monomial.symbol(factor));
            Product next =
                products.computeIfAbsent(prefix, fresh -> new Product(new FirstTerms(precision)));
            for (; next.known <= power; next.known++) {
              next.series.addProduct(next.known, product.series, series.get(factor), 0);
            }
            product = next;
            budgetCheck.after(1);
          }
          if (power >= 0) {
            series.get(s).add(n, term.getValue(), term.getKey().marks, product.series, power);
          }
        }
      }
    }
    return series;
  }

  /** A series of which the first terms are known. */
  private static final class Product {
    final FirstTerms series;
    int known;

    Product(FirstTerms series) {
      this.series = series;
    }
  }

  /** Each symbol comes after those in its terms without x. */
  List<Integer> inOrderOfEvaluation() {
    return groups(term -> term.weight == 0).stream().flatMap(List::stream).toList();
  }

  /** The strongly connected components, each after those that it uses. */
  List<List<Integer>> components() {
    return groups(term -> true);
  }

  private List<List<Integer>> groups(Predicate<Monomial> followed) {
    List<List<Integer>> uses =
        equations.stream().map(sum -> List.copyOf(sum.filter(followed).symbols())).toList();
    Map<BitSet, List<Integer>> byReach = new LinkedHashMap<>();
    for (int s = 0; s < uses.size(); s++) {
      BitSet reach = new BitSet();
      reach.set(s);
      for (Deque<Integer> open = new ArrayDeque<>(List.of(s)); !open.isEmpty(); ) {
        budgetCheck.after(1);
        for (int next : uses.get(open.pop())) {
          if (!reach.get(next)) {
            reach.set(next);
            open.push(next);
          }
        }
      }
      byReach.computeIfAbsent(reach, fresh -> new ArrayList<>()).add(s);
    }
    return byReach.entrySet().stream()
        .sorted(Comparator.comparingInt(group -> group.getKey().cardinality()))
        .map(Map.Entry::getValue)
        .toList();
  }
}
