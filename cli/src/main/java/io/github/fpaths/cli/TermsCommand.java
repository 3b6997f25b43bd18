package io.github.fpaths.cli;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.input.Expected;
import io.github.fpaths.cli.input.Input;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.discovery.Terms;
import io.github.fpaths.internal.Text;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on a sequence: the counts of a class, typed terms, or a b-file. */
abstract class TermsCommand extends BaseCommand {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

  @Parameters(
      paramLabel = "CLASS|TERMS",
      description =
          "A class, or terms such as 1,1,2,5,14. With neither, terms or a b-file are read from"
              + " --input or standard input.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--offset",
      paramLabel = "K",
      order = 1,
      description = "The index of the first term; the default is 0, or that of the b-file.")
  @Nullable String offset;

  @Mixin Input input;

  @Mixin BudgetOptions limits;

  private final List<BigInteger> values = new ArrayList<>();
  private boolean bfile;
  private boolean oneALine;
  private long firstIndex;

  /** The class, if the argument names one. */
  final Optional<CombinatorialClass<?>> namedClass() {
    if (words.size() != 1 || !words.get(0).matches("(?s)\\s*\\p{Alpha}.*")) {
      return Optional.empty();
    }
    if (offset != null || input.isGiven()) {
      throw new InvalidInputException("--offset and --input go with terms, not with a class");
    }
    return Optional.of(Classes.parse(words.get(0)));
  }

  /** The budget for counting a class, which always has an end. */
  final Budget countingBudget(Streams streams) {
    Budget budget = limits.budget(streams);
    return limits.time == null ? budget.withDeadlineIn(DEFAULT_TIME) : budget;
  }

  /** The terms that were given; nothing if a fault in them has been reported. */
  final Optional<Terms> givenTerms(Streams streams) {
    input.forEach(
        streams,
        words,
        Expected.terms(),
        text -> {
          if (!streams.hasFailed()) {
            take(text);
          }
        });
    if (streams.hasFailed()) {
      return Optional.empty();
    }
    long first =
        offset == null
            ? firstIndex
            : Arguments.inRange("--offset", offset, Integer.MIN_VALUE, Integer.MAX_VALUE);
    return Optional.of(Terms.of((int) first, values));
  }

  /** A file is a b-file if its first line is two numbers. */
  private void take(String text) {
    List<BigInteger> numbers = Terms.parse(text).values();
    if (values.isEmpty() && words.isEmpty() && numbers.size() == 2 && !text.strip().endsWith(",")) {
      bfile = true;
      firstIndex =
          Arguments.inRange(
              "an index", numbers.get(0).toString(), Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
    if (values.isEmpty()) {
      oneALine = words.isEmpty() && numbers.size() == 1;
    }
    if (oneALine && numbers.size() > 1) {
      throw new InvalidInputException(
          "the lines above have one term each, but this has "
              + numbers.size()
              + "; write terms without marks between thousands");
    }
    if (!bfile) {
      values.addAll(numbers);
    } else if (numbers.size() != 2) {
      throw new InvalidInputException(
          "a line of a b-file is an index and a term, but this has " + numbers.size() + " numbers");
    } else if (!numbers.get(0).equals(BigInteger.valueOf(firstIndex + values.size()))) {
      throw new InvalidInputException(
          "the b-file has a gap: expected index "
              + (firstIndex + values.size())
              + ", but found "
              + Text.echo(numbers.get(0).toString()));
    } else {
      values.add(numbers.get(1));
    }
  }
}
