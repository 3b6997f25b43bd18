package io.github.fpaths.verify;

import io.github.fpaths.values.FPath;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A claim of the paper with its test, and the printed form if that needs a correction. */
record Check(String statement, String claim, Consumer<Trial> test, @Nullable Printed printed) {
  /** Every printed error shows by this length, which is searched however small the run. */
  private static final int ERRATUM_SIZE = 3;

  /** A reading of the paper that must fail. */
  record Printed(String reading, Consumer<Trial> test) {}

  static Check of(String statement, String claim, Consumer<Trial> test) {
    return new Check(statement, claim, test, null);
  }

  Check printedAs(String reading, Consumer<Trial> printedTest) {
    return new Check(statement, claim, test, new Printed(reading, printedTest));
  }

  Verdict run(int size, List<FPath> samples, Meter meter) {
    Trial trial = new Trial(size, samples, meter);
    Optional<String> counterexample = trial.refute(test);
    Optional<String> erratum = Optional.empty();
    if (printed != null && counterexample.isEmpty()) {
      String reading = printed.reading();
      erratum =
          new Trial(ERRATUM_SIZE, List.of(), meter)
              .refute(printed.test())
              .map(found -> reading + "; fails at " + found);
      if (erratum.isEmpty()) {
        counterexample = Optional.of("the printed form should fail, but holds: " + reading);
      }
    }
    return new Verdict(this, trial, counterexample, erratum);
  }
}
