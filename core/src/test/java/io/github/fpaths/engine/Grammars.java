package io.github.fpaths.engine;

import io.github.fpaths.Budget;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.rules.Calls;
import io.github.fpaths.engine.rules.Derivation;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.engine.tables.RuleCount;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.testing.NaiveKinds;
import io.github.fpaths.testing.RandomPatterns;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Finds every grammar of a class, and not just the cheapest. */
public final class Grammars {
  private Grammars() {}

  /** So much, times the property fpaths.effort, which makes the random tests longer. */
  public static int effort(int usual) {
    return usual * Integer.getInteger("fpaths.effort", 1);
  }

  /** Each effort has classes of its own. */
  public static Random random(String kind) {
    return new Random(kind.hashCode() + effort(1) - 1L);
  }

  /** Those of a plan that a short search finds. */
  public static List<Grammar> of(Plan plan) {
    return plan.steps().stream().flatMap(steps -> of(steps).stream()).toList();
  }

  /** Those of both forms of growing by the largest entry that follow some statistics. */
  public static List<Grammar> byTheLargestEntry(NaiveClass set, List<String> by) {
    return Runs.plans(set, by, Map.of()).stream()
        .flatMap(plan -> plan.steps().stream())
        .filter(steps -> steps.has(Steps.Trait.RISES))
        .flatMap(steps -> of(steps).stream())
        .toList();
  }

  private static List<Grammar> of(Steps steps) {
    List<Grammar> found = new ArrayList<>();
    for (Calls calls : Calls.of(steps)) {
      Derivation search = new Derivation(steps, calls);
      while (search.status() == Derivation.Status.OPEN && search.work() < effort(150_000)) {
        search.advance();
      }
      if (search.status() == Derivation.Status.FOUND) {
        found.add(search.grammar());
      }
    }
    return found;
  }

  public static List<Grammar> of(NaiveClass set) {
    return Runs.plans(set).stream().flatMap(plan -> of(plan).stream()).toList();
  }

  public static Map<Integer, Map<List<Long>, BigInteger>> counts(
      Grammar grammar, int size, int threads) {
    Map<Integer, Map<List<Long>, BigInteger>> counts = new TreeMap<>();
    new RuleCount(grammar).count(1, size, Budget.unlimited().withThreads(threads), counts::put);
    return counts;
  }

  public static String name(NaiveClass set, Grammar grammar) {
    return set.name()
        + " "
        + grammar.steps().name()
        + ", "
        + grammar.steps().plan.direction
        + ", calls "
        + grammar.calls();
  }

  /** One to four patterns of length 3 to 5, of which one in four may have adjacent letters. */
  public static NaiveClass someClass(Random random, String kind) {
    boolean permutations = NaiveKinds.PERMUTATIONS.contains(kind);
    List<String> patterns = new ArrayList<>();
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      int length = List.of(3, 3, 4, 4, 4, 5).get(random.nextInt(6));
      patterns.add(RandomPatterns.pattern(random, length, permutations, random.nextInt(4) > 0));
    }
    return new NaiveClass(kind, patterns);
  }
}
