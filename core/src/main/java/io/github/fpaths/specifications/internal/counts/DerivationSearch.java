package io.github.fpaths.specifications.internal.counts;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.specifications.internal.NormalForm.Atom;
import io.github.fpaths.specifications.internal.NormalForm.Node;
import io.github.fpaths.specifications.internal.NormalForm.Product;
import io.github.fpaths.specifications.internal.NormalForm.Union;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The derivations of a size whose degrees are wanted, in rank order. It backtracks, and takes no
 * choice that leads to none.
 */
public final class DerivationSearch<T> implements Spliterator<T> {
  /**
   * What is yet to be derived, from the left.
   *
   * @param support the degrees that this and the rest can add
   */
  private record Pending(int node, int size, Coefficient support, @Nullable Pending rest) {}

  /**
   * The ways from..to − 1 to go on with the first pending node. With none, the one way is to stop.
   *
   * @param chosen how many choices lead here
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Fork(@Nullable Pending pending, long[] degrees, int chosen, long from, long to) {
    Fork with(long first, long end) {
      return new Fork(pending, degrees, chosen, first, end);
    }
  }

  private final SeriesTable table;
  private final Grading grading;
  private final Predicate<long[]> wanted;
  private final Function<LongList, T> object;
  private final BudgetCheck budgetCheck;
  private final LongArrayList choices = new LongArrayList();

  /** The last comes first. */
  private final List<Fork> forks = new ArrayList<>();

  private DerivationSearch(
      SeriesTable table,
      Predicate<long[]> wanted,
      Function<LongList, T> object,
      BudgetCheck budgetCheck) {
    this.table = table;
    this.object = object;
    this.grading = table.grading;
    this.wanted = wanted;
    this.budgetCheck = budgetCheck;
  }

  /** {@code object} makes one from a list of choices, which it may not keep. */
  public static <T> DerivationSearch<T> of(
      SeriesTable table,
      int size,
      Predicate<long[]> wanted,
      Function<LongList, T> object,
      BudgetCheck budgetCheck) {
    DerivationSearch<T> search = new DerivationSearch<>(table, wanted, object, budgetCheck);
    search.enter(search.before(table.form.root(), size, null), table.grading.zero);
    return search;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    while (!forks.isEmpty()) {
      if (step()) {
        action.accept(object.apply(choices));
        return true;
      }
    }
    return false;
  }

  /** Takes the next way, and says whether that completes a derivation. */
  private boolean step() {
    budgetCheck.after(1);
    Fork fork = forks.remove(forks.size() - 1);
    if (fork.from + 1 < fork.to) {
      forks.add(fork.with(fork.from + 1, fork.to));
    }
    choices.size(fork.chosen);
    Pending first = fork.pending;
    if (first == null) {
      return true;
    }
    Node node = table.form.nodes().get(first.node);
    Pending next = first.rest;
    if (node instanceof Product product) {
      int left = table.splits(product, first.size).left((int) fork.from);
      next = before(product.left(), left, before(product.right(), first.size - left, next));
    } else if (node instanceof Union union) {
      choices.add(fork.from);
      next = before(union.options().get((int) fork.from), first.size, next);
    } else if (((Atom) node).colours() > 1) {
      choices.add(fork.from);
    }
    enter(next, grading.plus(fork.degrees, grading.weight(first.node)));
    return false;
  }

  private Pending before(int node, int size, @Nullable Pending rest) {
    Coefficient support = table.at(node, size);
    if (rest != null && !rest.support.isOne(grading)) {
      support =
          support.isOne(grading)
              ? rest.support
              : new Coefficient.Sum(grading, false, Long.MAX_VALUE, budgetCheck)
                  .add(support, rest.support)
                  .build();
    }
    return new Pending(node, size, support, rest);
  }

  private void enter(@Nullable Pending pending, long[] degrees) {
    Coefficient support = pending == null ? grading.one : pending.support;
    for (int term = 0; term < support.terms(); term++) {
      if (wanted.test(grading.plus(degrees, support.degrees(term)))) {
        forks.add(
            new Fork(pending, degrees, choices.size(), 0, pending == null ? 1 : ways(pending)));
        return;
      }
    }
  }

  private long ways(Pending pending) {
    Node node = table.form.nodes().get(pending.node);
    if (node instanceof Product product) {
      return table.splits(product, pending.size).count;
    }
    return node instanceof Union union ? union.options().size() : ((Atom) node).colours();
  }

  /** It keeps the later half of the ways at its outermost fork. */
  @Override
  public @Nullable Spliterator<T> trySplit() {
    while (forks.size() == 1 && forks.get(0).from + 1 == forks.get(0).to) {
      if (forks.get(0).pending == null) {
        return null;
      }
      step();
    }
    if (forks.isEmpty()) {
      return null;
    }
    DerivationSearch<T> prefix = new DerivationSearch<>(table, wanted, object, budgetCheck.copy());
    Fork outer = forks.get(0);
    long middle = outer.from + (outer.to - outer.from) / 2;
    if (middle > outer.from) {
      prefix.forks.add(outer.with(outer.from, middle));
    }
    prefix.forks.addAll(forks.subList(1, forks.size()));
    prefix.choices.addAll(choices);
    forks.clear();
    forks.add(outer.with(middle, outer.to));
    return prefix;
  }

  @Override
  public long estimateSize() {
    return forks.isEmpty() ? 0 : Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL;
  }
}
