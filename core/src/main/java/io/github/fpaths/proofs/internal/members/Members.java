package io.github.fpaths.proofs.internal.members;

import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.specifications.GrammarSource;
import io.github.fpaths.proofs.internal.translations.Element;
import io.github.fpaths.values.Value;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The bijection between the members of a class and the derivations of a grammar of it. */
public interface Members {
  /** Those of a class, for one of its grammars. */
  static Members of(CombinatorialClass<?> set, GrammarSource source, BudgetCheck budgetCheck) {
    String definition = Grammars.definition(source.part().name());
    if (source.transcript() != null) {
      return new RuleMembers(Study.basisOf(set), source.grammar(), source.transcript());
    } else if (!definition.startsWith("spec(")) {
      return new PathMembers(set, source.grammar());
    }
    MultipliedOut terms =
        new MultipliedOut(definition, source.part().by(), source.grammar(), budgetCheck);
    return definition.equals(source.part().name())
        ? new SpecificationMembers(terms)
        : new TreeMembers(terms);
  }

  /**
   * That of an object, or null if it is no member.
   *
   * @param atoms gives the atom for a position in the object, as a picture of it has them
   */
  @Nullable Element derivation(Value object, IntFunction<Element> atoms, BudgetCheck budgetCheck);

  /** The member, of this size, that has a derivation. */
  Value member(Element derivation, int size, BudgetCheck budgetCheck);

  /** The text of a symbol's term, with its colour, around the texts of its factors. */
  String written(int symbol, Element node, List<String> factors);

  /**
   * Says how such a text stands for a member, unless that is too long to read.
   *
   * @param shapes the letter for the shapes of a rule
   * @return whether it did
   */
  boolean explain(String shapes, Document document);
}
