package io.github.fpaths.report;

import io.github.fpaths.Budget;
import io.github.fpaths.Explanation;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.discovery.Guess;
import io.github.fpaths.discovery.Terms;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.AlgebraicSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.proofs.AlgebraicEquation;
import io.github.fpaths.proofs.EquationProof;
import io.github.fpaths.proofs.internal.Study;
import java.math.BigInteger;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The work behind a report: what is quick comes first, and what may help the rest. */
final class Investigation {
  /** Enough for any equation that is guessed. */
  private static final int LAST_SIZE = 150;

  /** These get a time of their own, however little there is for the rest. */
  private static final int FIRST_SIZES = 4;

  private static final Duration FOR_FIRST_SIZES = Duration.ofSeconds(1);

  /** An equation that predicted so many terms needs no more. */
  private static final int CONVINCING = 25;

  private static final String COUNTING = "the count";
  private static final String GUESSING = "the search for an equation";
  private static final String PROVING = "the search for a proof";

  private final CombinatorialClass<?> set;
  private final Schedule schedule;
  private final Consumer<Report> interim;
  private final Map<Part.Topic, Part> parts = new EnumMap<>(Part.Topic.class);

  private List<BigInteger> counts;
  private @Nullable Guess guess;

  /** The sections that the whole report has. */
  private final Set<Part.Topic> topics = EnumSet.allOf(Part.Topic.class);

  /** What came of the search for a proof of an equation, if it gave none. */
  private String unproved = "No proof of an equation had been sought when this was written.";

  Investigation(CombinatorialClass<?> set, Schedule schedule, Consumer<Report> interim) {
    this.set = set;
    this.schedule = schedule;
    this.interim = interim;
    counts = firstCounts(set);
    if (PatternFamily.basisOf(set).isEmpty()) {
      topics.remove(Part.Topic.RULE);
    }
    if (!Study.covers(set)) {
      unproved = "No proof of an equation was sought, as the checker does not know the class.";
    }
  }

  private static List<BigInteger> firstCounts(CombinatorialClass<?> set) {
    try {
      return Terms.ofClass(set, FIRST_SIZES, Budget.unlimited().withDeadlineIn(FOR_FIRST_SIZES))
          .values();
    } catch (OutOfTimeException e) {
      return List.of(set.count(0));
    }
  }

  Report run() {
    add(DefinitionPart.of(set));
    Function<String, Part> guessed = countAndGuess(schedule.share(0.05));
    Optional<AlgebraicEquation> equation = Optional.empty();
    if (topics.contains(Part.Topic.RULE)) {
      add(RulePart.of(set, schedule.share(0.12)));
    }
    if (Study.covers(set)) {
      equation = prove(schedule.share(0.33));
    }
    if (equation.isEmpty()) {
      add(guessed.apply(unproved));
      if (isConvincing()) {
        schedule.forget(COUNTING);
      } else {
        countAndGuess(schedule.share(0.33));
      }
    }
    Optional<Part> specification =
        equation.flatMap(algebraic -> SpecificationPart.of(set, schedule.share(0.25)));
    specification.ifPresentOrElse(this::add, () -> topics.remove(Part.Topic.SPECIFICATION));
    add(MembersPart.of(set, counts, schedule.share(0.25)));
    add(EquinumerousPart.of(set, counts, equation, schedule.share(0.7)));
    // Last, as it can use any time that is left.
    add(StatisticsPart.of(set, counts, equation.isPresent(), schedule));
    return report();
  }

  /** Gives the section on the equation that it added, for any sentence on the proof. */
  private Function<String, Part> countAndGuess(Schedule time) {
    forgetTheGuess();
    List<Distribution> counted =
        time.share(0.75)
            .gather(
                COUNTING,
                (budget, sink) -> set.count(0, Integer.MAX_VALUE, Query.all(), budget, sink),
                LAST_SIZE + 1);
    if (counted.size() > counts.size()) {
      counts = counted.stream().map(Distribution::total).toList();
    }
    add(CountsPart.of(counts));
    time.attempt(GUESSING, this::guess).ifPresent(found -> guess = found);
    Function<String, Part> section =
        EquationPart.guessed(guess, time.interruption(COUNTING, GUESSING), time);
    add(section.apply(unproved));
    return section;
  }

  /** It keeps its estimate of the growth, so that is made within the budget too. */
  private Guess guess(Budget budget) {
    Guess found = Guess.of(Terms.of(0, counts), budget);
    found.growth(budget);
    return found;
  }

  private void forgetTheGuess() {
    List.of(COUNTING, GUESSING, EquationPart.SOLVING).forEach(schedule::forget);
  }

  private boolean isConvincing() {
    return guess != null
        && (guess.conjectures().stream().anyMatch(one -> one.confirmed() >= CONVINCING)
            || guess
                .differentialEquation()
                .filter(one -> one.confirmed() >= CONVINCING)
                .isPresent());
  }

  private Optional<AlgebraicEquation> prove(Schedule time) {
    EquationProof proof = EquationProof.of(set, time.share(0.9).budget());
    if (proof.ranOutOfTime()) {
      time.ranOut(PROVING);
    }
    time.interruption(PROVING)
        .or(() -> proof.explanation().map(Explanation::meaning))
        .ifPresent(why -> unproved = why);
    proof
        .equation()
        .ifPresent(
            equation -> {
              forgetTheGuess();
              counts =
                  time.attempt(
                          COUNTING,
                          budget ->
                              AlgebraicSeries.extend(
                                  MultiPolynomial.ofRows(equation.coefficients()),
                                  equation.firstTerms(),
                                  LAST_SIZE + 1,
                                  BudgetCheck.of(budget)))
                      .orElse(counts);
              add(CountsPart.of(counts));
              add(EquationPart.proved(proof, counts, time));
            });
    return proof.equation();
  }

  private void add(Part part) {
    parts.put(part.topic(), part);
    interim.accept(report());
  }

  private Report report() {
    return new Report(set, List.copyOf(parts.values()), topics, schedule.unfinished());
  }
}
