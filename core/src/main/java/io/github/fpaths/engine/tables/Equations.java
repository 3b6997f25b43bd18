package io.github.fpaths.engine.tables;

import io.github.fpaths.engine.levels.MemoryQuota;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The equations of an unfolding, in the order in which to solve them: by depth, and each series
 * after those whose coefficient of the same power it needs. A series of depth d is needed up to the
 * power size − d. Here a series goes by its place in that order.
 */
final class Equations {
  private static final int UNSEEN = 0;
  private static final int BEGUN = -1;

  final int size;
  final int count;

  /** The place of the root's series, or −1 if there is no object; and its depth. */
  final int root;

  final int rootDepth;

  /** The terms, and where those of each place begin. */
  int[] terms;

  final int[] starts;

  /** The number of terms before any were joined. */
  final int unfoldedTerms;

  final Returns returns;

  final int[] depths;
  final int[] orders;

  /** By depth, the first place that is at least as deep. */
  final int[] firsts;

  /** The places of the series that start from a state and not a range, and of those in products. */
  final BitSet states = new BitSet();

  final BitSet factors = new BitSet();

  /** One more than the place of each series of the unfolding. */
  private final Ints places;

  private double work;

  Equations(Unfolding unfolding) {
    MemoryQuota quota = unfolding.quota;
    size = unfolding.size;
    count = unfolding.series();
    places = new Ints(quota, count);
    depths = quota.allocateInts(count);
    orders = quota.allocateInts(count);
    starts = quota.allocateInts(count + 1);
    Ints all = unfolding.terms.all;
    // The owner of each term gives way to a link to that owner's term before it.
    Ints lastTerms = new Ints(quota, count);
    for (int at = 0; at < all.size(); at += 4) {
      int owner = all.get(at);
      all.set(at, lastTerms.get(owner));
      lastTerms.set(owner, at + 1);
    }
    unfoldedTerms = all.size() / 4;
    terms = quota.allocateInts(3 * unfoldedTerms);
    firsts = new int[unfolding.states.size + 2];
    sort(unfolding, lastTerms);
    all.release();
    lastTerms.release();
    for (int place = 0; place < count; place++) {
      finish(place);
    }
    returns = new Returns(quota);
    if (!factors.isEmpty()) {
      quota.collectReleased();
      joinScaled(unfolding);
    }
    int series = unfolding.find(unfolding.states.root, CallUnfolding.WHOLE);
    root = series < 0 ? -1 : place(series);
    rootDepth = unfolding.states.depths.get(unfolding.states.root);
  }

  int place(int series) {
    return places.get(series) - 1;
  }

  /** The additions and multiplications that solving takes, the latter counted twice. */
  double work() {
    return work;
  }

  private void sort(Unfolding unfolding, Ints lastTerms) {
    for (int series = 0; series < count; series++) {
      firsts[depth(unfolding, series) + 1]++;
    }
    Arrays.parallelPrefix(firsts, Integer::sum);
    int[] free = firsts.clone();
    Ints byDepth = new Ints(unfolding.quota, count);
    for (int series = 0; series < count; series++) {
      byDepth.set(free[depth(unfolding, series)]++, series);
    }
    Ints all = unfolding.terms.all;
    IntArrayList stack = new IntArrayList();
    for (int i = 0, next = 0; i < count; i++) {
      stack.push(byDepth.get(i));
      while (!stack.isEmpty()) {
        unfolding.checkBudget();
        int series = stack.topInt();
        if (places.get(series) == UNSEEN) {
          places.set(series, BEGUN);
          for (int at = lastTerms.get(series); at > 0; at = all.get(at - 1)) {
            pushNeeded(unfolding, all.get(at), all.get(at + 1), all.get(at + 2), stack);
          }
        } else if (places.get(stack.popInt()) == BEGUN) {
          int end = starts[next];
          for (int at = lastTerms.get(series); at > 0; at = all.get(at - 1)) {
            terms[end++] = all.get(at);
            terms[end++] = all.get(at + 1);
            terms[end++] = all.get(at + 2);
          }
          depths[next] = depth(unfolding, series);
          orders[next] = unfolding.order(series);
          states.set(next, unfolding.states.shape(unfolding.state(series)) >= 0);
          starts[++next] = end;
          places.set(series, next);
        }
      }
    }
    byDepth.release();
  }

  private static int depth(Unfolding unfolding, int series) {
    return unfolding.states.depths.get(unfolding.state(series));
  }

  /** Pushes the series of a term that it needs at the power that is being worked out. */
  private void pushNeeded(
      Unfolding unfolding, int first, int second, int code, IntArrayList stack) {
    int kind = TermList.kind(code);
    if (kind == TermList.PRODUCT
        ? unfolding.order(second) == 0
        : kind != TermList.ONE && TermList.power(code) == 0) {
      push(first, stack);
    }
    if (kind >= TermList.PRODUCT && unfolding.order(first) == 0) {
      push(second, stack);
    }
  }

  private void push(int series, IntArrayList stack) {
    if (places.get(series) == BEGUN) {
      throw new IllegalStateException("a rule comes back to a state without growing");
    }
    if (places.get(series) == UNSEEN) {
      stack.push(series);
    }
  }

  /** Makes one term of the scaled terms that a place has for each frame. */
  private void joinScaled(Unfolding unfolding) {
    LongArrayList frames = new LongArrayList();
    LongArrayList found = new LongArrayList();
    int to = 0;
    for (int place = 0, at = 0; place < count; place++) {
      unfolding.checkBudget();
      frames.clear();
      found.clear();
      for (; at < starts[place + 1]; at += 3) {
        int code = terms[at + 2];
        if (TermList.kind(code) == TermList.SCALED) {
          frames.add((long) terms[at + 1] << Integer.SIZE | found.size());
          found.add(Returns.of(depths[place] + TermList.power(code), terms[at]));
        } else {
          to = write(to, terms[at], terms[at + 1], code);
        }
      }
      to = writeReturns(to, frames, found);
      starts[place + 1] = to;
    }
    if (to < terms.length) {
      int[] joined = unfolding.quota.allocateInts(to);
      System.arraycopy(terms, 0, joined, 0, to);
      unfolding.quota.release(terms);
      terms = joined;
    }
  }

  /** Each of the frames has below it the index of its return. */
  private int writeReturns(int start, LongArrayList frames, LongArrayList found) {
    long[] sorted = frames.elements();
    Arrays.sort(sorted, 0, frames.size());
    int to = start;
    for (int from = 0, end = 0; from < frames.size(); from = end) {
      int frame = (int) (sorted[from] >>> Integer.SIZE);
      for (; end < frames.size() && sorted[end] >>> Integer.SIZE == frame; end++) {
        sorted[end] = found.getLong((int) sorted[end]);
      }
      int list = returns.add(Arrays.copyOfRange(sorted, from, end));
      to = write(to, list, frame, TermList.code(TermList.RETURNS, end - from));
    }
    return to;
  }

  private int write(int at, int first, int second, int code) {
    terms[at] = first;
    terms[at + 1] = second;
    terms[at + 2] = code;
    return at + 3;
  }

  /** Turns the series of a place's terms into places, notes their lags, and adds up their work. */
  private void finish(int place) {
    int last = size - depths[place];
    work += last - orders[place] + 1;
    for (int at = starts[place]; at < starts[place + 1]; at += 3) {
      int kind = TermList.kind(terms[at + 2]);
      if (kind == TermList.ONE) {
        continue;
      }
      terms[at] = place(terms[at]);
      if (kind >= TermList.PRODUCT) {
        terms[at + 1] = place(terms[at + 1]);
        factors.set(terms[at]);
        factors.set(terms[at + 1]);
      } else {
        int code = terms[at + 2];
        int lag = depths[place] + TermList.power(code) - depths[terms[at]];
        terms[at + 2] = TermList.withLag(code, lag);
      }
      double powers =
          last
              + 1
              - orders[terms[at]]
              - (kind == TermList.PRODUCT ? orders[terms[at + 1]] : TermList.power(terms[at + 2]));
      work +=
          kind == TermList.PRODUCT
              ? powers * powers
              : kind == TermList.SCALED ? 2 * powers : powers;
    }
  }
}
