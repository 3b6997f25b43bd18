package io.github.fpaths.engine.constraints;

import io.github.fpaths.patterns.Pattern;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The letters that a pattern still lacks, in the order in which they would be placed. Each has a
 * lane, which is the rank of its slot among those of the others, and a link. Only rules use ties.
 */
public record Residual(List<Integer> lanes, List<Link> links, Ties ties) {
  /** A slot that gets a letter gets a least one, and a greatest. So that tie alone says nothing. */
  public Residual {
    if (ties.count() == 1 && ties.last() == 0 && links.equals(List.of(Link.ANY))) {
      ties = Ties.NONE;
    }
  }

  public Residual(List<Integer> lanes, List<Link> links) {
    this(lanes, links, Ties.NONE);
  }

  /** The residual with these slots, in any numbering that keeps their order. */
  static Residual of(List<Integer> slots, List<Link> links) {
    List<Integer> distinct = new ArrayList<>(new TreeSet<>(slots));
    List<Integer> lanes = new ArrayList<>();
    for (int slot : slots) {
      lanes.add(distinct.indexOf(slot));
    }
    return new Residual(lanes, List.copyOf(links));
  }

  /** A whole pattern, placed from left to right into slots that are values. */
  public static Residual byPosition(Pattern pattern) {
    List<Integer> slots = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int i = 1; i <= pattern.length(); i++) {
      slots.add(pattern.get(i));
      links.add(pattern.isAdjacent(i) ? Link.NEXT : Link.ANY);
    }
    return of(slots, links);
  }

  /**
   * A whole pattern with its shading, placed from left to right into a permutation that has no
   * letter yet; or null, unless only whole rows and columns are shaded.
   */
  public static @Nullable Residual bivincular(Pattern pattern) {
    int length = pattern.length();
    int rows = (2 << length) - 1;
    int columns = rows;
    int cells = 0;
    for (int column = 0; column <= length; column++) {
      for (int row = 0; row <= length; row++) {
        if (pattern.isShaded(column, row)) {
          cells++;
        } else {
          rows &= ~(1 << row);
          columns &= ~(1 << column);
        }
      }
    }
    int blank = (length + 1 - Integer.bitCount(rows)) * (length + 1 - Integer.bitCount(columns));
    if (cells + blank != (length + 1) * (length + 1)) {
      return null;
    }
    Residual plain = byPosition(pattern);
    List<Link> links = new ArrayList<>(plain.links);
    links.set(0, Ties.has(columns, 0) ? Link.NEXT : Link.ANY);
    return new Residual(
        plain.lanes,
        List.copyOf(links),
        new Ties(
            rows & ((1 << length) - 2),
            rows & 1,
            (rows & 1 << length) >> 1,
            Ties.has(columns, length) ? 1 << pattern.get(length) : 0));
  }

  /**
   * Whether a whole pattern speaks of the start or the first slot, and so is not forbidden anew.
   */
  public boolean isAnchored() {
    return links.get(0) == Link.NEXT || (ties.bottom() | ties.top()) != 0;
  }

  /**
   * A whole classical pattern, placed from its largest value down into slots that are positions.
   */
  public static Residual byValue(Pattern pattern) {
    List<Integer> slots = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int value = pattern.length() - 1; value >= 0; value--) {
      Link link = Link.LATER;
      for (int i = 1; i <= pattern.length(); i++) {
        if (pattern.get(i) == value) {
          slots.add(i);
          links.add(link);
          link = Link.SAME;
        }
      }
    }
    return of(slots, links);
  }

  int length() {
    return lanes.size();
  }

  /** What is left once the first letter is placed. */
  Residual rest() {
    Residual rest = of(lanes.subList(1, length()), links.subList(1, length()));
    return new Residual(rest.lanes, rest.links, ties.after(lanes.get(0)));
  }

  /** The same letters, to begin in the current stage. */
  Residual released() {
    List<Link> free = new ArrayList<>(links);
    free.set(0, Link.SAME);
    return new Residual(lanes, List.copyOf(free), ties);
  }

  /** Gives each choice of some of its letters, with the set of this one's lanes that they use. */
  void forEachPart(Part action) {
    int[] reduced = new int[length()];
    Link[] between = new Link[length()];
    for (int letters = 1; letters < 1 << length(); letters++) {
      int used = 0;
      int count = 0;
      Link link = null;
      for (int i = 0; letters >> i != 0; i++) {
        link = link == null ? links.get(i) : link.then(links.get(i));
        if ((letters >> i & 1) != 0) {
          reduced[count] = lanes.get(i);
          used |= 1 << reduced[count];
          between[count++] = link;
          link = null;
        }
      }
      for (int i = 0; i < count; i++) {
        reduced[i] = Integer.bitCount(used & ((1 << reduced[i]) - 1));
      }
      action.accept(IntArrayList.wrap(reduced, count), between, used);
    }
  }

  /** The lanes and links of some letters, which hold only during the call. */
  interface Part {
    void accept(IntArrayList lanes, Link[] links, int used);
  }

  /** Whether letters in its lanes that have these links are an occurrence of it. */
  boolean allows(Link[] found) {
    for (int i = 0; i < length(); i++) {
      if (links.get(i) != Link.ANY && links.get(i) != found[i]) {
        return false;
      }
    }
    return true;
  }
}
