package io.github.fpaths.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import java.io.StringReader;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

class ReportTest {
  /** So long that the class, and not the machine, ends each search. */
  private static final Duration AMPLE = Duration.ofHours(1);

  private static final List<Report> INTERIM = new ArrayList<>();
  private static Report fibonacci;

  @BeforeAll
  static void write() {
    fibonacci = Report.of(Classes.parse("av:123,132,213"), AMPLE, Budget.unlimited(), INTERIM::add);
  }

  private static String section(Report report, String id) {
    return report.sections().stream()
        .filter(section -> section.id().equals(id))
        .findFirst()
        .orElseThrow()
        .html();
  }

  private static void assertWellFormed(Report report) throws Exception {
    for (Report.Section section : report.sections()) {
      InputSource source = new InputSource(new StringReader("<a>" + section.html() + "</a>"));
      assertThat(DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source))
          .extracting(page -> page.getDocumentElement().getTextContent())
          .asString()
          .isNotBlank()
          .doesNotContain("$", "`");
    }
  }

  @Test
  void everySectionIsThere() throws Exception {
    assertThat(fibonacci.title()).isEqualTo("Permutations avoiding 123, 132 and 213");
    assertThat(fibonacci.unfinished()).isEmpty();
    assertThat(fibonacci.sections())
        .extracting(Report.Section::id)
        .containsExactly(
            "definition",
            "counts",
            "equation",
            "specification",
            "rule",
            "statistics",
            "members",
            "equinumerous");
    assertThat(section(fibonacci, "specification"))
        .contains("statement proved", "SEQ", "Lagrange inversion");
    assertThat(section(fibonacci, "statistics")).contains("statement proved", "normal limit law");
    assertThat(section(fibonacci, "counts")).contains("<li>89</li>", "oeis.org/search");
    assertThat(section(fibonacci, "members")).contains("The 21 members of size 7", "estimated");
    assertThat(section(fibonacci, "equinumerous")).contains("av:231,312,321", "a bijection");
    assertWellFormed(fibonacci);
  }

  @Test
  void aConjectureGivesWayToItsProof() {
    assertThat(INTERIM.stream().filter(report -> report.sections().size() == 3))
        .isNotEmpty()
        .allSatisfy(
            report ->
                assertThat(section(report, "equation"))
                    .contains("statement conjectured")
                    .doesNotContain("statement proved"));
    assertThat(section(fibonacci, "equation"))
        .contains("statement proved")
        .doesNotContain("statement conjectured");
  }

  @Tag("slow")
  @Test
  void aSpecificationHasAProvedEquation() {
    assertThat(section(Report.of(Classes.parse("spec(A = x + x^2*A^2)"), AMPLE), "equation"))
        .contains("statement proved")
        .doesNotContain("conjectured");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"fpath", "tree"})
  void soHasAFamilyAndItsStatisticsHaveTheoremsAndLaws(String name) {
    Report report = Report.of(Classes.parse(name), AMPLE);
    assertThat(section(report, "equation"))
        .contains("statement proved")
        .doesNotContain("conjectured");
    assertThat(section(report, "statistics"))
        .contains("statement proved", "0.5306035754", "normal limit law", "Lagrange inversion")
        .doesNotContain("conjectured");
  }

  @Test
  void aTitleDoesNotNameALargerClass() {
    assertThat(DefinitionPart.title(Classes.parse("tree"))).isEqualTo("A class of ordered trees");
    assertThat(DefinitionPart.title(Classes.parse("schroder")))
        .isEqualTo("Schröder paths without a triple descent ddd");
  }

  /** The largest entry is undefined on the empty word, and the number of ascents is not. */
  @Tag("slow")
  @Test
  void anEquationThatLeavesOutSizeZeroSaysSo() {
    String latex = Report.of(Classes.parse("word3:123"), AMPLE).toLatex().replaceAll("\\s+", " ");
    assertThat(latex)
        .containsPattern("from size 1, in which [^.]* marks \\S*max")
        .containsPattern("from size 0, in which [^.]* marks \\S*asc");
  }

  @Test
  @Tag("slow")
  void aReportOnPathsNamesItsMirrorImageAndOtherPaths() throws Exception {
    Report report = Report.of(Classes.parse("dyck:uuu"), AMPLE);
    assertThat(report.title()).isEqualTo("Dyck paths avoiding uuu");
    assertThat(section(report, "statistics")).contains("peaks");
    // The proof of a bijection names the class, but no statement sets it against itself.
    assertThat(section(report, "equinumerous").replaceAll("(?s)<details.*?</details>", ""))
        .contains("onto <code>dyck:ddd</code>", "motzkin:all", "invol:3412")
        .doesNotContain("<code>dyck:uuu</code>");
    assertWellFormed(report);
  }

  @Test
  void thePageLoadsNothing() {
    assertThat(fibonacci.toHtml()).doesNotContain("<script", "<link", " src=", "@import", "url(h");
  }

  @Test
  void everyStatementInTheArticleIsMarked() {
    assertThat(fibonacci.toLatex().lines())
        .filteredOn(
            line ->
                line.matches("\\\\begin\\{(theorem|derivation|computation|conjecture|estimate).*"))
        .hasSizeGreaterThan(8)
        .allMatch(
            line ->
                line.matches(
                    ".*(theorem}\\[proved and checked|derivation}\\[derived.*not"
                        + " checked|computation}\\[exact|conjecture}\\[conjectured).*"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "av:1324",
        "av:1",
        "tree",
        "av:12{00,22},2-41-3",
        "word3:all",
        "rgf:1212",
        "motzkin:^h-d@0",
        "spec(A = x + A^2)"
      })
  void withNoTimeItSaysLittleAndSaysSo(String name) throws Exception {
    Report report = Report.of(Classes.parse(name), Duration.ZERO);
    assertThat(report.unfinished()).isNotEmpty();
    assertThat(section(report, "counts")).contains("<li>");
    assertThat(section(report, "equation")).doesNotContain("statement proved");
    assertThat(report.toLatex()).endsWith("\\end{document}\n");
    assertThat(List.of(report.toLatex(), report.toHtml()))
        .allSatisfy(
            document ->
                assertThat(document)
                    .contains("This report is incomplete. The time ran out during ")
                    .doesNotContain("was found", "No statistic", "were sought among"));
    assertThat(section(report, "statistics")).contains("was interrupted, as the time ran out");
    assertWellFormed(report);
  }

  @Test
  void aReportSoFarIsWholeAndNamesWhatItLacks() {
    Report early = INTERIM.get(2);
    assertThat(early.toLatex()).endsWith("\\end{document}\n");
    assertThat(List.of(early.toLatex(), early.toHtml()))
        .allSatisfy(
            document ->
                assertThat(document)
                    .contains(
                        "It was stopped before these sections were written: Specification;"
                            + " Structure; Statistics; Members; Classes with the same counts.",
                        "No proof of an equation had been sought",
                        "The report was stopped before this section was written."));
    assertThat(fibonacci.toHtml()).doesNotContain("incomplete", "was stopped");
  }

  @Test
  void onlyWhatTheCheckerPassedIsProved() {
    assertThat(statements(fibonacci, "proved"))
        .noneMatch(text -> text.contains("grows"))
        .anyMatch(text -> text.contains("On nonempty members"));
    assertThat(statements(fibonacci, "derived")).anyMatch(text -> text.contains("grows"));
    assertThat(section(fibonacci, "rule")).contains("statement proved");
    Part grammar = RulePart.of(Classes.parse("inv:120"), new Schedule(AMPLE, Budget.unlimited()));
    assertThat(HtmlPage.section(grammar).html())
        .contains("statement proved", "every size")
        .doesNotContain("engine alone");
    assertThat(mirrorImages("av:12{00}")).contains("statement proved", "Reflections");
    assertThat(mirrorImages("word100:12"))
        .contains("statement derived", "Reflections")
        .doesNotContain("statement proved");
  }

  private static String mirrorImages(String name) {
    return HtmlPage.section(
            EquinumerousPart.of(
                Classes.parse(name),
                List.of(BigInteger.ONE),
                Optional.empty(),
                new Schedule(AMPLE, Budget.unlimited())))
        .html();
  }

  @Test
  void nothingRoundedIsExact() {
    assertThat(section(fibonacci, "statistics")).contains("rounded to five digits");
    assertThat(statements(fibonacci, "exact"))
        .isNotEmpty()
        .noneMatch(text -> text.matches("(?s).*(\\d\\.\\d|rounded).*"));
  }

  private static List<String> statements(Report report, String mark) {
    return Pattern.compile("(?s)<div class=\"statement " + mark + "\">.*?(</p>|</div>)\n</div>")
        .matcher(report.toHtml())
        .results()
        .map(MatchResult::group)
        .toList();
  }

  @Test
  void candidatesHaveTheCountAndAreNoMirrorImages() {
    BigInteger schroeder = BigInteger.valueOf(394);
    List<CombinatorialClass<?>> found =
        Candidates.of(Classes.parse("av:2413,3142"), schroeder, Budget.unlimited());
    assertThat(found)
        .allSatisfy(set -> assertThat(set.list(Candidates.SIZE)).hasSize(394))
        .extracting(CombinatorialClass::title)
        .contains("inv:021")
        .doesNotContain("av:2413,3142")
        // Kremer's ten symmetry classes, less this one.
        .filteredOn(title -> title.matches("av:\\d{4},\\d{4}"))
        .hasSizeGreaterThanOrEqualTo(9);
  }
}
