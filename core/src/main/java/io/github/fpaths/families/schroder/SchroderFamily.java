package io.github.fpaths.families.schroder;

import io.github.fpaths.families.internal.AbstractFamily;
import io.github.fpaths.families.internal.PathBuilder;
import io.github.fpaths.families.internal.paths.Form;
import io.github.fpaths.families.internal.paths.Parameter;
import io.github.fpaths.scenes.Layout;
import io.github.fpaths.scenes.StripLayout;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.SchroderPath;
import io.github.fpaths.values.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The maps φ_P and ψ_P, and the sum P₁ ⊕ P₂ = P₁ h P₂.
 *
 * <p>A step appends h, ud, hd, udd or hdd, and turns up to two h on the axis into u.
 */
public final class SchroderFamily extends AbstractFamily<SchroderPath> {
  /** For the registry. */
  public SchroderFamily() {
    super(
        "schroder",
        "Schroder path",
        0,
        List.of(
            Statistic.of("hox", "horizontal steps on the x-axis", SchroderPath::hox),
            Statistic.of("hdd", "horizontal steps and double descents", SchroderPath::hdd),
            Statistic.of("peak", "peaks ud", SchroderPath::peak)),
        Map.of(
            "hox",
            Form.of(Parameter.HEIGHT, 0),
            "hdd",
            Form.of(Parameter.NORTH, 0),
            "peak",
            Form.of(Parameter.AONE, 0)));
  }

  @Override
  public String caption() {
    return "Schröder path";
  }

  @Override
  public String definition() {
    return "Schröder paths without a triple descent ddd; size is semilength";
  }

  @Override
  public List<String> nativeForms() {
    return List.of("hox", "hdd", "peak");
  }

  @Override
  public String notation() {
    return "a word in u (up), d (down) and h (horizontal); h^2 repeats a step";
  }

  @Override
  public SchroderPath parseValue(String text) {
    return SchroderPath.parse(text);
  }

  /**
   * Each u or h, with the run of d after it, is one step. One with no d was a step (0,1), and an h
   * on the axis, until a later step covered it or turned it into u.
   */
  @Override
  protected FPath phi(SchroderPath member) {
    String word = member.word();
    PathBuilder path = new PathBuilder(member.size());
    // Invariant: open holds each unmatched u and each h that lies under unmatched ones alone.
    StringBuilder open = new StringBuilder();
    for (int i = 0; i < word.length(); ) {
      char letter = word.charAt(i++);
      int downs = 0;
      for (; i < word.length() && word.charAt(i) == 'd'; i++) {
        downs++;
      }
      if (downs == 0) {
        open.append(letter);
        path.add(0, 1);
      } else {
        int b = downs == 2 ? -close(open) : 1;
        path.add(letter == 'h' ? close(open) + 2 : 1, b);
      }
    }
    return path.build();
  }

  /** Pops through the last u, and gives the number of h above it. */
  private static int close(StringBuilder open) {
    int up = open.length() - 1;
    while (open.charAt(up) != 'u') {
      up--;
    }
    int horizontals = open.length() - 1 - up;
    open.setLength(up);
    return horizontals;
  }

  @Override
  public SchroderPath fromFPath(FPath path) {
    StringBuilder word = new StringBuilder(2 * path.size());
    // Invariant: axis[0..height) are the places of the h on the x-axis.
    int[] axis = new int[path.size()];
    int height = 0;
    for (int i = 1; i <= path.size(); i++) {
      int a = path.a(i);
      int b = path.b(i);
      if (a == 0) {
        axis[height++] = word.length();
        word.append('h');
        continue;
      }
      if (b <= 0) {
        height -= 1 - b;
        word.setCharAt(axis[height], 'u');
      }
      if (a >= 2) {
        height -= a - 1;
        word.setCharAt(axis[height], 'u');
      }
      word.append(a == 1 ? 'u' : 'h').append(b == 1 ? "d" : "dd");
    }
    return SchroderPath.of(word.toString());
  }

  @Override
  public String caseOf(Step step) {
    String y = "hox(Y) = " + (step.a() - 2);
    String z = "hox(Z) = " + -step.b();
    return switch (step.kind()) {
      case NORTH -> "case 1: X becomes Xh";
      case ONE_ONE -> "case 2: X becomes Xud";
      case A_ONE -> "case 3: XhY becomes XuYhd, " + y;
      case ONE_B -> "case 4: XhZ becomes XuZudd, " + z;
      case A_B -> "case 5: XhYhZ becomes XuYuZhdd, " + y + ", " + z;
    };
  }

  @Override
  protected SchroderPath join(List<SchroderPath> summands) {
    return SchroderPath.of(
        summands.stream().map(SchroderPath::word).collect(Collectors.joining("h")));
  }

  @Override
  protected List<SchroderPath> split(SchroderPath member) {
    String word = member.word();
    List<SchroderPath> summands = new ArrayList<>();
    int start = 0;
    int height = 0;
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) != 'h') {
        height += word.charAt(i) == 'u' ? 1 : -1;
      } else if (height == 0) {
        summands.add(SchroderPath.of(word.substring(start, i)));
        start = i + 1;
      }
    }
    summands.add(SchroderPath.of(word.substring(start)));
    return summands;
  }

  @Override
  public Layout<SchroderPath> layout() {
    return new StripLayout<>("udh", SchroderPath::word, SchroderFamily::stepsOfLetters);
  }

  private static int[] stepsOfLetters(String word) {
    int[] steps = new int[word.length()];
    for (int i = 0, step = 0; i < steps.length; i++) {
      step += word.charAt(i) == 'd' ? 0 : 1;
      steps[i] = step;
    }
    return steps;
  }
}
