package io.github.fpaths.proofs.internal.specifications;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Proves identities between sums without subtraction, so that each is a bijection. It unfolds one
 * symbol on one side, pairs off equal terms, and goes on with what is left. Where that contains an
 * identity that it met before, at a smaller size, induction removes it.
 *
 * <p>With S = 1 + x·S and T = 1 + 2x·T, take T = S + x·S·T. Unfolding T on the left, and both S on
 * the right, leaves x·T = x·S + x²·S·T, which is x times the claim.
 */
final class IdentitySearch {
  private static final int MAX_LEMMAS = 60;
  private static final int MAX_TERMS = 200;

  /** Replaces factor·left by factor·right of an identity, or the other way round. */
  record Rewrite(Identity identity, boolean backward, Monomial factor, long times) {
    Rewrite within(Monomial more, long colours) {
      return new Rewrite(
          identity, backward, factor.times(more), Math.multiplyExact(times, colours));
    }
  }

  /** Its two sides, with the rewrites from one to the other. An equation needs none. */
  static final class Identity {
    final Sum left;
    final Sum right;
    final Sum difference;
    final List<Rewrite> proof = new ArrayList<>();

    Identity(Sum left, Sum right) {
      this.left = left;
      this.right = right;
      difference = left.minus(right);
    }
  }

  /** A rewrite of the left side, or the reverse of one of the right. */
  private record Step(Rewrite rewrite, boolean onTheLeft) {}

  /** What is left to prove: after the steps, its parent's is {@code colours·factor} times this. */
  private static final class Rest {
    final Identity identity;
    final @Nullable Rest parent;
    final List<Step> steps;
    final Monomial factor;
    final long colours;

    /** The first, or else the latest up to this one at which the size fell. */
    final Rest hypothesis;

    /** By how much the size has fallen since the first. */
    final int level;

    final int priority;

    Rest(Sum difference, @Nullable Rest parent, List<Step> steps) {
      this.parent = parent;
      this.steps = steps;
      factor = difference.gcd();
      colours =
          difference.terms().values().stream()
              .map(BigInteger::valueOf)
              .reduce(BigInteger::gcd)
              .orElse(BigInteger.ONE)
              .abs()
              .longValue();
      Sum rest = difference.over(factor).over(colours);
      identity = new Identity(rest.side(1), rest.side(-1));
      hypothesis = parent == null || factor.weight > 0 ? this : parent.hypothesis;
      level = parent == null ? 0 : parent.level + factor.weight;
      priority = size(rest) + 4 * level;
    }
  }

  /** By symbol. */
  final Map<Integer, Identity> equations = new HashMap<>();

  private final List<Identity> lemmas = new ArrayList<>();
  private final Effort effort;

  IdentitySearch(Map<Integer, Sum> system, Effort effort) {
    this.effort = effort;
    system.forEach((symbol, sum) -> equations.put(symbol, new Identity(Sum.symbol(symbol), sum)));
  }

  private static int size(Sum difference) {
    int size = 0;
    for (Map.Entry<Monomial, Long> term : difference.terms().entrySet()) {
      size += size(term.getKey(), term.getValue());
    }
    return size;
  }

  private static int size(Monomial term, long coefficient) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.abs(coefficient));
    return coefficient == 0 ? 0 : 2 + term.degree() + bits;
  }

  private static boolean shortens(Sum difference, Rewrite rewrite) {
    int growth = 0;
    for (Map.Entry<Monomial, Long> change : after(Sum.ZERO, rewrite).terms().entrySet()) {
      long before = difference.coefficient(change.getKey());
      growth += size(change.getKey(), before + change.getValue()) - size(change.getKey(), before);
    }
    return growth < 0;
  }

  /** Gives an identity its proof, if a best-first search of so many steps finds one. */
  boolean prove(Identity goal, int steps) {
    PriorityQueue<Rest> open = new PriorityQueue<>(Comparator.comparingInt(rest -> rest.priority));
    Set<List<Object>> seen = new HashSet<>();
    List<Rest> next = rests(goal.difference, null, List.of());
    for (int step = 0; step < steps && !effort.isSpent(); step++) {
      for (Rest rest : next) {
        Sum difference = rest.identity.difference;
        if (difference.size() == 0) {
          conclude(rest, goal);
          return true;
        } else if (difference.size() <= MAX_TERMS && seen.add(List.of(difference, rest.level))) {
          open.add(rest);
        }
      }
      Rest best = open.poll();
      next = new ArrayList<>();
      if (best == null) {
        break;
      }
      for (Step unfolding : unfoldings(best.identity.difference)) {
        next.addAll(
            rests(after(best.identity.difference, unfolding.rewrite), best, List.of(unfolding)));
      }
    }
    return false;
  }

  /** Of the term of highest degree without x, which no other unfolding could cancel. */
  private List<Step> unfoldings(Sum difference) {
    Monomial term = difference.filter(each -> each.weight == 0).terms().lastKey();
    long count = difference.coefficient(term);
    List<Step> steps = new ArrayList<>();
    for (int symbol : term.symbols()) {
      Identity equation = requireNonNull(equations.get(symbol));
      Monomial factor = term.without(Monomial.symbol(symbol));
      steps.add(new Step(new Rewrite(equation, count < 0, factor, Math.abs(count)), count > 0));
    }
    return steps;
  }

  private static Sum after(Sum difference, Rewrite rewrite) {
    return difference.plus(
        rewrite.backward ? rewrite.times : -rewrite.times,
        rewrite.factor,
        rewrite.identity.difference);
  }

  /** A difference as it is, and after lemmas and hypotheses, if those shorten it. */
  private List<Rest> rests(Sum start, @Nullable Rest parent, List<Step> first) {
    effort.spend(300L * start.size());
    Sum difference = start;
    List<Step> steps = new ArrayList<>(first);
    for (Step step = shortening(start, parent);
        step != null && !effort.isSpent();
        step = shortening(difference, parent)) {
      effort.spend(50L * difference.size());
      steps.add(step);
      difference = after(difference, step.rewrite);
    }
    Rest plain = new Rest(start, parent, first);
    return steps.equals(first)
        ? List.of(plain)
        : List.of(plain, new Rest(difference, parent, steps));
  }

  private @Nullable Step shortening(Sum difference, @Nullable Rest parent) {
    Step step = null;
    Rest latest = parent == null ? null : parent.hypothesis;
    for (Rest above = latest;
        step == null && above != null;
        above = above.parent == null ? null : above.parent.hypothesis) {
      step = shortening(difference, above.identity, !above.equals(latest));
    }
    for (int i = 0; step == null && i < Math.min(lemmas.size(), MAX_LEMMAS); i++) {
      step = shortening(difference, lemmas.get(i), true);
    }
    return step;
  }

  /** Unless it is {@code free}, the identity is a hypothesis, and holds only at smaller sizes. */
  private @Nullable Step shortening(Sum difference, Identity identity, boolean free) {
    effort.spend(40L * difference.size());
    for (Sum from : List.of(identity.left, identity.right)) {
      Monomial last = from.terms().lastKey();
      for (Map.Entry<Monomial, Long> term : difference.terms().entrySet()) {
        Monomial factor = term.getKey().over(last);
        if (factor == null || (factor.weight == 0 && !free)) {
          continue;
        }
        int side = Long.signum(term.getValue());
        long times = Long.MAX_VALUE;
        for (Map.Entry<Monomial, Long> part : from.terms().entrySet()) {
          long present = side * difference.coefficient(part.getKey().times(factor));
          times = Math.min(times, present / part.getValue());
          if (times <= 0) {
            break;
          }
        }
        if (times > 0) {
          Rewrite rewrite =
              new Rewrite(identity, from.equals(identity.left) != side > 0, factor, times);
          effort.spend(200L * identity.difference.size());
          if (shortens(difference, rewrite)) {
            return new Step(rewrite, side > 0);
          }
        }
      }
    }
    return null;
  }

  /** Writes the proofs along a path. A rest stays an identity of its own only if it is used. */
  private void conclude(Rest last, Identity goal) {
    Set<Identity> used = new HashSet<>();
    List<Rewrite> inner = List.of();
    for (Rest rest = last; rest != null; rest = rest.parent) {
      rest.steps.forEach(step -> used.add(step.rewrite.identity));
      if (used.contains(rest.identity) || (rest.parent == null && !inner.isEmpty())) {
        rest.identity.proof.addAll(inner);
        lemmas.add(rest.identity);
        inner = List.of(new Rewrite(rest.identity, false, Monomial.ONE, 1));
      }
      List<Rewrite> outer = new ArrayList<>();
      List<Rewrite> closing = new ArrayList<>();
      rest.steps.forEach(step -> (step.onTheLeft ? outer : closing).add(step.rewrite));
      for (Rewrite rewrite : inner) {
        outer.add(rewrite.within(rest.factor, rest.colours));
      }
      Collections.reverse(closing);
      outer.addAll(closing);
      inner = outer;
    }
    goal.proof.addAll(inner);
    lemmas.sort(Comparator.comparingInt(lemma -> size(lemma.difference)));
  }
}
