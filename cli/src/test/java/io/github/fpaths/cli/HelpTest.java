package io.github.fpaths.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
  static List<String> commands() {
    return Commands.names();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyExampleRuns(String command) throws Exception {
    assertThat(Run.of("--help").out()).contains("  " + command + " ");
    List<String> examples =
        Run.of(command + " --help").lines().stream()
            .filter(line -> line.startsWith("  fpaths "))
            .toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      String line = example.substring("  fpaths ".length());
      Run run = command.equals("serve") ? Serving.start(line).stop() : Run.of(line);
      assertThat(run.err()).as(example).doesNotContain("error");
      assertThat(run.exit()).as(example).isIn(0, 1);
      assertThat(run.out()).as(example).isNotBlank();
    }
  }
}
