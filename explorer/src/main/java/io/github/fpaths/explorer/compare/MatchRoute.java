package io.github.fpaths.explorer.compare;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.discovery.Equidistribution;
import io.github.fpaths.discovery.Match;
import io.github.fpaths.explorer.server.Jobs;
import io.github.fpaths.explorer.server.Parameters;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.proofs.Bijection;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The statistics that are distributed alike on two classes: those that a bijection is proved to
 * keep, and those that agree as far as a size.
 */
public final class MatchRoute {
  /** Every object is made, so the limit on their number comes sooner. */
  private static final int MAX_SIZE = 30;

  private static final int SHOWN = 12;

  /**
   * Some formulas on each class.
   *
   * @param keep how to ask for a bijection that keeps them, if one is known and can be asked for
   */
  record Row(List<String> left, List<String> right, @Nullable String keep) {}

  /**
   * @param offset the size in the second class less that in the first; null if the counts differ
   * @param proved the rows that hold at every size
   * @param cited whether those rest on the paper
   * @param rows the others
   * @param more whether there are further matches
   * @param note what to know of the search for bijections; may be empty
   */
  record Matches(
      int size,
      @Nullable Integer offset,
      List<Row> proved,
      boolean cited,
      List<Row> rows,
      boolean more,
      String note) {}

  private final ClassPair pair;
  private final int size;
  private final Match match;
  private final Optional<PaperMap> paper;
  private final Consumer<Object> results;
  private final boolean more;

  // A row is its pairs of formulas.
  private final List<List<Map.Entry<String, String>>> observed;
  private final List<List<Map.Entry<String, String>>> proved = new ArrayList<>();

  private MatchRoute(ClassPair pair, int size, Budget budget, Consumer<Object> results) {
    this.pair = pair;
    this.size = size;
    this.results = results;
    match = Match.of(pair.first(), pair.second(), size, budget);
    paper =
        PaperMap.between(pair)
            .filter(map -> match.offset().stream().anyMatch(offset -> offset == map.shift()));
    List<Equidistribution> found = match.ofNativeStatistics(SHOWN + 1);
    more = found.size() > SHOWN;
    observed = found.stream().limit(SHOWN).map(this::pairs).toList();
  }

  public static Jobs.Job job(Parameters given, Searches searches) {
    ClassPair pair = ClassPair.of(given);
    int size = given.integer("size", 1, MAX_SIZE);
    return new Jobs.Job(
        pair.command("match", "--size " + size),
        (budget, results) -> new MatchRoute(pair, size, budget, results).prove(searches, budget));
  }

  private List<Map.Entry<String, String>> pairs(Equidistribution found) {
    return IntStream.range(0, found.left().size())
        .mapToObj(i -> Map.entry(tight(found.left().get(i)), tight(found.right().get(i))))
        .toList();
  }

  private static String tight(String formula) {
    return formula.replace(" ", "");
  }

  private void prove(Searches searches, Budget budget) {
    if (paper.isPresent()) {
      proved.add(paper.get().kept());
      candidates().filter(row -> !isProved(row) && paper.get().keeps(row)).forEach(proved::add);
      send("");
    } else if (match.firstDifference().isPresent() || !pair.hasPatterns()) {
      send("");
    } else {
      send("");
      try {
        search(searches, budget);
      } catch (OutOfTimeException e) {
        send("The search for bijections was interrupted by its time limit, so not all were tried.");
        return;
      }
      send(
          observed.stream().allMatch(this::isProved)
              ? ""
              : "No bijection was found that keeps one of these rows; there may still be one.");
    }
  }

  private void search(Searches searches, Budget budget) {
    Optional<? extends Bijection<?, ?>> free = searches.of(pair, List.of(), budget).bijection();
    // Trees that keep a statistic refine those that keep none, so these must match first.
    if (free.isEmpty()) {
      return;
    }
    if (!free.get().keptStatistics().isEmpty()) {
      proved.add(free.get().keptStatistics());
      send("");
    }
    if (free.get().symmetry().isPresent()) {
      return;
    }
    List<Map.Entry<String, String>> failed = new ArrayList<>();
    for (List<Map.Entry<String, String>> row : candidates().toList()) {
      if (isProved(row) || row.stream().anyMatch(failed::contains) || !rulesFollow(row)) {
        continue;
      }
      if (searches.of(pair, row, budget).bijection().isPresent()) {
        proved.removeIf(row::containsAll);
        proved.add(row);
        send("");
      } else if (row.size() == 1) {
        failed.addAll(row);
      }
    }
  }

  /** Each pair of a row is a match of its own, and easier to keep than the whole. */
  private Stream<List<Map.Entry<String, String>>> candidates() {
    return Stream.concat(observed.stream().flatMap(List::stream).map(List::of), observed.stream())
        .distinct();
  }

  private boolean isProved(List<Map.Entry<String, String>> row) {
    return proved.stream().anyMatch(known -> known.containsAll(row));
  }

  /** Whether some way of growing each class can follow its side of a row. */
  private boolean rulesFollow(List<Map.Entry<String, String>> row) {
    return canBeAskedFor(row)
        && ruleFollows(pair.first(), row.stream().map(Map.Entry::getKey).toList())
        && ruleFollows(pair.second(), row.stream().map(Map.Entry::getValue).toList());
  }

  private static boolean ruleFollows(CombinatorialClass<?> set, List<String> statistics) {
    return Transcripts.canFollow(
        PatternFamily.basisFor("a bijection", set), statistics, Budget.unlimited());
  }

  /** A formula with the size n in it is no statistic. */
  private boolean canBeAskedFor(List<Map.Entry<String, String>> row) {
    try {
      pair.require(row);
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private void send(String note) {
    results.accept(
        new Matches(
            size,
            match.offset().isPresent() ? match.offset().getAsInt() : null,
            proved.stream().map(row -> row(row, canBeAskedFor(row))).toList(),
            paper.isPresent(),
            observed.stream().filter(row -> !isProved(row)).map(row -> row(row, false)).toList(),
            more,
            note));
  }

  private static Row row(List<Map.Entry<String, String>> pairs, boolean offered) {
    return new Row(
        pairs.stream().map(Map.Entry::getKey).toList(),
        pairs.stream().map(Map.Entry::getValue).toList(),
        offered ? pairs.stream().map(Object::toString).collect(joining(",")) : null);
  }
}
