package io.github.fpaths.cli.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.fpaths.cli.ArgumentsFuzzer;
import io.github.fpaths.cli.InputFuzzer;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays each fuzz target's seeds, without fuzzing. */
class SeedsTest {
  private static final Path SEEDS =
      Path.of(System.getProperty("fpaths.root"), "cli/src/test/seeds");

  @ParameterizedTest
  @ValueSource(
      classes = {
        ValuesFuzzer.class,
        ClassesFuzzer.class,
        SpecificationFuzzer.class,
        TermsFuzzer.class,
        OeisFuzzer.class,
        CertificateFuzzer.class,
        ArgumentsFuzzer.class,
        InputFuzzer.class
      })
  void everySeedHasTheProperty(Class<?> target) throws IOException, NoSuchMethodException {
    Method property = target.getMethod("fuzzerTestOneInput", byte[].class);
    try (Stream<Path> files = Files.list(SEEDS.resolve(target.getSimpleName()))) {
      List<Path> seeds = files.sorted().toList();
      assertThat(seeds).isNotEmpty();
      for (Path seed : seeds) {
        Object data = Files.readAllBytes(seed);
        assertThatCode(() -> property.invoke(null, data)).as("%s", seed).doesNotThrowAnyException();
      }
    }
  }
}
