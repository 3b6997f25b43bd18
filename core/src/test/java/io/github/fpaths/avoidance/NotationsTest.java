package io.github.fpaths.avoidance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.testing.NaiveKinds;
import io.github.fpaths.values.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each notation for a pattern against its own definition, with no mesh or word in between. */
class NotationsTest {
  private final Random random = new Random(23);
  private final Map<String, List<int[]>> objects = new HashMap<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          Av(2341,(3241,{(1,4)})) ¦ 1,1,2,6,22,91,408,1938
          av:(1324,{1,2},{2,3}) ¦ 1,1,2,6,23,111,649,4454
          rgf:{{1,3},{2,4}} ¦ 1,1,2,5,14,42,132,429
          av:3\\bar{5}241 ¦ 1,1,2,6,23,104,531,2982
          av:\\pattern{scale=0.5}{2}{1/1,2/2}{1/2,1/1,2/1,0/0} ¦ 1,1,1,2,8,42,265,1956
          rgf:12/34 ¦ 1,1,2,5,14,41,122,367
          """)
  void knownCounts(String name, String counts) {
    assertThat(IntStream.range(0, 8).mapToObj(n -> Classes.parse(name).count(n).toString()))
        .containsExactly(counts.split(",", -1));
  }

  @Test
  void meshesAsPairsAndAsTheMacro() {
    for (int round = 0; round < 60; round++) {
      int[] p = permutation(1 + random.nextInt(3));
      List<int[]> cells = new ArrayList<>();
      for (int i = random.nextInt(5); i > 0; i--) {
        cells.add(new int[] {random.nextInt(p.length + 1), random.nextInt(p.length + 1)});
      }
      String points =
          IntStream.range(0, p.length)
              .mapToObj(i -> (i + 1) + "/" + p[i])
              .collect(Collectors.joining(","));
      String name =
          round % 2 == 0
              ? "(" + word(p) + ",{" + pairs(cells, "(%d,%d)") + "})"
              : "\\pattern{}{" + p.length + "}{" + points + "}{" + pairs(cells, "%d/%d") + "}";
      agrees(
          any(NaiveKinds.PERMUTATIONS),
          name,
          6,
          (w, at) -> isLike(w, at, p) && cells.stream().allMatch(cell -> isEmpty(w, at, cell)),
          p.length);
    }
  }

  private static boolean isEmpty(int[] w, int[] at, int[] cell) {
    return IntStream.range(0, w.length)
        .filter(i -> Arrays.binarySearch(at, i) < 0)
        .noneMatch(
            i ->
                Arrays.stream(at).filter(j -> j < i).count() == cell[0]
                    && Arrays.stream(at).filter(j -> w[j] < w[i]).count() == cell[1]);
  }

  @Test
  void bivincularTriples() {
    for (int round = 0; round < 60; round++) {
      int[] p = permutation(2 + random.nextInt(3));
      boolean sequence = round % 3 == 0;
      int[] columns = sequence ? subset(1, p.length - 1) : subset(0, p.length);
      int[] rows = sequence ? new int[0] : subset(0, p.length);
      agrees(
          any(sequence ? NaiveKinds.all() : NaiveKinds.PERMUTATIONS),
          "(" + word(p) + "," + set(columns) + "," + set(rows) + ")",
          6,
          (w, at) ->
              isLike(w, at, p)
                  && areAdjacent(Arrays.stream(at).map(i -> i + 1), w.length, columns)
                  && areAdjacent(Arrays.stream(at).map(i -> w[i]), w.length, rows),
          p.length);
    }
  }

  /** With 0 before the numbers and n + 1 after them. */
  private static boolean areAdjacent(IntStream numbers, int n, int[] gaps) {
    int[] sorted = IntStream.concat(numbers, IntStream.of(0, n + 1)).sorted().toArray();
    return Arrays.stream(gaps).allMatch(gap -> sorted[gap + 1] == sorted[gap] + 1);
  }

  @Test
  void oneBarredLetter() {
    for (int round = 0; round < 60; round++) {
      int[] p = permutation(2 + random.nextInt(4));
      int bar = random.nextInt(p.length);
      // Two other letters may be adjacent as well.
      int tie = random.nextInt(p.length);
      boolean tied = tie > 0 && tie != bar && tie - 1 != bar;
      StringBuilder name = new StringBuilder();
      for (int i = 0; i < p.length; i++) {
        name.append(tied && i > 0 && i != tie ? "-" : "");
        name.append(i == bar ? "\\bar{" + p[i] + "}" : p[i]);
      }
      int[] others = without(p, bar);
      int second = tie > bar ? tie - 1 : tie;
      agrees(
          any(NaiveKinds.PERMUTATIONS),
          name.toString(),
          6,
          (w, at) ->
              isLike(w, at, others)
                  && (!tied || at[second] == at[second - 1] + 1)
                  && !occurs(
                      w,
                      p.length,
                      all -> isLike(w, all, p) && Arrays.equals(without(all, bar), at)),
          others.length);
    }
  }

  @Test
  void partialOrders() {
    List<String> signs = List.of("<", ">", "<", ">", "<=", ">=", "=", "!=");
    int refused = 0;
    for (int round = 0; round < 150; round++) {
      int length = 2 + random.nextInt(3);
      List<String> comparisons = new ArrayList<>();
      BiPredicate<int[], int[]> obeys = (w, at) -> true;
      for (int left = 1 + random.nextInt(4); left > 0; left--) {
        int[] two = permutation(length);
        String sign = any(signs);
        comparisons.add(two[0] + sign + two[1]);
        obeys = obeys.and((w, at) -> holds(w[at[two[0] - 1]], sign, w[at[two[1] - 1]]));
      }
      String kind = any(NaiveKinds.all());
      String name = "{" + String.join(", ", comparisons) + "} of length " + length;
      try {
        agrees(kind, name, 5, obeys, length);
      } catch (InvalidInputException e) {
        String free = NaiveKinds.PERMUTATIONS.contains(kind) ? "av" : "word4";
        assertThat(avoiders(free, 4, obeys, length)).as(name).hasSameSizeAs(all(free, 4));
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 75);
  }

  private static boolean holds(int a, String sign, int b) {
    return sign.equals("!=") ? a != b : sign.contains(a < b ? "<" : a > b ? ">" : "=");
  }

  /** The note comes exactly if the word alone gives another class. */
  @Tag("slow")
  @Test
  void everySetPartitionOfUpToFiveElements() {
    for (int length = 2; length <= 5; length++) {
      for (int[] p : all("rgf", length)) {
        List<int[]> blocks = new ArrayList<>();
        for (int block : Arrays.stream(p).distinct().toArray()) {
          blocks.add(IntStream.rangeClosed(1, p.length).filter(i -> p[i - 1] == block).toArray());
        }
        Collections.shuffle(blocks, random);
        String name =
            blocks.size() > 1 && random.nextBoolean()
                ? blocks.stream().map(NotationsTest::word).collect(Collectors.joining("/"))
                : blocks.stream()
                    .map(NotationsTest::set)
                    .collect(Collectors.joining(",", "{", "}"));
        BiPredicate<int[], int[]> splitsAlike =
            (w, at) -> forAllPairs(p.length, (i, j) -> (w[at[i]] == w[at[j]]) == (p[i] == p[j]));
        agrees("rgf", name, 7, splitsAlike, length);
        List<String> notes = new ArrayList<>();
        Classes.parse("rgf:" + name, notes::add);
        int size = length + blocks.size() - 1;
        assertThat(notes.stream().anyMatch(note -> note.contains("Klazar")))
            .as(name)
            .isEqualTo(
                !Classes.parse("rgf:" + name)
                    .count(size)
                    .equals(Classes.parse("rgf:" + word(p)).count(size)));
      }
    }
  }

  private void agrees(
      String kind, String patterns, int size, BiPredicate<int[], int[]> isOccurrence, int length) {
    String name = kind + ":" + patterns;
    assertThat(members(name, size).stream().map(NotationsTest::word).toList())
        .as(name)
        .isEqualTo(avoiders(kind, size, isOccurrence, length));
  }

  private List<String> avoiders(
      String kind, int size, BiPredicate<int[], int[]> isOccurrence, int length) {
    return all(kind, size).stream()
        .filter(w -> !occurs(w, length, at -> isOccurrence.test(w, at)))
        .map(NotationsTest::word)
        .toList();
  }

  private List<int[]> all(String kind, int size) {
    return objects.computeIfAbsent(kind + size, key -> members(kind + ":all", size));
  }

  private static List<int[]> members(String name, int size) {
    return Classes.parse(name).list(size).map(object -> ((Sequence) object).toArray()).toList();
  }

  /** Whether some increasing indices of the word pass a test. */
  private static boolean occurs(int[] w, int length, Predicate<int[]> test) {
    return IntStream.range(0, 1 << w.length)
        .filter(bits -> Integer.bitCount(bits) == length)
        .mapToObj(bits -> IntStream.range(0, w.length).filter(i -> (bits >> i & 1) != 0).toArray())
        .anyMatch(test);
  }

  private static boolean isLike(int[] w, int[] at, int[] p) {
    return forAllPairs(p.length, (i, j) -> (w[at[i]] < w[at[j]]) == (p[i] < p[j]));
  }

  private static boolean forAllPairs(int n, BiPredicate<Integer, Integer> test) {
    return IntStream.range(0, n * n).allMatch(pair -> test.test(pair / n, pair % n));
  }

  private static int[] without(int[] numbers, int index) {
    return IntStream.range(0, numbers.length)
        .filter(i -> i != index)
        .map(i -> numbers[i])
        .toArray();
  }

  private int[] permutation(int length) {
    return random.ints(1, length + 1).distinct().limit(length).toArray();
  }

  private int[] subset(int first, int last) {
    return IntStream.rangeClosed(first, last).filter(i -> random.nextInt(3) == 0).toArray();
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String word(int[] letters) {
    return Arrays.toString(letters).replaceAll("\\D", "");
  }

  private static String set(int[] numbers) {
    return Arrays.toString(numbers).replace('[', '{').replace(']', '}');
  }

  private static String pairs(List<int[]> cells, String format) {
    return cells.stream()
        .map(cell -> format.formatted(cell[0], cell[1]))
        .collect(Collectors.joining(","));
  }
}
