package io.github.fpaths.avoidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Query;
import io.github.fpaths.engine.Grammars;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.testing.NaiveClass;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The engine against the OEIS terms in the shared folder, each row within a bound on work. */
@Tag("slow")
class PublishedCountsTest {
  /** A row stops at a level with more states than this, or after so many reports. */
  private static final int MAX_STATES = 2500;

  private static final int MAX_REPORTS = 4000;

  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static List<String[]> rows(String name) throws IOException {
    Path file = Path.of(System.getProperty("fpaths.root", "."), "../shared/data", name);
    assumeTrue(Files.exists(file), "no published counts at " + file);
    List<String> lines = Files.readAllLines(file);
    assertThat(lines).hasSizeGreaterThan(1);
    return lines.stream().skip(1).map(line -> line.split("\t", -1)).toList();
  }

  @Test
  void everyClassAgrees() throws IOException {
    rows("classes.tsv")
        .forEach(row -> check(row[1], Query.all(), Integer.parseInt(row[2]), 1, row[3], 9));
  }

  @Test
  void rulesByTheLargestEntryAgree() throws IOException {
    int compared = 0;
    for (String[] row : rows("classes.tsv")) {
      if (row[1].matches("inv:[0-9,]+")) {
        List<String> terms = List.of(row[3].split(",", -1));
        int first = Integer.parseInt(row[2]);
        int last = Math.min(20, first + terms.size() - 1);
        for (Grammar rule :
            Grammars.byTheLargestEntry(NaiveClass.of(row[1].replace(',', ' ')), List.of())) {
          assertThat(Grammars.counts(rule, last, 1).get(last))
              .as("%s %s", row[1], rule.steps().name())
              .containsValue(new BigInteger(terms.get(last - first)));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(20);
  }

  @Test
  void everyKindOfObjectAgrees() throws IOException {
    for (String[] row : rows("objects.tsv")) {
      Query query = row[2].isEmpty() ? Query.all() : Query.all().where(row[2]);
      check(row[1], query, Integer.parseInt(row[3]), Integer.parseInt(row[4]), row[5], 8);
    }
  }

  /**
   * The terms are of every {@code step}-th size from {@code first}; those to {@code sure} must be
   * reached.
   */
  private static void check(String name, Query asked, int first, int step, String terms, int sure) {
    List<BigInteger> published = Arrays.stream(terms.split(",", -1)).map(BigInteger::new).toList();
    int sizes = (published.size() - 1) * step + 1;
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
    CombinatorialClass<?> set = Classes.parse(name);
    Query query = asked.using(CountMethod.STATES);
    List<BigInteger> found = new ArrayList<>();
    try {
      // Short steps, as a run that is stopped gives few new terms.
      while (found.size() < sizes) {
        int from = first + found.size();
        int to = Math.min(Math.max(sure, from + from / 4), first + sizes - 1);
        set.count(from, to, query, budget, answer -> found.add(answer.total()));
      }
    } catch (Enough e) {
      assertThat(first + found.size())
          .as("the first size of %s not reached", name)
          .isGreaterThan(sure);
    }
    for (int i = 0; i < found.size(); i += step) {
      assertThat(found.get(i))
          .as("%s %s at %d", name, asked.conditions(), first + i)
          .isEqualTo(published.get(i / step));
    }
  }
}
