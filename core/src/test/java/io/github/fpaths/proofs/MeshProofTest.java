package io.github.fpaths.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.avoidance.Kind;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.testing.RandomPatterns;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Theorems about classes with mesh patterns. */
class MeshProofTest {
  private static void isProved(String name) {
    EquationProof proof = EquationProof.of(Classes.parse(name));
    assertThat(Truth.fits(proof.equation().orElseThrow(), Truth.counts(name, 12))).isTrue();
    assertThat(proof.certificate().orElseThrow().check().holds()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fishburn:321",
        "fishburn:321,2143",
        "av:132,(12,{0},{2})",
        "av:123,(21,{2},{1})",
        "alt:132,(123,{},{1})"
      })
  void anEquationFitsTheCounts(String name) {
    isProved(name);
  }

  static Stream<String> fishburnClasses() {
    return Stream.of(
            Stream.of("123", "132", "213", "312"),
            Stream.of("1234 1243 1324 1342 1423 1432 2134 2143 3124 3142".split(" ")),
            NaiveClass.of("av:321").members(4).stream()
                .map(one -> "321," + one[0] + one[1] + one[2] + one[3]))
        .flatMap(patterns -> patterns.map(list -> "fishburn:" + list));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("fishburnClasses")
  void aFishburnClassHasAnEquation(String name) {
    isProved(name);
  }

  @Test
  void fishburnPermutationsMapToAscentSequences() {
    CombinatorialClass<Permutation> source = Kind.FISHBURN_PERMUTATIONS.all();
    CombinatorialClass<InversionSequence> target = Kind.ASCENT_SEQUENCES.all();
    Bijection<Permutation, InversionSequence> map =
        BijectionSearch.of(source, target).bijection().orElseThrow();
    assertThat(source.list(6).map(map::apply))
        .containsExactlyInAnyOrderElementsOf(target.list(6).toList());
  }

  private static void areMirrorImages(CombinatorialClass<?> first, CombinatorialClass<?> second) {
    EquivalenceProof proof = EquivalenceProof.of(first, second);
    assertThat(proof.method()).as(first + " " + second).contains(EquivalenceProof.Method.SYMMETRY);
    assertThat(proof.certificate().orElseThrow().check().holds()).isTrue();
  }

  @Test
  void mirrorImagesAreEqual() {
    Random random = new Random(1);
    List<UnaryOperator<Pattern>> mirrors =
        List.of(Pattern::reverse, Pattern::complement, Pattern::inverse);
    for (int trial = 0; trial < 70; trial++) {
      List<Pattern> patterns =
          List.of(
              Pattern.parse(RandomPatterns.mesh(random, 3)),
              Pattern.parse(RandomPatterns.anySort(random, "av", 2 + random.nextInt(4))));
      List<Pattern> images = new ArrayList<>(patterns);
      for (int i = 0; i < mirrors.size(); i++) {
        images.replaceAll(((1 + trial % 7) >> i & 1) != 0 ? mirrors.get(i) : one -> one);
      }
      areMirrorImages(Kind.PERMUTATIONS.avoiding(patterns), Kind.PERMUTATIONS.avoiding(images));
    }
  }

  /** In the last three, the images of the patterns are not just those of the other class. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "av:[23]1|av:(312,{},{1})",
        "alt:132{01}|altdown:312{02}",
        "av:[12],[12]43|av:(12,{},{1}),(1243,{},{1})",
        "invol:231{01},1342|invol:312{10},1342",
        "invol:1342,2341|invol:1423,2341"
      })
  void theseNeedVersion2(String first, String second) {
    areMirrorImages(Classes.parse(first), Classes.parse(second));
    assertThat(
            EquivalenceProof.of(Classes.parse(first), Classes.parse(second))
                .certificate()
                .orElseThrow()
                .toJson())
        .contains("\"version\":2");
  }
}
