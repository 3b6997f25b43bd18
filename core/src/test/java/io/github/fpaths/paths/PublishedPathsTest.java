package io.github.fpaths.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.paths.definition.PathNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Counts by states against the OEIS terms in the shared folder. */
class PublishedPathsTest {
  private static final Query BY_STATES = Query.all().using(CountMethod.STATES);

  private static List<String[]> rows(String name) throws IOException {
    Path file = Path.of(System.getProperty("fpaths.root", "."), "../shared/data", name);
    assumeTrue(Files.exists(file), "no published counts at " + file);
    List<String[]> rows =
        Files.readAllLines(file).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> PathNames.begins(row[1]))
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  /** The answers at so many sizes from a first one, with a separator between them. */
  private static String counted(
      String name,
      Query query,
      String first,
      int sizes,
      Function<Distribution, String> spelling,
      String separator) {
    StringJoiner all = new StringJoiner(separator);
    int from = Integer.parseInt(first);
    Classes.parse(name)
        .count(
            from, from + sizes - 1, query, Budget.unlimited(), at -> all.add(spelling.apply(at)));
    return all.toString();
  }

  @Test
  void everySequenceAgrees() throws IOException {
    for (String[] row : rows("paths.tsv")) {
      int sizes = row[3].split(",", -1).length;
      assertThat(counted(row[1], BY_STATES, row[2], sizes, at -> at.total().toString(), ","))
          .as(row[1])
          .isEqualTo(row[3]);
    }
  }

  @Test
  void everyTriangleAgrees() throws IOException {
    for (String[] row : rows("triangles.tsv")) {
      int sizes = row[4].split(";", -1).length;
      assertThat(counted(row[1], BY_STATES.by(row[2]), row[3], sizes, PublishedPathsTest::row, ";"))
          .as(row[1] + " by " + row[2])
          .isEqualTo(row[4]);
    }
  }

  private static String row(Distribution counts) {
    return LongStream.rangeClosed(0, counts.counts().lastKey().get(0))
        .mapToObj(value -> counts.count(value).toString())
        .collect(Collectors.joining(","));
  }
}
