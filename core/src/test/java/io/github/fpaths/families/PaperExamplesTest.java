package io.github.fpaths.families;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.classes.Family;
import io.github.fpaths.statistics.PermutationStatistics;
import io.github.fpaths.testing.BruteForce;
import io.github.fpaths.values.BicoloredPath;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Step;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's worked examples and figures. A row of objects follows the order of the registry. */
class PaperExamplesTest {
  private static final FPath Q = FPath.parse("(0,1)^6 (3,-1) (0,1)^3 (1,1) (2,1) (0,1)^2 (1,-1)");

  /** R₁ to R₅, the summands of Q, from the figure of three small examples. */
  private static final List<List<String>> SUMMANDS =
      Stream.of(
              "empty empty ur 1 (0) 0 (*)",
              "empty empty ur 1 (0) 0 (*)",
              "(0,1)(0,1)(0,1)(0,1)(3,-1) uhuhhdd uuuuurrbbbur 361245 (0,0,0,3,0,0) 011100"
                  + " (3(*,*,*,*,*))",
              "empty empty ur 1 (0) 0 (*)",
              "(0,1)(1,1)(2,1)(0,1)(0,1)(1,-1) uudhduhudd uububbuuurrbur 7342156 (0,0,1,3,4,3,3)"
                  + " 0100445 (1(*,*,2(1(*),*)))")
          .map(PaperExamplesTest::row)
          .toList();

  private static List<String> row(String text) {
    return List.of(text.split(" +", -1));
  }

  private static <T extends Value> void assertCorresponds(
      Family<T> family, String text, FPath path) {
    T member = family.parse(text);
    assertThat(family.toFPath(member)).as("phi of %s in %s", text, family).isEqualTo(path);
    assertThat(family.fromFPath(path)).as("psi of %s in %s", path, family).isEqualTo(member);
  }

  private static void assertRowCorresponds(List<String> row) {
    assertThat(row).hasSameSizeAs(Families.all());
    for (int i = 0; i < row.size(); i++) {
      assertCorresponds(Families.all().get(i), row.get(i), FPath.parse(row.get(0)));
    }
  }

  /** Q⁽¹⁾ to Q⁽⁶⁾. The paper gives 231 and 312 the right steps under each other's labels. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(0,1)(1,0) uudd uurbur 312 010 010 (1(*,*))",
        "(0,1)(2,1) uhd  uubbur 231 002 011 (2(*,*))",
        "(1,1)(1,1) udud ububur 321 012 012 (1(1(*)))",
        "(0,1)(1,1) hud  uuburr 132 001 001 (1(*),*)",
        "(1,1)(0,1) udh  ubuurr 213 011 002 (*,1(*))",
        "(0,1)(0,1) hh   uuurrr 123 000 000 (*,*,*)"
      })
  void figuresOfLengthTwo(String objects) {
    assertRowCorresponds(row(objects));
  }

  @ParameterizedTest
  @CsvSource({"uurbur, 1", "uubbur, 0", "ububur, 2", "uuburr, 1", "ubuurr, 1", "uuurrr, 0"})
  void blackValleysAtSemilengthThree(String word, int bval) {
    assertThat(BicoloredPath.of(word).bval()).isEqualTo(bval);
  }

  @Test
  void threeEntriesOf2413AreCritical() {
    assertThat(PermutationStatistics.crit(Permutation.parse("2413"))).isEqualTo(3);
  }

  @Test
  void runningExampleAsTypeset() {
    assertCorresponds(
        Families.SCHRODER,
        "h^2u\\,h\\,u\\,h^2 d^2 h^2 u^2 d\\, h \\, d \\, u \\, h \\, u \\,d^2",
        Q);
    assertCorresponds(
        Families.BICOLORED,
        "u^7 \\dr^2 \\db^3 u^4\\db \\,u\\, \\db^2 u^3 \\dr^2 \\db\\, u\\, \\dr^5",
        Q);
    assertCorresponds(Families.PERM, "{1~2~5~8~3~4~6~7~9~16~12~13~11~10~14~15}", Q);
    assertCorresponds(Families.INV102, "(0,0,0,0,0,3,3,3,3,4,6,7,6,6,0,0)", Q);
    assertCorresponds(
        Families.INV021, "0\\,0\\,0\\,0\\,0\\,1\\,0\\,0\\,4\\,4\\,5\\,9\\,9\\,9\\,0\\,0", Q);
  }

  @Test
  void runningExampleInCanonicalForm() {
    assertThat(Families.all().stream().map(family -> family.fromFPath(Q).toString()))
        .containsExactly(
            "(0,1)(0,1)(0,1)(0,1)(0,1)(0,1)(3,-1)(0,1)(0,1)(0,1)(1,1)(2,1)(0,1)(0,1)(1,-1)",
            "hhuhuhhddhhuudhduhudd",
            "uuuuuuurrbbbuuuububbuuurrburrrrr",
            "1,2,5,8,3,4,6,7,9,16,12,13,11,10,14,15",
            "0,0,0,0,0,3,3,3,3,4,6,7,6,6,0,0",
            "0,0,0,0,0,1,0,0,4,4,5,9,9,9,0,0",
            "(1(*,*,2(1(*),*)),*,3(*,*,*,*,*),*,*)");
    for (Family<?> family : Families.all()) {
      assertThat(statistics(family, Q))
          .containsAllEntriesOf(Map.of("height", 4L, "north", 11L, "aone", 2L));
    }
  }

  private static <T extends Value> Map<String, Long> statistics(Family<T> family, FPath path) {
    return family.statisticsOf(family.fromFPath(path));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
           6 | 6 | hhhhhh                | 0000000          | 1 2 3 4 5 6 7
           7 | 2 | hhuhuhhdd             | 00000300         | 1 2 5 8 3 4 6 7
           8 | 3 | hhuhuhhddh            | 000003300        | 1 2 5 8 3 4 6 7 9
           9 | 4 | hhuhuhhddhh           | 0000033300       | 1 2 5 8 3 4 6 7 9 10
          10 | 5 | hhuhuhhddhhh          | 00000333300      | 1 2 5 8 3 4 6 7 9 10 11
          11 | 5 | hhuhuhhddhhhud        | 000003333400     | 1 2 5 8 3 4 6 7 9 10 12 11
          12 | 4 | hhuhuhhddhhuudhd      | 0000033334600    | 1 2 5 8 3 4 6 7 9 12 13 11 10
          13 | 5 | hhuhuhhddhhuudhdh     | 00000333346600   | 1 2 5 8 3 4 6 7 9 12 13 11 10 14
          14 | 6 | hhuhuhhddhhuudhdhh    | 000003333466600  | 1 2 5 8 3 4 6 7 9 12 13 11 10 14 15
          15 | 4 | hhuhuhhddhhuudhduhudd | 0000033334676600 | 1 2 5 8 3 4 6 7 9 16 12 13 11 10 14 15
          """)
  void figureOfTheReverseProcess(
      int length, int height, String schroder, String inv102, String perm) {
    FPath prefix = Q.prefix(length);
    assertThat(prefix.height()).isEqualTo(height);
    assertCorresponds(Families.SCHRODER, schroder, prefix);
    assertCorresponds(Families.INV102, inv102, prefix);
    assertCorresponds(Families.PERM, perm, prefix);
  }

  /**
   * A panel has read the last steps of Q and shows unread vertices as leaves. It is thus the tree
   * of a plain climb to the same height, followed by the steps read.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
           0 | (*,*,*,*,*)
           1 | (1(*,*,*),*,*,*,*)
           2 | (1(*,*,*),*,*,*,*)
           3 | (1(*,*,*),*,*,*,*)
           4 | (1(*,*,2(*,*)),*,*,*,*)
           5 | (1(*,*,2(1(*),*)),*,*,*,*)
           8 | (1(*,*,2(1(*),*)),*,*,*,*)
           9 | (1(*,*,2(1(*),*)),*,3(*,*,*,*,*),*,*)
          15 | (1(*,*,2(1(*),*)),*,3(*,*,*,*,*),*,*)
          """)
  void figureOfTheReverseProcessForTrees(int read, String tree) {
    List<Step> steps =
        new ArrayList<>(Collections.nCopies(Q.prefix(15 - read).height(), Step.NORTH));
    steps.addAll(Q.steps().subList(15 - read, 15));
    assertCorresponds(Families.TREE, tree, FPath.of(steps));
  }

  @Test
  void figureOfThreeSmallExamples() {
    SUMMANDS.forEach(PaperExamplesTest::assertRowCorresponds);
  }

  @Test
  void runningExampleIsTheSumOfFiveInEveryFamily() {
    Families.all().forEach(family -> assertSummands(family));
  }

  private static <T extends Value> void assertSummands(Family<T> family) {
    int column = Families.all().indexOf(family);
    List<T> summands = SUMMANDS.stream().map(row -> family.parse(row.get(column))).toList();
    assertThat(family.decompose(family.fromFPath(Q))).isEqualTo(summands);
    assertThat(family.sum(summands)).isEqualTo(family.fromFPath(Q));
  }

  @ParameterizedTest
  @CsvSource({
    "inv102, 0000033334676600, 000003300, 0013433",
    "inv102, 000003300, 00000300, 0",
    "inv102, 00000300, 00, 000300",
    "inv102, 00, 0, 0",
    "inv021, 0000010044599900, 000022200, 0100445",
    "inv021, 000022200, 00011100, 0",
    "inv021, 00011100, 00, 011100",
    "inv021, 00, 0, 0"
  })
  void inversionSequencesLoseOneSummandAtATime(
      String name, String whole, String left, String right) {
    assertSum(Families.named(name), whole, left, right);
  }

  private static <T extends Value> void assertSum(
      Family<T> family, String whole, String left, String right) {
    assertThat(family.sum(family.parse(left), family.parse(right))).isEqualTo(family.parse(whole));
    assertThat(family.decompose(family.parse(whole))).last().isEqualTo(family.parse(right));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 1",
    "1, 1 1, 1 1",
    "2, 2 3 1, 1 4 1",
    "3, 5 9 6 1, 1 9 10 1",
    "4, 13 30 26 10 1, 1 16 42 20 1",
    "5, 36 100 110 60 15 1, 1 25 120 140 35 1"
  })
  void tablesOfCountsByAoneAndByNorth(int n, String byAone, String byNorth) {
    assertThat(distribution(n, FPath::aone)).isEqualTo(byAone);
    assertThat(distribution(n, FPath::north)).isEqualTo(byNorth);
  }

  private static String distribution(int n, Function<FPath, Integer> statistic) {
    Map<Integer, Long> counts =
        BruteForce.fpaths(n).stream()
            .collect(Collectors.groupingBy(statistic, TreeMap::new, Collectors.counting()));
    return counts.values().stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
