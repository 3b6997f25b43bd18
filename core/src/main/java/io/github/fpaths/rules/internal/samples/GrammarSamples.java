package io.github.fpaths.rules.internal.samples;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Action;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.classes.internal.listing.Rejection;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.planning.LargeSamples;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.rules.internal.actions.Actions;
import io.github.fpaths.rules.internal.actions.Replay;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import io.github.fpaths.rules.internal.transcripts.Work;
import io.github.fpaths.specifications.internal.NormalForm;
import io.github.fpaths.specifications.internal.sampling.DerivationSampler;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** What classes load as a service. */
public final class GrammarSamples implements LargeSamples {
  private record Candidate(Transcript transcript, CheckedGrammar grammar) {
    /** A product costs about as much as this many terms without one. */
    private static final int PRODUCT = 20;

    long cost() {
      return grammar.symbols().stream()
          .flatMap(List::stream)
          .mapToLong(term -> term.factors().size() > 1 ? PRODUCT : 1)
          .sum();
    }
  }

  /** By the cheapest grammar in the first round of the search for rules that has any. */
  @Override
  public Optional<Stream<int[]>> sequences(
      String className, List<Plan> plans, int size, RandomGenerator random, Budget budget) {
    Transcripts rules = new Transcripts(className, none -> plans, List.of(), budget);
    BudgetCheck budgetCheck = BudgetCheck.of(budget, size, "steps");
    List<Candidate> candidates = new ArrayList<>();
    for (int round = 0, tried = 0; candidates.isEmpty() && round < Work.ROUNDS.size(); round++) {
      List<Transcript> found = rules.within(Work.ROUNDS.get(round));
      for (Transcript one : found.subList(tried, found.size())) {
        derived(() -> Grammars.of(one.rule, budgetCheck))
            .ifPresent(grammar -> candidates.add(new Candidate(one, grammar)));
      }
      tried = found.size();
    }
    return candidates.stream()
        .min(Comparator.comparingLong(Candidate::cost))
        .map(
            best -> {
              Replay replay = new Replay(best.transcript);
              return actions(best.grammar, size, random, budget)
                  .map(own -> replay.entries(own, size, budgetCheck));
            });
  }

  @Override
  public Optional<Stream<String>> paths(
      String className, int size, RandomGenerator random, Budget budget) {
    return derived(() -> Grammars.of(className, BudgetCheck.of(budget)))
        .map(grammar -> actions(grammar, size, random, budget).map(Actions::word));
  }

  /** Nothing if there is no grammar, or if it is too large. */
  private static Optional<CheckedGrammar> derived(Supplier<CheckedGrammar> grammar) {
    try {
      return Optional.of(grammar.get());
    } catch (OutOfTimeException e) {
      throw e;
    } catch (Refusal | LimitExceededException e) {
      return Optional.empty();
    }
  }

  /** Those of uniform derivations, of a grammar without colours. */
  static Stream<List<Action>> actions(
      CheckedGrammar grammar, int size, RandomGenerator random, Budget budget) {
    DerivationSampler sampler = DerivationSampler.of(normalForm(grammar), size, budget);
    if (sampler == null) {
      return Stream.empty();
    }
    Supplier<LongList> draw = Rejection.metered(() -> sampler.draw(random), size, budget);
    return Rejection.inOrder(() -> Optional.of(Actions.of(grammar, draw.get())));
  }

  /** Each symbol is the union with its number, whose options are its terms. */
  private static NormalForm normalForm(CheckedGrammar grammar) {
    NormalForm.Builder builder = new NormalForm.Builder();
    grammar.symbols().forEach(symbol -> builder.union());
    for (int symbol = 0; symbol < grammar.symbols().size(); symbol++) {
      List<Integer> options = new ArrayList<>();
      for (Term term : grammar.symbols().get(symbol)) {
        List<Integer> factors = new ArrayList<>(term.factors());
        if (term.weight() > 0) {
          factors.add(0, builder.atom(term.weight(), 1));
        }
        options.add(builder.product(factors));
      }
      builder.define(symbol, options);
    }
    return builder.build(0);
  }
}
