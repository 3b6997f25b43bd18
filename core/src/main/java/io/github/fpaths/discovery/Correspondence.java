package io.github.fpaths.discovery;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The claim that quantities on one class are distributed, jointly, like some on another. */
record Correspondence(List<MatchLink> links) {
  /** An odd number with no pattern in its digits. */
  private static final long BASE = 0x9E3779B97F4A7C15L;

  Correspondence with(MatchLink link) {
    return new Correspondence(Stream.concat(links.stream(), Stream.of(link)).toList());
  }

  private StatisticTable table(boolean left) {
    return (left ? links.get(0).left : links.get(0).right).table();
  }

  /** A hash of an object's values. */
  private long key(boolean left, int object) {
    long key = 1;
    for (int i = 0; i < links.size(); i++) {
      key = key * BASE + links.get(i).at(left, object);
    }
    return HashCommon.murmurHash3(key);
  }

  /**
   * Compares a hash of each size's distribution, the small sizes first. It never errs in saying no.
   */
  boolean seemsToHold() {
    int[] starts = table(true).starts;
    for (int k = 0; k + 1 < starts.length; k++) {
      long sum = 0;
      for (int object = starts[k]; object < starts[k + 1]; object++) {
        sum += key(true, object) - key(false, object);
      }
      if (sum != 0) {
        return false;
      }
    }
    return true;
  }

  /** Without hashes: the objects of both classes get one number for each tuple of values. */
  boolean holds() {
    int[] starts = table(true).starts;
    for (int k = 0; k + 1 < starts.length; k++) {
      int[][] tuples = new int[2][starts[k + 1] - starts[k]];
      for (MatchLink link : links) {
        Long2IntMap longer = new Long2IntOpenHashMap();
        for (int side = 0; side < 2; side++) {
          for (int i = 0; i < tuples[side].length; i++) {
            long tuple = ((long) tuples[side][i] << 32) + link.at(side == 0, starts[k] + i);
            tuples[side][i] = longer.computeIfAbsent(tuple, fresh -> longer.size());
          }
        }
      }
      Arrays.stream(tuples).forEach(Arrays::sort);
      if (!Arrays.equals(tuples[0], tuples[1])) {
        return false;
      }
    }
    return true;
  }

  /** How many different values it takes at the last size. The more, the more it says. */
  int distinctValues() {
    int[] starts = table(true).starts;
    LongOpenHashSet keys = new LongOpenHashSet();
    IntStream.range(starts[starts.length - 2], starts[starts.length - 1])
        .forEach(object -> keys.add(key(true, object)));
    return keys.size();
  }

  int complexity() {
    return links.stream().mapToInt(MatchLink::complexity).sum();
  }

  /** How many different statistics its two sides name, with n as one. */
  int names() {
    return (int)
        (links.stream().flatMapToInt(link -> link.left.rows()).distinct().count()
            + links.stream().flatMapToInt(link -> link.right.rows()).distinct().count());
  }

  /** Whether the symmetry with this image takes each left quantity to its right one. */
  boolean isCarriedBy(int image) {
    return links.stream()
        .allMatch(
            link -> Arrays.equals(link.left.print(image, 0), link.right.print(0, link.constant)));
  }

  MatchSpan span() {
    return span(0, 0);
  }

  /** What it becomes under a symmetry on each side. */
  List<MatchSpan> images() {
    List<MatchSpan> images = new ArrayList<>();
    for (int left = 0; left < table(true).prints.images(); left++) {
      for (int right = 0; right < table(false).prints.images(); right++) {
        images.add(span(left, right));
      }
    }
    return images;
  }

  private MatchSpan span(int leftImage, int rightImage) {
    MatchSpan span = MatchSpan.ofSizes(table(true), leftImage, table(false), rightImage);
    for (MatchLink link : links) {
      span = span.with(leftImage + rightImage == 0 ? link.row : link.row(leftImage, rightImage));
    }
    return span;
  }
}
