package io.github.fpaths.avoidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.Witness;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Family;
import io.github.fpaths.classes.Query;
import io.github.fpaths.testing.BruteForce;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.testing.NaiveMatcher;
import io.github.fpaths.testing.RandomPatterns;
import io.github.fpaths.values.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists, ranks and witnesses of many classes, and the classes at the edges. */
class MembersTest {
  private static <T extends Value> void checkOrder(
      CombinatorialClass<T> set, NaiveClass naive, int size) {
    List<T> members =
        naive.members(size).stream().map(word -> set.parse(Arrays.toString(word))).toList();
    assertThat(set.list(size).toList()).as(naive.name()).isEqualTo(members);
    assertThat(set.list(size).parallel().toList()).as(naive.name()).isEqualTo(members);
    for (CountMethod method : List.of(CountMethod.AUTO, CountMethod.STATES, CountMethod.LIST)) {
      assertThat(set.count(size, Query.all().using(method)).total())
          .as(naive.name())
          .isEqualTo(members.size());
    }
    for (int rank = 0; rank < members.size(); rank += 1 + members.size() / 30) {
      assertThat(set.rank(members.get(rank))).as(naive.name()).isEqualTo(rank);
      assertThat(set.unrank(size, BigInteger.valueOf(rank))).isEqualTo(members.get(rank));
    }
  }

  @Test
  void randomClassesAreInLexicographicOrder() {
    Random random = new Random(1);
    for (int trial = 0; trial < 80; trial++) {
      NaiveClass naive = RandomPatterns.someClass(random, 2, 5);
      checkOrder(Classes.parse(naive.name()), naive, 6);
    }
  }

  @ParameterizedTest
  @CsvSource({"av:2341 2431 3241, perm", "inv:101 102, inv102", "inv:101 021, inv021"})
  void aFamilySpeltAsPatternsDiffersOnlyInOrder(String text, String name) {
    NaiveClass naive = NaiveClass.of(text);
    Family<?> spelt = Classes.parseFamily(naive.name());
    Family<?> family = Classes.parseFamily(name);
    checkOrder(spelt, naive, 7);
    assertThat(spelt.count(3000)).isEqualTo(family.count(3000));
    Query query = Query.all().by("des");
    assertThat(spelt.count(7, query)).isEqualTo(family.count(7, query.using(CountMethod.LIST)));
    assertThat(spelt.sample(50, new Random(1)).toString())
        .isEqualTo(family.sample(50, new Random(1)).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "av:1, 1",
    "inv:0, 1",
    "av:123 321, 5",
    "av:12 21, 2",
    "inv:00 01, 2",
    "'inv:(-,-,-)', 3"
  })
  void aFiniteClassEnds(String text, int firstEmpty) {
    NaiveClass naive = NaiveClass.of(text);
    CombinatorialClass<?> set = Classes.parse(naive.name());
    for (int size = 0; size <= 6; size++) {
      checkOrder(set, naive, size);
    }
    assertThat(set.count(firstEmpty - 1)).isPositive();
    for (int size : List.of(firstEmpty, 40)) {
      assertThat(set.count(size)).isZero();
      assertThat(set.list(size).findFirst()).isEmpty();
      assertThat(set.samples(size, Map.of(), new Random(1)).findFirst()).isEmpty();
      assertThatExceptionOfType(InvalidInputException.class)
          .isThrownBy(() -> set.unrank(size, BigInteger.ZERO));
    }
  }

  @ParameterizedTest
  @CsvSource({"av:1324, 9", "inv:120, 40"})
  void aSampleDependsOnNoEarlierOne(String name, int size) {
    CombinatorialClass<?> set = Classes.parse(name);
    Random choices = new Random(3);
    for (int seed = 0; seed < 12; seed++) {
      Map<String, Long> where = choices.nextInt(3) == 0 ? Map.of("des", 2L + seed % 2) : Map.of();
      int n = where.isEmpty() ? size - choices.nextInt(2) : 9;
      assertThat(set.samples(n, where, new Random(seed)).findFirst().orElseThrow())
          .isEqualTo(
              Classes.parse(name).samples(n, where, new Random(seed)).findFirst().orElseThrow());
    }
  }

  @Test
  void aSecondSampleMakesNoTable() {
    CombinatorialClass<?> set = Classes.parse("av:1324");
    List<String> units = Collections.synchronizedList(new ArrayList<>());
    Budget budget = Budget.unlimited().withProgress(progress -> units.add(progress.unit()));
    assertThat(set.samples(9, Map.of(), new Random(1), budget).findFirst()).isPresent();
    assertThat(units).contains("states");
    units.clear();
    assertThat(set.samples(9, Map.of(), new Random(2), budget).findFirst()).isPresent();
    assertThat(units).doesNotContain("states");
  }

  @Test
  void witnessesAreTrueAndTheFirst() {
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      NaiveClass naive = RandomPatterns.someClass(random, 2, 5);
      CombinatorialClass<?> set = Classes.parse(naive.name());
      for (int[] word :
          naive.permutations() ? BruteForce.permutations(6) : BruteForce.inversionSequences(6)) {
        Optional<Witness> witness = witness(set, word);
        assertThat(witness.isPresent())
            .isEqualTo(
                naive.patterns().stream().anyMatch(text -> new NaiveMatcher(text).occursIn(word)));
        witness.ifPresent(
            found -> {
              assertThat(new NaiveMatcher(found.pattern().orElseThrow()).first(word))
                  .contains(found.positions());
              assertThat(found.values())
                  .isEqualTo(found.positions().stream().map(i -> word[i - 1]).toList());
            });
      }
    }
  }

  private static <T extends Value> Optional<Witness> witness(
      CombinatorialClass<T> set, int[] word) {
    return set.witness(set.parseValue(Arrays.toString(word)));
  }
}
