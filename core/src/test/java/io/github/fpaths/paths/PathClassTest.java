package io.github.fpaths.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.avoidance.PatternSets;
import io.github.fpaths.avoidance.Wilf;
import io.github.fpaths.avoidance.WilfGroup;
import io.github.fpaths.classes.ClassContract;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Query;
import io.github.fpaths.counting.Recount;
import io.github.fpaths.discovery.Catalogue;
import io.github.fpaths.discovery.Conjecture;
import io.github.fpaths.discovery.Guess;
import io.github.fpaths.discovery.Hit;
import io.github.fpaths.discovery.Terms;
import io.github.fpaths.figures.Figures;
import io.github.fpaths.figures.HeatMap;
import io.github.fpaths.sampling.ApproximateSampler;
import io.github.fpaths.values.LatticePath;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathClassTest {
  private abstract static class Contract extends ClassContract<LatticePath> {
    private final NaivePaths naive;

    Contract(NaivePaths naive, int maxSize) {
      super(naive.parsed(), maxSize);
      this.naive = naive;
    }

    @Override
    protected List<LatticePath> expectedMembers(int size) {
      return naive.members(size);
    }

    @Override
    protected Map<String, Long> expectedStatistics(LatticePath member) {
      return naive.statistics(member.word());
    }

    @Override
    protected boolean covers(CountMethod method, Set<String> statistics) {
      return Set.of(CountMethod.AUTO, CountMethod.STATES, CountMethod.LIST).contains(method);
    }
  }

  /** One member may begin another of the same size. */
  @Nested
  class WithFreeStepsDownAndAnyEnd extends Contract {
    WithFreeStepsDownAndAnyEnd() {
      super(new NaivePaths("uh", ";end=any", "u 1 1", "h 2 0", "d 1 -1").avoiding("hh@odd"), 4);
    }
  }

  @Nested
  @Tag("slow")
  class BelowTheAxis extends Contract {
    BelowTheAxis() {
      super(
          new NaivePaths("", ";floor=none", "u 1 2", "h 2 1", "d 1 -1")
              .avoiding("^d-uu", "hd$@..1"),
          9);
    }
  }

  private static PathClass parse(String name) {
    return (PathClass) Classes.parse(name);
  }

  @Test
  void twoOfThePapersFamiliesAreClassesOfPaths() {
    Map.of("schroder", "schroder:ddd", "bicolored", "paths(u=1,r=-1,b=-1;size=u):br,ru,b$")
        .forEach(
            (family, paths) ->
                assertThat(parse(paths).list(5).map(Object::toString))
                    .containsExactlyInAnyOrderElementsOf(
                        Classes.parse(family).list(5).map(Object::toString).toList()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dyck:ud@0|uuddud|it contains ud@0 at steps 5,6",
        "dyck:ud-dd|uduuuddd|it contains ud-dd at steps 1,2,6,7",
        "motzkin:h$|hudh|it contains h$ at step 4",
        "dyck:all|udduud|step 3 goes below the x-axis",
        "paths(u=1,d=-2;floor=none):all|ud|the last step, 2, ends at height -1 and not on the"
            + " x-axis"
      })
  void aWitnessNamesTheFaultAndItsPlace(String name, String word, String witness) {
    PathClass set = parse(name);
    assertThat(set.witness(set.parseValue(word)).orElseThrow()).hasToString(witness);
  }

  @Test
  void aPathOfAnotherClassIsNoMember() {
    PathClass motzkin = parse("motzkin:all");
    assertThat(motzkin.contains(parse("dyck:all").parse("uudd"))).isFalse();
    assertThat(parse("dyck:all").contains(motzkin.parse("h"))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"uudd", "U U D D", "u^2d^{2}", "$u^2\\,d^2$", "(())", "[1, 1, 0, 0]"})
  void readsAPathAsSchroderPathsAreRead(String text) {
    assertThat(parse("dyck:all").parse(text)).isEqualTo(LatticePath.of("uudd", 2));
  }

  @Test
  void listsAndChecksLongPathsWithoutATable() {
    PathClass set = parse("dyck:udu,^uuuu");
    LatticePath first = set.list(100_000).findFirst().orElseThrow();
    assertThat(first.word()).isEqualTo("uudd".repeat(50_000));
    assertThat(set.contains(first)).isTrue();
    assertThat(
            parse("paths(u=2,d=-3):all")
                .list(100_001, Map.of(), Budget.unlimited().withMemory(100_000)))
        .isEmpty();
  }

  @Test
  void anOpenRangeGoesOnPastItsFirstHorizons() {
    PathClass set = parse("paths(u=1,d=-1;size=d):all");
    List<BigInteger> counts = new ArrayList<>();
    assertThatThrownBy(
            () ->
                set.count(
                    0,
                    Integer.MAX_VALUE,
                    Query.all().using(CountMethod.STATES),
                    Budget.unlimited(),
                    at -> {
                      assertThat(at.size()).isEqualTo(counts.size());
                      counts.add(at.total());
                      if (at.size() == 80) {
                        throw new CancellationException();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    for (int n = 1; n <= 80; n++) {
      assertThat(counts.get(n).multiply(BigInteger.valueOf(n + 1)))
          .isEqualTo(counts.get(n - 1).multiply(BigInteger.valueOf(4L * n - 2)));
    }
  }

  @Test
  void stopsAtItsBudget() {
    PathClass set = parse("motzkin:all");
    Map<Budget, Class<?>> faults =
        Map.of(
            Budget.unlimited().withMemory(100_000), OutOfSpaceException.class,
            Budget.unlimited().withDeadlineIn(Duration.ZERO), OutOfTimeException.class);
    faults.forEach(
        (budget, fault) -> {
          assertThatThrownBy(() -> set.count(500, 500, Query.all().by("area"), budget, at -> {}))
              .isInstanceOf(fault);
          assertThatThrownBy(() -> set.unrank(500, BigInteger.ONE, budget)).isInstanceOf(fault);
          assertThatThrownBy(() -> set.list(500, Map.of("final", 1L), budget).findFirst())
              .isInstanceOf(fault);
        });
  }

  @Test
  void aSecondCountIsByListing() {
    Recount recount = Recount.of(parse("motzkin:uu"), Query.all().by("peaks"));
    recount.count(0, 6, Budget.unlimited(), at -> {});
    assertThat(recount.confirm(Duration.ofMinutes(1), Budget.unlimited()).sentences())
        .containsExactly(
            "confirmed: sizes 1..6, counted by states from the left, and again by listing the"
                + " objects");
  }

  @Test
  void aProvedEquationConfirmsWhatListingCannotReach() {
    Recount recount = Recount.of(parse("motzkin:uu"), Query.all());
    recount.count(200, 201, Budget.unlimited(), at -> {});
    assertThat(recount.confirm(Duration.ofSeconds(30), Budget.unlimited()).sentences())
        .containsExactly(
            "confirmed: sizes 200..201, counted by states from the left, and again by the"
                + " recurrence of a proved equation");
  }

  @Test
  void anApproximateSampleIsExact() {
    assertThat(
            ApproximateSampler.standard()
                .sample(parse("dyck:udu"), 9, Map.of(), 2, new Random(1), Budget.unlimited())
                .diagnostic())
        .isEmpty();
  }

  @Test
  void aPictureHasEachStepsWidthRiseAndColour() {
    PathClass set = parse("paths(u=2,h=(2,0),b=-1,r=-1):all");
    assertThat(Figures.of(set, set.parse("uhrb")).toText().lines().map(String::stripTrailing))
        .containsExactly("· ●───● · ·", "  ╱    r", "·╱· · · ● ·", " ╱       ╲", "● · · · · ●");
  }

  @Test
  void aHeatMapReachesBelowTheAxis() {
    PathClass set = parse("paths(u=(2,2),d=-1;floor=none;end=any):all");
    assertThat(
            HeatMap.of(set, Stream.of(set.parse("ddu"))).cells().stream().map(HeatMap.Cell::yFrom))
        .containsExactly(0, -1, -2, -1, 0);
    List<HeatMap.Cell> cells = HeatMap.of(set, Stream.of(set.parse("d^300u^200"))).cells();
    assertThat(cells.stream().mapToLong(HeatMap.Cell::hits).sum()).isEqualTo(701);
    assertThat(cells.stream().mapToInt(HeatMap.Cell::yFrom).min()).hasValue(-300);
    assertThat(cells.stream().mapToInt(HeatMap.Cell::yTo).max()).hasValue(100);
  }

  @Test
  void aSweepCountsMirrorImagesOnce() {
    List<WilfGroup> groups =
        Wilf.classify(PatternSets.ofPaths("dyck", 4, 1, Budget.unlimited()), 12);
    assertThat(groups.stream().mapToInt(group -> group.classes().size()).sum()).isEqualTo(16);
    assertThat(groups.stream().mapToInt(WilfGroup::symmetryClasses).sum()).isEqualTo(10);
    assertThat(groups.stream().map(WilfGroup::classes))
        .contains(List.of("dyck:ddud", "dyck:dudd", "dyck:uduu", "dyck:uudu"));
  }

  @Test
  @Tag("slow")
  void aGuessCountsPastTheHeightOfAPattern() {
    assertThat(
            Guess.ofClass(
                    parse("dyck:u@35.."),
                    Query.all(),
                    Budget.unlimited(),
                    Budget.unlimited(),
                    stop -> {})
                .conjectures())
        .anyMatch(found -> found.kind() == Conjecture.Kind.RATIONAL);
  }

  @Test
  @Tag("slow")
  void aLookupNamesEachClassOfPathsOnce() {
    List<BigInteger> motzkin =
        IntStream.range(0, 10).mapToObj(parse("motzkin:all")::count).toList();
    assertThat(Catalogue.search(Terms.of(0, motzkin), Budget.unlimited()).stream().map(Hit::id))
        .contains("motzkin:all", "dyck:uuu", "dyck:udu")
        .doesNotContain("dyck:ddd", "motzkin:d@0");
  }
}
