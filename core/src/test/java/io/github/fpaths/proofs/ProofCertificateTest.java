package io.github.fpaths.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.CertificateFile;
import io.github.fpaths.engine.Grammars;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.testing.Changes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProofCertificateTest {
  private static String stored(String name) throws IOException {
    try (InputStream in =
        ProofCertificateTest.class.getResourceAsStream("/certificates/" + name + ".json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static ProofCertificate read(String text) throws IOException {
    return ProofCertificate.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /**
   * These were written in version 1 of the format, or from "paths" on in version 2, and must hold
   * in every later release.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "catalan",
        "backward",
        "calls",
        "same-equation",
        "symmetry",
        "isomorphism",
        "joined",
        "involutions",
        "alternating",
        "catalan-words",
        "cayley",
        "paths",
        "specification",
        "families",
        "mixed",
        "rule-grammar",
        "translation",
        "translation-rule",
        "bases",
        "change",
        "forward-calls",
        "nodes",
        "same-grammar",
        "bivincular",
        "ties",
        "mesh-symmetry",
        "relation",
        "collection",
        "marks",
        "labels-marks",
        "same-equation-statistics",
        "rightmost",
        "leftmost",
        "isomorphism-statistics",
        "symmetry-statistics",
        "translation-rule-statistics"
      })
  void aStoredCertificateHolds(String name) throws IOException {
    ProofCertificate certificate = read(stored(name));
    assertThat(certificate.check().holds()).as(certificate.check().report()).isTrue();
    assertThat(certificate.toJson()).isEqualTo(stored(name));
  }

  /**
   * A change that is accepted must leave the statement true. Nor may it be in a series or a
   * polynomial, as each has just one right value.
   */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "catalan",
        "backward",
        "calls",
        "symmetry",
        "isomorphism",
        "joined",
        "paths",
        "specification",
        "families",
        "mixed",
        "rule-grammar",
        "translation",
        "translation-rule",
        "bases",
        "change",
        "forward-calls",
        "nodes",
        "same-grammar",
        "bivincular",
        "ties",
        "mesh-symmetry",
        "relation",
        "rightmost",
        "leftmost"
      })
  void noChangeGetsAFalseClaimAccepted(String name) throws IOException {
    Random random = Grammars.random(name);
    String json = stored(name);
    List<String> parts =
        Stream.of("name", "solution", "matching", "translation", "relation", "rule", "")
            .filter(json::contains)
            .toList();
    int refused = 0;
    int trials = Grammars.effort(100);
    for (int trial = 0; trial < trials; trial++) {
      Changes.Changed changed = Changes.of(json, parts.get(trial % parts.size()), random);
      ProofCertificate.Check check;
      try {
        check = read(changed.text()).check();
      } catch (InvalidInputException e) {
        continue;
      }
      if (!check.holds()) {
        refused++;
        continue;
      }
      assertThat(changed.path())
          .as(changed.text())
          .doesNotEndWith("numerator")
          .doesNotEndWith("polynomial")
          .doesNotEndWith("terms/*");
      List<BigInteger> counts = Truth.counts(check.classes().get(0), 10);
      assertThat(Truth.counts(check.classes().get(check.classes().size() - 1), 10))
          .as(changed.text())
          .isEqualTo(counts);
      check
          .equation()
          .ifPresent(
              equation -> assertThat(Truth.fits(equation, counts)).as(changed.text()).isTrue());
    }
    assertThat(refused).isGreaterThan(trials / 2);
  }

  private static String report(String name, String... replacements) throws IOException {
    String text = stored(name);
    for (int i = 0; i < replacements.length; i += 2) {
      assertThat(text).contains(replacements[i]);
      text = text.replace(replacements[i], replacements[i + 1]);
    }
    ProofCertificate.Check check = read(text).check();
    assertThat(check.holds()).isFalse();
    return check.report();
  }

  @Test
  void aTrueEquationThatIsNotMinimalIsRefused() throws IOException {
    assertThat(report("catalan", "1 - A + A^2*x", "1 - A + A^2*x + x - A*x + A^2*x^2"))
        .contains("not irreducible");
  }

  /** It solves all the equations too, but in no ring in which they have just one solution. */
  @Test
  void theOtherRootOfTheKernelIsRefused() throws IOException {
    String terms = stored("catalan").replaceAll("(?s).*t1\\^2\",(\"terms\":\\[[^]]*]).*", "$1");
    assertThat(
            report(
                "catalan",
                terms,
                "\"terms\":[\"1\",\"-1\",\"-1\",\"-2\",\"-5\",\"-14\",\"-42\",\"-132\"]"))
        .contains("a factor of its denominator has no inverse");
  }

  /** With A = 1 − x − t1 for t1, the equation A = x + xA + A² holds as well. */
  @Test
  void aSolutionWithAWrongConstantTermIsRefused() throws IOException {
    assertThat(report("specification", "\"numerator\":\"t1\"", "\"numerator\":\"1 - x - t1\""))
        .contains("has a constant term");
  }

  @Test
  void version1HasNoGrammars() throws IOException {
    assertThat(report("paths", "\"version\":2", "\"version\":1"))
        .contains("parts that version 1 lacks");
    assertThat(EquationProof.of(Classes.parse("av:123")).certificate().orElseThrow().toJson())
        .contains("\"version\":1");
  }

  @Test
  void growingByTheLargestEntryNeedsVersion2AndTheRightForm() throws IOException {
    assertThat(report("leftmost", "\"version\":2", "\"version\":1"))
        .contains("parts that version 1 lacks");
    assertThat(report("leftmost", "leftmost", "rightmost")).contains("shape");
    assertThat(report("leftmost", "inv:", "asc:")).contains("does not grow in that way");
  }

  @Test
  void anExitNeedsABasisForAllThatCanFollowIt() throws IOException {
    assertThat(report("bases", "\"size\":2", "\"size\":1")).contains("series");
    assertThat(report("bases", "[\"1 - u1\"],\"size\"", "[\"1 + u1\"],\"size\""))
        .containsPattern("no combination|do not solve");
    assertThat(report("bases", "\"forward\":false", "\"forward\":true"))
        .contains("cannot be read forward");
  }

  @Test
  void aMeshNeedsVersion2AndItsOwnShading() throws IOException {
    assertThat(report("bivincular", "\"version\":2", "\"version\":1"))
        .contains("parts that version 1 lacks");
    assertThat(report("bivincular", "{01,10", "{00,01,10")).contains("only whole rows and columns");
    assertThat(report("bivincular", "{01,10,11,12,13,21,31}", "{10,11,12,13}")).contains("shape");
    assertThat(report("mesh-symmetry", "{01,22}", "{01}")).contains("do not give the same");
  }

  /** Whether an entry stays the greatest depends on those that are yet to come. */
  @Test
  void activeSitesCannotFollowEveryTie() throws IOException {
    assertThat(report("ties", "by the insertion encoding", "by active sites"))
        .contains("does not say whether it stays empty");
  }

  @Test
  void aGrammarIsThatOfTheClassThatIsNamed() throws IOException {
    assertThat(report("paths", "dyck:udu", "dyck:uud")).contains("symbol");
    assertThat(report("paths", "\"symmetries\":[]", "\"symmetries\":[\"reverse\"]"))
        .contains("no symmetry");
    assertThat(report("catalan", "av:123", "dyck:all")).contains("no rule");
  }

  @Test
  void classesThatAgreeForLongAreNotMirrorImages() throws IOException {
    assertThat(report("symmetry", "av:1342", "inv:2001", "av:2314", "inv:2110"))
        .contains("does not apply");
    assertThat(report("symmetry", "av:2314", "av:1324")).contains("do not give the same patterns");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\":1|\"version\":3|it has version 3 of the format",
        "\"version\":1|\"version\":0|there is no version 0",
        "\"version\":1,|''|.version is missing",
        "fpaths certificate|other|not a certificate of fpaths",
        "\"phase\":0|\"phase\":\"0\"|.classes[0].rule.shapes[0].state.phase is missing, or of the"
            + " wrong sort",
        "\"symmetries\":[]|\"symmetries\":[null]|.classes[0].symmetries[0] is missing",
        "\"symmetries\":[],|''|.classes[0].symmetries is missing",
        "\"exits\"|\"exit\"|.classes[0].rule.exit is an unknown key",
        "\"claim\"|\"version\":1,\"claim\"|cannot be read as JSON at line 1",
        "}}}]}|}}}|cannot be read as JSON"
      })
  void aDamagedOneIsRefusedByName(String old, String damage, String message) throws IOException {
    String text = stored("catalan").replace(old, damage);
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aNameThatReadsAsAnotherClassIsRefused() throws IOException {
    assertThat(report("symmetry", "av:1342", "av:1,3,2,4", "av:2314", "av:1"))
        .contains("may only stand alone");
  }

  @Test
  void aFrameThatNothingCallsHasNoTree() throws IOException {
    String frame =
        "{\"state\":{\"runs\":\"f\",\"phase\":0,\"obstructions\":[]},\"moves\":[],\"exit\":{\"to\":0,\"runs\":[0]}}";
    Study study = new Study(Classes.parse("av:123"), Budget.unlimited());
    Certificate.Part part =
        study.rules.within(1e6).stream()
            .filter(one -> one.rule.lacksEmpty())
            .findFirst()
            .orElseThrow()
            .part;
    String text =
        CertificateFile.write(
                Certificate.of(
                    Certificate.Claim.ISOMORPHISM,
                    List.of(part, part),
                    new Certificate.Matching(false, List.of())))
            .replace(
                "],\"exits\":[]",
                "," + frame + "],\"exits\":[{\"runs\":\"f\",\"phase\":0,\"obstructions\":[]}]");
    assertThat(read(text).check().report()).endsWith("a rule with calls has no tree");
  }

  /** The first move from this shape has billions of words. */
  @Test
  void aCheckCanBeStoppedWithinAMove() throws IOException {
    String text =
        stored("catalan")
            .replace("av:123", "av:918273645")
            .replace("\"runs\":\"ol\"", "\"runs\":\"" + "l".repeat(16) + "\"");
    int[] reports = {0};
    Budget budget =
        Budget.unlimited()
            .withProgress(
                progress -> {
                  if (++reports[0] > 100) {
                    throw new CancellationException();
                  }
                });
    assertThatThrownBy(
            () ->
                read(text.replaceAll("\"obstructions\":\\[[^]]*]", "\"obstructions\":[]"))
                    .check(budget))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void anOversizedOneIsRefused() {
    assertThatThrownBy(() -> read(" ".repeat(33 << 20)))
        .hasMessageContaining("larger than a certificate may be");
    assertThatThrownBy(() -> read("[".repeat(5000))).hasMessageContaining("cannot be read as JSON");
  }
}
