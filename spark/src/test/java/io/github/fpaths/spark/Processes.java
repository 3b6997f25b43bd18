package io.github.fpaths.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts processes from the packaged folder, and kills what is left of them after each test. */
final class Processes implements AfterEachCallback {
  static final Path HOME = Path.of("target", "spark").toAbsolutePath();

  /** Only so that a fault cannot hang the build. */
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  private final List<Started> started = new ArrayList<>();

  record Ended(int exit, String out, String err) {}

  record Started(Process process, Path out, Path err) {
    Ended end() throws InterruptedException {
      assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as(read(err)).isTrue();
      return new Ended(process.exitValue(), read(out), read(err));
    }

    /** Waits, while the process lives, for a file to have a match, and gives that. */
    String await(Path file, String regex) throws InterruptedException {
      long deadline = System.nanoTime() + PATIENCE.toNanos();
      while (true) {
        Matcher matcher = java.util.regex.Pattern.compile(regex).matcher(read(file));
        if (matcher.find()) {
          return matcher.group();
        }
        assertThat(process.isAlive() && System.nanoTime() < deadline)
            .as("%s in %s%n%s", regex, file, read(err))
            .isTrue();
        Thread.sleep(20);
      }
    }

    /** With no chance to clean up, and with its children. */
    void kill() {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  static String read(Path file) {
    try {
      return Files.exists(file) ? Files.readString(file) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Started start(Path scratch, String options, List<String> words) throws IOException {
    Path out = Files.createTempFile(scratch, "out", "");
    Path err = Files.createTempFile(scratch, "err", "");
    ProcessBuilder builder = new ProcessBuilder(words).directory(scratch.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "JAVA_OPTS",
                "-Djava.io.tmpdir=" + scratch + " " + options,
                "SPARK_HOME",
                HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.13"));
    if (!words.get(0).equals("sh")) {
      builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
      builder.environment().put("SPARK_LOCAL_DIRS", scratch.toString());
    }
    Started process =
        new Started(
            builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
    started.add(process);
    return process;
  }

  /** The command, as the launcher starts it. Its arguments are separated by single spaces. */
  Started fpaths(Path scratch, String options, String arguments) throws IOException {
    Path script = Path.of(System.getProperty("fpaths.root"), "dist/src/archive/lib/jvm.sh");
    List<String> words =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                ". \"$0\" && launch_spark \"$@\"",
                script.toString(),
                HOME.toString(),
                "no-archive"));
    words.addAll(List.of(arguments.split(" ", -1)));
    return start(scratch, options, words);
  }

  /** One of Spark's own programs, with only Spark on its class path. */
  Started spark(Path scratch, String main, String... arguments) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                HOME.resolve("jars") + "/*",
                "org.apache.spark.deploy." + main));
    words.addAll(List.of(arguments));
    return start(scratch, "", words);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    started.forEach(Started::kill);
    started.clear();
  }
}
