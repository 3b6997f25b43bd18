package io.github.fpaths.verify;

import io.github.fpaths.values.SchroderPath;
import io.github.fpaths.values.Step;
import java.util.ArrayList;
import java.util.List;

/**
 * A nonempty Schröder path cut as in the proof of Theorem 2.2: Xh, Xud, XuYhd, XuZudd or XuYuZhdd.
 * A segment that the case lacks is empty.
 */
record SchroderEnding(String suffix, String x, String y, String z) {
  static final List<String> SUFFIXES = List.of("h", "ud", "hd", "udd", "hdd");

  static SchroderEnding of(SchroderPath path) {
    String word = path.word();
    String suffix = SUFFIXES.stream().filter(word::endsWith).findFirst().orElseThrow();
    String x = word.substring(0, word.length() - suffix.length());
    String y = "";
    String z = "";
    if (suffix.endsWith("dd")) {
      z = x.substring(lastOpenUp(x) + 1);
      x = x.substring(0, x.length() - z.length() - 1);
    }
    if (suffix.startsWith("hd")) {
      y = x.substring(lastOpenUp(x) + 1);
      x = x.substring(0, x.length() - y.length() - 1);
    }
    return new SchroderEnding(suffix, x, y, z);
  }

  /** The index of the last u that no d matches. */
  private static int lastOpenUp(String word) {
    int i = word.length();
    for (int depth = 0; depth >= 0; ) {
      char step = word.charAt(--i);
      depth += step == 'd' ? 1 : step == 'u' ? -1 : 0;
    }
    return i;
  }

  int hoxY() {
    return SchroderPath.of(y).hox();
  }

  int hoxZ() {
    return SchroderPath.of(z).hox();
  }

  /** P̂, and the last step of φ_P. */
  Claims.Reduction<SchroderPath> reduction() {
    return switch (suffix) {
      case "h" -> reduction(x, 0, 1);
      case "ud" -> reduction(x, 1, 1);
      case "hd" -> reduction(x + "h" + y, hoxY() + 2, 1);
      case "udd" -> reduction(x + "h" + z, 1, -hoxZ());
      default -> reduction(x + "h" + y + "h" + z, hoxY() + 2, -hoxZ());
    };
  }

  private static Claims.Reduction<SchroderPath> reduction(String hat, int a, int b) {
    return new Claims.Reduction<>(SchroderPath.of(hat), new Step(a, b));
  }

  /** One step of ψ_P. */
  static SchroderPath extend(SchroderPath hat, Step step) {
    String word = hat.word();
    int k = step.a() - 2;
    int j = -step.b();
    return SchroderPath.of(
        switch (step.kind()) {
          case NORTH -> word + "h";
          case ONE_ONE -> word + "ud";
          case A_ONE -> lift(word, k) + "hd";
          case ONE_B -> lift(word, j) + "udd";
          case A_B -> lift(lift(word, j), k) + "hdd";
        });
  }

  /** Turns into u the h on the x-axis that has so many others after it. */
  private static String lift(String word, int after) {
    List<Integer> onAxis = new ArrayList<>();
    for (int i = 0, height = 0; i < word.length(); i++) {
      char step = word.charAt(i);
      height += step == 'u' ? 1 : step == 'd' ? -1 : 0;
      if (step == 'h' && height == 0) {
        onAxis.add(i);
      }
    }
    int at = onAxis.get(onAxis.size() - 1 - after);
    return word.substring(0, at) + "u" + word.substring(at + 1);
  }
}
