package io.github.fpaths.checker.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.CertificateFile;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Query;
import io.github.fpaths.engine.Grammars;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.testing.Budgets;
import io.github.fpaths.testing.Changes;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.testing.NaiveKinds;
import io.github.fpaths.testing.RandomPatterns;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever rule the checker accepts has the counts of its class; and it accepts the engine's. */
@Tag("slow")
class RuleCheckerTest {
  static Stream<String> kinds() {
    return NaiveKinds.all().stream();
  }

  private static List<BigInteger> counts(CheckedRule rule, int last) {
    return new RuleWalker(rule).counts(last);
  }

  private static List<Transcript> transcripts(NaiveClass set, int mostShapes) {
    String name = Study.basisOf(Classes.parse(set.name())).className();
    return Grammars.of(set).stream()
        .filter(grammar -> grammar.rules().size() <= mostShapes)
        .map(grammar -> new Transcript(name, grammar, Budgets.unlimited()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void theEnginesRulesAreAcceptedAndCountRight(String kind) {
    Random random = Grammars.random(kind);
    int compared = 0;
    for (int trial = 0; trial < Grammars.effort(12); trial++) {
      NaiveClass set = Grammars.someClass(random, kind);
      List<Transcript> transcripts = transcripts(set, Grammars.effort(60));
      List<BigInteger> expected = transcripts.isEmpty() ? List.of() : set.counts(6);
      for (Transcript transcript : transcripts) {
        assertThat(counts(transcript.rule, 6))
            .as(Grammars.name(set, transcript.grammar))
            .isEqualTo(expected);
        compared++;
      }
    }
    assertThat(compared).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "av:132 4123",
        "av:2341 2431 3241",
        "av:1[32]",
        "alt:132",
        "invol:321",
        "inv:101",
        "inv:101 102",
        "inv:110 201",
        "inv:021 1[00]",
        "asc:101",
        "wasc:021",
        "catalan:010",
        "catalan:000 021",
        "rgf:1212",
        "cay:112",
        "word4:123"
      })
  void aChangedRuleIsRefusedOrStillCountsRight(String text) throws IOException {
    NaiveClass set = NaiveClass.of(text);
    checkChanges(set, transcripts(set, 40), Grammars.random(text));
  }

  /**
   * Nor does it pass for another kind, whose moves may open other slots, unless the counts agree.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "inv:120",
        "inv:010",
        "inv:012 120",
        "inv:102 120",
        "inv:000 012 120",
        "inv:021 3[02]1",
        "asc:010 1012",
        "wasc:201 010",
        "rgf:011 021",
        "word4:0211 010",
        "av:321 2413"
      })
  void soIsOneWhoseCallsHandLabelsBack(String text) throws IOException {
    NaiveClass set = NaiveClass.of(text);
    List<Transcript> transcripts =
        transcripts(set, 60).stream().filter(one -> one.rule.handsLabelsBack()).toList();
    assertThat(transcripts).isNotEmpty();
    for (Transcript transcript : transcripts) {
      assertThat(counts(transcript.rule, 12)).isEqualTo(byStates(set.name(), 12));
      assertThat(certificate(transcript.part).version()).isEqualTo(2);
      for (String kind : List.of("inv", "asc", "wasc", "rgf", "word3", "av", "alt")) {
        String other = transcript.part.name().replaceFirst("\\w+", kind);
        try {
          var part =
              new Certificate.Part(
                  other, null, transcript.part.symmetries(), transcript.part.rule(), null);
          assertThat(counts(RuleChecker.check(part, Budgets.unlimited()), 9))
              .as(other)
              .isEqualTo(byStates(other, 9));
        } catch (Refusal e) {
          assertThat(kind).isNotEqualTo(set.kind());
        }
      }
    }
    checkChanges(set, transcripts, Grammars.random(text));
  }

  private static List<BigInteger> byStates(String name, int last) {
    List<BigInteger> counts = new ArrayList<>();
    Classes.parse(name)
        .count(
            0,
            last,
            Query.all().using(CountMethod.STATES),
            Budget.unlimited(),
            each -> counts.add(each.total()));
    return counts;
  }

  private static Certificate certificate(Certificate.Part part) {
    return Certificate.of(Certificate.Claim.EQUATION, List.of(part), null);
  }

  private static void checkChanges(NaiveClass set, List<Transcript> transcripts, Random random)
      throws IOException {
    List<BigInteger> expected = set.counts(7);
    int refused = 0;
    int trials = Grammars.effort(60);
    for (int trial = 0; trial < trials; trial++) {
      Certificate.Part part = transcripts.get(trial % transcripts.size()).part;
      String json = CertificateFile.write(certificate(part));
      String changed = Changes.of(json, "/rule/", random).text();
      try {
        Certificate certificate =
            CertificateFile.read(new ByteArrayInputStream(changed.getBytes(UTF_8))).get(0);
        assertThat(counts(RuleChecker.check(certificate.classes().get(0), Budgets.unlimited()), 7))
            .as(changed)
            .isEqualTo(expected);
      } catch (Refusal e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(trials * 2 / 3);
  }

  /**
   * Each rule is accepted as it is. With other ties in an obstruction, or another line shaded in a
   * pattern, it is refused unless it still counts right.
   */
  @ParameterizedTest
  @ValueSource(strings = {"av", "alt", "altdown"})
  void bivincularRulesCountRightAlsoWhenChanged(String kind) throws IOException {
    Random random = Grammars.random(kind);
    int refused = 0;
    for (int trial = 0; trial < Grammars.effort(8); trial++) {
      NaiveClass set = RandomPatterns.bivincularClass(random, kind);
      NaiveClass other = withOneLineChanged(set, random);
      List<BigInteger> expected = set.counts(7);
      List<BigInteger> others = other.counts(7);
      for (Transcript transcript : transcripts(set, 30)) {
        assertThat(counts(transcript.rule, 7)).as(set.name()).isEqualTo(expected);
        Certificate.Part part = transcript.part;
        Certificate.Part renamed =
            new Certificate.Part(other.name(), null, part.symmetries(), part.rule(), null);
        refused += isRefusedOrCounts(renamed, others) ? 1 : 0;
        for (int i = 0; i < 3; i++) {
          refused += isRefusedOrCounts(withOtherTies(part, random), expected) ? 1 : 0;
        }
      }
    }
    assertThat(refused).isGreaterThan(20);
  }

  private static boolean isRefusedOrCounts(Certificate.Part part, List<BigInteger> expected) {
    try {
      assertThat(counts(RuleChecker.check(part, Budgets.unlimited()), 7))
          .as(part.toString())
          .isEqualTo(expected);
      return false;
    } catch (Refusal e) {
      return true;
    }
  }

  /** The first pattern gets one more row or column. */
  private static NaiveClass withOneLineChanged(NaiveClass set, Random random) {
    List<String> patterns = new ArrayList<>(set.patterns());
    int length = patterns.get(0).indexOf('{');
    int line = random.nextInt(length + 1);
    boolean row = random.nextBoolean();
    for (int i = 0; i <= length; i++) {
      patterns.set(
          0, patterns.get(0).replace("}", "," + (row ? i + "" + line : line + "" + i) + "}"));
    }
    return new NaiveClass(set.kind(), patterns);
  }

  private static Certificate.Part withOtherTies(Certificate.Part part, Random random)
      throws IOException {
    String json =
        CertificateFile.write(Certificate.of(Certificate.Claim.EQUATION, List.of(part), null));
    List<MatchResult> letters =
        Pattern.compile("\\.\\d\\.\\d([bjtl]*)").matcher(json).results().toList();
    if (letters.isEmpty()) {
      return part;
    }
    MatchResult letter = letters.get(random.nextInt(letters.size()));
    String ties = List.of("", "b", "j", "t", "l", "bt", "jt", "tl").get(random.nextInt(8));
    String changed = json.substring(0, letter.start(1)) + ties + json.substring(letter.end(1));
    return CertificateFile.read(new ByteArrayInputStream(changed.getBytes(UTF_8)))
        .get(0)
        .classes()
        .get(0);
  }

  /** A rule fits a second class only where their counts agree. */
  @ParameterizedTest
  @MethodSource("kinds")
  void aRuleIsRefusedForOtherPatterns(String kind) {
    Random random = Grammars.random(kind);
    int refused = 0;
    for (int trial = 0; trial < Grammars.effort(8) || (refused == 0 && trial < 50); trial++) {
      NaiveClass set = Grammars.someClass(random, kind);
      List<String> patterns = new ArrayList<>(set.patterns());
      patterns.add(RandomPatterns.pattern(random, 3, set.permutations(), true));
      patterns.remove(random.nextInt(patterns.size()));
      patterns.add(RandomPatterns.pattern(random, 4, set.permutations(), random.nextBoolean()));
      NaiveClass other = new NaiveClass(kind, patterns);
      for (Transcript transcript : transcripts(set, 40)) {
        Certificate.Part part =
            new Certificate.Part(
                other.name(), null, transcript.part.symmetries(), transcript.part.rule(), null);
        try {
          assertThat(counts(RuleChecker.check(part, Budgets.unlimited()), 7))
              .as(other.name())
              .isEqualTo(other.counts(7));
        } catch (Refusal e) {
          refused++;
        }
      }
    }
    // On one letter, nearly all patterns forbid nothing.
    assertThat(refused > 0 || kind.equals("word1")).isTrue();
  }
}
