package io.github.fpaths.benchmarks.harness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** What came of a command. Only one that was right in every run has a time. */
public sealed interface Outcome {
  /** The headings of {@link #cells}. */
  List<String> COLUMNS = List.of("median", "range", "peak memory");

  /** The outcome, as part of a table's row. */
  List<String> cells();

  /** Its median time over another's, as a cell; empty unless both have one. */
  default String timeOver(Outcome other, int decimals) {
    return over(other, Timed::median, decimals);
  }

  /** The same for any figure, where 0 means that it is not known. */
  default String over(Outcome other, ToDoubleFunction<Timed> figure, int decimals) {
    if (this instanceof Timed above
        && other instanceof Timed below
        && figure.applyAsDouble(below) > 0) {
      String format = "%." + decimals + "f";
      return String.format(
          Locale.ROOT, format, figure.applyAsDouble(above) / figure.applyAsDouble(below));
    }
    return "";
  }

  /** The slowest. A failure is never hidden behind the time of another command. */
  static Outcome worst(List<Outcome> outcomes) {
    return Collections.max(
        outcomes,
        Comparator.comparingDouble(
            outcome -> outcome instanceof Timed timed ? timed.median() : Double.POSITIVE_INFINITY));
  }

  /** Several outcomes of one command, as one. */
  static Outcome combined(List<Outcome> outcomes) {
    List<Double> seconds = new ArrayList<>();
    long peak = 0;
    for (Outcome outcome : outcomes) {
      if (!(outcome instanceof Timed timed)) {
        return outcome;
      }
      seconds.addAll(timed.seconds());
      peak = Math.max(peak, timed.peakKilobytes());
    }
    return new Timed(seconds, peak);
  }

  /** The times of the runs, and the largest resident set of any, which is 0 if it is not known. */
  record Timed(List<Double> seconds, long peakKilobytes) implements Outcome {
    /** Sorts the times. */
    public Timed {
      seconds = seconds.stream().sorted().toList();
    }

    /** In seconds. */
    public double median() {
      return (seconds.get((seconds.size() - 1) / 2) + seconds.get(seconds.size() / 2)) / 2;
    }

    @Override
    public List<String> cells() {
      return List.of(
          String.format(Locale.ROOT, "%.2f s", median()),
          String.format(
              Locale.ROOT, "%.2f–%.2f s", seconds.get(0), seconds.get(seconds.size() - 1)),
          peakKilobytes == 0 ? "" : peakKilobytes / 1024 + " MB");
    }
  }

  /** The program, or something that it needs, is missing. */
  record Skipped(String reason) implements Outcome {
    @Override
    public List<String> cells() {
      return List.of("skipped: " + reason, "", "");
    }
  }

  /** A run ended with an error, printed a wrong answer, or took too long. */
  record Failed(String reason) implements Outcome {
    @Override
    public List<String> cells() {
      return List.of("failed: " + reason, "", "");
    }
  }
}
