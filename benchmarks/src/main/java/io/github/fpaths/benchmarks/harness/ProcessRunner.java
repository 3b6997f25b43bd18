package io.github.fpaths.benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Times whole processes. Their output goes to a file, so no reader competes with them. */
final class ProcessRunner {
  private final Path root;
  private final Path out;
  private final Path err;
  private final Path peak;
  private final Duration patience;

  /** The words that put GNU time before a command, for its peak memory; none without GNU time. */
  private final List<String> meter;

  ProcessRunner(Path root, Path scratch, Duration patience)
      throws IOException, InterruptedException {
    this.root = root;
    this.out = scratch.resolve("out");
    this.err = scratch.resolve("err");
    this.peak = scratch.resolve("peak");
    this.patience = patience;
    List<String> time = List.of("time", "-f", "%M", "-o", peak.toString());
    this.meter = succeeds(joined(time, List.of("true"))) ? time : List.of();
  }

  /** The commands take turns, so that a change in the machine's load falls on all alike. */
  List<Outcome> run(List<Command> commands, int rounds) throws IOException, InterruptedException {
    List<Outcome> outcomes = new ArrayList<>();
    for (Command command : commands) {
      if (!isInstalled(command.words().get(0))) {
        outcomes.add(new Outcome.Skipped(command.words().get(0) + " is not installed"));
      } else if (!command.probe().isEmpty() && !succeeds(command.probe())) {
        outcomes.add(new Outcome.Skipped("`" + String.join(" ", command.probe()) + "` fails"));
      } else {
        outcomes.add(new Outcome.Timed(List.of(), 0));
      }
    }
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < commands.size(); i++) {
        if (outcomes.get(i) instanceof Outcome.Timed soFar) {
          outcomes.set(i, runAgain(commands.get(i), soFar));
        }
      }
    }
    return outcomes;
  }

  private Outcome runAgain(Command command, Outcome.Timed soFar)
      throws IOException, InterruptedException {
    ProcessBuilder builder = builder(joined(meter, command.words()));
    builder.environment().putAll(command.environment());
    Path input = command.input();
    if (input != null) {
      builder.redirectInput(input.toFile());
    }
    // Freeing a large file is no part of the next run.
    Files.deleteIfExists(out);
    long start = System.nanoTime();
    Process process = builder.start();
    if (!finishes(process)) {
      return new Outcome.Failed("stopped after " + patience.toSeconds() + " s");
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      read(err).lines().limit(5).forEach(System.err::println);
      return new Outcome.Failed("exit code " + process.exitValue());
    }
    if (!isRight(command, read(out))) {
      return new Outcome.Failed("wrong output");
    }
    long kilobytes = meter.isEmpty() ? 0 : Long.parseLong(read(peak).strip());
    return new Outcome.Timed(
        joined(soFar.seconds(), List.of(seconds)), Math.max(soFar.peakKilobytes(), kilobytes));
  }

  /** A check may parse what it is given, so output that it cannot read is wrong too. */
  private static boolean isRight(Command command, String output) {
    try {
      return command.check().test(output);
    } catch (RuntimeException unreadable) {
      return false;
    }
  }

  private ProcessBuilder builder(List<String> words) {
    ProcessBuilder builder = new ProcessBuilder(words).directory(root.toFile());
    builder.environment().remove("JAVA_OPTS");
    return builder.redirectOutput(out.toFile()).redirectError(err.toFile());
  }

  private boolean finishes(Process process) throws IOException, InterruptedException {
    process.getOutputStream().close();
    if (process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
      return true;
    }
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().waitFor();
    return false;
  }

  private boolean succeeds(List<String> words) throws IOException, InterruptedException {
    if (!isInstalled(words.get(0))) {
      return false;
    }
    Process process = builder(words).start();
    return finishes(process) && process.exitValue() == 0;
  }

  private boolean isInstalled(String program) {
    String folders = program.contains("/") ? "" : System.getenv().getOrDefault("PATH", "");
    return Stream.of(folders.split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(root.resolve(folder).resolve(program)));
  }

  private static String read(Path file) throws IOException {
    return UTF_8.decode(ByteBuffer.wrap(Files.readAllBytes(file))).toString();
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
