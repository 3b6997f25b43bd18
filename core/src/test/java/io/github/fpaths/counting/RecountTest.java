package io.github.fpaths.counting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.counting.Confirmation.Part;
import io.github.fpaths.counting.Origin.Likeness;
import io.github.fpaths.statistics.Statistic;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecountTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final Duration AMPLE = Duration.ofHours(1);

  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static Query query(String by, String where, CountMethod method) {
    Query query = by == null ? Query.all() : Query.all().by(by.split(","));
    return (where == null ? query : query.where(where)).using(method);
  }

  private static NavigableMap<Integer, Answer> first(String name, int from, int to, Query query) {
    NavigableMap<Integer, Answer> answers = new TreeMap<>();
    new Route(Classes.parse(name), query)
        .count(
            from,
            to,
            BUDGET,
            (counts, origin) -> answers.put(counts.size(), Answer.of(counts, origin)));
    return answers;
  }

  private static SecondCounts ways(
      String name, Query query, NavigableMap<Integer, Answer> answers) {
    return new SecondCounts(Classes.parse(name), query, answers.lastEntry().getValue().origin());
  }

  private static void run(SecondCount way, int last, BiConsumer<Distribution, Origin> sink) {
    try {
      way.count(
          1,
          last,
          BUDGET,
          (counts, origin) -> {
            sink.accept(counts, origin);
            if (counts.size() == last) {
              throw new Enough();
            }
          });
    } catch (Enough e) {
      // It gave the last size.
    }
  }

  /** The classes all have rules, or none can be sought: a search in vain would take long. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          av:231 | | | STATES
          av:231 | | | RULE
          av:123 | des | | AUTO
          av:231 | inv | block=1 | AUTO
          av:231{11} | | | AUTO
          av:all | | occ(132)<=1 | AUTO
          alt:132 | | | AUTO
          invol:321 | | | AUTO
          inv:101 | | | AUTO
          cay:112 | | | AUTO
          word3:121 | | | AUTO
          asc:00 | | | AUTO
          rgf:1212 | | | LIST
          fpath | | | AUTO
          fpath | north-aone | | AUTO
          schroder | height | north<=3 | SERIES
          tree | | | STATES
          perm | height | | AUTO
          inv:101,102 | | | AUTO
          """)
  void everyWayAgreesWithTheDefinitionAndIsWhatItIsFiledAs(
      String name, String by, String where, CountMethod method) {
    CombinatorialClass<?> set = Classes.parse(name);
    Query query = query(by, where, method);
    NavigableMap<Integer, Answer> answers = first(name, 1, 6, query);
    Origin first = answers.lastEntry().getValue().origin();
    SecondCounts ways = ways(name, query, answers);
    assertThat(ways.different).isNotEmpty();
    assertThat(ways.same).hasSize(1);
    Map.of(
            Likeness.DIFFERENT,
            ways.different,
            Likeness.MIRROR_IMAGE,
            ways.mirrored,
            Likeness.SAME,
            ways.same)
        .forEach(
            (likeness, some) -> {
              for (SecondCount way : some) {
                List<Integer> sizes = new ArrayList<>();
                run(
                    way,
                    6,
                    (counts, origin) -> {
                      sizes.add(counts.size());
                      assertThat(first.likeness(origin)).as(origin.name()).isEqualTo(likeness);
                      assertThat(counts)
                          .as(origin.name())
                          .isEqualTo(set.count(counts.size(), query.using(CountMethod.LIST)));
                    });
                assertThat(sizes).containsExactly(1, 2, 3, 4, 5, 6);
              }
            });
  }

  @Test
  void aSmallCountIsConfirmedByListing() {
    Recount recount = Recount.of(Classes.parse("av:1324"), Query.all());
    List<BigInteger> terms = new ArrayList<>();
    recount.count(0, 6, BUDGET, counts -> terms.add(counts.total()));
    assertThat(terms).hasToString("[1, 1, 2, 6, 23, 103, 513]");
    Confirmation confirmation = recount.confirm(AMPLE, BUDGET);
    assertThat(confirmation.parts())
        .containsExactly(new Part(1, 6, "states from the left", "listing the objects", true));
    assertThat(confirmation.isComplete()).isTrue();
  }

  @Test
  void withNoTimeNothingIsConfirmed() {
    Recount recount = Recount.of(Classes.parse("av:1324"), Query.all());
    recount.count(3, 6, BUDGET, counts -> {});
    Confirmation confirmation = recount.confirm(BUDGET.withDeadlineIn(Duration.ZERO));
    assertThat(confirmation.confirmedTo()).isEqualTo(2);
    assertThat(confirmation.sentences())
        .singleElement()
        .asString()
        .startsWith("not confirmed: sizes 3..6");
  }

  @Test
  void aListingIsNotConfirmedByItself() {
    CombinatorialClass<?> set = Classes.parse("av:231");
    Query query =
        Query.all().by(set.statistics().stream().map(Statistic::name).toArray(String[]::new));
    Recount recount = Recount.of(set, query);
    recount.count(1, 4, BUDGET, counts -> {});
    assertThat(recount.confirm(AMPLE, BUDGET).parts())
        .containsExactly(new Part(1, 4, Origin.LISTING.name(), Origin.RANKS.name(), true));
  }

  @Test
  void aCountFromACheckpointKnowsItsDirection(@TempDir Path folder) {
    Budget budget = BUDGET.withCheckpoint(folder);
    List<List<Part>> sittings = new ArrayList<>();
    for (int sitting = 0; sitting < 2; sitting++) {
      Recount recount = Recount.of(Classes.parse("inv:1021"), Query.all());
      recount.count(7, 7, budget, counts -> {});
      sittings.add(recount.confirm(AMPLE, budget).parts());
    }
    assertThat(sittings.get(1)).isEqualTo(sittings.get(0)).hasSize(1);
    assertThat(sittings.get(1).get(0).first()).startsWith("states from");
  }

  /** Leaves only the listing among the different ways, with a change to what it gives. */
  private static Confirmation withListing(
      int from, int to, Query query, UnaryOperator<Distribution> change) {
    NavigableMap<Integer, Answer> answers = first("av:1324", from, to, query);
    SecondCounts ways = ways("av:1324", query, answers);
    SecondCount listing = ways.different.get(0);
    ways.different.clear();
    ways.different.add(
        (start, last, budget, sink) ->
            listing.count(
                start,
                last,
                budget,
                (counts, origin) -> sink.accept(change.apply(counts), origin)));
    return new RecountSchedule("av:1324", answers, BUDGET).run(ways, AMPLE);
  }

  private static Distribution stoppedAfter5(Distribution counts) {
    if (counts.size() > 5) {
      throw new LimitExceededException("too large");
    }
    return counts;
  }

  @Test
  void aMirrorImageIsNotCalledIndependent() {
    Confirmation confirmation = withListing(1, 9, Query.all(), RecountTest::stoppedAfter5);
    assertThat(confirmation.independentlyTo()).isEqualTo(5);
    assertThat(confirmation.confirmedTo()).isEqualTo(9);
    assertThat(confirmation.sentences().get(1))
        .startsWith("confirmed, but not independently: sizes 6..9");
  }

  @Test
  void aSizeOutOfReachOfTheSecondWayIsNotConfirmedButASmallerOneIsCompared() {
    Confirmation confirmation =
        withListing(9, 9, Query.all().by("des"), RecountTest::stoppedAfter5);
    assertThat(confirmation.isComplete()).isFalse();
    assertThat(confirmation.parts()).isEmpty();
    assertThat(confirmation.smaller().orElseThrow().to()).isEqualTo(5);
  }

  @Test
  void aWrongSecondCountIsAnInternalError() {
    Distribution wrong = Distribution.of(5, List.of(), Map.of(List.of(), BigInteger.valueOf(104)));
    assertThatThrownBy(
            () -> withListing(1, 6, Query.all(), counts -> counts.size() == 5 ? wrong : counts))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("differ at size 5", "103", "104");
  }

  @Test
  void soIsAWrongDistributionWithTheRightTotal() {
    UnaryOperator<Distribution> shifted =
        counts -> {
          Map<List<Long>, BigInteger> moved = new HashMap<>();
          counts.counts().forEach((values, count) -> moved.put(List.of(values.get(0) + 1), count));
          return Distribution.of(counts.size(), counts.statistics(), moved);
        };
    assertThatThrownBy(() -> withListing(4, 4, Query.all().by("des"), shifted))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("differ at size 4");
  }

  @Test
  void aRecurrenceIsNotIndependentOfTheRuleThatItWasProvedFrom() {
    NavigableMap<Integer, Answer> answers = first("inv:102", 2000, 2000, Query.all());
    Origin recurrence = answers.get(2000).origin();
    assertThat(recurrence.name()).contains("recurrence");
    SecondCounts ways = ways("inv:102", Query.all(), answers);
    List<Origin> dependent = new ArrayList<>();
    ways.mirrored.forEach(way -> run(way, 1, (counts, origin) -> dependent.add(origin)));
    assertThat(dependent).hasSize(1);
    Origin rule = dependent.get(0);
    assertThat(rule.growth()).isEqualTo(recurrence.growth()).isNotEmpty();
    assertThat(recurrence.likeness(rule)).isEqualTo(Likeness.MIRROR_IMAGE);
    assertThat(recurrence.nameOf(rule)).startsWith("the rule from which that was proved");
  }

  @Test
  void aCountOfAMirrorImageSaysSo() {
    Query byStates = Query.all().using(CountMethod.STATES);
    Origin first = first("av:132", 3, 3, byStates).get(3).origin();
    Origin mirrored = first("av:231", 3, 3, byStates).get(3).origin();
    assertThat(first.likeness(mirrored)).isEqualTo(Likeness.DIFFERENT);
    assertThat(first.nameOf(mirrored)).endsWith(", for a mirror image of the class");
    assertThat(first.nameOf(Origin.LISTING)).isEqualTo("listing the objects");
  }
}
