package io.github.fpaths.avoidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.testing.NaiveKinds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Random classes are printed in every notation, and read back whole and damaged. */
class RandomSpellingsTest {
  private static final String BRACKETS = "()[]{}";
  private static final Pattern ADVICE = Pattern.compile("write ([a-z]++\\d*+:.*?)(?=, and for |$)");

  /** Some text, and what it means in our own notation. */
  private record Spelling(String text, String ours) {}

  private final Random random = new Random(23);

  @Tag("slow")
  @Test
  void everyNotationReadsBack() {
    for (int round = 0; round < 1500; round++) {
      Spelling spelling = name();
      String name = Classes.parse(spelling.ours).name();
      assertThat(meaning(spelling.text)).as(spelling.text).isEqualTo(meaning(name));
      List<String> notes = new ArrayList<>();
      assertThat(Classes.parse(name, notes::add).name()).isEqualTo(name);
      assertThat(notes).as(name).isEmpty();
    }
  }

  @Test
  void aBracketThatIsLostAddedOrChangedIsRefused() {
    for (int round = 0; round < 1500; round++) {
      Spelling spelling = name();
      StringBuilder text = new StringBuilder(spelling.text);
      List<Integer> brackets = indices(spelling.text, BRACKETS);
      String other = String.valueOf(BRACKETS.charAt(random.nextInt(BRACKETS.length())));
      if (brackets.isEmpty() || round % 3 == 0) {
        text.insert(random.nextInt(text.length() + 1), other);
      } else {
        int at = brackets.get(random.nextInt(brackets.size()));
        text.replace(at, at + 1, round % 3 == 1 ? "" : other);
      }
      isRefusedOrRight(text.toString(), spelling, false);
    }
  }

  /**
   * What is left may be another name, as 132 is of [132]; but then no shading becomes a pattern.
   */
  @Test
  void aShadingThatLosesAPairOfBracketsIsNeverMisreadInSilence() {
    for (int round = 0; round < 1500; round++) {
      int[] p = letters(false);
      Spelling item = round % 2 == 0 ? paperMesh(p) : bivincular(p);
      String text = any("av:%s", "Av(%s)", "Av(87654321,%s)");
      List<Integer> openers = indices(item.text, "({");
      int open = openers.get(random.nextInt(openers.size()));
      int close = open;
      for (int depth = 1; depth > 0; ) {
        char c = item.text.charAt(++close);
        depth += "({".indexOf(c) >= 0 ? 1 : ")}".indexOf(c) >= 0 ? -1 : 0;
      }
      String damaged =
          new StringBuilder(item.text).deleteCharAt(close).deleteCharAt(open).toString();
      String ours = "av:" + (text.contains("8") ? "87654321," : "") + item.ours;
      isRefusedOrRight(text.formatted(damaged), new Spelling(item.text, ours), true);
    }
  }

  private static void isRefusedOrRight(String text, Spelling sound, boolean mayNote) {
    List<String> notes = new ArrayList<>();
    try {
      String meaning = Classes.parse(text, notes::add).definition();
      if (!mayNote || notes.isEmpty()) {
        assertThat(meaning).as(text).isEqualTo(meaning(sound.ours));
      }
    } catch (InvalidInputException | LimitExceededException e) {
      ADVICE
          .matcher(e.getMessage())
          .results()
          .forEach(
              advice ->
                  assertThatCode(() -> Classes.parse(advice.group(1)))
                      .as(e.getMessage())
                      .doesNotThrowAnyException());
    }
  }

  /** Unlike a name, this has patterns in place of any relations. */
  private static String meaning(String name) {
    return Classes.parse(name).definition();
  }

  private static List<Integer> indices(String text, String characters) {
    return IntStream.range(0, text.length())
        .filter(i -> characters.indexOf(text.charAt(i)) >= 0)
        .boxed()
        .toList();
  }

  private Spelling name() {
    String kind =
        random.nextBoolean() ? any("av", "rgf") : any(NaiveKinds.all().toArray(String[]::new));
    List<Spelling> items =
        Stream.generate(() -> item(kind))
            // Beside blocks, 123 has two readings.
            .filter(item -> !kind.equals("rgf") || !"12345".startsWith(item.ours))
            .limit(1 + random.nextInt(3))
            .toList();
    String list =
        items.stream().map(Spelling::text).collect(Collectors.joining(any(",", ", ", ";")));
    String head =
        kind.equals("av")
            ? any(
                "av:%s",
                "Av(%s)", "$\\mathrm{Av}_n\\left(%s\\right)$", "|S_n(%s)|", "Av(Basis([%s,]))")
            : any(kind + ":%s", kind + "(%s)");
    // Square brackets around plain words have two readings.
    return new Spelling(
        (list.matches("[\\d, ]*+") ? head.replace("[%s,]", "%s") : head).formatted(list),
        kind + ":" + items.stream().map(Spelling::ours).collect(Collectors.joining(",")));
  }

  private Spelling item(String kind) {
    boolean repeats = !NaiveKinds.PERMUTATIONS.contains(kind);
    int[] p = letters(repeats);
    return switch (random.nextInt(repeats ? 4 : 8)) {
      case 0 -> classical(p);
      case 1 -> vincular(p);
      case 2 -> chain(letters(false));
      case 3 -> kind.equals("rgf") ? blocks() : repeats ? relations() : barred(p);
      case 4 -> paperMesh(p);
      case 5 -> bivincular(p);
      default -> otherMesh(p);
    };
  }

  /** Three to five letters from 1, with none left out. */
  private int[] letters(boolean repeats) {
    int length = 3 + random.nextInt(3);
    int[] letters =
        repeats
            ? IntStream.concat(random.ints(length - 1, 1, 4), IntStream.of(1)).toArray()
            : random.ints(1, length + 1).distinct().limit(length).toArray();
    int[] used = Arrays.stream(letters).sorted().distinct().toArray();
    return Arrays.stream(letters).map(letter -> Arrays.binarySearch(used, letter) + 1).toArray();
  }

  private Spelling classical(int[] p) {
    String commas = join(p.length, ", ", i -> p[i]);
    return new Spelling(
        any(
            word(p),
            join(p.length, any(" ", "\\,", "-", "\\mbox{--}"), i -> p[i]),
            "\\mathbf{" + word(p) + "}",
            "'" + word(p) + "'",
            "((" + commas + "))",
            "Permutation([" + commas + "])",
            perm(p)),
        word(p));
  }

  private Spelling vincular(int[] p) {
    int gap = 1 + random.nextInt(p.length - 1);
    String before = word(p).substring(0, gap - 1);
    String pair = word(p).substring(gap - 1, gap + 1);
    String after = word(p).substring(gap + 1);
    return new Spelling(
        any(
            before + "\\underline{" + pair + "}" + after,
            before + pair.replaceAll("\\d", "$0\u0332") + after,
            before.replaceAll("\\d", "$0-") + pair + after.replaceAll("\\d", "-$0"),
            "(" + word(p) + ",\\{" + gap + "\\},\\emptyset)",
            "VincularPatt(" + perm(p) + ", [" + gap + "])"),
        before + "[" + pair + "]" + after);
  }

  /** A partial order that is total. */
  private Spelling chain(int[] p) {
    int[] positions = new int[p.length];
    IntStream.range(0, p.length).forEach(i -> positions[p[i] - 1] = i + 1);
    return new Spelling(
        any(
            "{" + join(p.length, "<", i -> positions[i]) + "}",
            "\\{" + join(p.length - 1, ", ", i -> positions[i + 1] + " > " + positions[i]) + "\\}"),
        word(p));
  }

  private Spelling relations() {
    String[] ours = {"<", "<=", ">=", "!=", "=", "-"};
    String[] typeset = {"\\lt", "≤", "\\geq", "\\neq", "{=}", "−"};
    int[] chosen = random.ints(3, 0, ours.length).toArray();
    String form = any("(%s)", "[%s]");
    return new Spelling(
        form.formatted(join(3, ", ", i -> typeset[chosen[i]])),
        form.formatted(join(3, ",", i -> ours[chosen[i]])));
  }

  private Spelling blocks() {
    int[] p = letters(true);
    p[0] = 4;
    List<String> blocks =
        Arrays.stream(p)
            .distinct()
            .mapToObj(b -> join(p.length, "", i -> p[i] == b ? i + 1 : ""))
            .toList();
    String sets =
        join(blocks.size(), ",", i -> "{" + String.join(",", blocks.get(i).split("")) + "}");
    return new Spelling(
        any(
            String.join(any("|", " / ", "\\mid "), blocks),
            "{" + sets + "}",
            ("{" + sets + "}").replaceAll("[{}]", "\\\\$0"),
            ("{" + sets + "}").replace('{', '[').replace('}', ']')),
        String.join("/", blocks));
  }

  private Spelling barred(int[] p) {
    int bar = random.nextInt(p.length);
    String form =
        any("\\bar{%d}", "{\\bar %d}", "{bar %d}", "\\overline{%d}", "%d\u0304", "\\bar%d ");
    return new Spelling(
        join(p.length, "", i -> i == bar ? form.formatted(p[i]) : p[i]),
        join(p.length, "", i -> i == bar ? "" : p[i]) + "{" + bar + (p[bar] - 1) + "}");
  }

  private Spelling paperMesh(int[] p) {
    int[] cells = cells(p);
    return new Spelling(
        "(" + word(p) + any(",{", ", {") + cells(cells, "(%d,%d)") + "})",
        word(p) + "{" + cells(cells, "%d%d") + "}");
  }

  private Spelling otherMesh(int[] p) {
    int[] cells = cells(p);
    String pairs = cells(cells, "(%d, %d)");
    String points = join(p.length, ", ", i -> (i + 1) + "/" + p[i]);
    return new Spelling(
        any(
            "\\left(" + word(p) + ",\\{" + pairs + "\\}\\right)",
            word(p) + "{" + pairs + "}",
            "MeshPatt(" + perm(p) + ", frozenset({" + pairs + "}))",
            "(" + join(p.length, "", i -> p[i] - 1) + ", [" + pairs + "])",
            "\\pattern{scale=1}{" + p.length + "}{" + points + "}{" + cells(cells, "%d/%d") + "}"),
        word(p) + "{" + cells(cells, "%d%d") + "}");
  }

  private Spelling bivincular(int[] p) {
    int side = p.length + 1;
    int[] columns = random.ints(random.nextInt(3), 0, side).distinct().sorted().toArray();
    int[] rows = random.ints(random.nextInt(3), 0, side).distinct().sorted().toArray();
    int[] cells =
        IntStream.range(0, 10 * side)
            .filter(cell -> cell % 10 < side)
            .filter(
                cell ->
                    Arrays.binarySearch(columns, cell / 10) >= 0
                        || Arrays.binarySearch(rows, cell % 10) >= 0)
            .toArray();
    return new Spelling(
        "(%s,{%s},{%s})"
            .formatted(
                word(p),
                join(columns.length, ",", i -> columns[i]),
                join(rows.length, ",", i -> rows[i])),
        word(p) + "{" + cells(cells, "%d%d") + "}");
  }

  /** Each as ten times its column, plus its row. */
  private int[] cells(int[] p) {
    return IntStream.range(0, random.nextInt(4))
        .map(i -> 10 * random.nextInt(p.length + 1) + random.nextInt(p.length + 1))
        .toArray();
  }

  private static String cells(int[] cells, String format) {
    return join(cells.length, ",", i -> format.formatted(cells[i] / 10, cells[i] % 10));
  }

  private static String perm(int[] p) {
    return "Perm((" + join(p.length, ", ", i -> p[i] - 1) + "))";
  }

  private static String word(int[] p) {
    return join(p.length, "", i -> p[i]);
  }

  private static String join(int count, String separator, IntFunction<Object> part) {
    return IntStream.range(0, count)
        .mapToObj(i -> part.apply(i).toString())
        .collect(Collectors.joining(separator));
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
