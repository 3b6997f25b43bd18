package io.github.fpaths.proofs.internal.members;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.paths.NaivePaths;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.specifications.GrammarSource;
import io.github.fpaths.proofs.internal.translations.Element;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import io.github.fpaths.specifications.NaiveSpecification;
import io.github.fpaths.specifications.Specification;
import io.github.fpaths.values.LatticePath;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every member has a derivation of its own, with its size and statistics, and no other object. */
class DerivationsTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final BudgetCheck CHECK = BudgetCheck.of(BUDGET);

  /** The size, and then the marks, that the terms of a derivation add up to. */
  private static List<Long> totals(CheckedGrammar grammar, int symbol, Element node, int marks) {
    Term term = grammar.symbols().get(symbol).get(node.term);
    assertThat(node.colour).isBetween(0L, term.colours().longValue() - 1);
    assertThat(node.factors).hasSize(term.weight() + term.factors().size());
    List<Long> totals = new ArrayList<>(List.of((long) term.weight()));
    IntStream.range(0, marks).forEach(i -> totals.add((long) term.marks().get(i)));
    for (int j = 0; j < term.factors().size(); j++) {
      List<Long> more =
          totals(grammar, term.factors().get(j), node.factors[term.weight() + j], marks);
      IntStream.rangeClosed(0, marks).forEach(i -> totals.set(i, totals.get(i) + more.get(i)));
    }
    return totals;
  }

  private static <T extends Value> Members check(
      CombinatorialClass<T> set, GrammarSource source, int last) {
    Members members = Members.of(set, source, CHECK);
    List<String> by = source.part().by();
    for (int size = by.isEmpty() ? 0 : 1; size <= last; size++) {
      for (T member : set.list(size).limit(60).toList()) {
        String name = set.name() + " " + by + ": " + member;
        Element derivation = members.derivation(member, Element::atom, CHECK);
        assertThat(derivation).as(name).isNotNull();
        List<Long> expected = new ArrayList<>(List.of((long) size));
        by.forEach(one -> expected.add(set.statistic(one).valueOn(member).orElseThrow()));
        assertThat(totals(source.grammar(), 0, derivation, by.size())).as(name).isEqualTo(expected);
        assertThat(members.member(derivation, size, CHECK)).as(name).isEqualTo(member);
      }
    }
    return members;
  }

  private static Members checkDefined(CombinatorialClass<?> set, List<String> by, int last) {
    CheckedGrammar grammar = Grammars.of(set.name(), by, CHECK);
    return check(set, new GrammarSource(Certificate.Part.of(set.name(), by), grammar, null), last);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fpath | height north aone",
        "schroder | hox hdd peak",
        "bicolored | last-1 dasc bval",
        "tree | rootdeg leaf-1 wone",
        "spec(1 + x*SEQ(x*t + x*u)*B; B = 3*SEQ(x*u + x*t)*(1 + x + x)^2) | t n-u",
        "spec(B; A = x; B = x*B*A*B + 2) | occ(a)+1"
      })
  void familiesAndSpecifications(String name, String by) {
    checkDefined(Classes.parse(name), List.of(), 4);
    checkDefined(Classes.parse(name), List.of(by.split(" ", -1)), 4);
  }

  @Test
  void randomSpecifications() {
    Random random = new Random(1);
    int checked = 0;
    for (int trial = 0; trial < 40; trial++) {
      Specification specification;
      try {
        specification = Specification.parse(NaiveSpecification.random(random).name());
      } catch (InvalidInputException e) {
        continue;
      }
      checkDefined(
          specification.derivations(), trial % 2 == 0 ? List.of() : specification.marks(), 3);
      checked++;
    }
    assertThat(checked).isGreaterThan(10);
  }

  @Test
  void randomPaths() {
    Random random = new Random(2);
    for (int trial = 0; trial < 12; trial++) {
      CombinatorialClass<?> set = Classes.parse(NaivePaths.random(random).name());
      checkDefined(set, trial % 2 == 0 ? List.of() : List.of("peaks", "final"), 4);
    }
    assertThat(checkDefined(Classes.parse("dyck:udu"), List.of(), 3))
        .returns(
            null, members -> members.derivation(LatticePath.of("udud", 2), Element::atom, CHECK))
        .returns(
            null, members -> members.derivation(LatticePath.of("uudd", 4), Element::atom, CHECK));
  }

  /** Gives the sorts of grammar that were checked. */
  private static Set<String> checkRules(CombinatorialClass<?> set, List<String> by, double work) {
    Set<String> sorts = new HashSet<>();
    CombinatorialClass<?> all = Classes.parse(set.name().replaceFirst(":.*", ":all"));
    for (Transcript rule : Transcripts.of(Study.basisOf(set), by, BUDGET).within(work)) {
      CheckedGrammar grammar;
      try {
        grammar = Grammars.ofAny(rule.rule, CHECK);
      } catch (Refusal | LimitExceededException e) {
        continue;
      }
      refusesOthers(set, all, check(set, new GrammarSource(rule.part, grammar, rule), 5));
      sorts.add(
          (Grammars.isReadByNodes(rule.rule) ? "nodes" : "shapes")
              + (rule.rule.hasCalls() ? " with calls" : ""));
    }
    return sorts;
  }

  @SuppressWarnings("unchecked") // Both have objects of one kind.
  private static void refusesOthers(
      CombinatorialClass<?> set, CombinatorialClass<?> all, Members members) {
    for (Value object : all.list(5).limit(150).toList()) {
      assertThat(members.derivation(object, Element::atom, CHECK) != null)
          .as("%s in %s", object, set)
          .isEqualTo(((CombinatorialClass<Value>) set).contains(object));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "av:231,4123 | | shapes",
        "inv:101,021 | first | shapes",
        "inv:000,001,012 | | shapes"
      })
  void rules(String name, String by, String sort) {
    assertThat(checkRules(Classes.parse(name), by == null ? List.of() : List.of(by), 3e5))
        .contains(sort);
  }

  @Tag("slow")
  @Test
  void randomRulesOfEverySort() {
    Random random = new Random(3);
    Set<String> sorts = new HashSet<>();
    for (String name : List.of("inv:000,012,120", "av:123,4321", "inv:010,100,102")) {
      sorts.addAll(checkRules(Classes.parse(name), List.of(), 2e6));
    }
    for (String kind :
        List.of("av", "inv", "asc", "rgf", "catalan", "invol", "alt", "cay", "word3")) {
      for (int trial = 0; trial < io.github.fpaths.engine.Grammars.effort(3); trial++) {
        String name = io.github.fpaths.engine.Grammars.someClass(random, kind).name();
        sorts.addAll(
            checkRules(Classes.parse(name), trial % 3 == 2 ? List.of("des") : List.of(), 4e5));
      }
    }
    assertThat(sorts).contains("nodes", "nodes with calls", "shapes", "shapes with calls");
  }
}
