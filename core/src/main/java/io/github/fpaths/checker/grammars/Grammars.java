package io.github.fpaths.checker.grammars;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.checker.statistics.Statistics;
import io.github.fpaths.internal.BudgetCheck;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The checker's own grammar of a class. The order of its symbols is part of the format. */
public final class Grammars {
  /**
   * The paper's families of paths and trees, by their definitions. In a tree, V is what hangs from
   * a vertex other than the root: nothing, or some children, of which the weight singles out one.
   * The marks are its statistics.
   */
  private static final Map<String, String> FAMILIES =
      Map.of(
          "schroder", "schroder:ddd",
          "bicolored", "paths(u=1,r=-1,b=-1;size=u):br,ru,b$",
          "tree",
              "spec(T = leaf + x*rootdeg*V*SEQ(x*rootdeg*V);"
                  + " V = leaf + (wone + x*V*SEQ(x*V))*x*V*SEQ(x*V))");

  private Grammars() {}

  /** Whether a name is of paths, of a specification, or of a family that no patterns define. */
  public static boolean needsNoRule(String name) {
    return name.equals("fpath")
        || FAMILIES.containsKey(name)
        || name.startsWith("spec(")
        || PathDefinition.isNamedBy(name);
  }

  /** The name of paths or the specification that a family stands for; or else the name itself. */
  public static String definition(String name) {
    return FAMILIES.getOrDefault(name, name);
  }

  /**
   * That of a class which {@link #needsNoRule}.
   *
   * @throws Refusal if the name defines no class, or the checker cannot follow a statistic
   * @throws io.github.fpaths.LimitExceededException if the grammar is too large
   */
  public static CheckedGrammar of(String name, List<String> by, BudgetCheck budgetCheck) {
    Statistics statistics = Statistics.of(by);
    CheckedGrammar ofAtoms = ofAtoms(name, statistics, budgetCheck);
    // The constants go with a new first symbol, which no term has as a factor.
    GrammarBuilder<Integer> builder = new GrammarBuilder<>(budgetCheck);
    return builder.build(
        statistics.constant().equals(Marks.NONE) ? 0 : -1,
        symbol -> symbol < 0 ? new SymbolOrigin.Members() : ofAtoms.origins().get(symbol),
        symbol ->
            symbol < 0
                ? List.of(Term.of(0, null, builder.symbol(0)).marked(statistics.constant()))
                : ofAtoms.symbols().get(symbol).stream()
                    .map(
                        term ->
                            new Term(
                                term.colours(),
                                term.weight(),
                                term.marks().plus(statistics.ofSize().times(term.weight())),
                                term.factors().stream().map(builder::symbol).toList(),
                                term.action()))
                    .toList());
  }

  /** The same without statistics. */
  public static CheckedGrammar of(String name, BudgetCheck budgetCheck) {
    return ofAtoms(name, Statistics.NONE, budgetCheck);
  }

  private static CheckedGrammar ofAtoms(
      String name, Statistics statistics, BudgetCheck budgetCheck) {
    String definition = definition(name);
    if (definition.equals("fpath")) {
      return FirstPassages.of(new FPathAutomaton(statistics), budgetCheck);
    } else if (definition.startsWith("spec(")) {
      if (name.equals("tree")) {
        statistics.requireAmong(Set.of("rootdeg", "leaf", "wone"));
      }
      return SpecificationReader.read(definition, statistics, budgetCheck);
    }
    PathDefinition paths = PathDefinition.of(definition);
    return FirstPassages.of(
        new PathAutomaton(paths, PathGains.of(name, paths, statistics)), budgetCheck);
  }

  /**
   * That of a rule without labels, or with one label and no calls.
   *
   * @throws Refusal for any other rule, and for one whose counts may grow like n!
   * @throws io.github.fpaths.LimitExceededException if the grammar is too large
   */
  public static CheckedGrammar of(CheckedRule rule, BudgetCheck budgetCheck) {
    Refusal.unless(!rule.handsLabelsBack(), "its calls hand labels back");
    return rule.labels() == 0
        ? CallGrammar.of(rule, budgetCheck)
        : FirstPassages.of(new RuleAutomaton(rule), budgetCheck);
  }

  /**
   * The same, or if the rule {@link #isReadByNodes}, that of its nodes.
   *
   * @throws Refusal if those have large labels, as they do if there are endlessly many
   * @throws io.github.fpaths.LimitExceededException if the grammar is too large
   */
  public static CheckedGrammar ofAny(CheckedRule rule, BudgetCheck budgetCheck) {
    return isReadByNodes(rule) ? NodeGrammar.of(rule, budgetCheck) : of(rule, budgetCheck);
  }

  /** Whether a rule has a grammar only if its root leads to finitely many labels. */
  public static boolean isReadByNodes(CheckedRule rule) {
    return rule.handsLabelsBack()
        || rule.labels() > (rule.hasCalls() ? 0 : 1)
        || rule.shapes().stream()
            .flatMap(shape -> shape.moves().stream())
            .anyMatch(move -> move.sources(0).size() > 1);
  }
}
