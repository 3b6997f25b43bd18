package io.github.fpaths.patterns.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.fpaths.Budget;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.testing.NaiveMatcher;
import io.github.fpaths.testing.RandomPatterns;
import io.github.fpaths.values.PositiveSequence;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FirstOccurrenceTest {
  private static final BudgetCheck UNLIMITED = BudgetCheck.of(Budget.unlimited());

  private static int[] letters(Pattern pattern) {
    return IntStream.rangeClosed(1, pattern.length()).map(pattern::get).toArray();
  }

  private static int tied(Pattern pattern) {
    return IntStream.range(0, pattern.length())
        .map(j -> pattern.isAdjacent(j + 1) ? 1 << j : 0)
        .sum();
  }

  private static Optional<List<Integer>> positions(int @Nullable [] indices) {
    return Optional.ofNullable(indices)
        .map(all -> Arrays.stream(all).mapToObj(i -> i + 1).toList());
  }

  /** Without the backtracking, which would answer first in a short word. */
  private static Optional<List<Integer>> bySummands(Pattern pattern, int[] word) {
    return positions(
        new SummandSearch(letters(pattern), tied(pattern), word, UNLIMITED, () -> true).first());
  }

  private static void assertAgrees(String text, int[] word) {
    assertThat(bySummands(Pattern.parse(text), word))
        .as(() -> text + " in " + Arrays.toString(word))
        .isEqualTo(new NaiveMatcher(text).first(word));
  }

  /** One word for each order, with ties, of so many entries. */
  private static Stream<int[]> allWords(int size) {
    return IntStream.range(0, (int) Math.pow(size, size))
        .mapToObj(
            code -> IntStream.iterate(code, c -> c / size).limit(size).map(c -> c % size).toArray())
        .filter(word -> Arrays.stream(word).distinct().count() > max(word));
  }

  private static int max(int[] word) {
    return Arrays.stream(word).max().orElse(-1);
  }

  private static Stream<Pattern> classical(int longest) {
    return IntStream.rangeClosed(1, longest)
        .boxed()
        .flatMap(FirstOccurrenceTest::allWords)
        .map(Pattern::of);
  }

  /** Some interleaved runs that rise, fall or stay, and a few stray entries. */
  private static int[] runs(Random random, int size) {
    int count = 1 + random.nextInt(3);
    int[] values = random.ints(count, 3 * size, 4 * size).toArray();
    int[] slopes = random.ints(count, -1, 2).toArray();
    int[] word = new int[size];
    for (int i = 0; i < size; i++) {
      int run = random.nextInt(count);
      values[run] += slopes[run] * random.nextInt(4);
      word[i] = random.nextInt(size) == 0 ? 2 * size + random.nextInt(3 * size) : values[run];
    }
    return word;
  }

  @Test
  @Tag("slow")
  void agreesWithTheDefinitionOnAllShortWords() {
    List<int[]> words =
        IntStream.rangeClosed(0, 6).boxed().flatMap(FirstOccurrenceTest::allWords).toList();
    classical(4)
        .forEach(
            pattern ->
                words.stream()
                    .filter(word -> word.length < 6 || pattern.isPermutation())
                    .forEach(word -> assertAgrees(pattern.toString(), word)));
  }

  @Test
  void agreesWithTheDefinitionOnRandomWords() {
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      String text =
          RandomPatterns.pattern(
              random, 1 + random.nextInt(7), random.nextBoolean(), random.nextBoolean());
      int size = random.nextInt(22);
      int[] word = random.ints(size, 0, 1 + random.nextInt(40)).toArray();
      assertAgrees(text, word);
      assertAgrees(trial % 2 == 0 ? "2413" : "3142", word);
    }
  }

  @Test
  @Tag("slow")
  void agreesWithBacktrackingOnLongerWords() {
    Random random = new Random(2);
    for (int trial = 0; trial < 3000; trial++) {
      Pattern pattern =
          Pattern.parse(
              RandomPatterns.pattern(random, 2 + random.nextInt(4), trial % 2 == 0, trial % 3 > 0));
      int[] word = runs(random, 30 + random.nextInt(250));
      int[] letters = letters(pattern);
      Optional<List<Integer>> first =
          positions(new Search(letters, tied(pattern), UNLIMITED).find(word, -1));
      assertThat(bySummands(pattern, word))
          .as(() -> pattern + " in " + Arrays.toString(word))
          .isEqualTo(positions(FirstOccurrence.of(letters, tied(pattern), word, UNLIMITED)))
          .isEqualTo(first);
    }
  }

  @Test
  void aPlotGivesTheOutermostPointsOfABox() {
    Random random = new Random(3);
    for (int size : new int[] {1, 63, 64, 65, 128, 300}) {
      int[] values = random.ints(size, 0, size + 1).toArray();
      Plot plot = new Plot(values, UNLIMITED);
      for (int trial = 0; trial < 300; trial++) {
        int from = random.nextInt(size);
        int to = random.nextInt(from, size);
        int low = 1 + random.nextInt(size);
        int high = Math.min(size, low + random.nextInt(10));
        int[] inside =
            IntStream.rangeClosed(from, to)
                .filter(i -> values[i] >= low && values[i] <= high)
                .toArray();
        assertThat(plot.byIndex(false, from, to, low, high)).isEqualTo(max(inside));
        assertThat(plot.byIndex(true, from, to, low, high))
            .isEqualTo(Arrays.stream(inside).min().orElse(-1));
        int lowest = plot.byValue(true, from, to, low, high);
        assertThat(lowest < 0 ? -1 : values[lowest])
            .isEqualTo(Arrays.stream(inside).map(i -> values[i]).min().orElse(-1));
      }
    }
  }

  /** A budget that ends after so many steps. */
  private static Budget steps(long most) {
    return Budget.unlimited()
        .withProgress(
            progress -> {
              if (progress.done() > most) {
                throw new IllegalStateException("too many steps");
              }
            });
  }

  private static PositiveSequence word(int size, IntUnaryOperator entry) {
    return PositiveSequence.of(IntStream.range(0, size).map(entry).toArray());
  }

  /** One more letter that branches would take some 10,000 steps for each entry. */
  @Test
  @Tag("slow")
  void takesFewStepsForEachEntryWithShortPatterns() {
    int size = 20_000;
    List<PositiveSequence> words =
        List.of(
            word(size, i -> 1),
            word(size, i -> 1 + i),
            word(size, i -> size - i),
            word(size, i -> 1 + i / 2 + i % 2 * size),
            word(size, i -> size - i / 2 + i % 2 * size),
            word(size, i -> i % 2 == 0 ? 1 + i : 2 * size - i),
            word(size, i -> i % 2 == 0 ? size - i : size + i),
            word(size, i -> i / 5000 * 5000 + 5000 - i % 5000));
    classical(4)
        .filter(pattern -> pattern.length() < 4 || pattern.isPermutation())
        .forEach(pattern -> words.forEach(word -> pattern.occurrenceIn(word, steps(1000L * size))));
  }

  @Test
  void skipsWhatLacksAPartOfALongerPattern() {
    int size = 3000;
    for (int[] end : new int[][] {{2, 5, 3, 1, 4}, {1, 2, 1, 2}}) {
      int before = size - end.length;
      PositiveSequence word = word(size, i -> i < before ? 1 + i : size + end[i - before]);
      assertThat(Pattern.of(end).occurrenceIn(word, steps(1000L * size)))
          .contains(IntStream.rangeClosed(before + 1, size).boxed().toList());
    }
  }

  @Test
  void stopsWhenTheBudgetEnds() {
    int size = 5000;
    assertThatIllegalStateException()
        .isThrownBy(
            () -> Pattern.parse("1243").occurrenceIn(word(size, i -> 1 + i), steps(100L * size)));
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                Sweep2413.firstStart(
                    new Plot(IntStream.rangeClosed(1, 20 * size).toArray(), UNLIMITED),
                    BudgetCheck.of(steps(0))));
  }
}
