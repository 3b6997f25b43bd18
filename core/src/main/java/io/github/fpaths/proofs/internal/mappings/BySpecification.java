package io.github.fpaths.proofs.internal.mappings;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.internal.members.Members;
import io.github.fpaths.proofs.internal.specifications.GrammarSource;
import io.github.fpaths.proofs.internal.specifications.TranslationSearch;
import io.github.fpaths.proofs.internal.translations.Element;
import io.github.fpaths.proofs.internal.translations.Interpreter;
import io.github.fpaths.specifications.DerivationTree;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A checked translation between grammars of two classes. A member goes to its derivation, that to
 * its common tree, and so on back to a member of the other class.
 */
public final class BySpecification implements Mapping {
  final List<CombinatorialClass<?>> sets;
  final Interpreter interpreter;
  final List<Members> members = new ArrayList<>();
  private final Certificate certificate;

  public BySpecification(
      List<CombinatorialClass<?>> sets, TranslationSearch.Found found, BudgetCheck budgetCheck) {
    this.sets = sets;
    certificate = found.certificate();
    interpreter =
        new Interpreter(
            certificate,
            found.sources().stream().map(GrammarSource::grammar).toList(),
            budgetCheck);
    for (GrammarSource source : found.sources()) {
      members.add(Members.of(sets.get(members.size()), source, budgetCheck));
    }
  }

  @Override
  public int least(int side) {
    return certificate.compared().from() + certificate.compared().raise(1 - side);
  }

  @Override
  public @Nullable Value apply(int side, Value object, Budget budget) {
    BudgetCheck budgetCheck = BudgetCheck.of(budget);
    Element tree = tree(side, object, position -> Element.X, budgetCheck);
    return tree == null
        ? null
        : members
            .get(1 - side)
            .member(
                interpreter.decode(1 - side, tree, budgetCheck),
                object.size() - least(side) + least(1 - side),
                budgetCheck);
  }

  /**
   * The common tree of an object, or null if it is no member.
   *
   * @param atoms as in {@link Members#derivation}
   */
  @Nullable Element tree(
      int side, Value object, IntFunction<Element> atoms, BudgetCheck budgetCheck) {
    Element derivation = members.get(side).derivation(object, atoms, budgetCheck);
    return derivation == null ? null : interpreter.encode(side, derivation, budgetCheck);
  }

  /** That of a member, without its marks. */
  public DerivationTree derivation(int side, Value member, BudgetCheck budgetCheck) {
    return forms().tree(requireNonNull(tree(side, member, place -> Element.X, budgetCheck)));
  }

  /** For each atom of that tree in turn, where it lies in the member. */
  public List<OptionalInt> places(int side, Value member, BudgetCheck budgetCheck) {
    return requireNonNull(tree(side, member, Element::atom, budgetCheck)).preorder().stream()
        .filter(Element::isAtom)
        .map(atom -> atom.colour < 0 ? OptionalInt.empty() : OptionalInt.of((int) atom.colour))
        .toList();
  }

  Forms forms() {
    return new Forms(interpreter, certificate.classes().get(0).by().size());
  }

  @Override
  public Certificate certificate() {
    return certificate;
  }

  @Override
  public void write(int side, Document document) {
    new RecursionProse(this, side).write(document);
  }
}
