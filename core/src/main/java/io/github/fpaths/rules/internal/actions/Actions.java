package io.github.fpaths.rules.internal.actions;

import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Action;
import io.github.fpaths.checker.grammars.CheckedGrammar.Letter;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;

/**
 * A derivation is given by its <b>choices</b>: the number of the term of each symbol, in preorder.
 */
public final class Actions {
  private Actions() {}

  /** Those of a derivation, in order. */
  public static List<Action> of(CheckedGrammar grammar, LongList choices) {
    List<Action> actions = new ArrayList<>();
    IntArrayList symbols = IntArrayList.of(0);
    for (int at = 0; at < choices.size(); at++) {
      Term term = grammar.symbols().get(symbols.popInt()).get((int) choices.getLong(at));
      if (term.action() != null) {
        actions.add(term.action());
      }
      for (int i = term.factors().size() - 1; i >= 0; i--) {
        symbols.add(term.factors().get(i).intValue());
      }
    }
    return actions;
  }

  /** The letters of a path's actions. */
  public static String word(List<Action> actions) {
    StringBuilder word = new StringBuilder();
    actions.forEach(action -> word.append(((Letter) action).letter()));
    return word.toString();
  }
}
