package io.github.fpaths.checker.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.checker.Checker;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Claim;
import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.checker.certificate.CertificateFile;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.NaiveDerivations;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.engine.Grammars;
import io.github.fpaths.engine.rules.Derivation;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.testing.Budgets;
import io.github.fpaths.testing.Changes;
import io.github.fpaths.testing.NaiveKinds;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ProductTest {
  private static final int LAST = 6;

  static Stream<String> kinds() {
    return NaiveKinds.all().stream();
  }

  private static List<Transcript> rules(CombinatorialClass<?> set, List<String> by, double work) {
    return Transcripts.of(Study.basisOf(set), by, Budget.unlimited()).within(work);
  }

  private static List<String> atoms(CombinatorialClass<?> set) {
    List<String> atoms = new ArrayList<>(set.statistics().stream().map(Statistic::name).toList());
    atoms.addAll(List.of("occ([123])", "occ([132])", "occ([2143])", "occ(21)"));
    if (!NaiveKinds.PERMUTATIONS.contains(set.name().split(":", -1)[0])) {
      atoms.addAll(List.of("occ([11])", "occ([212])"));
    }
    return atoms;
  }

  /** Also its grammar, if it has a small one. Says whether it has. */
  private static boolean assertRight(CheckedRule rule, Map<List<Long>, Long> listed, Object name) {
    assertThat(new RuleWalker(rule).distribution(LAST)).as("%s", name).isEqualTo(listed);
    CheckedGrammar grammar;
    try {
      if (rule.labels() > 2 || rule.shapes().size() > 40) {
        return false;
      }
      grammar = io.github.fpaths.checker.grammars.Grammars.of(rule, Budgets.unlimited());
    } catch (Refusal e) {
      return false;
    }
    assertThat(NaiveDerivations.of(grammar, rule.statistics().size(), LAST))
        .as("the grammar of %s", name)
        .isEqualTo(listed);
    return true;
  }

  private static Part with(Part part, List<String> by) {
    return new Part(part.name(), by, part.symmetries(), part.rule(), null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "av:132; by active sites; asc des lrmax lrmin occ([123]) peaks valleys",
        "av:321; by active sites; occ([132])",
        "av:321; by the insertion encoding; block crit ides rlmax rlmin",
        "av:321; the reverse complement, by the insertion encoding; crit peaks",
        "av:321; the inverse, by the insertion encoding; asc des lrmax",
        "invol:321; by cycles; cycles exc fix",
        "inv:021,101; from the left; asc des distinct first max occ([11]) omit plateaus saturated"
            + " single zeros",
        "catalan:all; from the left; last occ([101]) rlmin",
        "rgf:1212; from the left; blocks cons max ones",
        "inv:all; by value; cons distinct last max omit rlmin saturated single",
        "cay:112; by value; cons distinct max single",
        "inv:101,102; by the rightmost largest entry; cons distinct max omit prmx saturated single"
            + " zeros",
        "inv:012; by the leftmost largest entry; first",
        "inv:110; by the leftmost largest entry; prmx saturated single"
      })
  void eachWayFollowsItsStatistics(String name, String way, String atoms) {
    for (String atom : atoms.split(" ", -1)) {
      List<String> by = List.of(atom);
      CombinatorialClass<?> set = Classes.parse(name);
      Transcripts all = Transcripts.of(Study.basisOf(set), by, Budget.unlimited());
      Derivation search =
          all.finder.searches().stream()
              .filter(one -> one.way().equals(way))
              .findAny()
              .orElseThrow();
      while (search.status() == Derivation.Status.OPEN) {
        search.advance();
      }
      Transcript found = new Transcript(all.name, by, search.grammar(), Budgets.unlimited());
      assertRight(found.rule, NaiveDerivations.listed(set, by, LAST), atom);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "inv:101,102; prmx-max-1,omit,cons",
        "inv:101,021; first-1,omit,single",
        "av:132; 2*n-block+1,des",
        "catalan:all; last,asc",
        // The largest entry counts the slots that stay.
        "inv:012; max",
        "inv:000,001,012; last+1"
      })
  void rulesWithStatisticsHaveGrammars(String name, String statistics) {
    CombinatorialClass<?> set = Classes.parse(name);
    List<String> by = List.of(statistics.split(",", -1));
    Map<List<Long>, Long> listed = NaiveDerivations.listed(set, by, LAST);
    assertThat(rules(set, by, 1e5).stream().filter(one -> assertRight(one.rule, listed, name)))
        .isNotEmpty();
  }

  @Test
  void finitelyManyNodesHaveTheirMarks() {
    CombinatorialClass<?> set = Classes.parse("inv:000,012,110");
    List<String> by = List.of("des-1", "single");
    List<Transcript> rules = rules(set, by, 1e6);
    assertThat(rules).anyMatch(one -> one.rule.handsLabelsBack());
    for (Transcript one : rules) {
      CheckedGrammar grammar =
          io.github.fpaths.checker.grammars.Grammars.ofAny(one.rule, Budgets.unlimited());
      NaiveDerivations.assertDistribution(grammar, set, by, LAST);
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  @Tag("slow")
  void randomSumsAreDistributedAsOnAList(String kind) {
    Random random = Grammars.random(kind);
    int compared = 0;
    for (int trial = 0; trial < Grammars.effort(12); trial++) {
      CombinatorialClass<?> set = Classes.parse(Grammars.someClass(random, kind).name());
      List<String> atoms = atoms(set);
      atoms.removeIf(
          atom -> !Transcripts.canFollow(Study.basisOf(set), List.of(atom), Budget.unlimited()));
      if (atoms.isEmpty()) {
        continue;
      }
      List<String> by =
          Stream.of("", "-2*n+3-", "1+")
              .limit(1 + random.nextInt(3))
              .map(start -> start + atoms.get(random.nextInt(atoms.size())))
              .toList();
      Map<List<Long>, Long> listed = NaiveDerivations.listed(set, by, LAST);
      for (Transcript one : rules(set, by, 1e5)) {
        assertRight(one.rule, listed, one.part);
        compared++;
      }
    }
    assertThat(compared).isPositive();
  }

  /** A rule that was found without a statistic may join or drop the slots that it needs. */
  @ParameterizedTest
  @MethodSource("kinds")
  @Tag("slow")
  void anyRuleWithAnyStatisticIsRefusedOrRight(String kind) {
    Random random = Grammars.random(kind);
    Map<Boolean, Set<String>> accepted = new TreeMap<>();
    for (int trial = 0; trial < Grammars.effort(3); trial++) {
      String name = trial == 0 ? kind + ":321" : Grammars.someClass(random, kind).name();
      CombinatorialClass<?> set = Classes.parse(name);
      Map<String, Map<List<Long>, Long>> listed = new HashMap<>();
      for (Transcript one : rules(set, List.of("n"), 1e5)) {
        for (String atom : atoms(set)) {
          Part part = with(one.part, List.of(atom));
          boolean passed =
              isRight(
                  part,
                  listed.computeIfAbsent(
                      atom, key -> NaiveDerivations.listed(set, part.by(), LAST)));
          accepted.computeIfAbsent(passed, key -> new TreeSet<>()).add(atom);
        }
      }
    }
    assertThat(accepted).containsKeys(true, false);
  }

  private static boolean isRight(Part part, Map<List<Long>, Long> listed) {
    try {
      assertRight(RuleChecker.check(part, Budgets.unlimited()), listed, part);
      return true;
    } catch (Refusal e) {
      return false;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "av:132; peaks,lrmin",
        "av:231; crit,block",
        "inv:120; asc,zeros",
        "inv:101,102; prmx",
        "catalan:010; last"
      })
  @Tag("slow")
  void aChangedRuleIsRefusedOrStillRight(String name, String statistics) throws IOException {
    CombinatorialClass<?> set = Classes.parse(name);
    List<String> by = List.of(statistics.split(",", -1));
    Map<List<Long>, Long> listed = NaiveDerivations.listed(set, by, LAST);
    List<Transcript> rules = rules(set, by, 1e5);
    Random random = Grammars.random(name);
    int refused = 0;
    int trials = Grammars.effort(30);
    for (int trial = 0; trial < trials; trial++) {
      Part part = rules.get(trial % rules.size()).part;
      String json = CertificateFile.write(Certificate.of(Claim.EQUATION, List.of(part), null));
      byte[] changed = Changes.of(json, "/rule/", random).text().getBytes(UTF_8);
      Certificate read = CertificateFile.read(new ByteArrayInputStream(changed)).get(0);
      refused += isRight(read.classes().get(0), listed) ? 0 : 1;
    }
    assertThat(refused).isGreaterThan(trials / 2);
  }

  @Test
  void aRefusalNamesTheStatistic() {
    Part part = rules(Classes.parse("inv:all"), List.of(), 1e4).get(0).part;
    assertThat(part.rule().growth()).isEqualTo("from the left");
    for (String atom : List.of("asc", "sum", "height")) {
      assertThatThrownBy(() -> RuleChecker.check(with(part, List.of(atom)), Budgets.unlimited()))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining(atom);
    }
  }

  @Test
  void soDoesASearchThatLostARuleToIt() {
    Study study =
        new Study(Classes.parse("inv:021"), List.of("zeros", "last+1"), Budget.unlimited());
    study.rules.within(3e4);
    assertThat(study.obstacle()).isEqualTo("a rule of inv:021 cannot follow last");
  }

  @Test
  void aProofThatReadsNoMarksRefusesThem() {
    Part part = rules(Classes.parse("av:132"), List.of("des"), 1e5).get(0).part;
    Certificate same =
        Certificate.of(Claim.SAME_GRAMMAR, List.of(part, with(part, List.of("des+1"))), null);
    assertThatThrownBy(() -> Checker.check(same, Budgets.unlimited())).isInstanceOf(Refusal.class);
  }
}
