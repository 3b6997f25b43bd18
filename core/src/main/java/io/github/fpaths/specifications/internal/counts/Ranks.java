package io.github.fpaths.specifications.internal.counts;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.specifications.internal.NormalForm.Atom;
import io.github.fpaths.specifications.internal.NormalForm.Node;
import io.github.fpaths.specifications.internal.NormalForm.Product;
import io.github.fpaths.specifications.internal.NormalForm.Union;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;

/**
 * Numbers the derivations of one size and degrees. A union orders them by option; a product by the
 * size of the left factor, then its degrees, then its rank, and then the rank of the right one.
 * Sizes are searched from both ends, so a derivation takes O(n log n) products of coefficients
 * (Flajolet, Zimmermann and Van Cutsem's boustrophedon).
 */
public final class Ranks {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Part(int node, int size, long[] degrees, BigInteger rank) {}

  private final SeriesTable table;
  private final Grading grading;
  private final BudgetCheck budgetCheck;

  public Ranks(SeriesTable table, BudgetCheck budgetCheck) {
    this.table = table;
    this.grading = table.grading;
    this.budgetCheck = budgetCheck;
  }

  /** The choices of the derivation that has a valid rank among those with wanted degrees. */
  public LongList unrank(int size, Predicate<long[]> wanted, BigInteger rank) {
    Coefficient all = table.at(size);
    BigInteger rest = rank;
    for (int term = 0; ; term++) {
      if (wanted.test(all.degrees(term))) {
        if (rest.compareTo(all.count(term)) < 0) {
          return choices(new Part(table.form.root(), size, all.degrees(term), rest));
        }
        rest = rest.subtract(all.count(term));
      }
    }
  }

  private LongList choices(Part whole) {
    LongList choices = new LongArrayList();
    Deque<Part> pending = new ArrayDeque<>();
    pending.push(whole);
    while (!pending.isEmpty()) {
      budgetCheck.after(1);
      Part part = pending.pop();
      Node node = table.form.nodes().get(part.node);
      if (node instanceof Atom atom && atom.colours() > 1) {
        choices.add(part.rank.longValueExact());
      } else if (node instanceof Union union) {
        choices.add(option(union, part, pending));
      } else if (node instanceof Product product) {
        split(table.splits(product, part.size), part, pending);
      }
    }
    return choices;
  }

  private int option(Union union, Part part, Deque<Part> pending) {
    long[] degrees = grading.minus(part.degrees, grading.weight(part.node));
    BigInteger rank = part.rank;
    for (int option = 0; ; option++) {
      int node = union.options().get(option);
      BigInteger count = table.at(node, part.size).count(degrees);
      if (rank.compareTo(count) < 0) {
        pending.push(new Part(node, part.size, degrees, rank));
        return option;
      }
      rank = rank.subtract(count);
    }
  }

  private void split(SeriesTable.Splits splits, Part part, Deque<Part> pending) {
    BigInteger low = BigInteger.ZERO;
    BigInteger high = table.at(part.node, part.size).count(part.degrees);
    for (int first = 0, last = splits.count - 1; ; first++, last--) {
      BigInteger next = low.add(count(splits, first, part.degrees));
      if (part.rank.compareTo(next) < 0) {
        share(splits, first, part.degrees, part.rank.subtract(low), pending);
        return;
      }
      low = next;
      high = high.subtract(count(splits, last, part.degrees));
      if (part.rank.compareTo(high) >= 0) {
        share(splits, last, part.degrees, part.rank.subtract(high), pending);
        return;
      }
    }
  }

  /** Shares out the degrees and the rank, once the sizes are chosen. */
  private void share(
      SeriesTable.Splits splits, int split, long[] degrees, BigInteger rank, Deque<Part> pending) {
    Coefficient left = splits.leftFactor(split);
    int leftSize = splits.left(split);
    BigInteger rest = rank;
    for (int term = 0; ; term++) {
      long[] others = grading.minus(degrees, left.degrees(term));
      BigInteger rights = splits.rightFactor(split).count(others);
      BigInteger after = rest.subtract(left.count(term).multiply(rights));
      if (after.signum() < 0) {
        BigInteger[] ranks = rest.divideAndRemainder(rights);
        pending.push(new Part(splits.product.right(), splits.size - leftSize, others, ranks[1]));
        pending.push(new Part(splits.product.left(), leftSize, left.degrees(term), ranks[0]));
        return;
      }
      rest = after;
    }
  }

  private BigInteger count(SeriesTable.Splits splits, int split, long[] degrees) {
    Coefficient left = splits.leftFactor(split);
    Coefficient right = splits.rightFactor(split);
    BigInteger count = BigInteger.ZERO;
    for (int term = 0; term < left.terms(); term++) {
      long[] others = grading.minus(degrees, left.degrees(term));
      count = count.add(left.count(term).multiply(right.count(others)));
    }
    budgetCheck.after(left.terms() + count.bitLength() / 256);
    return count;
  }

  /** The rank of a derivation, in a table by size alone. */
  public BigInteger rank(LongList choices) {
    IntArrayList nodes = preorder(choices);
    Deque<Part> done = new ArrayDeque<>();
    for (int i = nodes.size() - 1, at = choices.size(); i >= 0; i--) {
      budgetCheck.after(1);
      int number = nodes.getInt(i);
      Node node = table.form.nodes().get(number);
      int size;
      BigInteger rank;
      if (node instanceof Atom atom) {
        size = atom.size();
        rank = BigInteger.valueOf(atom.colours() > 1 ? choices.getLong(--at) : 0);
      } else if (node instanceof Union union) {
        Part taken = done.pop();
        size = taken.size;
        rank = taken.rank;
        for (int earlier : union.options().subList(0, (int) choices.getLong(--at))) {
          rank = rank.add(table.at(earlier, size).total());
        }
      } else {
        Part left = done.pop();
        Part right = done.pop();
        size = left.size + right.size;
        rank =
            before(number, table.splits((Product) node, size), left.size)
                .add(left.rank.multiply(table.at(right.node, right.size).total()))
                .add(right.rank);
      }
      done.push(new Part(number, size, grading.zero, rank));
    }
    return done.pop().rank;
  }

  /** The number of a product's derivations with a smaller left factor, from the nearer end. */
  private BigInteger before(int node, SeriesTable.Splits splits, int leftSize) {
    boolean below = leftSize <= splits.left(splits.count / 2);
    BigInteger sum = BigInteger.ZERO;
    for (int i = below ? 0 : splits.count - 1;
        below ? splits.left(i) < leftSize : splits.left(i) >= leftSize;
        i += below ? 1 : -1) {
      sum = sum.add(count(splits, i, grading.zero));
    }
    return below ? sum : table.at(node, splits.size).total().subtract(sum);
  }

  private IntArrayList preorder(LongList choices) {
    IntArrayList nodes = new IntArrayList();
    IntArrayList pending = IntArrayList.of(table.form.root());
    for (int at = 0; !pending.isEmpty(); ) {
      nodes.add(pending.popInt());
      Node node = table.form.nodes().get(nodes.topInt());
      if (node instanceof Atom atom && atom.colours() > 1) {
        at++;
      } else if (node instanceof Union union) {
        pending.add(union.options().get((int) choices.getLong(at++)).intValue());
      } else if (node instanceof Product product) {
        pending.add(product.right());
        pending.add(product.left());
      }
    }
    return nodes;
  }
}
