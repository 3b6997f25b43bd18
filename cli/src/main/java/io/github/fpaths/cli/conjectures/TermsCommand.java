package io.github.fpaths.cli.conjectures;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.avoidance.Kind;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.input.Input;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.cli.options.BaseCommand;
import io.github.fpaths.cli.options.BudgetOptions;
import io.github.fpaths.discovery.Oeis;
import io.github.fpaths.discovery.Terms;
import io.github.fpaths.paths.definition.PathNames;
import io.github.fpaths.patterns.internal.spelling.ClassName;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on a sequence: the counts of a class, an entry of the OEIS, or given terms. */
public abstract class TermsCommand extends BaseCommand {
  public static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

  @Parameters(
      paramLabel = "CLASS|TERMS",
      description =
          "A class; terms such as 1,1,2,5,14, or a series; or with --oeis, an A-number. With none,"
              + " terms or a b-file are read from --input or standard input.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--offset",
      paramLabel = "K",
      order = 1,
      description =
          "The index of the first term; the default is the one that they come with, or 0.")
  @Nullable String offset;

  @Option(
      names = "--oeis",
      paramLabel = "PATH",
      order = 2,
      description =
          "Your copy of the OEIS: a folder with the files 'stripped' and 'names', plain or gzipped,"
              + " or with .seq files. The default is the variable FPATHS_OEIS.")
  @Nullable String oeis;

  @Mixin Input input;
  @Mixin BudgetOptions limits;

  private boolean isANumber() {
    return words.size() == 1 && words.get(0).matches("\\s*+[Aa]\\d{1,7}\\s*+");
  }

  private static Optional<ClassName> className(String text) {
    return ClassName.of(text, kind -> Kind.named(kind).isPresent());
  }

  /** "Motzkin: 1, 1, 2, 4" and "paths(n) = 1, 2, 5" are named terms. */
  private static boolean isPathsOrSpecification(String text) {
    return text.matches("(?is)\\s*+(paths|spec)\\s*+\\([^()]*=.*")
        || (PathNames.begins(text) && text.matches("(?s)[^:]*+:\\s*+[\\p{L}^].*"));
  }

  /** Whether the words are meant as a class, if only a misspelt one, and not as named terms. */
  final boolean namesClass() {
    String text = String.join(" ", words);
    // A class with a condition is refused, and is not a term that is called "perm where asc".
    if (text.matches("(?i)\\s*+\\p{Alpha}\\w*+\\s++where\\s[^:]*=\\s*+\\d++\\s*+")) {
      return true;
    }
    if (isPathsOrSpecification(text)) {
      return true;
    }
    return className(text)
        // The second is "Catalan: 1, 1, 2, 5, 14", as no pattern has so long a letter.
        .map(
            name ->
                !name.body().matches("(?s)=.*|.*(:|\\)\\|? ?=).*")
                    && !name.body().matches("\\d, ?\\d,[\\d, ]*\\d\\d.*"))
        .orElseGet(
            () ->
                !isANumber()
                    && text.matches(
                        "(?s)\\s*+(?!List|Vecsmall|array|vector|Matrix|A\\d{6})\\p{Alpha}\\w*+(:[^\\s=\\[].*|\\([^()]*+\\))?\\s*+"));
  }

  /** The class, if the arguments name one. */
  final Optional<CombinatorialClass<?>> namedClass(Streams streams) {
    if (words.size() > 1
        && words.stream()
            .allMatch(word -> className(word).isPresent() || isPathsOrSpecification(word))) {
      throw new InvalidInputException("there are " + words.size() + " classes; give one at a time");
    }
    if (!namesClass()) {
      return Optional.empty();
    }
    if (offset != null || input.isGiven()) {
      throw new InvalidInputException("--offset and --input go with terms, not with a class");
    }
    return Optional.of(parseClass(String.join(" ", words), streams));
  }

  final Optional<Oeis> copyOfOeis(Streams streams) {
    Optional<Path> place =
        Optional.ofNullable(oeis == null ? System.getenv("FPATHS_OEIS") : oeis)
            .filter(path -> !path.isEmpty())
            .map(path -> new File(path).toPath());
    place.ifPresent(
        path -> {
          streams.overwrites().checkInput(path.toString());
          Path folder = Files.isDirectory(path) ? path : path.resolveSibling("");
          streams.overwrites().checkFolder(folder, "(stripped|names)(\\.gz)?|.*\\.seq");
        });
    return place.map(Oeis::at);
  }

  private Duration countingTime() {
    return limits.time == null ? DEFAULT_TIME : Arguments.time(limits.time);
  }

  /** The budget for counting a class, which always has an end. */
  final Budget countingBudget(Streams streams) {
    return limits.budget(streams, DEFAULT_TIME);
  }

  /** Says why there are fewer counts, or equations tried, than were wanted. */
  final Consumer<LimitExceededException> noteOfStop(Streams streams) {
    return stop ->
        streams.note(
            "note: the work stopped early: "
                + stop.getMessage()
                + (stop instanceof OutOfTimeException
                    ? "; " + BudgetOptions.moreThan(countingTime())
                    : ""));
  }

  /** The terms that were given; nothing if a fault in them has been reported. */
  final Optional<Terms> givenTerms(Streams streams) {
    Optional<Terms> terms =
        isANumber() && !input.isGiven()
            ? Optional.of(entry(streams))
            : input
                .terms(streams, words)
                .map(read -> Terms.of(read.offset().orElse(0), read.values()));
    if (offset == null) {
      return terms;
    }
    int first = (int) Arguments.inRange("--offset", offset, Integer.MIN_VALUE, Integer.MAX_VALUE);
    return terms.map(given -> Terms.of(first, given.values()));
  }

  private Terms entry(Streams streams) {
    return copyOfOeis(streams)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "fpaths never uses the network, so an A-number needs your copy of the OEIS:"
                        + " give its folder as --oeis PATH"))
        .terms(
            words.get(0),
            note -> {
              if (offset == null) {
                streams.note("note: " + note + "; --offset gives another index");
              }
            });
  }
}
