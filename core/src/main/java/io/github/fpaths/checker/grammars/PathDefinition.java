package io.github.fpaths.checker.grammars;

import io.github.fpaths.checker.certificate.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A class of lattice paths, as its name defines it.
 *
 * @param endsAtZero whether a path must end at height 0
 * @param hasFloor whether it must stay at height 0 or above
 */
record PathDefinition(
    Map<Character, Step> steps, boolean endsAtZero, boolean hasFloor, List<Forbidden> patterns) {
  private static final Map<String, String> NAMED =
      Map.of(
          "dyck", "paths(u=1,d=-1;size=u)",
          "motzkin", "paths(u=1,h=0,d=-1)",
          "schroder", "paths(u=1,h=(2,0),d=-1;size=uh)");
  private static final String NUMBER = "-?\\d{1,4}";
  private static final Pattern CLASS =
      Pattern.compile("paths\\(([^;]+)(?:;size=([a-z]+)|(;end=any)|(;floor=none)){0,3}\\)");
  private static final Pattern STEP =
      Pattern.compile("([a-z])=(?:(" + NUMBER + ")|\\((\\d{1,4}),(" + NUMBER + ")\\))");
  private static final Pattern FORBIDDEN = Pattern.compile("(\\^?)([a-z-]+)(\\$?)(?:@(.+))?");
  private static final Pattern RANGE = Pattern.compile("(" + NUMBER + ")?\\.\\.(" + NUMBER + ")?");

  /** A step adds its weight to the size. */
  record Step(int weight, int rise) {}

  /**
   * A pattern, which counts only where it starts at a height from {@code low} to {@code high}.
   *
   * @param letters with a dash where any steps may stand
   * @param parity that of the height, or −1 for any
   */
  record Forbidden(String letters, boolean atStart, boolean atEnd, int low, int high, int parity) {}

  static boolean isNamedBy(String name) {
    int colon = name.indexOf(':');
    return name.startsWith("paths(") || (colon > 0 && NAMED.containsKey(name.substring(0, colon)));
  }

  /** Reads a name such as {@code dyck:udu} or {@code paths(u=1,d=-2;end=any):^u-ud@even}. */
  static PathDefinition of(String name) {
    String[] parts = name.split(":", -1);
    Matcher head = CLASS.matcher(NAMED.getOrDefault(parts[0], parts[0]));
    Refusal.unless(parts.length == 2 && head.matches(), "the checker knows no such paths");
    Refusal.unless(name.indexOf(";size=") == name.lastIndexOf(";size="), "it has two sizes");
    String counted = head.group(2);
    Map<Character, Step> steps = new TreeMap<>();
    for (String text : head.group(1).split(",(?=[a-z])", -1)) {
      Matcher step = STEP.matcher(text);
      Refusal.unless(step.matches(), "a step cannot be read");
      int width = step.group(2) != null ? 1 : Integer.parseInt(step.group(3));
      int rise = Integer.parseInt(step.group(step.group(2) != null ? 2 : 4));
      int weight = counted == null ? width : counted.contains(step.group(1)) ? 1 : 0;
      Refusal.unless(
          steps.put(text.charAt(0), new Step(weight, rise)) == null, "a letter names two steps");
    }
    Refusal.unless(counted == null || areSteps(counted, steps), "the size counts an unknown step");
    Refusal.unless(
        counted == null || counted.chars().distinct().count() == counted.length(),
        "the size counts a step twice");
    List<Forbidden> patterns = new ArrayList<>();
    if (parts[1].equals("all")) {
      Refusal.unless(!areSteps("all", steps), "'all' could be a pattern");
    } else {
      for (String text : parts[1].split(",", -1)) {
        patterns.add(pattern(text, steps));
      }
    }
    return new PathDefinition(steps, head.group(3) == null, head.group(4) == null, patterns);
  }

  private static boolean areSteps(String letters, Map<Character, Step> steps) {
    return letters.chars().allMatch(letter -> steps.containsKey((char) letter));
  }

  static Forbidden pattern(String text, Map<Character, Step> steps) {
    Matcher pattern = FORBIDDEN.matcher(text);
    Refusal.unless(
        pattern.matches() && !("-" + pattern.group(2) + "-").contains("--"),
        "a pattern cannot be read");
    String letters = pattern.group(2);
    Refusal.unless(areSteps(letters.replace("-", ""), steps), "a pattern has an unknown step");
    String height = pattern.group(4) == null ? ".." : pattern.group(4);
    int parity = List.of("even", "odd").indexOf(height);
    Matcher range =
        RANGE.matcher(
            parity >= 0 ? ".." : height.matches(NUMBER) ? height + ".." + height : height);
    Refusal.unless(range.matches(), "a condition on the height cannot be read");
    return new Forbidden(
        letters,
        !pattern.group(1).isEmpty(),
        !pattern.group(3).isEmpty(),
        range.group(1) == null ? Integer.MIN_VALUE : Integer.parseInt(range.group(1)),
        range.group(2) == null ? Integer.MAX_VALUE : Integer.parseInt(range.group(2)),
        parity);
  }
}
