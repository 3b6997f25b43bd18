package io.github.fpaths.specifications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.Witness;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Query;
import io.github.fpaths.figures.Figures;
import io.github.fpaths.report.Report;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecificationTest {
  private static CombinatorialClass<DerivationTree> trees(String text) {
    return Specification.parse(text).derivations();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A=1+2x A²;                    | A = 1 + 2*x*A^2
          SPEC ( A = x·Seq(A) )         | A = x*SEQ(A)
          A = ε + x(1 + A)(t + A**02)   | A = 1 + x*(1 + A)*(t + A^2)
          A_1 = x A_{2}^{3}, A₂ = x^(2) | A1 = x*A2^3; A2 = x^2
          1 + A; A = x + x*A + A^2      | 1 + A; A = x + x*A + A^2
          ((x))*1*SEQ(x)^1              | ((x))*1*SEQ(x)^1
          Tree = x*leaf + x*Tree^2      | Tree = x*leaf + x*Tree^2
          """)
  void hasOneSpelling(String typed, String inner) {
    Specification specification = Specification.parse(typed);
    assertThat(specification.name()).isEqualTo("spec(" + inner + ")");
    assertThat(Classes.parse(specification.name())).isEqualTo(specification.derivations());
  }

  @Test
  void hasItsPartsAsFormulas() {
    Specification specification = Specification.parse("1 + B\nB = x*u*SEQ(A)\n + t\nA = x*B^2\n");
    assertThat(specification.symbols()).containsExactly("B", "A");
    assertThat(specification.marks()).containsExactly("u", "t");
    assertThat(specification.start().orElseThrow()).hasToString("1 + B");
    assertThat(specification.equations().get(0).toLatex()).contains("\\mathrm{SEQ}(A) + t");
    assertThat(Specification.parse("A = x").start()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A = 1 + xA                | column 9: 'xA' is neither a symbol | write x*A
          A = x + AB; B = x         | column 9: the symbol AB is not defined | write A*B
          A = x + A2                | the symbol A2 is not defined | write A^2
          A = Z + A^2               | the symbol Z is not defined | the atom is x
          A = x*C                   | the symbol C is not defined | add an equation
          A = x; A = x^2            | column 8: the symbol A is defined twice | +
          a = x                     | 'a' cannot be defined | capital
          A = x + x*A(x^2)          | A(...) could be a function | A*(...)
          A = x*set(A)              | set(...) could be a function | SEQ
          A = 1/(1-x)               | column 6: | SEQ(B)
          A = x 2                   | column 7: | found '2'
          A = x^2^3                 | column 8: | found '^'
          A = x^0                   | an exponent | 1 or more
          A = 0                     | colours | 1 or more
          spec(A = x                | column 11: | the text ends
          spec(A = x) + 1           | column 13: | the end
          A = x; x                  | column 8: | an equation
          A = x*n                   | cannot be called n | rename
          A = x*occ                 | cannot be called occ | rename
          A = x*count               | cannot be called count | rename
          A = x + B; B = x*B        | the symbol B has no derivation | add a term
          A = x*B; B = A^2          | the symbols A and B have no derivation | add a term
          A = x*B; B = SEQ(1 + x)   | SEQ(1 + x), in the equation of B | size 0
          A = 1 + x + A^2           | not well founded: A derives itself with | factor x
          A = x*B; B = x + t*C; C = B | B derives itself, by way of C, | factor x
          A = z + z*A^2             | not well founded | Only x has a size
          """)
  void namesTheFault(String text, String fault, String advice) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> Specification.parse(text))
        .withMessageContainingAll(fault, advice);
  }

  @Test
  void notesAMarkThatLooksLikeAProduct() {
    List<String> notes = new ArrayList<>();
    Classes.parse("spec(A = x*max + tx*A^2)", notes::add);
    assertThat(notes).singleElement().asString().contains("tx is read as one mark", "t*x");
  }

  private static String chain(int symbols) {
    return IntStream.range(0, symbols)
        .mapToObj(i -> "S" + i + " = " + (i + 1 < symbols ? "S" + (i + 1) : "x"))
        .collect(Collectors.joining(";"));
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertThat(trees(chain(1000)).count(1)).isEqualTo(1);
    assertThat(trees("(".repeat(50) + "1000000000000000000" + ")".repeat(50)).count(0))
        .isEqualTo(BigInteger.TEN.pow(18));
    Map.of(
            chain(1001),
            "symbols",
            "(".repeat(51) + "x" + ")".repeat(51),
            "brackets",
            "x^1001",
            "exponent",
            "1000000000000000001",
            "colours",
            "x+".repeat(50_000) + "x",
            "characters",
            "x^1000+".repeat(100) + "x",
            "factors",
            "((2^1000)^1000)^1000",
            "size 0")
        .forEach(
            (text, what) ->
                assertThatExceptionOfType(LimitExceededException.class)
                    .isThrownBy(() -> Specification.parse(text))
                    .withMessageContaining(what));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          B(1:x)               | 0 | the root is B, and must be A
          A(x)                 | 0 | has the children x, which fits no term of A =
          A(2:1,x,[])          | 0 | leave out '2:'
          A(4,x,[])            | 1 | is the colour 4, and must be in 1..3
          A(0,x,[])            | 1 | is the colour 0
          A(3,x,[B(1:x),A])    | 6 | vertex 6 is A, and must be B
          A(3,x,[B(x)])        | 4 | fits terms 1 and 2 of B = x + x; say which, as in B(1:...)
          A(3,x,[B(3:x)])      | 4 | say which
          """)
  void aWitnessIsTheFirstVertexThatDoesNotFit(String tree, int vertex, String fault) {
    Witness witness =
        trees("A = 1 + 3*x*SEQ(B); B = x + x").witness(DerivationTree.parse(tree)).orElseThrow();
    assertThat(witness.positions()).containsExactly(vertex);
    assertThat(witness.description()).contains(fault);
  }

  @Test
  void readsTreesWithSpacesAndInLatex() {
    DerivationTree tree = DerivationTree.parse(" Tree2 ( 2 : 03, [ ], A( ), (leaf, x) ) ");
    assertThat(tree).hasToString("Tree2(2:3,[],A,(leaf,x))");
    assertThat(tree.toLatex()).isEqualTo("\\mathit{Tree}_{2}(2{:}3,[],A,(\\mathit{leaf},x))");
    assertThat(DerivationTree.parse("$" + tree.toLatex() + "$")).isEqualTo(tree);
    assertThat(IntStream.range(0, tree.vertices()).mapToObj(v -> tree.label(v) + tree.parent(v)))
        .containsExactly("Tree2-1", "30", "SEQ0", "A0", "0", "leaf4", "x4");
    for (String text : List.of("A(x", "A(x,)", "x(x)", "[x)", "A B", "SEQ(x)", "A(0:x)", "")) {
      assertThatExceptionOfType(InvalidInputException.class)
          .as(text)
          .isThrownBy(() -> DerivationTree.parse(text));
    }
  }

  @Test
  void aMarkMayTakeTheNameOfTheHeight() {
    CombinatorialClass<DerivationTree> set = trees("Ab = x*height^3*AB; AB = 1");
    assertThat(set.statisticsOf(set.unrank(1, BigInteger.ZERO))).isEqualTo(Map.of("height", 3L));
  }

  @Test
  void countsByAMarkPastAnyListing() {
    // The Narayana number binomial(40,20)*binomial(40,19)/40.
    BigInteger expected =
        BigInteger.valueOf(137846528820L)
            .multiply(BigInteger.valueOf(131282408400L))
            .divide(BigInteger.valueOf(40));
    CombinatorialClass<DerivationTree> set = trees("T = x*leaf + x*T*SEQ(T)");
    assertThat(set.count(41, Query.all().by("leaf")).count(20)).isEqualTo(expected);
    DerivationTree rare = set.samples(200, Map.of("leaf", 2L), new Random(1)).findFirst().get();
    assertThat(set.statisticsOf(rare)).containsEntry("leaf", 2L).containsEntry("occ(t)", 200L);
  }

  @Test
  void keepsToItsBudget() {
    CombinatorialClass<DerivationTree> set = trees("A = 1 + x*t*A^2");
    Query query = Query.all().by("t");
    List<Integer> sizes = new ArrayList<>();
    assertThatExceptionOfType(OutOfSpaceException.class)
        .isThrownBy(
            () ->
                set.count(
                    0,
                    Integer.MAX_VALUE,
                    query,
                    Budget.unlimited().withMemory(50_000),
                    counts -> sizes.add(counts.size())));
    assertThat(sizes).startsWith(0, 1, 2);
    assertThatExceptionOfType(LimitExceededException.class)
        .isThrownBy(() -> set.count(5_000_000, query));
    assertThatExceptionOfType(OutOfTimeException.class)
        .isThrownBy(
            () -> set.unrank(9, BigInteger.ONE, Budget.unlimited().withDeadlineIn(Duration.ZERO)));
  }

  @Test
  void aReportSetsTheEquations() {
    assertThat(Report.of(trees("1 + A; A = x*SEQ(A)"), Duration.ofMillis(100)).toLatex())
        .contains("A = x\\,\\mathrm{SEQ}(A).", "not that of the symbol");
  }

  @Test
  void drawsLongLabelsWithAKey() {
    CombinatorialClass<DerivationTree> set = trees("Tree = T*SEQ(x); T = x + x");
    assertThat(Figures.of(set, set.parse("Tree(T(2:x),[x])")).toText().lines().map(String::strip))
        .containsExactly(
            "T", "┌─┴─┐", "T2  *", "│   │", "x   x", "", "T2 = term 2 of T", "T = Tree");
  }

  @Test
  @Tag("slow")
  void nothingRecursesOnTheSize() {
    int size = 1_000_000;
    CombinatorialClass<DerivationTree> set = trees("A = 1 + x*A");
    String text = "A(x,".repeat(size) + "A" + ")".repeat(size);
    DerivationTree tree = set.parse(text);
    assertThat(tree.toString().equals(text) && set.parse(tree.toLatex()).equals(tree)).isTrue();
    assertThat(set.statisticsOf(tree)).containsEntry("height", (long) size);
    assertThat(set.rank(tree)).isZero();
    assertThat(set.unrank(size, BigInteger.ZERO).equals(tree)).isTrue();
    assertThat(set.list(size).allMatch(tree::equals)).isTrue();
  }
}
