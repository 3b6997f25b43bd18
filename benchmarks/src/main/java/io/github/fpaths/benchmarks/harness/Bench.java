package io.github.fpaths.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a suite measures with. Closing it deletes its files. */
public final class Bench implements AutoCloseable {
  private static final int ROUNDS = 5;
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final boolean quick;
  private final Path scratch = Files.createTempDirectory("fpaths-benchmarks");
  private final Path root;
  private final ProcessRunner processes;
  private boolean failed;

  /** Commands run in {@code root}. */
  public Bench(Path root, boolean quick) throws IOException, InterruptedException {
    this.quick = quick;
    this.root = root;
    this.processes = new ProcessRunner(root, scratch, PATIENCE);
  }

  /** Whether this run only tries the suite out, so that it should do as little as it can. */
  public boolean isQuick() {
    return quick;
  }

  /** Whether any command has failed. */
  public boolean hasFailed() {
    return failed;
  }

  /** A temporary file with this text. */
  public Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(scratch, "input", ""), text);
  }

  /** Runs the commands in turns, several times, and gives an outcome for each. */
  public List<Outcome> time(List<Command> commands) throws IOException, InterruptedException {
    return time(commands, ROUNDS);
  }

  /** The same, for so many rounds. */
  public List<Outcome> time(List<Command> commands, int rounds)
      throws IOException, InterruptedException {
    return noted(commands, processes.run(commands, quick ? 1 : rounds));
  }

  /** Runs a command that needs more patience than the usual five minutes. */
  public Outcome timeOnce(Command command, Duration patience)
      throws IOException, InterruptedException {
    List<Command> one = List.of(command);
    return noted(one, new ProcessRunner(root, scratch, patience).run(one, 1)).get(0);
  }

  private List<Outcome> noted(List<Command> commands, List<Outcome> outcomes) {
    for (int i = 0; i < commands.size(); i++) {
      failed |= outcomes.get(i) instanceof Outcome.Failed;
      System.err.println(commands.get(i).label() + ": " + outcomes.get(i).cells().get(0));
    }
    return outcomes;
  }

  /** Times the commands, and gives a row for each. */
  public Table table(List<Command> commands) throws IOException, InterruptedException {
    List<Outcome> outcomes = time(commands);
    Table table = new Table("command", Outcome.COLUMNS);
    for (int i = 0; i < commands.size(); i++) {
      table.row(commands.get(i).label(), outcomes.get(i).cells());
    }
    return table;
  }

  /** Times each command beside its peers: a list holds ours first, and then theirs. */
  public Table compare(List<List<Command>> races, int rounds)
      throws IOException, InterruptedException {
    Table table = new Table("command", Outcome.COLUMNS, "time over that of the first");
    for (List<Command> race : races) {
      List<Outcome> outcomes = time(race, rounds);
      for (int i = 0; i < race.size(); i++) {
        String ratio = outcomes.get(i).timeOver(outcomes.get(0), 2);
        table.row(race.get(i).label(), outcomes.get(i).cells(), ratio);
      }
    }
    return table;
  }

  /** Runs a class of JMH benchmarks with these options of JMH's command line. */
  public List<Jmh.Score> jmh(Class<?> benchmarks, String... options)
      throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of(options));
    if (quick) {
      all.addAll(List.of("-wi", "0", "-i", "1", "-r", "10ms"));
    }
    System.err.println(benchmarks.getSimpleName() + " " + String.join(" ", all));
    return Jmh.run(benchmarks, all, scratch);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(scratch)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(scratch);
  }
}
