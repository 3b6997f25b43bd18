package io.github.fpaths.proofs.internal.members;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Action;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.internal.translations.Element;
import io.github.fpaths.rules.internal.actions.ActionParser;
import io.github.fpaths.rules.internal.actions.Actions;
import io.github.fpaths.values.Value;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Members that the actions of their derivations build. */
abstract class ActionMembers implements Members {
  /** The actions of an object, and in their order the positions of its atoms. */
  record Spelling(List<Action> actions, IntList positions) {}

  final CheckedGrammar grammar;

  ActionMembers(CheckedGrammar grammar) {
    this.grammar = grammar;
  }

  /** Null if it is plainly no member. */
  abstract @Nullable Spelling spell(Value object, BudgetCheck budgetCheck);

  /** As a word has it; nothing, for one that follows from the others. */
  abstract String letters(Action action);

  @Override
  public final String written(int symbol, Element node, List<String> factors) {
    Action action = grammar.symbols().get(symbol).get(node.term).action();
    return Stream.concat(Stream.of(action == null ? "" : letters(action)), factors.stream())
        .filter(text -> !text.isEmpty())
        .collect(joining(" "));
  }

  abstract Value build(List<Action> actions, int size, BudgetCheck budgetCheck);

  @Override
  public final @Nullable Element derivation(
      Value object, IntFunction<Element> atoms, BudgetCheck budgetCheck) {
    Spelling spelling = spell(object, budgetCheck);
    LongList choices =
        spelling == null ? null : ActionParser.parse(grammar, spelling.actions, budgetCheck);
    if (spelling == null || choices == null) {
      return null;
    }
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Place(Element[] factors, int place, int symbol) {}
    Element[] root = new Element[1];
    Deque<Place> pending = new ArrayDeque<>(List.of(new Place(root, 0, 0)));
    for (int at = 0, placed = 0; at < choices.size(); at++) {
      Place next = pending.pop();
      int choice = (int) choices.getLong(at);
      Term term = grammar.symbols().get(next.symbol).get(choice);
      Element[] factors = new Element[term.weight() + term.factors().size()];
      for (int i = 0; i < term.weight(); i++) {
        factors[i] = atoms.apply(spelling.positions.getInt(placed++));
      }
      for (int i = term.factors().size() - 1; i >= 0; i--) {
        pending.push(new Place(factors, term.weight() + i, term.factors().get(i)));
      }
      next.factors[next.place] = new Element(choice, 0, factors);
    }
    return root[0];
  }

  @Override
  public final Value member(Element derivation, int size, BudgetCheck budgetCheck) {
    LongList choices = new LongArrayList();
    for (Element node : derivation.preorder()) {
      if (!node.isAtom()) {
        choices.add(node.term);
      }
    }
    return build(Actions.of(grammar, choices), size, budgetCheck);
  }
}
