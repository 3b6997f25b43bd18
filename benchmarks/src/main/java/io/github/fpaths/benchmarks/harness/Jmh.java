package io.github.fpaths.benchmarks.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs JMH in a fresh JVM, which all the cases share where a benchmark asks for no fork. */
public final class Jmh {
  /** A heap that never grows and has no fresh page, so that no case pays for either. */
  private static final List<String> HEAP =
      List.of("-XX:+UseSerialGC", "-Xms2g", "-Xmx2g", "-Xmn1g", "-XX:+AlwaysPreTouch");

  /** The median and the least over the iterations of one case, in the benchmark's own unit. */
  public record Score(String method, Map<String, String> parameters, double median, double least) {
    /** The value of a field marked {@code @Param}. */
    public String parameter(String name) {
      return Objects.requireNonNull(parameters.get(name), name);
    }
  }

  private Jmh() {}

  static List<Score> run(Class<?> benchmarks, List<String> options, Path scratch)
      throws IOException, InterruptedException {
    Path results = scratch.resolve("jmh.json");
    Path log = scratch.resolve("jmh.log");
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(HEAP);
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.openjdk.jmh.Main"));
    words.addAll(
        List.of(benchmarks.getName(), "-foe", "true", "-rf", "json", "-rff", results.toString()));
    words.addAll(options);
    Process process =
        new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (process.waitFor() != 0) {
      throw new IOException("JMH failed:\n" + Files.readString(log));
    }
    List<Score> scores = new ArrayList<>();
    for (JsonNode result : new ObjectMapper().readTree(results.toFile())) {
      Map<String, String> parameters = new HashMap<>();
      result
          .path("params")
          .properties()
          .forEach(p -> parameters.put(p.getKey(), p.getValue().asText()));
      scores.add(
          new Score(
              result.required("benchmark").asText().replaceFirst(".*\\.", ""),
              parameters,
              result.requiredAt("/primaryMetric/scorePercentiles/50.0").asDouble(),
              result.requiredAt("/primaryMetric/scorePercentiles/0.0").asDouble()));
    }
    return scores;
  }
}
