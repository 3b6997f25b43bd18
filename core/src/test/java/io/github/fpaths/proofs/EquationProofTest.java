package io.github.fpaths.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.engine.Grammars;
import io.github.fpaths.formulas.Solution;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.prose.SystemProse;
import io.github.fpaths.proofs.internal.series.EquationSearch;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.testing.NaiveKinds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationProofTest {
  static Stream<String> kinds() {
    return NaiveKinds.all().stream();
  }

  /** Backward and forward, rational and not, with calls, and with two generators. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "av:123",
        "av:1",
        "av:12,21",
        "inv:012",
        "inv:102",
        "inv:201,210",
        "inv:0012",
        "inv:0021",
        "inv:101,102",
        "inv:000,011,120",
        "perm",
        "av:1342,3241",
        "av:1243,2413",
        "av:2143,3412",
        "av:1[32],2[13]",
        "wasc:021",
        "catalan:all",
        "rgf:1212",
        "invol:123",
        "alt:123",
        "word3:all",
        "word3:121",
        "cay:12"
      })
  void aProvedEquationHasTheCountsOfTheStates(String name) {
    EquationProof proof = EquationProof.of(Classes.parse(name));
    assertThat(Truth.fits(proof.equation().orElseThrow(), Truth.counts(name, 14))).isTrue();
    assertThat(proof.certificate().orElseThrow().check().equation()).isEqualTo(proof.equation());
    assertThat(proof.toLatex(Solution.NONE, Truth.NO_TIME))
        .contains("Definitions", "Theorem", "Equations")
        .containsPattern("Check|too long to read")
        .doesNotContainPattern("\\^\\{\\d+}\\^");
  }

  /** They are solved with bases, forward, and by a change of variables. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"av:1243,1342,1423", "av:2143,2413,3412", "av:1342"})
  void soHasOneOfALargeGrammar(String name) {
    EquationProof proof = EquationProof.of(Classes.parse(name));
    assertThat(Truth.fits(proof.equation().orElseThrow(), Truth.counts(name, 13))).isTrue();
    assertThat(proof.toLatex(Solution.NONE, Truth.NO_TIME))
        .contains("too long to read", "certificate");
  }

  @ParameterizedTest
  @ValueSource(strings = {"inv:0", "av:1"})
  void aProofWithoutSeriesAnnouncesNone(String name) {
    assertThat(EquationProof.of(Classes.parse(name)).toLatex())
        .contains("$A(x) = 1$", "no other series to solve for")
        .doesNotContain("these series");
  }

  @Test
  void catalansEquationIsTheMinimalOne() {
    AlgebraicEquation equation = EquationProof.of(Classes.parse("av:132")).equation().orElseThrow();
    assertThat(equation).hasToString("x*A^2 - A + 1 = 0");
    assertThat(equation.coefficients()).hasToString("[[1], [-1], [0, 1]]");
    assertThat(equation.firstTerms()).hasToString("[1, 1, 2, 5, 14, 42]");
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("kinds")
  void randomClassesGetNoFalseEquation(String kind) {
    Random random = Grammars.random(kind);
    int proved = 0;
    for (int trial = 0; trial < Grammars.effort(4) || proved == 0; trial++) {
      String name = Grammars.someClass(random, kind).name();
      Study study = new Study(Classes.parse(name), Budget.unlimited());
      EquationSearch.Solved solved = study.equation.within(Grammars.effort(150_000));
      if (solved != null) {
        assertThat(Truth.fits(new AlgebraicEquation(solved.equation()), Truth.counts(name, 11)))
            .as(name)
            .isTrue();
        proved++;
      }
    }
  }

  @Test
  @Tag("slow")
  void thePublishedEquationsAreTheProvedOnes() throws IOException {
    Path file = Path.of(System.getProperty("fpaths.root", "."), "../shared/data/equations.tsv");
    assumeTrue(Files.exists(file), "no published equations at " + file);
    List<String> unknown = new ArrayList<>();
    for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
      String[] row = line.split("\t", -1);
      var published = MultivariatePolynomial.parse(row[2], "A", "x");
      EquationProof.of(Classes.parse(row[1]))
          .equation()
          .ifPresentOrElse(
              equation ->
                  assertThat(
                          (Object) MultivariatePolynomial.parse(equation.toExpression(), "A", "x"))
                      .as(row[1])
                      .isIn(published, published.clone().negate()),
              () -> unknown.add(row[1]));
    }
    assertThat(unknown).containsExactly("inv:010,102");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "av:1234",
        "inv:101",
        "inv:102",
        "asc:021",
        "catalan:010",
        "invol:1234",
        "alt:1234",
        "cay:121"
      })
  void thePrintedFunctionalEquationsGiveTheCounts(String name) {
    Study study = new Study(Classes.parse(name), Budget.unlimited());
    List<Transcript> rules =
        study.rules.within(1e6).stream()
            .filter(one -> !one.rule.hasCalls() && one.rule.labels() <= 3)
            .limit(2)
            .toList();
    assertThat(rules).isNotEmpty();
    for (Transcript rule : rules) {
      assertThat(
              PrintedEquations.solve(
                  new SystemProse(rule.rule, true, "S")
                      .equations().stream().map(Object::toString).toList(),
                  7))
          .isEqualTo(Truth.counts(name, 7));
    }
  }

  @Test
  void withoutASolutionTheEquationsRemain() {
    EquationProof bell = EquationProof.of(Classes.parse("rgf:all"));
    assertThat(bell.equation()).isEmpty();
    assertThat(bell.certificate()).isEmpty();
    assertThat(PrintedEquations.solve(bell.functionalEquations(), 6))
        .hasToString("[1, 1, 2, 5, 15, 52, 203]");
    assertThat(EquationProof.of(Classes.parse("inv:120")).functionalEquations())
        .contains("f[B(j,k), e] = sum{g} f[C(j), X1; g]*f[D(k+g), e]", "A(x) = f[A(1), end]");
  }

  @Test
  void withoutARuleItSaysWhatItTried() {
    EquationProof none = EquationProof.of(Classes.parse("av:1324"));
    assertThat(none.functionalEquations()).isEmpty();
    assertThat(none.attempts()).contains("by active sites: a shape has more than 14 runs of slots");
    assertThat(none.ranOutOfTime()).isFalse();
    assertThat(
            EquationProof.of(
                    Classes.parse("av:123"), Budget.unlimited().withDeadlineIn(Duration.ofNanos(1)))
                .ranOutOfTime())
        .isTrue();
  }
}
