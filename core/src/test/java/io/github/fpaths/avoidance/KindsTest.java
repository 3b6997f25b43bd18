package io.github.fpaths.avoidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.kinds.avoidance.PatternClass;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.testing.NaiveKinds;
import io.github.fpaths.testing.RandomPatterns;
import io.github.fpaths.values.PositiveSequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each kind of object knows of itself: its members and its symmetries. */
class KindsTest {
  private static final String KINDS = "io.github.fpaths.testing.NaiveKinds#all";

  /** Every word of up to four entries in 0..4 is tried. */
  @ParameterizedTest
  @MethodSource(KINDS)
  void membersAreThoseOfTheDefinition(String kind) {
    CombinatorialClass<?> set = Classes.parse(kind + ":all");
    List<String> expected =
        NaiveClass.of(kind + ":all").members(4).stream().map(Arrays::toString).toList();
    List<String> accepted = new ArrayList<>();
    for (int code = 0; code < 625; code++) {
      String text = Arrays.toString(new int[] {code / 125, code / 25 % 5, code / 5 % 5, code % 5});
      // A permutation may also be written from 0.
      boolean fromZero = NaiveKinds.PERMUTATIONS.contains(kind) && text.contains("0");
      if (!fromZero
          && catchThrowableOfType(InvalidInputException.class, () -> set.parse(text)) == null) {
        accepted.add(text);
      }
    }
    assertThat(accepted).isEqualTo(expected);
  }

  /** A sweep counts one class for all its mirror images, so a false symmetry would go unseen. */
  @ParameterizedTest
  @MethodSource(KINDS)
  void classesOfOneSymmetryClassHaveTheSameCounts(String kind) {
    Random random = new Random(kind.hashCode());
    Map<String, List<BigInteger>> counts = new HashMap<>();
    for (int trial = 0; trial < 60; trial++) {
      String text = RandomPatterns.anySort(random, kind, 2 + random.nextInt(3));
      if (!text.matches(".*\\d.*")) {
        continue;
      }
      List<Pattern> images = new ArrayList<>(List.of(Pattern.parse(text)));
      List.copyOf(images).forEach(image -> images.add(image.reverse()));
      List.copyOf(images).forEach(image -> images.add(image.complement()));
      if (NaiveKinds.PERMUTATIONS.contains(kind)) {
        List.copyOf(images).forEach(image -> images.add(image.inverse()));
      }
      for (String name : kind.startsWith("alt") ? List.of("alt", "altdown") : List.of(kind)) {
        for (Pattern image : images) {
          PatternClass<?> set = (PatternClass<?>) Classes.parse(name + ":" + image);
          List<BigInteger> naive = NaiveClass.of(name + ":" + image).counts(5);
          assertThat(counts.computeIfAbsent(set.basis().symmetryClass(), key -> naive))
              .as(set.name())
              .isEqualTo(naive);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"asc, 3, 13", "cay, 3, 5", "word3, 3, 5", "invol, 4, 13", "alt, 3, 6", "av, 4, 7"})
  void sweepsKnowTheSymmetries(String kind, int length, int symmetryClasses) {
    List<WilfGroup> groups =
        Wilf.classify(PatternSets.of(Kind.named(kind).orElseThrow(), length, 1), 7);
    assertThat(groups.stream().mapToInt(WilfGroup::symmetryClasses).sum())
        .isEqualTo(symmetryClasses);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"wasc:021 inv:101,102", "asc:all av:231{10,11,12,13,01,21,31}"})
  void classesOfDifferentKindsAreCompared(String first, String second) {
    assertThat(Wilf.classify(List.of(Classes.parse(first), Classes.parse(second)), 12)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fishburn:all|fishburn:all|av:(231,{1},{1})",
        "Fishburn(2143, 321)|fishburn:321,2143|av:321,2143,(231,{1},{1})",
        "fishburn:231,2341|fishburn:231|av:231",
        "fishburn:(231,{1},{1})|fishburn:all|av:(231,{1},{1})",
        "fishburn:1|fishburn:1|av:1"
      })
  void fishburnIsShortForItsMesh(String typed, String name, String inFull) {
    PatternClass<?> set = (PatternClass<?>) Classes.parse(typed);
    assertThat(set.name()).isEqualTo(name);
    assertThat(set.basis()).isEqualTo(((PatternClass<?>) Classes.parse(inFull)).basis());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1213", "13/2/4", "4|1,3|2", "{1,3},{2},{4}", "{{1, 3}, {2}, {4}}"})
  void aSetPartitionIsAlsoReadByItsBlocks(String text) {
    assertThat(Kind.SET_PARTITIONS.all().parse(text)).isEqualTo(PositiveSequence.of(1, 2, 1, 3));
  }

  @Test
  void longPatternsLimitTheAlphabet() {
    assertThat(Kind.words(61).avoiding("123456789").count(2)).isEqualTo(61 * 61);
    assertThat(
            catchThrowableOfType(
                LimitExceededException.class, () -> Kind.words(62).avoiding("123456789").count(2)))
        .hasMessageEndingWith("letters is 61");
  }
}
