package io.github.fpaths.discovery;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The matches that were met so far, up to the symmetries that are in use. */
final class KnownMatches {
  /** By their two sets of objects, with all their images. */
  private final Map<LongArrayList, List<MatchSpan>> given = new HashMap<>();

  /** The bases of those that a limit left out. They are many, and so are looked up by hashing. */
  private final Map<LongArrayList, Set<List<LongArrayList>>> leftOut = new HashMap<>();

  /**
   * Takes a match by its images. With {@code eitherWay}, it also stands for that with its two sides
   * exchanged.
   */
  void addGiven(List<MatchSpan> images, boolean eitherWay) {
    for (MatchSpan image : images) {
      add(image);
      if (eitherWay) {
        add(image.exchanged());
      }
    }
  }

  private void add(MatchSpan span) {
    if (!follows(span)) {
      given.computeIfAbsent(span.sets(), sets -> new ArrayList<>()).add(span);
    }
  }

  void addLeftOut(Correspondence match) {
    MatchSpan span = match.span();
    leftOut.computeIfAbsent(span.sets(), sets -> new HashSet<>()).add(span.basis());
  }

  /** Whether it follows from an image of one that was given, or is an image of one left out. */
  boolean covers(Correspondence match) {
    return follows(match.span())
        || (!leftOut.isEmpty()
            && match.images().stream()
                .anyMatch(image -> wasLeftOut(image) || wasLeftOut(image.exchanged())));
  }

  private boolean follows(MatchSpan span) {
    return given.getOrDefault(span.sets(), List.of()).stream()
        .anyMatch(other -> other.contains(span));
  }

  private boolean wasLeftOut(MatchSpan span) {
    Set<List<LongArrayList>> bases = leftOut.get(span.sets());
    return bases != null && bases.contains(span.basis());
  }
}
