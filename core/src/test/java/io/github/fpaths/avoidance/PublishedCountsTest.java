package io.github.fpaths.avoidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Query;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** The engine against the OEIS terms in the shared folder, each row within a bound on work. */
class PublishedCountsTest {
  /** A row stops at a level with more states than this, or after so many reports. */
  private static final int MAX_STATES = 2500;

  private static final int MAX_REPORTS = 4000;

  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  @Test
  void everyRowAgrees() throws IOException {
    Path file = Path.of(System.getProperty("fpaths.root", "."), "../shared/data/classes.tsv");
    assumeTrue(Files.exists(file), "no published counts at " + file);
    List<String> lines = Files.readAllLines(file);
    assertThat(lines).hasSizeGreaterThan(1);
    lines.stream().skip(1).forEach(line -> check(line.split("\t", -1)));
  }

  private static void check(String[] row) {
    int first = Integer.parseInt(row[2]);
    List<BigInteger> published = Arrays.stream(row[3].split(",", -1)).map(BigInteger::new).toList();
    AtomicLong reports = new AtomicLong();
    Budget budget =
        Budget.unlimited()
            .withThreads(1)
            .withProgress(
                progress -> {
                  if (progress.done() > MAX_STATES || reports.incrementAndGet() > MAX_REPORTS) {
                    throw new Enough();
                  }
                });
    CombinatorialClass<?> set = Classes.parse(row[1]);
    Query query = Query.all().using(CountMethod.STATES);
    List<BigInteger> found = new ArrayList<>();
    try {
      // Short steps, as a run that is stopped gives few new terms.
      while (found.size() < published.size()) {
        int from = first + found.size();
        int to = Math.min(Math.max(9, from + from / 4), first + published.size() - 1);
        set.count(from, to, query, budget, answer -> found.add(answer.total()));
      }
    } catch (Enough e) {
      assertThat(first + found.size())
          .as("the first size of %s not reached", row[1])
          .isGreaterThan(9);
    }
    assertThat(found).as("%s, %s", row[0], row[1]).isEqualTo(published.subList(0, found.size()));
  }
}
