package io.github.fpaths.cli.counting;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.io.Exit;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.cli.options.BudgetOptions;
import io.github.fpaths.cli.options.PictureOptions;
import io.github.fpaths.figures.HeatMap;
import io.github.fpaths.values.Value;
import java.security.SecureRandom;
import java.util.Iterator;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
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
      "With --approximate, they are nearly so.",
      "Exits with 1 if there is no such object."
    },
    footer = {
      "  fpaths sample perm 20 --count 3 --seed 1",
      "  fpaths sample schroder 100 --where height=90",
      "  fpaths sample av:1324 60 --approximate --seed 1"
    })
public final class SampleCommand extends SelectionCommand {
  @Parameters(index = "1", paramLabel = "SIZE", description = "The size.")
  String size;

  @Option(
      names = "--count",
      paramLabel = "K",
      order = 3,
      description = "How many; the default is 1, or 1,000 in a heat map.")
  @Nullable String count;

  @Mixin HeatMapOptions picture = new HeatMapOptions();

  @Override
  public PictureOptions picture() {
    return picture;
  }

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 4,
      description = "A 64-bit integer. The same seed gives the same objects on any machine.")
  @Nullable String seed;

  @Mixin ApproximateOptions method;

  @Mixin BudgetOptions limits;

  /** A generator from a library, as no JDK promises to keep the output of its good ones. */
  public static RandomGenerator generator(@Nullable String seed) {
    LongSupplier seeds =
        seed == null
            ? new SecureRandom()::nextLong
            : new SplitMix64(Arguments.inRange("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE))
                ::nextLong;
    return new XoShiRo256PlusPlus(LongStream.generate(seeds).limit(4).toArray())::nextLong;
  }

  @Override
  public void run(Streams streams, Format format) {
    CombinatorialClass<?> set = chosenClass(streams);
    int n = Arguments.size(size);
    try {
      sample(set, n, streams, format);
    } catch (LimitExceededException e) {
      throw method.withHint(e, set, n);
    }
  }

  private <T extends Value> void sample(
      CombinatorialClass<T> set, int n, Streams streams, Format format) {
    boolean drawn = picture.wanted(format);
    long wanted =
        count == null
            ? (drawn ? 1000 : 1)
            : Arguments.inRange("--count", count, drawn ? 1 : 0, method.maxCount());
    streams.status().show(() -> "sampling");
    Map<String, Long> conditions = Arguments.where(where).conditions();
    ApproximateOptions.Drawn<T> sample =
        method.samples(
            set, n, conditions, wanted, generator(seed), limits.budget(streams), streams);
    Iterator<T> samples = sample.objects().iterator();
    Stream<T> stream =
        StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(samples, Spliterator.ORDERED), false);
    if (wanted > 0 && !samples.hasNext()) {
      String with = where.isEmpty() ? "" : " with " + String.join(",", where);
      streams.note(set.title() + " has no object of size " + n + with);
      streams.raise(Exit.NO);
    } else if (drawn) {
      picture.print(HeatMap.of(set, stream), sample.caption(), streams, format);
    } else {
      print(stream, streams, format);
    }
  }
}
