package io.github.fpaths.explorer.compare;

import io.github.fpaths.Budget;
import io.github.fpaths.discovery.Equidistribution;
import io.github.fpaths.discovery.Match;
import io.github.fpaths.discovery.MatchProof;
import io.github.fpaths.explorer.server.Jobs;
import io.github.fpaths.explorer.server.Parameters;
import io.github.fpaths.proofs.EquivalenceProof;
import io.github.fpaths.proofs.EquivalenceProof.Method;
import io.github.fpaths.proofs.EquivalenceProof.Verdict;
import io.github.fpaths.proofs.internal.PaperMap;
import io.github.fpaths.statistics.internal.Expression;
import io.github.fpaths.statistics.internal.StatisticPairs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The statistics that are distributed alike on two classes: those that are proved to be, and those
 * that agree as far as a size.
 */
public final class MatchRoute {
  /** Every object is made, so the limit on their number comes sooner. */
  private static final int MAX_SIZE = 30;

  private static final int SHOWN = 12;

  /**
   * Some formulas on each class.
   *
   * @param keep how to ask for a bijection that keeps them, if one is known
   * @param failsAt a size at which they are known not to match
   */
  record Row(
      List<String> left, List<String> right, @Nullable String keep, @Nullable Integer failsAt) {}

  /**
   * @param offset the size in the second class less that in the first; null if the counts differ
   * @param same whether the two classes are one
   * @param cited the rows that the paper's bijection keeps
   * @param proved the matches, or their parts, that the checker has passed
   * @param rows the matches that are neither proved nor refuted
   * @param refuted those that fail at a larger size
   * @param more whether there are further matches
   * @param note what to know of the search for proofs; empty while it goes on
   */
  record Matches(
      int size,
      @Nullable Integer offset,
      boolean same,
      List<Row> cited,
      List<Row> proved,
      List<Row> rows,
      List<Row> refuted,
      boolean more,
      String note) {}

  private final int size;
  private final Match match;
  private final Optional<PaperMap> paper;
  private final Consumer<Object> results;
  private final boolean more;

  // A row is its pairs of formulas.
  private final List<List<Map.Entry<String, String>>> cited = new ArrayList<>();

  /** The matches that the paper does not settle. */
  private final List<Equidistribution> open = new ArrayList<>();

  private MatchRoute(ClassPair pair, int size, Budget budget, Consumer<Object> results) {
    this.size = size;
    this.results = results;
    match = Match.of(pair.first(), pair.second(), size, budget);
    paper =
        PaperMap.between(pair.first(), pair.second())
            .filter(map -> match.offset().stream().anyMatch(offset -> offset == map.shift()));
    paper.ifPresent(map -> cited.add(map.kept()));
    List<Equidistribution> found = match.ofNativeStatistics(SHOWN + 1);
    more = found.size() > SHOWN;
    for (Equidistribution one : found.subList(0, Math.min(SHOWN, found.size()))) {
      List<Map.Entry<String, String>> kept =
          tight(one.pairs()).stream().filter(each -> paperKeeps(List.of(each))).toList();
      addIfNew(cited, kept);
      if (kept.size() < one.pairs().size()) {
        open.add(one);
      }
    }
  }

  public static Jobs.Job job(Parameters given) {
    ClassPair pair = ClassPair.of(given);
    int size = given.integer("size", 1, MAX_SIZE);
    return new Jobs.Job(
        pair.command("match", "--size " + size + " --prove"),
        (budget, results) -> new MatchRoute(pair, size, budget, results).prove());
  }

  private boolean paperKeeps(List<Map.Entry<String, String>> pairs) {
    return paper.isPresent() && paper.get().keeps(pairs);
  }

  private static List<Map.Entry<String, String>> tight(List<Map.Entry<String, String>> pairs) {
    return pairs.stream()
        .map(one -> Map.entry(Expression.normal(one.getKey()), Expression.normal(one.getValue())))
        .toList();
  }

  /** No row stays that is part of another. */
  private static void addIfNew(
      List<List<Map.Entry<String, String>>> rows, List<Map.Entry<String, String>> row) {
    if (!row.isEmpty() && rows.stream().noneMatch(known -> known.containsAll(row))) {
      rows.removeIf(row::containsAll);
      rows.add(row);
    }
  }

  private void prove() {
    send(List.of(), "");
    List<MatchProof> proofs = match.prove(open, soFar -> send(soFar, ""));
    send(
        proofs,
        proofs.stream().anyMatch(MatchProof::ranOutOfTime)
            ? "The search for proofs was interrupted by its time limit, so not all were tried."
            : "No proof was found of these rows; there may still be one.");
  }

  /** There is a proof for each open match, or none yet. */
  private void send(List<MatchProof> proofs, String note) {
    List<List<Map.Entry<String, String>>> proved = new ArrayList<>();
    List<List<Map.Entry<String, String>>> bijective = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    List<Row> refuted = new ArrayList<>();
    if (proofs.isEmpty()) {
      open.forEach(one -> rows.add(row(tight(one.pairs()), false, null)));
    }
    for (MatchProof proof : proofs) {
      List<Map.Entry<String, String>> part = tight(proof.provedPairs());
      if (!paperKeeps(part)) {
        addIfNew(proved, part);
      }
      if (proof.proof().flatMap(EquivalenceProof::method).equals(Optional.of(Method.BIJECTION))) {
        bijective.add(part);
      }
      List<Map.Entry<String, String>> whole = tight(proof.match().pairs());
      if (proof.verdict() == Verdict.UNKNOWN) {
        rows.add(row(whole, false, null));
      }
      proof.differingSize().ifPresent(at -> refuted.add(row(whole, false, at)));
    }
    // Between families the page shows only the paper's map, and it seeks no other with a shift.
    boolean shown = paper.isEmpty() && match.firstDifference().isEmpty();
    results.accept(
        new Matches(
            size,
            match.offset().isPresent() ? match.offset().getAsInt() : null,
            match.isOfOneClass(),
            cited.stream().map(row -> row(row, true, null)).toList(),
            proved.stream().map(row -> row(row, shown && bijective.contains(row), null)).toList(),
            rows,
            refuted,
            more,
            note));
  }

  private static Row row(
      List<Map.Entry<String, String>> pairs, boolean offered, @Nullable Integer failsAt) {
    return new Row(
        pairs.stream().map(Map.Entry::getKey).toList(),
        pairs.stream().map(Map.Entry::getValue).toList(),
        offered ? StatisticPairs.write(pairs) : null,
        failsAt);
  }
}
