package io.github.fpaths.engine.constraints;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A residual with all that the inner loops need to know of it. */
public final class ConstraintType {
  /** In place of a type: no letter is left, so the pattern has occurred. */
  public static final int NONE = -1;

  public final Residual residual;
  public final int letters;
  public final int lanes;

  /** The lane of the next letter, and whether a later letter shares it. */
  public final int first;

  public final boolean repeats;

  /** The link of the next letter. */
  public final Link link;

  /** How many more stages it needs. */
  public final int stages;

  /**
   * Whether it is two letters, in different lanes and free of links and ties: one slot must precede
   * another.
   */
  public final boolean isPrecedence;

  /** The type after the next letter is placed. */
  public final int rest;

  /** For a type that waits for a later stage, the one that begins in the current stage. */
  public final int released;

  /** The earlier types that lie within this one, each with the set of lanes that it uses. */
  public final int[] innerTypes;

  public final int[] innerLanes;

  private ConstraintType(
      Residual residual,
      List<Residual> all,
      Map<Residual, Integer> ids,
      Map<IntArrayList, List<Integer>> byLanes) {
    this.residual = residual;
    letters = residual.length();
    lanes = Collections.max(residual.lanes()) + 1;
    first = residual.lanes().get(0);
    repeats = residual.lanes().lastIndexOf(first) > 0;
    link = residual.links().get(0);
    stages = Collections.frequency(residual.links(), Link.LATER);
    isPrecedence = lanes == 2 && residual.links().equals(List.of(Link.ANY, Link.ANY)) && !isTied();
    rest = ids.getOrDefault(residual.rest(), NONE);
    released = ids.getOrDefault(residual.released(), NONE);
    int own = requireNonNull(ids.get(residual));
    LongOpenHashSet found = new LongOpenHashSet();
    residual.forEachPart(
        (part, links, used) -> {
          for (int id : byLanes.getOrDefault(part, List.of())) {
            if (id < own
                && all.get(id).allows(links)
                && residual.ties().on(used).include(all.get(id).ties())) {
              found.add((long) id << 32 | used);
            }
          }
        });
    long[] inner = found.toLongArray();
    Arrays.sort(inner);
    innerTypes = Arrays.stream(inner).mapToInt(both -> (int) (both >> 32)).toArray();
    innerLanes = Arrays.stream(inner).mapToInt(both -> (int) both).toArray();
  }

  public boolean isTied() {
    return !residual.ties().equals(Ties.NONE);
  }

  /** The types that can arise from some patterns, and which of them are the patterns themselves. */
  public static final class Table {
    /** A type that lies within another comes before it. */
    public final ConstraintType[] types;

    public final int[] wholes;
    public final int lanes;

    private final Map<Residual, Integer> ids = new HashMap<>();

    /** The types of the {@code others} are known too, though no state starts with them. */
    public Table(List<Residual> patterns, List<Residual> others) {
      Set<Residual> found = new LinkedHashSet<>();
      for (Residual pattern : Stream.concat(patterns.stream(), others.stream()).toList()) {
        for (Residual residual = pattern; residual.length() > 0; residual = residual.rest()) {
          found.add(residual);
          found.add(residual.links().get(0) == Link.LATER ? residual.released() : residual);
        }
      }
      List<Residual> all = new ArrayList<>(found);
      all.sort(
          Comparator.comparingInt(
              residual ->
                  32 * residual.length()
                      - Collections.frequency(residual.links(), Link.ANY)
                      + residual.ties().count()));
      Map<IntArrayList, List<Integer>> byLanes = new HashMap<>();
      for (Residual residual : all) {
        byLanes
            .computeIfAbsent(new IntArrayList(residual.lanes()), key -> new ArrayList<>())
            .add(ids.size());
        ids.put(residual, ids.size());
      }
      types =
          all.stream()
              .map(residual -> new ConstraintType(residual, all, ids, byLanes))
              .toArray(ConstraintType[]::new);
      wholes = patterns.stream().mapToInt(this::idOf).toArray();
      lanes = Arrays.stream(types).mapToInt(type -> type.lanes).max().orElse(1);
    }

    public int idOf(Residual residual) {
      return requireNonNull(ids.get(residual));
    }
  }
}
