package io.github.fpaths.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.cli.io.Streams;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that would never end, ends at {@code --time}. The timeout only keeps a hang from CI. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class TimeLimitsTest {
  private static String increasing(int size) {
    return IntStream.rangeClosed(1, size)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(","));
  }

  private static void isStopped(Run run) {
    assertThat(run.err()).contains("the time ran out").contains("allows more");
    assertThat(run.exit()).isEqualTo(3);
  }

  @Test
  void everyCommandThatCanTakeLongHasIt() {
    for (String command : Commands.names()) {
      assertThat(Run.of(command + " --help").out().contains("--time=TIME"))
          .as(command)
          .isEqualTo(!List.of("families", "serve").contains(command));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check 'av:12354{00}'",
        "stats av:all --only 'occ(123456)'",
        "stats av:all --findstat 'occ(123456)'"
      })
  void aSearchInALargeObjectStops(String command) {
    isStopped(Run.fed(increasing(20_000), command + " --time 0.2s"));
  }

  /** Four interleaved runs have the pattern's short parts everywhere, but not its 54321. */
  @ParameterizedTest
  @ValueSource(strings = {"check", "stats", "rank", "draw"})
  void aSearchForALongPatternStops(String command) {
    String runs =
        IntStream.range(0, 20_000)
            .mapToObj(i -> String.valueOf((3 - i % 4) * 5000 + i / 4 + 1))
            .collect(Collectors.joining(","));
    isStopped(Run.fed(runs, command + " av:58647132 --time 0.2s"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list av:1324 14 --where 'occ(1234)=1000,crit=99'",
        "list perm 17 --where lis=99",
        "count av:21 500 --by 'occ(123456)' --method list",
        "unrank av:1324 40 5",
        "wilf av --length 9 --size 12",
        "wilf inv --length 7 --size 12 --by asc",
        "guess 1,1,2,5,14,42,132,429,1430,4862,16796,58786 --extend 99999"
      })
  void longWorkStops(String command) {
    isStopped(Run.of(command + " --time 0.2s"));
  }

  @Test
  void aReportEndsThoughItsFirstCountsAreHard() {
    Run run = Run.of("report word2000:1234 --time 0.2s");
    assertThat(run.out()).endsWith("\\end{document}\n");
    assertThat(run.err()).contains("the time cut short");
  }

  @Test
  void aClassWithManyLongPatternsStops() {
    Random random = new Random(1);
    List<String> patterns = new ArrayList<>();
    List<String> letters = new ArrayList<>(List.of("1234567".split("")));
    while (patterns.size() < 1000) {
      Collections.shuffle(letters, random);
      patterns.add(String.join("", letters));
    }
    isStopped(Run.of("count av:" + String.join(",", patterns) + " 60 --time 0.2s"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"convert perm", "sum perm", "check perm", "unrank perm 5"})
  void anEndlessInputStops(String command) {
    InputStream ones =
        new InputStream() {
          private int at;

          @Override
          public int read() {
            return "1\n".charAt(at++ & 1);
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            IntStream.range(offset, offset + length).forEach(i -> bytes[i] = (byte) read());
            return length;
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams = new Streams(ones, OutputStream.nullOutputStream(), err);
    int exit = Cli.run(streams, Run.words(command + " --time 0.1s"));
    isStopped(new Run(exit, "", err.toString(StandardCharsets.UTF_8)));
  }
}
