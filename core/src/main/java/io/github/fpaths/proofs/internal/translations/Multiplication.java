package io.github.fpaths.proofs.internal.translations;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.checker.grammars.NaturalPolynomial;
import io.github.fpaths.checker.grammars.NaturalPolynomial.Product;
import io.github.fpaths.internal.BudgetCheck;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bijection between pairs of elements of two sums and the elements of their product. Where
 * pairs of terms give the same monomial, they take its colours in turn. Of equal factors, those of
 * the left element come first.
 */
final class Multiplication {
  /** The colours that one pair of terms takes, and by factor whether it comes from the left. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Block(
      int left,
      int right,
      int term,
      long first,
      long end,
      long rightColours,
      int leftFactors,
      boolean[] fromLeft) {}

  private final Long2ObjectMap<Block> byPair = new Long2ObjectOpenHashMap<>();
  private final Int2ObjectMap<List<Block>> byTerm = new Int2ObjectOpenHashMap<>();

  /**
   * The product is added to a larger sum.
   *
   * @param taken by monomial, the colours that this sum has so far. It is brought up to date
   */
  Multiplication(
      NaturalPolynomial left,
      NaturalPolynomial right,
      Int2LongMap taken,
      Monomials monomials,
      BudgetCheck budgetCheck) {
    left.terms()
        .forEach(
            (one, colours) ->
                right
                    .terms()
                    .forEach(
                        (other, more) -> {
                          Product product = one.times(other);
                          budgetCheck.after(1L + product.weight() + product.factors().size());
                          int term = monomials.number(product);
                          long first = taken.get(term);
                          long end = few(colours.multiply(more).add(BigInteger.valueOf(first)));
                          taken.put(term, end);
                          add(
                              new Block(
                                  monomials.number(one),
                                  monomials.number(other),
                                  term,
                                  first,
                                  end,
                                  more.longValue(),
                                  one.weight() + one.factors().size(),
                                  merge(one, other)));
                        }));
  }

  private static long few(BigInteger colours) {
    if (colours.bitLength() >= Long.SIZE) {
      throw new LimitExceededException("a term of the bijection has more than 2^63 colours");
    }
    return colours.longValue();
  }

  private static boolean[] merge(Product left, Product right) {
    int atoms = left.weight() + right.weight();
    List<Integer> own = left.factors();
    List<Integer> its = right.factors();
    boolean[] fromLeft = new boolean[atoms + own.size() + its.size()];
    Arrays.fill(fromLeft, 0, left.weight(), true);
    for (int i = 0, j = 0; i < own.size(); ) {
      if (j == its.size() || own.get(i) <= its.get(j)) {
        fromLeft[atoms + i++ + j] = true;
      } else {
        j++;
      }
    }
    return fromLeft;
  }

  private void add(Block block) {
    byPair.put(pair(block.left, block.right), block);
    byTerm.computeIfAbsent(block.term, fresh -> new ArrayList<>()).add(block);
  }

  private static long pair(int left, int right) {
    return (long) left << Integer.SIZE | right;
  }

  /** The monomials of the product. */
  int[] terms() {
    return byTerm.keySet().toIntArray();
  }

  Element join(Element left, Element right) {
    Block block = byPair.get(pair(left.term, right.term));
    Element[] factors = new Element[block.fromLeft.length];
    for (int at = 0, i = 0, j = 0; at < factors.length; at++) {
      factors[at] = block.fromLeft[at] ? left.factors[i++] : right.factors[j++];
    }
    return new Element(
        block.term, block.first + left.colour * block.rightColours + right.colour, factors);
  }

  /** The two parts; or null, if the element belongs to the rest of the larger sum. */
  Element @Nullable [] split(Element element) {
    for (Block block : byTerm.getOrDefault(element.term, List.of())) {
      if (block.first <= element.colour && element.colour < block.end) {
        Element[] left = new Element[block.leftFactors];
        Element[] right = new Element[element.factors.length - left.length];
        for (int at = 0, i = 0, j = 0; at < element.factors.length; at++) {
          if (block.fromLeft[at]) {
            left[i++] = element.factors[at];
          } else {
            right[j++] = element.factors[at];
          }
        }
        long colour = element.colour - block.first;
        return new Element[] {
          new Element(block.left, colour / block.rightColours, left),
          new Element(block.right, colour % block.rightColours, right)
        };
      }
    }
    return null;
  }
}
