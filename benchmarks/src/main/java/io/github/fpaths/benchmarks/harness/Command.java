package io.github.fpaths.benchmarks.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A process to time, which runs in the root of the checkout.
 *
 * @param check whether the standard output is right; it runs after the clock has stopped
 * @param probe a command that must succeed for this one to be tried; empty if there is none
 */
public record Command(
    String label,
    List<String> words,
    Predicate<String> check,
    @Nullable Path input,
    Map<String, String> environment,
    List<String> probe) {

  /** Any program. If it is not installed, it is skipped. */
  public static Command of(String label, Predicate<String> check, String... words) {
    return new Command(label, List.of(words), check, null, Map.of(), List.of());
  }

  /** The launcher, with arguments that are separated by single spaces. */
  public static Command fpaths(String arguments, Predicate<String> check) {
    String[] words =
        Stream.concat(Stream.of("./fpaths"), Stream.of(arguments.split(" ", -1)))
            .toArray(String[]::new);
    return of("`" + arguments + "`", check, words);
  }

  /** This command under another name. */
  public Command labelled(String name) {
    return new Command(name, words, check, input, environment, probe);
  }

  /** This command, with a file as its standard input. */
  public Command reading(Path file) {
    return new Command(label, words, check, file, environment, probe);
  }

  /** This command, with these variables added to the environment. */
  public Command with(Map<String, String> variables) {
    return new Command(label, words, check, input, variables, probe);
  }

  /** This command, skipped unless the given one succeeds, as in {@code python3 -c "import x"}. */
  public Command needing(String... test) {
    return new Command(label, words, check, input, environment, List.of(test));
  }
}
