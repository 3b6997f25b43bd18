package io.github.fpaths.cli.counting;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.io.Exit;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.internal.Text;
import io.github.fpaths.sampling.ApproximateSampler;
import io.github.fpaths.sampling.Sample;
import io.github.fpaths.sampling.internal.spaces.WordModel;
import io.github.fpaths.values.Value;
import java.math.BigDecimal;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice between exact and approximate samples. */
final class ApproximateOptions {
  @Option(
      names = "--approximate",
      order = 5,
      description =
          "Draw nearly uniform objects, for sizes beyond exact sampling. Standard error says how"
              + " far to trust them.")
  boolean approximate;

  @Option(
      names = "--effort",
      paramLabel = "K",
      order = 6,
      description =
          "Let --approximate work up to K times as long for a good diagnostic, as in 4 or 0.1.")
  @Nullable String effort;

  /**
   * Objects, and what a picture of them must say under it, as it travels without standard error.
   */
  record Drawn<T>(Stream<T> objects, String caption) {}

  /** At most {@code count} objects. What is approximate is said to be so before any is printed. */
  <T extends Value> Drawn<T> samples(
      CombinatorialClass<T> set,
      int size,
      Map<String, Long> where,
      long count,
      RandomGenerator random,
      Budget budget,
      Streams streams) {
    if (!approximate) {
      if (effort != null) {
        throw new InvalidInputException("--effort goes with --approximate");
      }
      return new Drawn<>(set.samples(size, where, random, budget).limit(count), "");
    }
    BigDecimal factor = factor();
    Sample<T> sample =
        ApproximateSampler.standard()
            .withEffort(factor.doubleValue())
            .sample(set, size, where, Math.toIntExact(count), random, budget);
    if (!sample.objects().isEmpty()) {
      streams.note(
          sample
              .diagnostic()
              .map(diagnostic -> "note: the sample is approximate: " + diagnostic)
              .orElse("note: this sample is exact, not approximate"));
    }
    if (sample.isPoor()) {
      streams.note(
          "warning: the diagnostic is poor, so the objects may be far from uniform; try "
              + (sample.isCutShort()
                  ? "a longer --time"
                  : "--effort " + factor.multiply(BigDecimal.valueOf(4)).toPlainString())
              + ", a smaller size, or exact sampling");
    }
    if (sample.isCutShort()) {
      streams.fail(Exit.LIMIT, "the time ran out; these are the best objects until then");
    }
    String caption =
        "from an approximate sample" + (sample.isPoor() ? " with a poor diagnostic" : "");
    return new Drawn<>(sample.objects().stream(), sample.diagnostic().isPresent() ? caption : "");
  }

  private BigDecimal factor() {
    if (effort != null && !effort.matches("\\d{1,9}(\\.\\d{1,9})?")) {
      throw new InvalidInputException(
          "--effort must be a number above 0, such as 4 or 0.1, but is " + Text.quote(effort));
    }
    return effort == null ? BigDecimal.ONE : new BigDecimal(effort);
  }

  /** The most objects that can be asked for; an approximate sample is held in memory. */
  long maxCount() {
    return approximate ? Integer.MAX_VALUE : Long.MAX_VALUE;
  }

  /** A refusal of exact sampling points to the other way, where that may help. */
  LimitExceededException withHint(
      LimitExceededException refusal, CombinatorialClass<?> set, int size) {
    return approximate
            || !WordModel.exists(set)
            || refusal instanceof OutOfTimeException
            || size > ApproximateSampler.maxSize()
        ? refusal
        : new LimitExceededException(
            refusal.getMessage() + "; --approximate draws nearly uniform objects at larger sizes");
  }
}
