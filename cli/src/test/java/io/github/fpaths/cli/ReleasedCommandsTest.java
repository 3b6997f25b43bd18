package io.github.fpaths.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.CertificateFile;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.released.Call;
import io.github.fpaths.cli.released.Comparison;
import io.github.fpaths.cli.released.Outcome;
import io.github.fpaths.cli.released.Transcript;
import io.github.fpaths.cli.released.Transcript.Entry;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.OptionSpec;

/** Replays what {@code .ci/record-release} recorded from each release. */
class ReleasedCommandsTest {
  private static final Path ROOT = Path.of(System.getProperty("fpaths.root", ".."));
  private static final Path FOLDER = ROOT.resolve("cli/src/test/released");

  private static List<Entry> entries() throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (Path file : Transcript.in(FOLDER)) {
      entries.addAll(Transcript.read(file));
    }
    return entries;
  }

  /** Each list is a command, with its flags and formats. */
  static List<List<String>> usage() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String release : releases()) {
      lines.addAll(Files.readAllLines(FOLDER.resolve(release).resolve("usage.txt")));
    }
    return lines.stream().distinct().map(line -> List.of(line.split(" "))).toList();
  }

  private static List<String> releases() throws IOException {
    String script = Files.readString(ROOT.resolve(".ci/release.sh"));
    return List.of(script.replaceFirst("(?s).*\nreleases=\\(([^)]+)\\).*", "$1").split(" "));
  }

  @TestFactory
  Stream<DynamicTest> commandsAnswerAsReleased(@TempDir Path out) throws IOException {
    return entries().stream()
        .filter(entry -> !entry.call().isRequest())
        .map(entry -> dynamicTest("fpaths " + entry.call().line(), () -> replay(entry, out)));
  }

  private static void replay(Entry entry, Path out) throws IOException, InterruptedException {
    Call call = entry.call();
    assumeTrue(
        !call.command().equals("lookup")
            || call.words().contains("--oeis")
            || System.getenv("FPATHS_OEIS") == null,
        "FPATHS_OEIS changes what lookup searches");
    Comparison.check(entry, call.run(ReleasedCommandsTest::run, FOLDER.resolve("files"), out));
  }

  private static Outcome run(List<String> arguments, String input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    int exit = Cli.run(streams, arguments.toArray(String[]::new));
    return Outcome.ofProcess(exit, out.toByteArray(), err.toByteArray());
  }

  @Test
  void theRouteAnswersAsReleased() throws Exception {
    List<Entry> requests = entries().stream().filter(entry -> entry.call().isRequest()).toList();
    assertThat(requests).isNotEmpty();
    Serving serving = Serving.start("serve --port 0");
    try {
      for (Entry entry : requests) {
        Comparison.check(entry, Outcome.ofRequest(serving.url(), entry.call()));
      }
    } finally {
      serving.stop();
    }
  }

  @ParameterizedTest
  @MethodSource("usage")
  void flagsAreAcceptedWithTheirValues(List<String> usage) {
    for (String flag : usage.stream().filter(word -> word.startsWith("-")).toList()) {
      OptionSpec option =
          Cli.parser(Commands.named(usage.get(0))).getCommandSpec().findOption(name(flag));
      assertThat(option).as(flag).isNotNull();
      if (flag.endsWith("=")) {
        assertThat(option.arity().max()).as("%s takes a value", flag).isPositive();
      }
      if (!flag.matches(".*\\w=")) {
        assertThat(option.arity().min()).as("%s stands alone", flag).isZero();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("usage")
  void theRecordingUsesEveryFlagAndFormat(List<String> usage) throws IOException {
    // Help is wording, --spark needs the module that .ci/spark tests, and serve never ends.
    Set<String> used = new HashSet<>(List.of("-h", "--help", "--spark", "serve", "--port"));
    for (Entry entry : entries()) {
      if (entry.call().command().equals(usage.get(0))
          && entry.outcome().status().matches("[01].*")) {
        used.addAll(entry.call().words());
        used.add(entry.call().format());
      }
    }
    assertThat(usage.stream().map(ReleasedCommandsTest::name).filter(word -> !used.contains(word)))
        .as("what lacks a call in %s", usage.get(0))
        .isEmpty();
  }

  @Test
  void theRecordingChecksEveryClaimOfACertificate() throws IOException {
    List<Certificate> checked = new ArrayList<>();
    for (Entry entry : entries()) {
      List<String> words = entry.call().words();
      if (words.contains("--check") && entry.outcome().status().equals("0")) {
        String name = words.get(words.indexOf("--check") + 1).replace("IN/", "files/");
        try (InputStream in = Files.newInputStream(FOLDER.resolve(name))) {
          checked.addAll(CertificateFile.read(in));
        }
      }
    }
    int released = checked.stream().mapToInt(Certificate::version).max().orElseThrow();
    assertThat(checked.stream().map(Certificate::claim))
        .containsAll(
            Stream.of(Certificate.Claim.values())
                .filter(claim -> Certificate.of(claim, List.of(), null).version() <= released)
                .toList());
  }

  @Test
  void theRecordingHasEveryExitCode() throws IOException {
    assertThat(entries())
        .extracting(entry -> entry.outcome().status())
        .contains("0", "1", "2 with a message", "3 with a message");
  }

  private static String name(String flag) {
    return flag.replaceFirst("\\[?=$", "");
  }
}
