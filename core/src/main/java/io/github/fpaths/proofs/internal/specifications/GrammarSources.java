package io.github.fpaths.proofs.internal.specifications;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.proofs.internal.specifications.Shrinker.Guess;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The grammars of a class, with some statistics, and the short forms that are guessed from them.
 */
public final class GrammarSources {
  private static final int MAX_GRAMMARS = 4;

  final String name;
  final List<String> by;
  final @Nullable Transcripts rules;
  final Shrinker shrinker;
  private final BudgetCheck budgetCheck;

  private final List<GrammarSource> sources = new ArrayList<>();
  private final Map<Part, List<Guess>> guesses = new HashMap<>();

  /** By part, what came of its grammar, as a clause. */
  private final Map<Part, String> outcomes = new HashMap<>();

  /** For the class with this name; {@code rules} is null if the checker needs none for it. */
  public GrammarSources(String name, List<String> by, @Nullable Transcripts rules, Budget budget) {
    this.name = name;
    this.by = by;
    this.rules = rules;
    budgetCheck = BudgetCheck.of(budget);
    shrinker = new Shrinker(by.size(), budgetCheck);
  }

  /** All that so much work on rules finds. Later calls only add to the end. */
  List<GrammarSource> within(double allowance) {
    if (rules == null) {
      add(Part.of(name, by), null, () -> Grammars.of(name, by, budgetCheck));
    } else {
      for (Transcript rule : rules.within(allowance)) {
        add(rule.part, rule, () -> Grammars.ofAny(rule.rule, budgetCheck));
      }
    }
    return known();
  }

  List<GrammarSource> known() {
    return List.copyOf(sources);
  }

  private void add(Part part, @Nullable Transcript rule, Supplier<CheckedGrammar> derivation) {
    if (outcomes.containsKey(part) || sources.size() >= MAX_GRAMMARS) {
      return;
    }
    outcomes.put(part, "the work on its grammar was interrupted");
    try {
      CheckedGrammar grammar = derivation.get();
      sources.add(new GrammarSource(part, grammar, rule));
      outcomes.put(part, "its grammar has " + Text.count(grammar.symbols().size(), "symbol"));
    } catch (OutOfTimeException e) {
      throw e;
    } catch (Refusal | LimitExceededException e) {
      outcomes.put(part, "it gives no grammar, as " + e.getMessage());
    }
  }

  /** The shortest first. */
  List<Guess> guesses(GrammarSource source) {
    List<Guess> own = guesses.get(source.part());
    if (own == null) {
      own = shrinker.of(source.grammar());
      guesses.put(source.part(), own);
      if (own.isEmpty()) {
        outcomes.merge(source.part(), ", and could not be made short enough", String::concat);
      }
    }
    return own;
  }

  /** What came of each way, in a line. */
  List<String> attempts() {
    return rules == null
        ? List.of(
            "by its definition: " + outcomes.getOrDefault(Part.of(name, by), "it was not tried"))
        : rules.attempts(rule -> "; " + outcomes.getOrDefault(rule.part, "it was not tried"));
  }
}
