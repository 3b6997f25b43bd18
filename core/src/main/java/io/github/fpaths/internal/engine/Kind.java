package io.github.fpaths.internal.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A residual with all that the inner loops need to know of it. */
final class Kind {
  /** In place of a kind: no letter is left, so the pattern has occurred. */
  static final int NONE = -1;

  final int letters;
  final int lanes;

  /** The lane of the next letter, and whether a later letter shares it. */
  final int first;

  final boolean repeats;

  /** The link of the next letter. */
  final Link link;

  /** How many more stages it needs. */
  final int stages;

  /**
   * Whether it is two letters, in different lanes and free of links: one slot must precede another.
   */
  final boolean isPrecedence;

  /** The kind after the next letter is placed. */
  final int rest;

  /** For a kind that waits for a later stage, the one that begins in the current stage. */
  final int released;

  /** The earlier kinds that lie within this one, each with the set of lanes that it uses. */
  final int[] innerKinds;

  final int[] innerLanes;

  private Kind(Residual residual, List<Residual> all, Map<Residual, Integer> ids) {
    letters = residual.length();
    lanes = Collections.max(residual.lanes()) + 1;
    first = residual.lanes().get(0);
    repeats = residual.lanes().lastIndexOf(first) > 0;
    link = residual.links().get(0);
    stages = Collections.frequency(residual.links(), Link.LATER);
    isPrecedence = lanes == 2 && residual.links().equals(List.of(Link.ANY, Link.ANY));
    rest = ids.getOrDefault(residual.rest(), NONE);
    released = ids.getOrDefault(residual.released(), NONE);
    IntArrayList kinds = new IntArrayList();
    IntArrayList used = new IntArrayList();
    for (int id = 0; !all.get(id).equals(residual); id++) {
      for (int embedding : residual.embeddingsOf(all.get(id))) {
        kinds.add(id);
        used.add(embedding);
      }
    }
    innerKinds = kinds.toIntArray();
    innerLanes = used.toIntArray();
  }

  /** The kinds that can arise from some patterns, and which of them are the patterns themselves. */
  static final class Table {
    /** A kind that lies within another comes before it. */
    final Kind[] kinds;

    final int[] wholes;
    final int lanes;

    Table(List<Residual> patterns) {
      Set<Residual> found = new LinkedHashSet<>();
      for (Residual pattern : patterns) {
        for (Residual residual = pattern; residual.length() > 0; residual = residual.rest()) {
          found.add(residual);
          found.add(residual.links().get(0) == Link.LATER ? residual.released() : residual);
        }
      }
      List<Residual> all = new ArrayList<>(found);
      all.sort(
          Comparator.comparingInt(
              residual ->
                  16 * residual.length() - Collections.frequency(residual.links(), Link.ANY)));
      Map<Residual, Integer> ids = new HashMap<>();
      all.forEach(residual -> ids.put(residual, ids.size()));
      kinds = all.stream().map(residual -> new Kind(residual, all, ids)).toArray(Kind[]::new);
      wholes = patterns.stream().mapToInt(all::indexOf).toArray();
      lanes = Arrays.stream(kinds).mapToInt(kind -> kind.lanes).max().orElse(1);
    }
  }
}
