package io.github.fpaths.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Query;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.Solution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the formulas back from written proofs, and checks each line as a referee would. */
class WrittenProofTest {
  private static final long[] ZERO = PrintedSeries.constant(0);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"inv:021,101|", "dyck:udu|", "dyck:all|peaks-returns"})
  void everyLineOfAProofFromASpecificationHolds(String name, String by) {
    assertHolds(Classes.parse(name), by == null ? List.of() : List.of(by.split(",")));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "av:2341,2431,3241|",
        "inv:021,100|",
        "inv:021|asc,zeros",
        "tree|leaf",
        "motzkin:ud@0|",
        "av:231,321|"
      })
  void soDoesEveryLineOfLongerOnes(String name, String by) {
    everyLineOfAProofFromASpecificationHolds(name, by);
  }

  private static void assertHolds(CombinatorialClass<?> set, List<String> by) {
    Passage proof =
        (by.isEmpty() ? EquationProof.of(set).argument() : DistributionProof.of(set, by).argument())
            .orElseThrow();
    String text = plain(proof.toHtml());
    assertThat(text).doesNotContain("too long");
    Map<String, String> system =
        pairs("(?m)^E\\d+ = (\\w+) - \\((.*)\\)$", text.replaceAll(".* equals .*", ""));
    Map<String, String> equations =
        pairs(
            "(?m)^\\|(F\\d+)\\|[^|]*\\|([^|]*)\\|$", text.substring(0, text.indexOf("Solution.")));
    List<MatchResult> solution =
        matches(
            "(?m)^\\|(F\\d+)\\|([^|]*)\\|([^|]*)\\|$", text.substring(text.indexOf("Solution.")));
    assertThat(solution).hasSize(equations.size()).isNotEmpty();

    // The identities must hold at any point, where no difference is 0.
    PrintedSeries point = new PrintedSeries();
    Random random = new Random(1);
    point.values.put("x", PrintedSeries.constant(random.nextInt()));
    system
        .keySet()
        .forEach(symbol -> point.values.put(symbol, PrintedSeries.constant(random.nextInt())));
    pairs("(?m)^(E\\d+) = (.*?)(?: equals .*)?$", text)
        .forEach((name, sum) -> point.values.put(name, point.of(sum)));
    pairs("(?m)^(E\\d+) = .* equals (.*)$", text)
        .forEach((name, sum) -> assertThat(point.of(name + " = " + sum)).isEqualTo(ZERO));
    solution.forEach(row -> point.values.put(row.group(1), point.of(row.group(2))));
    for (MatchResult row : solution) {
      assertThat(point.of(row.group(1) + " = " + equations.get(row.group(1))))
          .as(row.group())
          .isEqualTo(point.of(row.group(3)));
    }

    // The equations alone give the counts, and so does the specification.
    long[] counts = listed(set, by);
    assertThat(
            solved(equations)
                .of(
                    matches("series of all members is (?:Z\\S+ = )?([^.]*)\\.", text)
                        .get(0)
                        .group(1)))
        .isEqualTo(counts);
    PrintedSeries series = solved(system);
    series.values.put(
        "A", series.of(matches("has the generating function ([^.]*)\\.", text).get(0).group(1)));
    assertThat(series.values.get("A")).isEqualTo(counts);
    matches("(?:we have|gives R\\d+ =) ([^.]*)\\.", text)
        .forEach(step -> assertThat(series.of(step.group(1))).as(step.group()).isEqualTo(ZERO));
  }

  /** With each formula in ASCII, and each row of a table on a line, between bars. */
  private static String plain(String html) {
    return html.replace("<sup>", "^(")
        .replace("</sup>", ")")
        .replace("<tr>", "|")
        .replace("</td>", "|")
        .replaceAll("<[^>]*>", "")
        .replace('\u2009', '*')
        .replace('−', '-');
  }

  private static List<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private static Map<String, String> pairs(String pattern, String text) {
    Map<String, String> all = new LinkedHashMap<>();
    matches(pattern, text).forEach(match -> all.put(match.group(1), match.group(2)));
    return all;
  }

  private static PrintedSeries solved(Map<String, String> equations) {
    PrintedSeries series = new PrintedSeries();
    equations.keySet().forEach(symbol -> series.values.put(symbol, ZERO));
    // One pass in the printed order must settle a coefficient, as the proof says.
    for (int n = 0; n < PrintedSeries.TERMS; n++) {
      equations.forEach((symbol, sum) -> series.values.put(symbol, series.of(sum)));
    }
    return series;
  }

  private static long[] listed(CombinatorialClass<?> set, List<String> by) {
    long[] terms = new long[PrintedSeries.TERMS];
    PrintedSeries marks = new PrintedSeries();
    set.count(
        0,
        terms.length - 1,
        Query.all().by(by.toArray(String[]::new)),
        Budget.unlimited(),
        at ->
            at.counts()
                .forEach(
                    (values, count) -> {
                      StringBuilder term = new StringBuilder(count.toString());
                      IntStream.range(0, by.size())
                          .forEach(
                              i -> term.append("*" + "tuv".charAt(i) + "^(" + values.get(i) + ")"));
                      terms[at.size()] =
                          (terms[at.size()] + marks.of(term.toString())[0]) % PrintedSeries.PRIME;
                    }));
    return terms;
  }

  private static String derivation(String name) {
    AlgebraicEquation equation = EquationProof.of(Classes.parse(name)).equation().orElseThrow();
    return equation.derivation(equation.solution(), Budget.unlimited()).toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dyck:all", "inv:021,100"})
  void theDifferentialEquationOfAClosedFormHolds(String name) {
    String printed = matches("(?s)shows that\n(.*?)\n", derivation(name)).get(0).group(1);
    PrintedSeries series = new PrintedSeries();
    List<BigInteger> terms = Truth.counts(name, PrintedSeries.TERMS + 4);
    for (int primes = 0; primes < 4; primes++) {
      List<BigInteger> own = terms;
      series.values.put(
          "A" + "'".repeat(primes),
          own.stream()
              .limit(PrintedSeries.TERMS)
              .mapToLong(term -> term.longValueExact() % PrintedSeries.PRIME)
              .toArray());
      terms =
          IntStream.range(1, own.size())
              .mapToObj(n -> own.get(n).multiply(BigInteger.valueOf(n)))
              .toList();
    }
    assertThat(series.of(printed)).isEqualTo(ZERO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // (1 − √(1 − 4x))/(2x) is 2 − 4√(1/4 − x) + … at 1/4.
        "dyck:all|A(x) = 2 - 4*(rho - x)^(1/2) + ...",
        "dyck:udu|No other root has the modulus rho: the others have 1.",
        "paths(u=1,d=-1):all|a(n) = 0 unless n is 0 modulo 2",
        "spec(A = SEQ(2*x))|A(x) = 0.5*(rho - x)^(-1) + ...",
        "spec(A = SEQ(2*x) + SEQ(4*x^2))|It adds the part with (-1)^n",
        "spec(A = SEQ(2*x)^2 + SEQ(8*x^3))|At 2 other roots that may have the modulus rho",
        "spec(A = SEQ(2*x) + SEQ(8*x^3))|residue class modulo 3"
      })
  void theArgumentForTheAsymptoticsHasTheCase(String name, String words) {
    assertThat(derivation(name).replaceAll("\\s+", " ")).contains(words);
  }

  @Test
  void withoutTimeAProofIsStillWhole() {
    EquationProof proof = EquationProof.of(Classes.parse("dyck:udu"));
    Solution solution = proof.equation().orElseThrow().solution();
    assertThat(proof.toLatex(solution, Truth.NO_TIME))
        .contains("Definitions", "Uniqueness", "Hensel", "The time ran out")
        .doesNotContain("Specification");
  }

  @Tag("slow")
  @Test
  void aKeptStatisticIsDefinedAndMarked() {
    assertThat(
            EquivalenceProof.of(
                    Classes.parse("dyck:all"),
                    Classes.parse("av:231"),
                    List.of(Map.entry("peaks", "des+1")),
                    0,
                    Budget.unlimited())
                .toLatex())
        .contains(
            "A descent is an entry",
            "\\texttt{des} gains 1 for",
            "$t$ marking \\texttt{peaks}",
            "Conclusion");
  }

  /** Both trees are Schröder's, with (k) → (k + 1), (k + 1), (1), …, (k) in the type's label. */
  @Tag("slow")
  @Test
  void anIsomorphismListsTheChildrenOfEachType() {
    String proof =
        plain(
            BijectionSearch.of(Classes.parse("av:1234,1243"), Classes.parse("inv:021"))
                .bijection()
                .orElseThrow()
                .toHtml());
    List<MatchResult> rows =
        matches(
            "(?m)^\\|([ST]\\d)\\((k[-+\\d]*)\\)\\|([ST])\\d\\(k\\)[^|]*\\|(leaf[^|]*)\\|$", proof);
    assertThat(rows.stream().map(row -> row.group(3))).contains("S", "T");
    // A node with the label 5 and its type must have equally many children.
    for (MatchResult row : rows) {
      int type = 5 + (row.group(2).length() > 1 ? Integer.parseInt(row.group(2).substring(1)) : 0);
      assertThat(children(row.group(4), 5)).as(row.group()).isEqualTo(type + 2);
    }
  }

  private static int children(String cell, int label) {
    List<String> all = new ArrayList<>(Arrays.asList(cell.split("; ", -1)));
    all.remove("leaf");
    return all.stream()
        .mapToInt(
            child ->
                child.contains("for each")
                    ? label
                        + 1
                        - Integer.parseInt(
                            matches("with i\\+?(\\d*) ≤ k", child)
                                .get(0)
                                .group(1)
                                .replaceAll("^$", "0"))
                    : 1)
        .sum();
  }
}
