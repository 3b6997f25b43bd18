package io.github.fpaths.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.testing.RandomDefinitions;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Proofs for the classes that patterns do not define. */
class GrammarProofTest {
  private static EquationProof assertProved(String name, List<BigInteger> counts) {
    EquationProof proof = EquationProof.of(Classes.parse(name));
    assertThat(proof.equation()).as(name).isPresent();
    assertThat(Truth.fits(proof.equation().orElseThrow(), counts)).as(name).isTrue();
    return proof;
  }

  /** Periodic, finite, of high order, with several objects of size 0, and in a tower. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tree|3",
        "paths(u=2,d=-3):all|10",
        "dyck:u@3..|1",
        "spec(A = 5)|1",
        "spec(A = x^3 + 2*x^20)|1",
        "spec(A = x^30 + x*A^2)|2",
        "spec(2*x*A; A = 3 + x*A^2)|2",
        "spec(A = x*SEQ(A + B); B = x*SEQ(B))|4",
        "spec(A = 1 + 123456789012*x*A^3)|3"
      })
  void theEquationHasTheCountsAsItsRoot(String name, int degree) {
    EquationProof proof = assertProved(name, Truth.counts(name, 40));
    assertThat(proof.equation().orElseThrow().degree()).isEqualTo(degree);
    assertThat(proof.certificate().orElseThrow().toJson()).contains("\"version\":2");
  }

  /** The first terms are those of all Dyck paths, so the first guesses are wrong. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"dyck:ud@35", "dyck:u@40..", "spec(x^70 + B; B = 1 + x*B^2)"})
  void aLateDifferenceIsNotMissed(String name) {
    assertProved(name, Truth.counts(name, 150));
  }

  @Tag("slow")
  @Test
  void everyPublishedClassIsProved() throws IOException {
    Path file = Path.of(System.getProperty("fpaths.root", "."), "../shared/data/paths.tsv");
    assumeTrue(Files.exists(file));
    for (String row : Files.readAllLines(file).stream().skip(1).toList()) {
      String[] cells = row.split("\t", -1);
      List<BigInteger> first = Truth.counts(cells[1], 9).subList(0, Integer.parseInt(cells[2]));
      assertProved(
          cells[1],
          Stream.concat(first.stream(), Stream.of(cells[3].split(",")).map(BigInteger::new))
              .toList());
    }
  }

  @Tag("slow")
  @Test
  void randomClassesAreProved() {
    Random random = new Random(3);
    for (int trial = 0; trial < 60; trial++) {
      String name =
          trial % 3 == 0
              ? RandomDefinitions.specification(random)
              : RandomDefinitions.paths(random, false);
      assertThat(
              assertProved(name, Truth.counts(name, 30))
                  .argument(Truth.NO_TIME)
                  .orElseThrow()
                  .toString())
          .containsAnyOf("Solution.", "too long to read");
    }
  }

  @Tag("slow")
  @Test
  void theGrammarOfARuleIsTheLastResort() {
    assertThat(
            assertProved("inv:000,011,120", Truth.counts("inv:000,011,120", 12))
                .certificate()
                .orElseThrow()
                .toJson())
        .contains("\"rule\"", "\"symbols\"");
  }

  @Test
  void theProofShowsAShortGrammar() {
    EquationProof proof = EquationProof.of(Classes.parse("dyck:all"));
    assertThat(proof.functionalEquations()).containsExactly("F0 = 1 + x*F0^2", "A(x) = F0");
    assertThat(proof.argument().orElseThrow().toString()).contains("Counter", "A = 1 + x*A^2");
  }

  @Test
  void anEquationThatNoCertificateHoldsIsUnknown() {
    assertThat(
            EquationProof.of(Classes.parse("spec(A = x^600*B^2; B = x^600 + x^601)"))
                .explanation()
                .orElseThrow()
                .meaning())
        .contains("is algebraic", "too high a degree");
  }

  @Tag("slow")
  @Test
  void pathsAreComparedWithAPatternClass() {
    EquivalenceProof proof =
        EquivalenceProof.of(
            Classes.parse("paths(u=1,r=-1,b=-1;size=u):br,ru,b$"), Classes.parse("inv:101,021"));
    assertThat(proof.method()).contains(EquivalenceProof.Method.EQUATION);
    assertThat(proof.certificate().orElseThrow().check().holds()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"spec(A = x + x*A + A^2), schroder:all, 0", "dyck:all, dyck:u@14.., 15"})
  void theFirstDifferenceIsFound(String first, String second, int size) {
    assertThat(
            EquivalenceProof.of(Classes.parse(first), Classes.parse(second))
                .difference()
                .orElseThrow()
                .size())
        .isEqualTo(size);
  }

  @Tag("slow")
  @Test
  void aGroupMayMixClasses() {
    List<CombinatorialClass<?>> group =
        Stream.of("av:123", "dyck:all", "spec(A = SEQ(x*A))", "motzkin:all")
            .<CombinatorialClass<?>>map(Classes::parse)
            .toList();
    assertThat(WilfProofs.of(group, Budget.unlimited()).parts())
        .map(List::size)
        .containsExactly(3, 1);
  }
}
