package io.github.fpaths.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.checker.Checker;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.checker.certificate.CertificateFile;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.equations.Equation;
import io.github.fpaths.checker.grammars.NaiveDerivations;
import io.github.fpaths.testing.Budgets;
import io.github.fpaths.testing.Changes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Equations with statistics, against the members themselves. */
class DistributionProofTest {
  private static final int LAST = 6;

  private static DistributionProof of(String name, String by) {
    return DistributionProof.of(Classes.parse(name), List.of(by.split(",")));
  }

  private static void assertProved(String name, String by) {
    DistributionProof proof = of(name, by);
    assertThat(proof.equation()).as(proof.toString()).isPresent();
    DistributionEquation equation = proof.equation().get();
    NaiveRoots.assertRoot(equation, Classes.parse(name), LAST);
    assertPrinted(equation, name);
    assertThat(proof.toLatex(Truth.NO_TIME)).contains("Theorem").doesNotContain("m_{1}");
  }

  /** Near x = 0, where the listed members give nearly all of A. */
  private static void assertPrinted(DistributionEquation equation, String name) {
    double[] point = {0.002, 0.7, 1.3, 0.9};
    Map<Character, Double> values = new HashMap<>(Map.of('A', 0.0));
    for (int i = 0; i < point.length; i++) {
      values.put("xtuv".charAt(i), point[i]);
    }
    NaiveDerivations.listed(Classes.parse(name), equation.statistics(), LAST)
        .forEach(
            (powers, count) -> {
              double term = count;
              for (int i = 0; i < powers.size(); i++) {
                term *= Math.pow(point[i], powers.get(i));
              }
              values.merge('A', term, Double::sum);
            });
    List<String> printed = new ArrayList<>(List.of(equation + "", equation.factored() + ""));
    equation.radicals().ifPresent(form -> printed.add(form.toString()));
    assertThat(printed).hasSize(equation.degree() == 2 ? 3 : 2);
    for (String text : printed) {
      String[] sides = text.replaceAll("^A\\(.*?\\)", "A").split("=", -1);
      assertThat(PrintedFormula.value(sides[0], values))
          .as(text)
          .isCloseTo(PrintedFormula.value(sides[1], values), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dyck:all | occ(d@1),occ(uuu)",
        "motzkin:all | occ(ud)-occ(h)-2",
        "fpath | height,north,aone",
        "paths(u=1,d=-1;floor=none;end=any):uuu | final,peaks",
        "spec(A = 1 + x*t*A*B; B = u + x*B^2) | t,n-u",
        "spec(A = t + u*x*t) | t,u",
        "dyck:u,^d | peaks"
      })
  void pathsAndSpecifications(String name, String by) {
    assertProved(name, by);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tree | rootdeg-1,leaf-1,wone",
        "bicolored | last,dasc,bval",
        "av:2413,3142 | des",
        "av:132 | rlmax,peaks",
        "inv021 | first-1,omit,single",
        "inv102 | prmx-max-1,omit,cons",
        "perm | block,asc",
        // These have only rules with several labels: the first is solved forward.
        "inv:102 | zeros",
        "inv:201,210 | 1-first",
        "paths(u=1,d=-1,l=-1;size=u):ul,lu | occ(udl),returns"
      })
  void largerOnes(String name, String by) {
    assertProved(name, by);
  }

  @Test
  void aStatisticThatCannotBeFollowedIsNamed() {
    DistributionProof proof = of("dyck:all", "peaks,area");
    assertThat(proof.certificate()).isEmpty();
    assertThat(proof.toString()).startsWith("unknown").contains("follow area on dyck:all");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nothing", "peaks,valleys,returns,final"})
  void otherListsOfStatisticsAreRefused(String by) {
    assertThatThrownBy(() -> of("dyck:all", by)).isInstanceOf(InvalidInputException.class);
  }

  /** Each pair agrees from some size on, if at all, and that size is below the last. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dyck:all | peaks | dyck:all | valleys+1 | 0 | 1",
        "spec(A = 1 + x*t*A^2) | t | spec(A = x^4*t + x^2*B; B = 1 + x*t*B^2) | t | 2 | 3",
        "spec(A = x^6*t^2 + B; B = 1 + x*t*B^2) | t-n-1 | dyck:all | final-1 | 0 | 7",
        "spec(A = t + x) | t | spec(A = 1 + x^2*t) | t | 0 | 3",
        "dyck:all | peaks | dyck:all | returns | 0 | 100"
      })
  void twoEquationsAgreeJustWhereTheClassesDo(
      String first, String firstBy, String second, String secondBy, int shift, int from) {
    Equation one = of(first, firstBy).equation().orElseThrow().equation;
    Equation other = of(second, secondBy).equation().orElseThrow().equation;
    for (int least = 0; least <= 8; least++) {
      boolean agree = least >= from;
      assertThat(one.agreesWith(other, new Sizes(shift, least), Budgets.unlimited()))
          .as("from " + least)
          .isEqualTo(agree);
      assertThat(other.agreesWith(one, new Sizes(-shift, least), Budgets.unlimited()))
          .isEqualTo(agree);
    }
  }

  private static String stored(String name) throws IOException {
    try (InputStream in =
        DistributionProofTest.class.getResourceAsStream("/certificates/" + name + ".json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static InputStream in(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  @Test
  void aCheckStatesTheStatistics() throws IOException {
    ProofCertificate.Check check = ProofCertificate.read(in(stored("marks"))).check();
    assertThat(check.report()).contains("t marks peaks-1 and u marks returns", "A = t^(-1) + u*x");
    assertThat(check.equation()).isEmpty();
    check = ProofCertificate.read(in(stored("same-equation-statistics"))).check();
    assertThat(check.report()).contains("has the same distribution as", "n + 1");
    assertThat(check.equation()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "marks | peaks-1 | peaks-2 | do not solve",
        "marks | m2^3 | m3^3 | has m3 where it may not",
        "marks | [\"m1^-1\", | [\"m1\", | no root begins",
        "marks | \"numerator\":\" | \"numerator\":\"m1^-1 + | cannot be read",
        "same-equation-statistics | \"shift\":1 | \"shift\":0 | the equations differ",
        "same-equation-statistics | \"from\":1 | \"from\":0 | the equations differ",
        "labels-marks | \"zeros\" | \"zeros+1\" | do not solve",
        "catalan | \"symmetries\" | \"statistics\":[\"des\"],\"symmetries\" | version 1 lacks"
      })
  void aProofHoldsForNoOtherClaim(String name, String old, String changed, String step)
      throws IOException {
    assertThat(stored(name)).contains(old);
    String text = stored(name).replace(old, changed.endsWith("+") ? changed + " " : changed);
    ProofCertificate.Check check = ProofCertificate.read(in(text)).check();
    assertThat(check.holds()).isFalse();
    assertThat(check.report()).contains(step);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"marks", "labels-marks"})
  void noChangeGetsAFalseEquationAccepted(String name) throws IOException {
    Random random = new Random(28);
    List<String> parts = List.of("statistics", "generators", "series", "equation", "classes");
    int refused = 0;
    for (int trial = 0; trial < 100; trial++) {
      String text = Changes.of(stored(name), parts.get(trial % parts.size()), random).text();
      try {
        Certificate changed = CertificateFile.read(in(text)).get(0);
        Equation equation = Checker.check(changed, Budgets.unlimited()).orElseThrow();
        Certificate.Part part = changed.classes().get(0);
        NaiveRoots.assertRoot(
            new DistributionEquation(equation, part.by()), Classes.parse(part.name()), LAST);
      } catch (InvalidInputException | Refusal e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(70);
  }
}
