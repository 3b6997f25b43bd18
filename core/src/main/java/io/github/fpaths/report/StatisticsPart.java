package io.github.fpaths.report;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Family;
import io.github.fpaths.classes.Query;
import io.github.fpaths.classes.Rational;
import io.github.fpaths.classes.internal.ways.OwnWays;
import io.github.fpaths.discovery.BivariateEquation;
import io.github.fpaths.discovery.BivariateGuess;
import io.github.fpaths.figures.Figures;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.proofs.DistributionProof;
import io.github.fpaths.proofs.internal.prose.DefinitionProse;
import io.github.fpaths.statistics.FPathStatistics;
import io.github.fpaths.statistics.Statistic;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The distributions of a few statistics, each with its proved equation or else a guessed one. */
final class StatisticsPart {
  private static final int SHOWN = 3;
  private static final int TRIAL_SIZE = 6;
  private static final int LAST_TRIAL_SIZE = 16;
  private static final BigInteger ENOUGH_MEMBERS = BigInteger.valueOf(20);
  private static final int LAST_ROW = 7;
  private static final int LAST_SIZE = 32;
  private static final int LONGEST_FRACTION = 12;
  private static final String TASK = "the count by statistics";
  private static final String GUESSING = "the search for equations of statistics";
  private static final String PROVING = "the search for theorems on statistics";

  /** The most studied come first, and then the others in the class's own order. */
  private static final List<String> CLASSICAL =
      List.of("asc", "zeros", "lrmax", "peaks", "distinct");

  /** The distributions are at consecutive sizes, and the last is not empty. */
  private record Counted(
      Statistic<?> statistic,
      List<Distribution> distributions,
      Optional<DistributionProof> proof,
      Optional<BivariateEquation> equation) {
    Distribution last() {
      return distributions.get(distributions.size() - 1);
    }
  }

  private StatisticsPart() {}

  /** Proofs are sought only if the class is {@code solved} without statistics. */
  static Part of(
      CombinatorialClass<?> set, List<BigInteger> counts, boolean solved, Schedule time) {
    int size = trialSize(set, counts);
    List<Statistic<?>> chosen =
        time.share(0.2).gather(TASK, (budget, sink) -> choose(set, size, budget, sink), SHOWN);
    List<Counted> counted = new ArrayList<>();
    for (int i = 0; i < chosen.size(); i++) {
      count(set, chosen.get(i), solved, time.share(1.0 / (chosen.size() - i)))
          .ifPresent(counted::add);
    }
    Optional<String> interruption = time.interruption(TASK, PROVING, GUESSING);
    return new Part(
        Part.Topic.STATISTICS,
        page -> {
          if (!counted.isEmpty()) {
            write(counted, page);
          } else if (interruption.isEmpty()) {
            page.paragraph("No statistic varies among the members of size " + size + ".");
          }
          interruption.ifPresent(page::paragraph);
        });
  }

  /**
   * Paths and trees with large steps have too few members at the usual size to tell statistics
   * apart.
   */
  private static int trialSize(CombinatorialClass<?> set, List<BigInteger> counts) {
    return IntStream.range(TRIAL_SIZE, Math.min(counts.size(), LAST_TRIAL_SIZE + 1))
        .filter(size -> set instanceof OwnWays && counts.get(size).compareTo(ENOUGH_MEMBERS) >= 0)
        .findFirst()
        .orElseGet(() -> MembersPart.inhabited(counts, TRIAL_SIZE));
  }

  /**
   * Passes over a statistic that is constant, or is distributed like an earlier one or its mirror
   * image.
   */
  private static void choose(
      CombinatorialClass<?> set, int size, Budget budget, Consumer<Statistic<?>> sink) {
    List<Statistic<?>> all = new ArrayList<>(set.statistics());
    if (set instanceof Family) {
      // The checker knows a family's own statistics, and not those of its F-paths.
      List<String> carried = FPathStatistics.all().stream().map(Statistic::name).toList();
      all.sort(Comparator.comparing(one -> carried.contains(one.name())));
    } else {
      all.sort(
          Comparator.comparingInt(
              one -> Math.floorMod(CLASSICAL.indexOf(one.name()), CLASSICAL.size() + 1)));
    }
    Set<List<BigInteger>> seen = new HashSet<>();
    for (Statistic<?> statistic : all) {
      set.count(
          size,
          size,
          Query.all().by(statistic.name()),
          budget,
          distribution -> {
            List<BigInteger> counts = new ArrayList<>(distribution.counts().values());
            if (counts.size() > 1 && seen.add(List.copyOf(counts))) {
              Collections.reverse(counts);
              seen.add(counts);
              sink.accept(statistic);
            }
          });
    }
  }

  private static Optional<Counted> count(
      CombinatorialClass<?> set, Statistic<?> statistic, boolean solved, Schedule time) {
    Optional<DistributionProof> proof =
        solved ? prove(set, statistic.name(), time.share(0.5)) : Optional.empty();
    Query query = Query.all().by(statistic.name());
    List<Distribution> all =
        time.share(0.7)
            .gather(
                TASK,
                (budget, sink) -> set.count(0, Integer.MAX_VALUE, query, budget, sink),
                LAST_SIZE + (statistic.isDefinedAt(0) ? 1 : 0));
    int last = all.size() - 1;
    while (last >= 0 && all.get(last).counts().isEmpty()) {
      last--;
    }
    if (last < 1) {
      return Optional.empty();
    }
    List<Distribution> shown = all.subList(0, last + 1);
    if (proof.isPresent()) {
      return Optional.of(new Counted(statistic, shown, proof, Optional.empty()));
    }
    Optional<BivariateEquation> equation =
        time.attempt(GUESSING, budget -> BivariateGuess.of(all, budget))
            .flatMap(guess -> guess.equations().stream().findFirst())
            .filter(found -> found.toString().length() <= DistributionPart.LONGEST_EQUATION);
    return Optional.of(new Counted(statistic, shown, proof, equation));
  }

  private static Optional<DistributionProof> prove(
      CombinatorialClass<?> set, String statistic, Schedule time) {
    Optional<DistributionProof> proof =
        time.attempt(
            PROVING,
            budget ->
                DistributionProof.of(set, List.of(statistic), budget).withConsequences(budget));
    if (proof.filter(DistributionProof::ranOutOfTime).isPresent()) {
      time.ranOut(PROVING);
    }
    return proof.filter(found -> found.equation().isPresent());
  }

  private static void write(List<Counted> counted, Page page) {
    counted.forEach(one -> write(one, page));
    page.figure(
        counted.stream()
            .map(one -> Figures.ofDistributions(List.of(one.last())).withoutCaptions())
            .toList(),
        "The share of the members with each value, drawn from exact counts: "
            + Text.listed(
                counted.stream()
                    .map(one -> "`" + one.statistic().name() + "` at size " + one.last().size())
                    .toList())
            + ".");
    for (Counted one : counted) {
      String name = one.statistic().name();
      page.numbers(
          "the numbers for `" + name + "`",
          Stream.concat(
              Stream.of("size," + name + ",count"),
              one.distributions().stream()
                  .flatMap(
                      at ->
                          at.counts().entrySet().stream()
                              .map(
                                  row ->
                                      at.size()
                                          + ","
                                          + row.getKey().get(0)
                                          + ","
                                          + row.getValue()))));
    }
  }

  private static void write(Counted counted, Page page) {
    String name = counted.statistic().name();
    Distribution last = counted.last();
    Rational mean = last.mean(name).orElseThrow();
    Rational variance = last.variance(name).orElseThrow();
    boolean exact =
        Stream.of(mean, variance).allMatch(value -> value.toString().length() <= LONGEST_FRACTION);
    Words moments =
        Words.of(
            "At size " + last.size(),
            exact ? " its mean is " : ", rounded to five digits, the mean of `" + name + "` is ",
            exact ? fraction(mean) : rounded(mean),
            " and its variance is ",
            exact ? fraction(variance) : rounded(variance),
            ".");
    page.statement(
        Status.EXACT,
        "",
        List.of(
            Clause.of(
                "The table counts the members by their size $n$ and by `"
                    + name
                    + "` ("
                    + DefinitionProse.comparisons(counted.statistic().description())
                    + ").",
                exact ? Words.of(" ", moments) : "")));
    List<Distribution> rows =
        counted.distributions().stream()
            .filter(at -> at.size() >= 1 && at.size() <= LAST_ROW)
            .toList();
    long least =
        rows.stream()
            .flatMap(at -> at.counts().keySet().stream())
            .mapToLong(key -> key.get(0))
            .min()
            .orElse(0);
    page.triangle(
        "n\\" + name,
        1,
        least,
        rows.stream()
            .map(
                at ->
                    LongStream.rangeClosed(
                            least, at.counts().isEmpty() ? least : at.counts().lastKey().get(0))
                        .mapToObj(at::count)
                        .toList())
            .toList());
    if (!exact) {
      page.paragraph(moments);
    }
    String scope = counted.statistic().isDefinedAt(0) ? "" : " of the nonempty members";
    String opening = "With $t$ marking `" + name + "`, the ";
    counted.proof().ifPresent(proof -> DistributionPart.write(proof, page));
    counted
        .equation()
        .ifPresent(
            equation ->
                page.statement(
                    Status.CONJECTURED,
                    EquationPart.evidence(equation.fitted(), equation.confirmed(), "sizes"),
                    List.of(
                        Clause.leading(
                            opening
                                + (equation.kind() == BivariateEquation.Kind.DIFFERENTIAL
                                    ? "exponential generating function $E(x,t)$"
                                        + scope
                                        + " and its derivatives in $x$ satisfy"
                                    : "generating function $A(x,t)$" + scope + " satisfies"),
                            equation.toFormula(),
                            "."))));
  }

  private static Node fraction(Rational value) {
    return Nodes.over(Nodes.number(value.numerator()), Nodes.number(value.denominator()));
  }

  private static Node rounded(Rational value) {
    return Nodes.number(
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), new MathContext(5))
            .toPlainString());
  }
}
