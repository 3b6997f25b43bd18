package io.github.fpaths.engine.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.engine.Grammars;
import io.github.fpaths.engine.levels.MemoryQuota;
import io.github.fpaths.engine.levels.StatesDoNotFit;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.planning.Methods;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.families.internal.PatternFamily;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run that ends early gives what a run to a smaller size does. */
class ReachTest {
  private static final int SIZE = 20;
  private static final Budget BUDGET = Budget.unlimited().withThreads(2);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "av:231|",
        "av:231|des",
        "av:1234|",
        "av:2413,3142,1234|",
        "inv:101|",
        "inv:021|asc",
        "inv:102|",
        "inv:120|",
        "asc:101|",
        "catalan:010|",
        "alt:132|",
        "invol:321|",
        "cay:112|",
        "av:12,21|"
      })
  void keepsTheCounts(String name, String by) {
    List<Grammar> grammars =
        PatternFamily.basisOf(Classes.parse(name))
            .orElseThrow()
            .plans(by == null ? List.of() : List.of(by), Map.of())
            .stream()
            .flatMap(plan -> Grammars.of(plan).stream())
            .toList();
    assertThat(grammars).isNotEmpty();
    Random random = new Random(1);
    for (Grammar grammar : grammars) {
      RuleCount count = new RuleCount(grammar);
      NavigableMap<Integer, Map<List<Long>, BigInteger>> all = counts(count, Reach.FULL);
      for (int trial = 0; trial < Grammars.effort(4); trial++) {
        int unfolded = 1 + random.nextInt(SIZE);
        assertThat(counts(count, size -> size < unfolded))
            .as("%s, unfolded to %d", grammar.steps().name(), unfolded)
            .isEqualTo(all.headMap(unfolded, true));
      }
    }
  }

  /** It is stopped as it begins on size 70 of 90. */
  @ParameterizedTest
  @CsvSource({"inv:101, 1", "inv:101, 2", "av:1234, 2", "inv:120, 2"})
  void aRunThatIsStoppedHasGivenTheSizesBefore(String name, int threads) {
    RuleCount count = cheapest(name);
    Budget budget =
        Budget.unlimited()
            .withThreads(threads)
            .withProgress(
                progress -> {
                  if (progress.unit().equals("sizes") && progress.done() >= 70) {
                    throw new LimitExceededException("enough");
                  }
                });
    Map<Integer, Map<List<Long>, BigInteger>> given = new TreeMap<>();
    assertThatThrownBy(() -> count.count(1, 90, budget, given::put)).hasMessage("enough");
    assertThat(given.size()).isBetween(70 - threads, 69);
    Map<Integer, Map<List<Long>, BigInteger>> alone = new TreeMap<>();
    count.count(1, given.size(), BUDGET.withThreads(1), alone::put);
    assertThat(given).isEqualTo(alone);
  }

  @Test
  void aRunThatFillsTheMemoryHasGivenTheSizesBefore() {
    RuleCount count = cheapest("inv:101");
    MemoryQuota enough = MemoryQuota.inHeap(Long.MAX_VALUE);
    NavigableMap<Integer, Map<List<Long>, BigInteger>> all = new TreeMap<>();
    count.count(1, 200, Reach.FULL, enough, BUDGET, all::put);
    MemoryQuota scarce = MemoryQuota.inHeap(enough.peak() * 9 / 10);
    NavigableMap<Integer, Map<List<Long>, BigInteger>> given = new TreeMap<>();
    assertThatThrownBy(() -> count.count(1, 200, Reach.FULL, scarce, BUDGET, given::put))
        .isInstanceOf(StatesDoNotFit.class);
    assertThat(given).hasSizeGreaterThan(150).isEqualTo(all.headMap(given.size(), true));
  }

  private static RuleCount cheapest(String name) {
    List<Plan> plans =
        PatternFamily.basisOf(Classes.parse(name)).orElseThrow().plans(List.of(), Map.of());
    return new RuleCount(new Methods(plans, true, BUDGET).rule(100));
  }

  private static NavigableMap<Integer, Map<List<Long>, BigInteger>> counts(
      RuleCount count, Reach reach) {
    NavigableMap<Integer, Map<List<Long>, BigInteger>> counts = new TreeMap<>();
    count.count(1, SIZE, reach, MemoryQuota.inHeap(Long.MAX_VALUE), BUDGET, counts::put);
    return counts;
  }
}
