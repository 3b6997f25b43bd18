package io.github.fpaths.paths.definition;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.Text;
import io.github.fpaths.paths.definition.PathPattern.Heights;
import io.github.fpaths.paths.definition.StepSet.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the name of a class of paths, in any letter case, and with spaces between its parts. */
public final class PathNames extends NameCursor {
  /** In steps. */
  public static final int MAX_PATTERN_LENGTH = 100;

  private static final int MAX_WIDTH_OR_RISE = 100;
  private static final int MAX_PATTERNS = 1000;

  private static final int MAX_HEIGHT = 1000;

  private static final Map<String, String> NAMED =
      Map.of(
          "dyck", "(u=1,d=-1;size=u)",
          "motzkin", "(u=1,h=0,d=-1)",
          "schroder", "(u=1,h=(2,0),d=-1;size=uh)");
  private static final Pattern BEGINNING =
      Pattern.compile("\\s*+(?:(?:dyck|motzkin|schr(?:o|ö|oe)der)\\s*+(?::|$)|paths\\s*+[(:])");

  private PathNames(String text) {
    super(text);
  }

  /** The kinds of path that have a name of their own. */
  public static List<String> kinds() {
    return NAMED.keySet().stream().sorted().toList();
  }

  /** Whether a text begins as the name of a class of paths does, or is that of its steps alone. */
  public static boolean begins(String text) {
    return BEGINNING.matcher(new PathNames(text).text).lookingAt();
  }

  /** Reads a name such as {@code dyck:udu} or {@code paths(u=1,d=-2;end=any):^u-ud@even}. */
  public static PathDefinition definition(String name) {
    PathNames reader = new PathNames(name);
    StepSet steps = reader.stepSet();
    if (reader.atEnd()) {
      throw new InvalidInputException(
          Text.quote(name)
              + " is a kind of path; for all of them write "
              + Text.echo(steps.name())
              + ":all, or give patterns after the colon");
    }
    reader.expect(":");
    return new PathDefinition(steps, reader.patterns(steps));
  }

  /** Reads what stands before the colon. */
  public static StepSet steps(String kind) {
    PathNames reader = new PathNames(kind);
    StepSet steps = reader.stepSet();
    reader.expectEnd("the end of the steps");
    return steps;
  }

  /** Reads one pattern in some steps. */
  public static PathPattern pattern(String text, StepSet steps) {
    PathNames reader = new PathNames(text);
    PathPattern pattern = reader.pattern(steps);
    reader.expectEnd("the end of the pattern");
    return pattern;
  }

  private StepSet stepSet() {
    String kind = word().replaceFirst("ö|oe", "o");
    String named = NAMED.get(kind);
    if (named != null) {
      return new PathNames(named).ownSteps(kind);
    } else if (!kind.equals("paths") || peek() != '(') {
      throw expected("steps, as in paths(u=1,d=-1)");
    }
    return ownSteps(null);
  }

  private StepSet ownSteps(@Nullable String name) {
    expect("(");
    Map<Character, Step> steps = new LinkedHashMap<>();
    do {
      addStep(steps);
    } while (take(","));
    if ("empty".chars().allMatch(letter -> steps.containsKey((char) letter))) {
      throw fault("the steps e, m, p, t and y would spell 'empty'; give one another letter", at);
    }
    Map<String, String> options = new HashMap<>();
    while (take(";")) {
      addOption(options, steps.keySet());
    }
    if (!take(")")) {
      throw expected(options.isEmpty() ? "',', ';' or ')'" : "';' or ')'");
    }
    String counted = options.get("size");
    if (counted != null) {
      steps.replaceAll(
          (letter, step) ->
              new Step(letter, step.width(), step.rise(), counted.indexOf(letter) < 0 ? 0 : 1));
    }
    return new StepSet(
        name != null ? name : spell(steps.values(), options),
        List.copyOf(steps.values()),
        !options.containsKey("end"),
        !options.containsKey("floor"));
  }

  private static String spell(Collection<Step> steps, Map<String, String> options) {
    StringJoiner list = new StringJoiner(",", "paths(", "");
    for (Step step : steps) {
      String pair = "(" + step.width() + "," + step.rise() + ")";
      list.add(step.letter() + "=" + (step.width() == 1 ? step.rise() : pair));
    }
    return Stream.of("size", "end", "floor")
        .filter(options::containsKey)
        .map(key -> ";" + key + "=" + options.get(key))
        .collect(Collectors.joining("", list.toString(), ")"));
  }

  private void addStep(Map<Character, Step> steps) {
    int start = skipSpace();
    String letter = word();
    if (!letter.matches("[a-z]")) {
      throw fault(
          "a step is one letter with its rise, as in u=1, and size, end and floor come after a ';'",
          start);
    }
    expect("=");
    boolean pair = take("(");
    int width = pair ? number("a width", 0, MAX_WIDTH_OR_RISE) : 1;
    if (pair) {
      expect(",");
    }
    int rise = number("a rise", -MAX_WIDTH_OR_RISE, MAX_WIDTH_OR_RISE);
    if (pair) {
      expect(")");
    }
    if (width == 0 && rise == 0) {
      throw fault("the step " + letter + " goes nowhere; give it a width or a rise", start);
    }
    if (steps.put(letter.charAt(0), new Step(letter.charAt(0), width, rise, width)) != null) {
      throw fault("the letter " + letter + " names two steps; give one another letter", start);
    }
  }

  private void addOption(Map<String, String> options, Set<Character> letters) {
    int start = skipSpace();
    String key = word();
    String value = take("=") ? word() : "";
    if (!(key.equals("size") && !value.isEmpty())
        && !List.of("end=any", "floor=none").contains(key + "=" + value)) {
      throw fault("after a ';' comes size=LETTERS, end=any or floor=none", start);
    }
    for (int i = 0; key.equals("size") && i < value.length(); i++) {
      int place = at - value.length() + i;
      if (!letters.contains(value.charAt(i))) {
        throw fault("the size counts an unknown step " + Text.quote("" + value.charAt(i)), place);
      } else if (value.indexOf(value.charAt(i)) < i) {
        throw fault("the size names " + value.charAt(i) + " twice; a step counts once", place);
      }
    }
    if (options.put(key, value) != null) {
      throw fault(key + " is given twice", start);
    }
  }

  private List<PathPattern> patterns(StepSet steps) {
    if (text.substring(at).strip().equals("all")) {
      if (steps.letters().contains("a") && steps.letters().contains("l")) {
        throw fault(
            "with steps a and l, 'all' could be a pattern; write al^2 for that, or give one of them"
                + " another letter",
            at);
      }
      return List.of();
    }
    List<PathPattern> patterns = new ArrayList<>();
    do {
      patterns.add(pattern(steps));
      if (patterns.size() > MAX_PATTERNS) {
        throw pastLimit("the class has more patterns", MAX_PATTERNS);
      }
    } while (take(","));
    expectEnd("a comma before the next pattern");
    return patterns;
  }

  private PathPattern pattern(StepSet steps) {
    boolean atStart = take("^");
    List<String> blocks = new ArrayList<>();
    int room = MAX_PATTERN_LENGTH;
    do {
      blocks.add(block(steps, room));
      room -= blocks.get(blocks.size() - 1).length();
    } while (take("-"));
    boolean atEnd = take("$");
    Heights heights = take("@") ? heights(steps) : Heights.ALL;
    return new PathPattern(List.copyOf(blocks), atStart, atEnd || take("$"), heights);
  }

  /** A space ends it, as {@code uu dd} could be one pattern or two. */
  private String block(StepSet steps, int room) {
    if (!Character.isLetter(peek())) {
      throw expected("a pattern in the steps " + steps.letters());
    }
    StringBuilder block = new StringBuilder();
    while (at < text.length() && Character.isLetter(text.charAt(at))) {
      char letter = text.charAt(at);
      if (steps.letters().indexOf(letter) < 0) {
        throw fault(steps.unknown(letter), at);
      }
      block.append(String.valueOf(letter).repeat(text.startsWith("^", ++at) ? power() : 1));
      if (block.length() > room) {
        throw pastLimit("a pattern has more steps", MAX_PATTERN_LENGTH);
      }
    }
    return block.toString();
  }

  private int power() {
    expect("^");
    boolean braced = take("{");
    int power = number("a power", 1, MAX_PATTERN_LENGTH);
    if (braced) {
      expect("}");
    }
    return power;
  }

  private Heights heights(StepSet steps) {
    int start = skipSpace();
    int parity = take("even") ? 0 : take("odd") ? 1 : -1;
    if (parity >= 0) {
      return new Heights(Integer.MIN_VALUE, Integer.MAX_VALUE, parity);
    } else if (!atNumber() && !text.startsWith("..", at)) {
      throw expected("a height such as 2, 2..4, 5.., ..3, even or odd");
    }
    int low = height(Integer.MIN_VALUE);
    int high = take("..") ? height(Integer.MAX_VALUE) : low;
    if (high < low) {
      throw fault("the heights " + low + ".." + high + " run backwards", start);
    } else if (high < 0 && steps.hasFloor()) {
      throw fault("these paths never go below height 0; paths(…;floor=none) may", start);
    }
    return new Heights(low, high, -1);
  }

  private int height(int otherwise) {
    return atNumber() ? number("a height", -MAX_HEIGHT, MAX_HEIGHT) : otherwise;
  }
}
