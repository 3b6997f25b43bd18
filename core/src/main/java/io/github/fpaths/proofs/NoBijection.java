package io.github.fpaths.proofs;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.Budget;
import io.github.fpaths.Explanation;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.proofs.internal.MapSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Explains a search for a bijection that found none, and tells "there is none" from "none was
 * found".
 */
record NoBijection(
    CombinatorialClass<?> source,
    CombinatorialClass<?> target,
    List<Map.Entry<String, String>> keep,
    int shift) {
  private static final String ASK_LESS =
      "Demand fewer statistics, or none; `match` lists those that are distributed alike.";

  Explanation ofCounts(Counts counts) {
    return new Explanation(
        "There is no bijection"
            + between()
            + (keep.isEmpty() && shift == 0 ? " that keeps the size" : demands())
            + ": "
            + counts.outcome()
            + ".",
        keep.isEmpty()
            ? "`wilf` groups classes by their counts, and `--shift` moves the sizes."
            : ASK_LESS);
  }

  Explanation ofSearch(MapSearch search, Budget budget) {
    String unfollowed =
        Stream.of(search.first, search.second)
            .flatMap(study -> Stream.ofNullable(study.unfollowed(budget)))
            .distinct()
            .collect(joining(", and "));
    return new Explanation(
        "No bijection was found"
            + between()
            + demands()
            + ", though there may be one: "
            + (unfollowed.isEmpty() ? search.obstacle() : unfollowed)
            + ".",
        !unfollowed.isEmpty()
            ? ASK_LESS
            : "`prove` with the same classes"
                + (keep.isEmpty() && shift == 0 ? "" : " and options")
                + " compares more of their counts"
                + (search.hadRules() ? ", and may prove them equal by their equations." : "."));
  }

  private String between() {
    return " from " + source.title() + " to " + target.title();
  }

  private String demands() {
    List<String> all = new ArrayList<>();
    if (shift != 0) {
      all.add((shift > 0 ? "raises" : "lowers") + " the size by " + Math.abs(shift));
    }
    if (!keep.isEmpty()) {
      all.add(keep.stream().map(Object::toString).collect(joining(",", "keeps ", "")));
    }
    return all.isEmpty() ? "" : " that " + String.join(" and ", all);
  }
}
