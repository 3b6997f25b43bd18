package io.github.fpaths.cli;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.io.Exit;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.values.Value;
import java.security.SecureRandom;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sample",
    description = {
      "Print exactly uniform, independent objects of a size, one a line.",
      "Exits with 1 if there is no such object."
    },
    footer = {
      "  fpaths sample perm 20 --count 3 --seed 1",
      "  fpaths sample schroder 100 --where height=90"
    })
final class SampleCommand extends SelectionCommand {
  @Parameters(index = "1", paramLabel = "SIZE", description = "The size.")
  String size;

  @Option(
      names = "--count",
      paramLabel = "K",
      order = 3,
      description = "How many; the default is 1.")
  String count = "1";

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 4,
      description = "A 64-bit integer. The same seed gives the same objects on any machine.")
  @Nullable String seed;

  @Mixin BudgetOptions limits;

  /** A generator from a library, as no JDK promises to keep the output of its good ones. */
  static RandomGenerator generator(@Nullable String seed) {
    LongSupplier seeds =
        seed == null
            ? new SecureRandom()::nextLong
            : new SplitMix64(Arguments.inRange("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE))
                ::nextLong;
    return new XoShiRo256PlusPlus(LongStream.generate(seeds).limit(4).toArray())::nextLong;
  }

  @Override
  void run(Streams streams, Format format) {
    CombinatorialClass<?> set = chosenClass();
    int n = Arguments.size(size);
    long wanted = Arguments.inRange("--count", count, 0, Long.MAX_VALUE);
    streams.status().show(() -> "preparing");
    Stream<? extends Value> samples =
        set.samples(
            n, Arguments.where(where).conditions(), generator(seed), limits.budget(streams));
    if (print(samples.limit(wanted), streams, format) < wanted) {
      String conditions = where.isEmpty() ? "" : " with " + String.join(",", where);
      streams.note(set.name() + " has no object of size " + n + conditions);
      streams.raise(Exit.NO);
    }
  }
}
