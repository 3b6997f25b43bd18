package io.github.fpaths.proofs.internal.members;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Action;
import io.github.fpaths.checker.grammars.CheckedGrammar.Letter;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.rules.internal.actions.Actions;
import io.github.fpaths.values.BicoloredPath;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.LatticePath;
import io.github.fpaths.values.SchroderPath;
import io.github.fpaths.values.Value;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Paths, as words. An F-path is spelt as the checker spells it, in the letters n, s, a and b. */
final class PathMembers extends ActionMembers {
  private final CombinatorialClass<?> set;

  /** By letter, what it adds to the size. */
  private final Map<Character, Integer> weights = new HashMap<>();

  PathMembers(CombinatorialClass<?> set, CheckedGrammar grammar) {
    super(grammar);
    this.set = set;
    for (List<Term> terms : grammar.symbols()) {
      for (Term term : terms) {
        if (term.action() instanceof Letter letter) {
          weights.put(letter.letter(), term.weight());
        }
      }
    }
  }

  @Override
  @Nullable Spelling spell(Value object, BudgetCheck budgetCheck) {
    String word = word(object);
    List<Action> actions = new ArrayList<>();
    IntList positions = new IntArrayList();
    for (int i = 0; i < word.length(); i++) {
      actions.add(new Letter(word.charAt(i)));
      for (int left = weights.getOrDefault(word.charAt(i), 0); left > 0; left--) {
        positions.add(1 + (object instanceof FPath ? positions.size() : i));
      }
    }
    // The same word may be a path of another class, with another size.
    return positions.size() == object.size() ? new Spelling(actions, positions) : null;
  }

  private static String word(Value path) {
    if (path instanceof FPath steps) {
      return steps.steps().stream()
          .map(
              step ->
                  step.a() == 0 ? "n" : "s" + "a".repeat(step.a() - 1) + "b".repeat(1 - step.b()))
          .collect(joining());
    }
    return path instanceof LatticePath lattice
        ? lattice.word()
        : path instanceof SchroderPath schroder ? schroder.word() : ((BicoloredPath) path).word();
  }

  @Override
  Value build(List<Action> actions, int size, BudgetCheck budgetCheck) {
    String word = Actions.word(actions);
    return switch (set.name()) {
      case "fpath" -> fPath(word, size);
      case "schroder" -> SchroderPath.of(word);
      case "bicolored" -> BicoloredPath.of(word);
      default -> LatticePath.of(word, size);
    };
  }

  private static FPath fPath(String word, int size) {
    int[] a = new int[size];
    int[] b = new int[size];
    for (int i = 0, step = -1; i < word.length(); i++) {
      switch (word.charAt(i)) {
        case 'a' -> a[step]++;
        case 'b' -> b[step]--;
        default -> {
          a[++step] = word.charAt(i) == 'n' ? 0 : 1;
          b[step] = 1;
        }
      }
    }
    return FPath.of(a, b);
  }

  @Override
  String letters(Action action) {
    return String.valueOf(((Letter) action).letter());
  }

  @Override
  public boolean explain(String shapes, Document document) {
    if (set.name().equals("fpath")) {
      document.section(
          "Words",
          "Write an F-path as a word. The step $(0,1)$ is the letter `n`. Any other step $(a,b)$ is"
              + " the letter `s`, then $a - 1$ letters `a`, then $1 - b$ letters `b`.");
    }
    return true;
  }
}
