package io.github.fpaths.specifications.internal.counts;

import io.github.fpaths.Budget;
import io.github.fpaths.Limits;
import io.github.fpaths.Progress;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.specifications.internal.Foundation;
import io.github.fpaths.specifications.internal.NormalForm;
import io.github.fpaths.specifications.internal.NormalForm.Atom;
import io.github.fpaths.specifications.internal.NormalForm.Product;
import io.github.fpaths.specifications.internal.NormalForm.Union;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The series of every node of a well-founded normal form, solved size by size: the recursive method
 * of Nijenhuis and Wilf. A product takes O(n²) products of coefficients up to size n. Any number of
 * threads may read a table that no longer grows.
 */
public final class SeriesTable {
  final NormalForm form;
  final Grading grading;
  private final boolean exact;
  private final int[] order;
  private final List<List<Coefficient>> series = new ArrayList<>();

  /** For each node, the sizes at which it has a derivation. */
  private final List<IntArrayList> sizes = new ArrayList<>();

  private Forecast forecast = new Forecast();
  private int known = -1;

  private SeriesTable(NormalForm form, Grading grading, boolean exact, int[] order) {
    this.form = form;
    this.grading = grading;
    this.exact = exact;
    this.order = order;
    for (int node = 0; node < order.length; node++) {
      series.add(new ArrayList<>());
      sizes.add(new IntArrayList());
    }
  }

  /** One that has no size yet. */
  public static SeriesTable ofCounts(NormalForm form, Grading grading) {
    return new SeriesTable(form, grading, true, new Foundation(form).order());
  }

  /** A far cheaper one, with 1 in place of every positive count. */
  public static SeriesTable ofSupports(NormalForm form, Grading grading) {
    return new SeriesTable(form, grading, false, new Foundation(form).order());
  }

  /** A table that reaches a size: this one, or a longer copy. */
  public SeriesTable upTo(int size, Budget budget) {
    Sizes.check(size, Limits.maxSize(), "a specification");
    if (size <= known) {
      return this;
    }
    SeriesTable copy = new SeriesTable(form, grading, exact, order);
    for (int node = 0; node < order.length; node++) {
      copy.series.get(node).addAll(series.get(node));
      copy.sizes.get(node).addAll(sizes.get(node));
    }
    copy.known = known;
    copy.forecast = forecast.copy();
    copy.grow(size, size, budget);
    return copy;
  }

  /** Adds the sizes up to one, unless a last size is seen to be out of reach. */
  public Coefficient grow(int size, int last, Budget budget) {
    Sizes.check(last, Limits.maxSize(), "a specification");
    while (known < size) {
      int next = known + 1;
      budget.report(new Progress(next, 0, 0, "terms"));
      BudgetCheck budgetCheck = BudgetCheck.of(budget, next, "terms");
      for (int node : order) {
        long room = (long) forecast.room(budget.memory());
        Coefficient found =
            coefficient(node, next, new Coefficient.Sum(grading, exact, room, budgetCheck));
        series.get(node).add(found);
        if (found.terms() > 0) {
          sizes.get(node).add(next);
        }
        forecast.add(12, 1);
      }
      known = next;
      forecast.check(next, grading.steadyTo(next, last), last, budget.memory());
    }
    return at(form.root(), size);
  }

  /** That of the root. */
  public Coefficient at(int size) {
    return at(form.root(), size);
  }

  Coefficient at(int node, int size) {
    return series.get(node).get(size);
  }

  private Coefficient coefficient(int node, int size, Coefficient.Sum sum) {
    Coefficient weight = Coefficient.of(grading.weight(node), 1);
    NormalForm.Node shape = form.nodes().get(node);
    if (shape instanceof Atom atom && atom.size() == size) {
      sum.add(weight, Coefficient.of(grading.zero, atom.colours()));
    } else if (shape instanceof Union union) {
      union.options().forEach(option -> sum.add(weight, at(option, size)));
    } else if (shape instanceof Product product) {
      Splits splits = splits(product, size);
      if (splits.count == 1 && splits.leftFactor(0).isOne(grading)) {
        return splits.rightFactor(0);
      }
      convolve(splits, sum);
    }
    Coefficient found = sum.build();
    boolean one = found.isOne(grading);
    forecast.add(one ? 0 : (double) found.bytes(), sum.work);
    return one ? grading.one : found;
  }

  /** A square has each product twice, but for the middle one. */
  private static void convolve(Splits splits, Coefficient.Sum sum) {
    boolean square = splits.product.left() == splits.product.right();
    int i = 0;
    for (; i < splits.count && !(square && 2 * splits.left(i) >= splits.size); i++) {
      if (sum.add(splits.leftFactor(i), splits.rightFactor(i)).isSettled()) {
        return;
      }
    }
    if (square) {
      sum.twice();
      if (i < splits.count && 2 * splits.left(i) == splits.size) {
        sum.add(splits.leftFactor(i), splits.rightFactor(i));
      }
    }
  }

  Splits splits(Product product, int size) {
    return new Splits(product, size);
  }

  /**
   * The ways to part a size between two factors, by ascending size of the left one. They are those
   * at which the factor with fewer sizes has a derivation; the other may have none.
   */
  final class Splits {
    final Product product;
    final int size;
    final int count;
    private final boolean byLeft;
    private final IntArrayList own;

    private Splits(Product product, int size) {
      this.product = product;
      this.size = size;
      int lefts = upTo(sizes.get(product.left()), size);
      int rights = upTo(sizes.get(product.right()), size);
      byLeft = lefts <= rights;
      count = Math.min(lefts, rights);
      own = sizes.get(byLeft ? product.left() : product.right());
    }

    private static int upTo(IntArrayList sizes, int size) {
      int at = Arrays.binarySearch(sizes.elements(), 0, sizes.size(), size);
      return at < 0 ? ~at : at + 1;
    }

    int left(int split) {
      return byLeft ? own.getInt(split) : size - own.getInt(count - 1 - split);
    }

    Coefficient leftFactor(int split) {
      return at(product.left(), left(split));
    }

    Coefficient rightFactor(int split) {
      return at(product.right(), size - left(split));
    }
  }
}
