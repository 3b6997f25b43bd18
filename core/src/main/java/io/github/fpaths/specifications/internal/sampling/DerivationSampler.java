package io.github.fpaths.specifications.internal.sampling;

import io.github.fpaths.Budget;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.internal.Uniform;
import io.github.fpaths.specifications.internal.NormalForm;
import io.github.fpaths.specifications.internal.NormalForm.Atom;
import io.github.fpaths.specifications.internal.NormalForm.Node;
import io.github.fpaths.specifications.internal.NormalForm.Product;
import io.github.fpaths.specifications.internal.NormalForm.Union;
import io.github.fpaths.specifications.internal.sampling.SeriesSystem.Term;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.math.BigInteger;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Draws exactly uniform derivations of one size, without counting them.
 *
 * <p>This is the recursive method, with {@link WeightSolver weights} in place of counts. A choice
 * has the probability of the product of its parts' weights over the whole's weight, and with what
 * is left the draw starts again. Along a derivation these fractions cancel, so each derivation has
 * the probability 1 over the root's weight. Rounding only decides how often a draw starts again,
 * which is almost never.
 */
public final class DerivationSampler {
  private static final int MAX_SIZE = 4_000_000;

  /** In place of the index of a product's left factor: it is not drawn yet. */
  private static final int OPEN = -1;

  private final NormalForm form;
  private final Cores cores;
  private final SeriesSystem equations;
  private final Tuning tuning;
  private final BudgetCheck budgetCheck;
  private final int rootIndex;
  private final Weights[] weights;

  // By node, once it is met.
  private final Term[][] terms;
  private final int[][] options;

  private DerivationSampler(NormalForm form, Cores cores, int size, Tuning tuning, Budget budget) {
    this.form = form;
    this.cores = cores;
    this.tuning = tuning;
    budgetCheck = BudgetCheck.of(budget, size, "steps");
    equations = new SeriesSystem(form, cores, budgetCheck);
    int excess = size - cores.least(form.root());
    rootIndex = excess % equations.step == 0 ? excess / equations.step : -1;
    weights = WeightSolver.solve(equations.all, rootIndex + 1, tuning, budget, budgetCheck);
    terms = new Term[form.nodes().size()][];
    options = new int[terms.length][];
  }

  /**
   * For a well-founded specification; null if it has no derivation of this size.
   *
   * @throws io.github.fpaths.LimitExceededException if the size or the memory is past its limit
   */
  public static @Nullable DerivationSampler of(NormalForm form, int size, Budget budget) {
    return of(form, size, Tuning.USUAL, budget);
  }

  static @Nullable DerivationSampler of(NormalForm form, int size, Tuning tuning, Budget budget) {
    Sizes.check(size, MAX_SIZE, "a sample");
    Cores cores = new Cores(form, size, BudgetCheck.of(budget));
    if (!cores.isLive(form.root())) {
      return null;
    }
    DerivationSampler sampler = new DerivationSampler(form, cores, size, tuning, budget);
    return sampler.hasDerivation() ? sampler : null;
  }

  private boolean hasDerivation() {
    return rootIndex >= 0 && weights[equations.series(form.root())].degree == rootIndex;
  }

  /** The choices that {@link NormalForm} defines. It is for one thread at a time. */
  public LongList draw(RandomGenerator random) {
    Attempt attempt;
    do {
      attempt = new Attempt(random);
    } while (!attempt.succeeds());
    return attempt.choices;
  }

  private final class Attempt {
    private final RandomGenerator random;
    private final Lottery lottery;
    private final LongArrayList choices = new LongArrayList();

    /** The nodes to come, each with its index, and the split of its core or {@link #OPEN}. */
    private final IntArrayList stack = new IntArrayList();

    Attempt(RandomGenerator random) {
      this.random = random;
      lottery = new Lottery(weights, tuning.doubt(), random, budgetCheck);
    }

    boolean succeeds() {
      push(form.root(), rootIndex, OPEN);
      boolean going = true;
      while (going && !stack.isEmpty()) {
        budgetCheck.after(1);
        int split = stack.popInt();
        int index = stack.popInt();
        int number = stack.popInt();
        Node node = form.nodes().get(number);
        going =
            node instanceof Union union
                ? choose(number, union, index, split)
                : node instanceof Product product
                    ? divide(number, product, index, split)
                    : colour(number, (Atom) node);
      }
      return going;
    }

    private void push(int node, int index, int split) {
      stack.push(node);
      stack.push(index);
      stack.push(split);
    }

    private boolean choose(int node, Union union, int index, int split) {
      int[] live = options[node] == null ? cores.liveOptions(node) : options[node];
      options[node] = live;
      if (live.length == 1) {
        choices.add(live[0]);
        push(union.options().get(live[0]), index, split);
        return true;
      } else if (!draw(node, index)) {
        return false;
      }
      choices.add(live[lottery.term]);
      push(union.options().get(live[lottery.term]), lottery.left + lottery.right, lottery.left);
      return true;
    }

    private boolean divide(int node, Product product, int index, int split) {
      if (cores.of(node) != node) {
        boolean unitFirst = cores.isUnit(product.left());
        push(product.right(), unitFirst ? index : 0, split);
        push(product.left(), unitFirst ? 0 : index, split);
        return true;
      } else if (split == OPEN && !draw(node, index)) {
        return false;
      }
      int left = split == OPEN ? lottery.left : split;
      push(product.right(), index - left, OPEN);
      push(product.left(), left, OPEN);
      return true;
    }

    private boolean draw(int core, int index) {
      Term[] own = terms[core] == null ? equations.terms(core).toArray(Term[]::new) : terms[core];
      terms[core] = own;
      return lottery.draw(own, weights[equations.series(core)], index);
    }

    /** The weight of more than 2^53 colours is rounded up too. */
    private boolean colour(int node, Atom atom) {
      if (atom.colours() == 1) {
        return true;
      }
      Weights own = weights[equations.series(node)];
      BigInteger colour =
          Uniform.below(
              BigInteger.valueOf(own.significand(0)).shiftLeft(own.exponents[0] - 52), random);
      choices.add(colour.longValue());
      return colour.compareTo(BigInteger.valueOf(atom.colours())) < 0;
    }
  }
}
