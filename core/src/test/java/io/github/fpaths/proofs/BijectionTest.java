package io.github.fpaths.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.NotAMemberException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.avoidance.InversionSequences;
import io.github.fpaths.avoidance.Permutations;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BijectionTest {
  private static Bijection<?, ?> of(String first, String second, String... keep) {
    return search(first, second, keep).bijection().orElseThrow();
  }

  private static BijectionSearch<?, ?> search(String first, String second, String... keep) {
    return BijectionSearch.of(
        Classes.parse(first),
        Classes.parse(second),
        Stream.of(keep)
            .map(pair -> Map.entry(pair.split("=", -1)[0], pair.split("=", -1)[1]))
            .toList(),
        Budget.unlimited());
  }

  /** The images are the members of the target, as the definitions list them. */
  private static <S extends Value, T extends Value> void holdsAtSmallSizes(
      Bijection<S, T> map, String target) {
    Bijection<T, S> back = map.inverse();
    for (int size = 0; size <= 6; size++) {
      List<int[]> images = new ArrayList<>();
      for (S member : map.source().list(size).toList()) {
        images.add(((Sequence) thereAndBack(map, back, member)).toArray());
      }
      images.sort(Arrays::compare);
      assertThat(images)
          .containsExactlyElementsOf(NaiveClass.of(target.replace(',', ' ')).members(size));
    }
  }

  private static <S extends Value, T extends Value> T thereAndBack(
      Bijection<S, T> map, Bijection<T, S> back, S member) {
    T image = map.apply(member);
    assertThat(back.apply(image)).isEqualTo(member);
    for (Map.Entry<String, String> pair :
        member.size() == 0 ? List.<Map.Entry<String, String>>of() : map.keptStatistics()) {
      assertThat(map.target().statistic(pair.getValue()).valueOn(image))
          .as("%s on %s", pair, member)
          .isEqualTo(map.source().statistic(pair.getKey()).valueOn(member));
    }
    return image;
  }

  private static <S extends Value, T extends Value> void holdsOnSamples(
      Bijection<S, T> map, int size) {
    Bijection<T, S> back = map.inverse();
    map.source()
        .samples(size, Map.of(), new SplittableRandom(1), Budget.unlimited())
        .limit(5)
        .forEach(member -> assertThat(thereAndBack(map, back, member).size()).isEqualTo(size));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "av:123 av:132 300",
        "av:132 inv:011,021 300",
        "av:1234,1243 inv:021 300",
        "av:1342,2341 av:1243,2143 100",
        "av:1234 av:1243 50",
        "inv:201 inv:210 50",
        "inv:110,210 inv:100,201 50",
        "inv:3201 inv:3210 16",
        "inv:101 inv:110 40",
        "inv:101,102 inv:101,021 40",
        "inv:000,101 inv:000,110 20",
        "inv:011,102 inv:012,102 20",
        "inv:011,201 inv:011,210 20",
        "asc:101 rgf:212 40",
        "catalan:010 rgf:121 40",
        "invol:132 invol:321 40",
        "alt:132 altdown:312 41",
        "cay:112 cay:121 20",
        "word4:123 word4:132 40",
        "av:1324 av:4231 12",
        "av:1342 av:2314 12",
        "word4:112 word4:221 12",
        "inv:010 inv:010 12"
      })
  void aBijectionIsOneAndKeepsWhatItSays(String first, String second, int large) {
    Bijection<?, ?> map = of(first, second);
    holdsAtSmallSizes(map, second);
    holdsOnSamples(map, large);
    refusesAllOthers(map, first.replaceFirst(":.*", ":all"));
  }

  private static <S extends Value> void refusesAllOthers(Bijection<S, ?> map, String kind) {
    for (int[] entries : NaiveClass.of(kind).members(5)) {
      S object = map.source().parseValue(Arrays.toString(entries));
      if (!map.source().contains(object)) {
        assertThatThrownBy(() -> map.apply(object)).isInstanceOf(NotAMemberException.class);
      }
    }
  }

  private static <S extends Value, T extends Value> void areInverse(
      Bijection<S, T> map, Bijection<?, ?> other) {
    @SuppressWarnings("unchecked")
    Bijection<T, S> back = (Bijection<T, S>) other;
    map.source().list(6).forEach(member -> thereAndBack(map, back, member));
  }

  @Test
  void exchangingTheClassesGivesTheInverse() {
    areInverse(of("av:1234,1243", "inv:021"), of("inv:021", "av:1234,1243"));
    areInverse(of("av:132", "av:132", "lrmax=rlmin"), of("av:132", "av:132", "rlmin=lrmax"));
  }

  @Test
  void statisticsAreKeptOnDemand() {
    Bijection<?, ?> map =
        of("inv:201", "inv:210", "plateaus=plateaus", "saturated-plateaus=saturated-plateaus");
    assertThat(map.keptStatistics()).hasSize(2);
    holdsAtSmallSizes(map, "inv:210");
    assertThat(of("av:1234,1243", "inv:021").keptStatistics()).isNotEmpty();
  }

  @Test
  void whatCannotBeKeptIsNotFound() {
    assertThat(search("av:123", "av:132", "des=des").bijection()).isEmpty();
    assertThat(search("av:123", "av:123", "asc=des").bijection()).isEmpty();
    assertThat(search("av:132", "av:231", "maj=maj").attempts())
        .contains("av:132, no rule can follow maj");
    assertThat(search("av:123", "av:1234").attempts())
        .containsExactly("the counts differ at size 3: 5 and 6");
    assertThatThrownBy(() -> search("av:123", "av:132", "colour=des"))
        .isInstanceOf(InvalidInputException.class);
  }

  /** Each of its values has thousands of siblings of one type. */
  @Test
  void joinedEdgesAreNotListed() {
    Bijection<InversionSequence, InversionSequence> map =
        BijectionSearch.of(InversionSequences.avoiding("101"), InversionSequences.avoiding("110"))
            .bijection()
            .orElseThrow();
    assertThat(
            thereAndBack(
                    map,
                    map.inverse(),
                    InversionSequence.of(IntStream.range(0, 4000).map(i -> i / 2).toArray()))
                .size())
        .isEqualTo(4000);
  }

  @Test
  void aLongObjectIsMappedAndANonMemberRefused() {
    Bijection<InversionSequence, Permutation> map =
        BijectionSearch.of(
                InversionSequences.avoiding("021"), Permutations.avoiding("1234", "1243"))
            .bijection()
            .orElseThrow();
    InversionSequence member =
        InversionSequence.of(IntStream.range(0, 3000).map(i -> i % 3 == 0 ? 0 : i / 2).toArray());
    assertThat(thereAndBack(map, map.inverse(), member).size()).isEqualTo(3000);
    assertThatThrownBy(() -> map.apply(InversionSequence.of(0, 0, 2, 1)))
        .isInstanceOf(NotAMemberException.class);
  }
}
