package io.github.fpaths.paths;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Query;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.paths.definition.Mirror;
import io.github.fpaths.paths.definition.PathDefinition;
import io.github.fpaths.values.LatticePath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Seeded classes with any steps and patterns, against a trial of every word. */
class RandomPathsTest {
  private static final int MAX_WORDS = 1500;
  private static final int GRAMMAR_SIZE = 12;

  @Test
  void someClassesAgree() {
    IntStream.range(0, 15).forEach(RandomPathsTest::check);
  }

  @Test
  @Tag("slow")
  void manyClassesAgree() {
    IntStream.range(15, 200 * Integer.getInteger("fpaths.effort", 1))
        .forEach(RandomPathsTest::check);
  }

  private static void check(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    NaivePaths naive = NaivePaths.random(random);
    PathClass set = naive.parsed();
    assertThat(Classes.parse(set.name())).isEqualTo(set);
    for (int size = 0; size <= 9 && naive.words(size).size() <= MAX_WORDS; size++) {
      List<LatticePath> members = naive.members(size);
      checkMembers(set, size, members, naive.words(size));
      checkStatistics(set, size, members, naive, random);
    }
    List<BigInteger> counts = counts(set);
    assertThat(grammarCounts(set.name())).as(set.name()).isEqualTo(counts);
    Optional<PathDefinition> mirror = Mirror.of(set.paths());
    if (mirror.isPresent()) {
      assertThat(counts((PathClass) Classes.parse(mirror.get().name())))
          .as(set.name())
          .isEqualTo(counts);
    }
  }

  private static List<BigInteger> counts(PathClass set) {
    List<BigInteger> counts = new ArrayList<>();
    set.count(
        0,
        GRAMMAR_SIZE,
        Query.all().using(CountMethod.STATES),
        Budget.unlimited(),
        at -> counts.add(at.total()));
    return counts;
  }

  private static void checkMembers(
      PathClass set, int size, List<LatticePath> members, List<String> words) {
    assertThat(set.list(size).toList()).as(set.name()).isEqualTo(members);
    assertThat(
            words.stream().map(word -> LatticePath.of(word, size)).filter(set::contains).toList())
        .as(set.name())
        .isEqualTo(members);
    assertThat(set.count(size, Query.all().using(CountMethod.LIST)).total())
        .as(set.name())
        .isEqualTo(members.size());
    for (int rank = 0; rank < members.size(); rank += 1 + rank / 8) {
      assertThat(set.rank(members.get(rank))).as(set.name()).isEqualTo(rank);
      assertThat(set.unrank(size, BigInteger.valueOf(rank))).isEqualTo(members.get(rank));
    }
  }

  /** A sum of two atoms, perhaps compared with a number, as text and as a function. */
  private record Formula(String text, ToLongFunction<String> value) {
    static Formula atom(NaivePaths naive, Random random) {
      String pattern = naive.randomPattern(random, false);
      int index = random.nextInt(9);
      if (index >= 6) {
        return new Formula("occ(" + pattern + ")", word -> naive.occurrences(pattern, word));
      }
      String name = List.of("peaks", "valleys", "returns", "maxheight", "final", "area").get(index);
      return new Formula(name, word -> naive.statistics(word).get(name));
    }

    static Formula random(NaivePaths naive, Random random) {
      Formula x = atom(naive, random);
      Formula y = atom(naive, random);
      int factor = random.nextInt(5) - 2;
      Formula sum =
          factor == 0
              ? x
              : new Formula(
                  x.text + (factor > 0 ? "+" : "") + factor + "*" + y.text,
                  word -> x.value.applyAsLong(word) + factor * y.value.applyAsLong(word));
      int bound = random.nextInt(4);
      return switch (random.nextInt(6)) {
        case 0 ->
            new Formula(
                sum.text + "<=" + bound, word -> sum.value.applyAsLong(word) <= bound ? 1 : 0);
        case 1 ->
            new Formula(
                bound + "<" + sum.text, word -> bound < sum.value.applyAsLong(word) ? 1 : 0);
        case 2 ->
            new Formula(
                sum.text + "!=" + bound, word -> sum.value.applyAsLong(word) != bound ? 1 : 0);
        default -> sum;
      };
    }

    long on(LatticePath path) {
      return value.applyAsLong(path.word());
    }
  }

  private static void checkStatistics(
      PathClass set, int size, List<LatticePath> members, NaivePaths naive, Random random) {
    Formula by = Formula.random(naive, random);
    Formula where = Formula.random(naive, random);
    long value = members.isEmpty() ? 0 : where.on(members.get(random.nextInt(members.size())));
    List<LatticePath> chosen = members.stream().filter(path -> where.on(path) == value).toList();
    Map<List<Long>, BigInteger> counts = new HashMap<>();
    chosen.forEach(path -> counts.merge(List.of(by.on(path)), BigInteger.ONE, BigInteger::add));
    String what =
        set.name() + " " + size + " by " + by.text + " where " + where.text + " is " + value;
    for (CountMethod method : List.of(CountMethod.STATES, CountMethod.LIST)) {
      Query query = Query.all().by(by.text).where(where.text, value).using(method);
      assertThat(set.count(size, query).counts()).as(what).isEqualTo(counts);
    }
    Map<String, Long> condition = Map.of(where.text, value);
    assertThat(set.list(size, condition).toList()).as(what).isEqualTo(chosen);
    assertThat(set.samples(size, condition, random).limit(3).toList())
        .as(what)
        .hasSize(chosen.isEmpty() ? 0 : 3)
        .isSubsetOf(chosen);
  }

  /** The checker's grammar for the name, iterated at each size until nothing changes. */
  private static List<BigInteger> grammarCounts(String name) {
    List<List<CheckedGrammar.Term>> symbols =
        Grammars.of(name, BudgetCheck.of(Budget.unlimited())).symbols();
    long[][] series = new long[symbols.size()][GRAMMAR_SIZE + 1];
    for (int size = 0; size <= GRAMMAR_SIZE; size++) {
      for (boolean changed = true; changed; ) {
        changed = false;
        for (int symbol = symbols.size() - 1; symbol >= 0; symbol--) {
          long sum = 0;
          for (CheckedGrammar.Term term : symbols.get(symbol)) {
            sum +=
                term.colours().longValueExact()
                    * product(series, term.factors(), size - term.weight());
          }
          changed |= sum != series[symbol][size];
          series[symbol][size] = sum;
        }
      }
    }
    return Arrays.stream(series[0]).mapToObj(BigInteger::valueOf).toList();
  }

  private static long product(long[][] series, List<Integer> factors, int size) {
    long sum = factors.isEmpty() && size == 0 ? 1 : 0;
    for (int part = 0; part <= size && !factors.isEmpty(); part++) {
      long first = series[factors.get(0)][part];
      sum +=
          first == 0 ? 0 : first * product(series, factors.subList(1, factors.size()), size - part);
    }
    return sum;
  }
}
