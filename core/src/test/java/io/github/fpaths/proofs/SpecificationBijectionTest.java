package io.github.fpaths.proofs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.NotAMemberException;
import io.github.fpaths.Progress;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.engine.Grammars;
import io.github.fpaths.families.Families;
import io.github.fpaths.paths.NaivePaths;
import io.github.fpaths.specifications.NaiveSpecification;
import io.github.fpaths.statistics.internal.StatisticPairs;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bijections through a common specification, and the paper's, against the members themselves. */
class SpecificationBijectionTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final List<String> SHORT =
      List.of("000", "010", "100", "101", "102", "110", "120", "201", "210");

  private static List<Map.Entry<String, String>> pairs(String keep) {
    return keep == null ? List.of() : StatisticPairs.read("keep", keep);
  }

  private static BijectionSearch<?, ?> search(String first, String second, String keep, int shift) {
    return BijectionSearch.of(
        Classes.parse(first), Classes.parse(second), pairs(keep), shift, BUDGET);
  }

  private static Bijection<?, ?> of(String first, String second, String keep, int shift) {
    return search(first, second, keep, shift).bijection().orElseThrow();
  }

  private static <S extends Value, T extends Value> T thereAndBack(Bijection<S, T> map, S member) {
    T image = map.apply(member);
    assertThat(image.size()).isEqualTo(member.size() + map.shift());
    assertThat(map.inverse().apply(image)).isEqualTo(member);
    for (Map.Entry<String, String> pair : map.keptStatistics()) {
      if (member.size() > 0 && image.size() > 0) {
        assertThat(map.target().statistic(pair.getValue()).valueOn(image))
            .as("%s on %s", pair, member)
            .isEqualTo(map.source().statistic(pair.getKey()).valueOn(member));
      }
    }
    return image;
  }

  /** On all members, up to the first size with some hundreds; and then on samples. */
  private static <S extends Value, T extends Value> void holds(Bijection<S, T> map, int large) {
    int members = 0;
    for (int size = Math.max(0, -map.shift()); size <= 7 && members < 150; size++) {
      Set<T> images = new HashSet<>();
      map.source().list(size).forEach(member -> images.add(thereAndBack(map, member)));
      assertThat(images)
          .isEqualTo(map.target().list(size + map.shift()).collect(Collectors.toSet()));
      members = images.size();
    }
    if (large > 0) {
      map.source()
          .samples(large, Map.of(), new SplittableRandom(1), BUDGET)
          .limit(2)
          .forEach(member -> assertThat(map.target().contains(thereAndBack(map, member))).isTrue());
    }
  }

  private static void isThroughASpecification(
      String first, String second, String keep, int shift, int large) {
    Bijection<?, ?> map = of(first, second, keep, shift);
    assertThat(map.method()).isEqualTo(Bijection.Method.SPECIFICATION);
    assertThat(map.keptStatistics()).containsExactlyInAnyOrderElementsOf(pairs(keep));
    assertThat(map.certificate().orElseThrow().check().holds()).isTrue();
    holds(map, large);
    assertThat(map.toString()).contains("Example.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dyck:udu | motzkin:all | | -1",
        "fpath | tree | height=rootdeg-1,north=leaf-1,aone=wone | 1",
        "spec(T = 1 + 2*x*T) | spec(S*(1 + x*T); S = SEQ(x); T = SEQ(x + x)) | | 0",
        "spec(x^2*(3 + 2*x)) | spec(1 + x + 2 + x) | | -2"
      })
  void eachSortOfClass(String first, String second, String keep, int shift) {
    isThroughASpecification(first, second, keep, shift, 200);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bicolored | schroder | last-1=hox,dasc=hdd,bval=peak | -1",
        "fpath | inv102 | height=prmx-max-1,north=omit,aone=cons | 1",
        "perm | tree | | 0",
        "av:132 | dyck:all | des+1=peaks | 0",
        "dyck:all | dyck:all | peaks=n+1-peaks | 0"
      })
  void largerClasses(String first, String second, String keep, int shift) {
    isThroughASpecification(first, second, keep, shift, 1000);
  }

  /** Each class against its own short specification, where that is proved by a bijection. */
  @Tag("slow")
  @Test
  void randomClasses() {
    Random random = new Random(5);
    int found = 0;
    for (int trial = 0; trial < Grammars.effort(9); trial++) {
      CombinatorialClass<?> set;
      try {
        set =
            Classes.parse(
                switch (trial % 3) {
                  case 0 -> NaivePaths.random(random).name();
                  case 1 -> NaiveSpecification.random(random).name();
                  default ->
                      "inv:"
                          + Stream.generate(() -> SHORT.get(random.nextInt(SHORT.size())))
                              .limit(3)
                              .collect(joining(",", "021,", ""));
                });
      } catch (InvalidInputException e) {
        continue;
      }
      SpecificationProof proof = SpecificationProof.of(set);
      if (proof.isBijective()) {
        Optional<? extends Bijection<?, ?>> map =
            BijectionSearch.of(set, proof.specification().orElseThrow().derivations()).bijection();
        map.ifPresent(one -> holds(one, 0));
        map.ifPresent(one -> assertThat(one.toLatex()).contains("Theorem"));
        found += map.isPresent() ? 1 : 0;
      }
    }
    assertThat(found).isGreaterThan(3);
  }

  @SuppressWarnings("unchecked")
  private static <S extends Value, T extends Value> void areInverse(
      Bijection<S, T> map, Bijection<?, ?> back) {
    map.source()
        .list(5)
        .forEach(one -> assertThat(((Bijection<T, S>) back).apply(map.apply(one))).isEqualTo(one));
  }

  @Test
  void exchangingTheClassesGivesTheInverse() {
    areInverse(of("dyck:uuu", "motzkin:all", null, 0), of("motzkin:all", "dyck:uuu", null, 0));
    areInverse(
        of("dyck:all", "dyck:all", "peaks=n+1-peaks", 0),
        of("dyck:all", "dyck:all", "n+1-peaks=peaks", 0));
    String trees = "spec(A = 1 + x*t*A^2 + x*u*A^2)";
    areInverse(of(trees, trees, "t=u,u=t", 0), of(trees, trees, "u=t,t=u", 0));
  }

  private static <S extends Value> Value image(Bijection<S, ?> map, String text) {
    return thereAndBack(map, map.source().parseValue(text));
  }

  @Test
  void lopsidedObjectsNeedNoDeepStack() {
    Bijection<?, ?> map = of("dyck:all", "spec(T = SEQ(x*T))", null, 0);
    assertThat(image(map, "u^10000 d^10000").size()).isEqualTo(10_000);
    assertThat(image(map, "ud".repeat(10_000)).size()).isEqualTo(10_000);
  }

  /** Without its memo, the interpreter walks down each branch again at every step. */
  @Tag("slow")
  @Test
  void lopsidedObjectsTakeLinearWork() {
    Bijection<?, ?> map = of("av:2413,3142", "inv:021", "des=asc", 0);
    assertThat(
            reports(
                map,
                IntStream.rangeClosed(1, 5000).mapToObj(String::valueOf).collect(joining(","))))
        .isLessThan(50);
  }

  /** A budget hears of the work once in some tens of thousands of steps. */
  private static <S extends Value> int reports(Bijection<S, ?> map, String text) {
    List<Progress> heard = new ArrayList<>();
    map.apply(map.source().parseValue(text), BUDGET.withProgress(heard::add));
    return heard.size();
  }

  @Test
  void whatHasNoImageIsRefused() {
    Bijection<?, ?> map = of("dyck:udu", "motzkin:all", null, -1);
    assertThatThrownBy(() -> image(map, "udud")).isInstanceOf(NotAMemberException.class);
    assertThatThrownBy(() -> image(map, "empty")).hasMessageContaining("dyck:udu from size 1");
  }

  @Test
  void aFailureNamesItsCause() {
    assertThat(search("dyck:udu", "motzkin:all", null, 0).suggestedShift()).hasValue(-1);
    assertThat(search("dyck:all", "av:132", "peaks=des", 0).explanation().orElseThrow().meaning())
        .contains("There is no bijection", "differ at size 1");
    assertThat(
            search("dyck:uud", "dyck:udd", "maxheight=maxheight", 0)
                .explanation()
                .orElseThrow()
                .meaning())
        .contains("there may be one", "follow maxheight on dyck:uud");
  }

  @Test
  void aClassGoesToItselfWithEveryStatistic() {
    Bijection<?, ?> map = of("motzkin:uu", "motzkin:uu", "area=area", 0);
    assertThat(map.symmetry()).contains("itself");
    assertThat(map.certificate().orElseThrow().check().holds()).isTrue();
    holds(map, 0);
  }

  private static <S extends Value> Bijection.CommonTree common(Bijection<S, ?> map, String text) {
    return map.commonTree(map.source().parse(text), BUDGET).orElseThrow();
  }

  @Test
  void theAtomsOfACommonTreeLieInBothObjects() {
    Bijection<?, ?> map = of("dyck:udu", "motzkin:all", null, -1);
    List<Bijection.Atom> atoms = common(map, "uuuddudd").atoms();
    assertThat(atoms.stream().map(atom -> atom.source().orElse(0)))
        .containsExactlyInAnyOrder(1, 2, 3, 6);
    assertThat(atoms.stream().map(atom -> atom.image().orElse(0)))
        .containsExactlyInAnyOrder(0, 1, 2, 3);
  }

  @Test
  void thePapersMapIsGivenWhereItIsProvedToKeepWhatIsAsked() {
    Bijection<?, ?> map =
        Bijection.ofThePaper(Families.PERM, Families.SCHRODER, pairs("des=n-hdd")).orElseThrow();
    assertThat(map.keptStatistics()).hasSize(4);
    assertThat(map.certificate()).isEmpty();
    assertThat(image(map, "3,1,2")).hasToString("uudd");
    holds(map, 100);
    assertThat(Bijection.ofThePaper(Families.PERM, Families.INV021, pairs("asc=asc"))).isEmpty();
    assertThat(
            image(
                Bijection.ofThePaper(Families.PERM, Families.TREE, List.of()).orElseThrow(),
                "empty"))
        .hasToString("empty");
  }
}
