package io.github.fpaths.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.checker.grammars.NaiveDerivations;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.families.Families;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.specifications.Specification;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecificationProofTest {
  /** Its counts are those of the members, and its certificate holds once it is read back. */
  private static SpecificationProof proved(CombinatorialClass<?> set) {
    SpecificationProof proof = SpecificationProof.of(set);
    assertThat(proof.specification()).as(set.name()).isPresent();
    CombinatorialClass<?> derivations = Classes.parse(proof.specification().orElseThrow().name());
    for (int size = 0; size <= 7; size++) {
      assertThat(derivations.count(size)).as(set.name()).isEqualTo(set.list(size).count());
    }
    try {
      byte[] json = proof.certificate().orElseThrow().toJson().getBytes(UTF_8);
      assertThat(ProofCertificate.read(new ByteArrayInputStream(json)).check().classes())
          .containsExactly(proof.className(), derivations.name());
      assertThat(ProofCertificate.read(new ByteArrayInputStream(json)).check().holds()).isTrue();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return proof;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "av:123 | spec(A = 1 + x*A^2)",
        "tree | spec(A = 1 + x*A*SEQ(x*A^2))",
        "inv:101,102 | spec(A = 1 + x*A*SEQ(x*A^2))",
        "dyck:uu | spec(A = SEQ(x))",
        "dyck:u | spec(A = 1)",
        "paths(u=1,d=-2):all | spec(A = 1 + x^3*A^3)",
        "spec(A = x*SEQ(B); B = x*SEQ(A)) | spec(A = x + A^2)",
        "spec(A = x + t*A^2) | spec(A = x + A^2)",
        "spec(T = x*SEQ(T)) | spec(A = x + A^2)",
        "spec(T = SEQ(x)) | spec(T = SEQ(x))"
      })
  void aSmallClassGetsItsKnownSpecification(String name, String expected) {
    SpecificationProof proof = proved(Classes.parse(name));
    assertThat(proof.specification().map(Specification::name)).contains(expected);
    assertThat(proof.isBijective()).isTrue();
    assertThat(proof.toString()).startsWith("proved: ").contains("in bijection");
  }

  /** Its marks are distributed as the statistics are, from size 0. */
  private static void assertMarks(
      SpecificationProof proof, CombinatorialClass<?> set, List<String> by) {
    String name = proof.specification().orElseThrow().name();
    List<String> marks =
        Stream.of("t", "u", "v")
            .limit(by.size())
            .map(mark -> name.contains(mark) ? mark : "0")
            .toList();
    NaiveDerivations.assertDistribution(
        Grammars.of(name, marks, BudgetCheck.of(Budget.unlimited())), set, by, 6);
    assertThat(proof.certificate().orElseThrow().check().holds()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tree | rootdeg leaf wone",
        "dyck:uu | peaks occ(d^2)",
        "paths(u=1,d=-1;end=any):all | final",
        "schroder:all | n-peaks"
      })
  void statisticsGetMarks(String name, String statistics) {
    List<String> by = List.of(statistics.split(" "));
    CombinatorialClass<?> set = Classes.parse(name);
    SpecificationProof proof = SpecificationProof.of(set, by, Budget.unlimited());
    assertMarks(proof, set, by);
    assertThat(proof.isBijective()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"av:123,des,inv", "dyck:all,peaks,area"})
  void aStatisticThatCannotBeFollowedIsNamed(String name, String followed, String other) {
    SpecificationProof proof =
        SpecificationProof.of(Classes.parse(name), List.of(followed, other), Budget.unlimited());
    assertThat(proof.explanation().orElseThrow().meaning()).contains("follow " + other + " on");
  }

  @Test
  void aMarkIsNeverNegative() {
    SpecificationProof proof =
        SpecificationProof.of(
            Classes.parse("dyck:all"), List.of("returns-peaks"), Budget.unlimited());
    assertThat(proof.specification()).isEmpty();
    assertThat(proof.toString()).contains("negative values");
  }

  @Tag("slow")
  @Test
  void randomStatisticsOfPathsGetMarks() {
    Random random = new Random(28);
    List<String> all =
        new ArrayList<>(
            List.of("peaks", "valleys", "returns", "occ(h)", "occ(uu)", "occ(h@0)", "occ(ud@odd)"));
    for (int trial = 0; trial < 8; trial++) {
      Collections.shuffle(all, random);
      List<String> by = List.copyOf(all.subList(0, 1 + trial % 2));
      CombinatorialClass<?> set =
          Classes.parse("motzkin:" + List.of("all", "hh", "uhd", "du").get(trial / 2));
      assertMarks(SpecificationProof.of(set, by, Budget.unlimited()), set, by);
    }
  }

  @Test
  void anInterruptionIsNoEvidence() {
    SpecificationProof proof =
        SpecificationProof.of(
            Classes.parse("av:123"), Budget.unlimited().withDeadlineIn(Duration.ZERO));
    assertThat(proof.ranOutOfTime()).isTrue();
    assertThat(proof.toString()).startsWith("unknown").contains("interrupted");
  }

  @Tag("slow")
  @Test
  void eachFamilyHasOneSymbol() {
    Families.all()
        .forEach(
            family ->
                assertThat(proved(family).specification().orElseThrow().symbols()).hasSize(1));
  }

  @Tag("slow")
  @Test
  void aGrammarWithCallsShrinksByABijection() {
    SpecificationProof proof = proved(Classes.parse("av:2413,3142"));
    assertThat(proof.specification().map(Specification::name))
        .contains("spec(1 + A; A = x + x*A + A^2)");
    assertThat(proof.isBijective()).isTrue();
  }

  /** Its first terms are Catalan's numbers, further than the first guess looks. */
  @Tag("slow")
  @Test
  void aLateDifferenceIsNotMissed() {
    CombinatorialClass<?> set = Classes.parse("spec(A = 1 + x*A^2 + x^70*B; B = 1 + x*B)");
    CombinatorialClass<?> derivations = proved(set).specification().orElseThrow().derivations();
    assertThat(derivations.count(90)).isEqualTo(set.count(90));
  }

  @Tag("slow")
  @Test
  void aClassThatGrowsTooFastHasNone() {
    SpecificationProof proof = SpecificationProof.of(Classes.parse("inv:011"));
    assertThat(proof.specification()).isEmpty();
    assertThat(proof.isBijective()).isFalse();
    assertThat(proof.toString()).startsWith("unknown");
  }

  @Tag("slow")
  @Test
  void randomClassesOfPathsHaveOne() {
    Random random = new Random(25);
    List<String> ends = List.of("", "", "", "$", "@0", "@odd", "@2..");
    for (int trial = 0; trial < 15; trial++) {
      String patterns =
          Stream.generate(
                  () ->
                      random
                              .ints(2 + random.nextInt(2), 0, 3)
                              .mapToObj(step -> "udh".substring(step, step + 1))
                              .collect(Collectors.joining())
                          + ends.get(random.nextInt(ends.size())))
              .limit(1 + random.nextInt(2))
              .collect(Collectors.joining(","));
      proved(Classes.parse((trial % 2 == 0 ? "motzkin:" : "schroder:") + patterns));
    }
  }
}
