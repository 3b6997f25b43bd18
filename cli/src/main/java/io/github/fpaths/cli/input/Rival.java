package io.github.fpaths.cli.input;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.input.notation.Cursor;
import io.github.fpaths.internal.input.notation.Cycles;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Sequence;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** A second notation for a class's objects, in which some texts of the usual one mean another. */
abstract class Rival {
  /** What one text tells about the notation of its input. */
  enum Sign {
    NONE,
    USUAL,
    RIVAL,
    EITHER
  }

  /** Texts of one style are punctuated alike, so one of them shows how another is meant. */
  record Look(Sign sign, String style) {
    static final Look NONE = new Look(Sign.NONE, "");
  }

  /** The two objects that a text may mean, each in a spelling that means only it. */
  record Readings(String usual, String rival) {}

  /** For input that has only one notation. */
  static final Rival NONE =
      new Rival("", "") {
        @Override
        Look lookAt(String text) {
          return Look.NONE;
        }

        @Override
        @Nullable Readings readings(String text) {
          return null;
        }
      };

  /** What each notation is called, after "written" or "read". */
  final String usualName;

  final String rivalName;

  private Rival(String usualName, String rivalName) {
    this.usualName = usualName;
    this.rivalName = rivalName;
  }

  static Rival of(CombinatorialClass<?> set) {
    if (set.name().startsWith("rgf:")) {
      return new Blocks(set);
    }
    return ObjectInput.hasPermutations(set) ? new CycleNotation() : NONE;
  }

  /** A text with a fault tells nothing, and is reported when its turn comes. */
  final Look look(String text) {
    try {
      return lookAt(text);
    } catch (InvalidInputException | LimitExceededException e) {
      return Look.NONE;
    }
  }

  abstract Look lookAt(String text);

  /** For a text that may be of either notation; null if it means the same in both. */
  abstract @Nullable Readings readings(String text);

  /** How to have all the input read in the rival notation; empty if no option is needed. */
  String option() {
    return "";
  }

  /** 123 has three blocks as a restricted growth function, and one beside 12|3. */
  private static final class Blocks extends Rival {
    private final CombinatorialClass<?> set;

    Blocks(CombinatorialClass<?> set) {
      super("as a restricted growth function", "by blocks");
      this.set = set;
    }

    private int[] entries(String text) {
      return ((Sequence) set.parseValue(text)).toArray();
    }

    @Override
    Look lookAt(String text) {
      String bare = new Cursor(text).rest();
      int[] entries = entries(text);
      boolean braces = bare.startsWith("{");
      String style =
          braces ? "{" : bare.contains(",") ? "," : bare.matches("(?s).*\\d\\s++\\d.*") ? " " : "";
      if (bare.contains("/") || bare.contains("|") || bare.lastIndexOf('{') > 0) {
        return new Look(Sign.RIVAL, style);
      }
      if (entries.length < 2) {
        return Look.NONE;
      }
      boolean isSet =
          Arrays.stream(entries).max().orElseThrow() == entries.length
              && Arrays.stream(entries).distinct().count() == entries.length
              && (braces || Character.isDigit(bare.charAt(0)));
      return new Look(isSet ? Sign.EITHER : Sign.USUAL, style);
    }

    @Override
    Readings readings(String text) {
      return new Readings(
          "(" + set.parseValue(text) + ")",
          String.join(",", Collections.nCopies(entries(text).length, "1")));
    }
  }

  /** (1,3,2) is another permutation beside (1,2)(3). */
  private static final class CycleNotation extends Rival {
    CycleNotation() {
      super("in one-line notation", "as cycles");
    }

    @Override
    Look lookAt(String text) {
      String bare = text.indexOf('(') < 0 ? "" : new Cursor(text).rest();
      if (!bare.startsWith("(") && !bare.startsWith("[(")) {
        return Look.NONE;
      }
      try {
        Permutation.parse(text);
        return new Look(Sign.EITHER, "(");
      } catch (Cycles.Unexpected e) {
        return new Look(Sign.RIVAL, "(");
      } catch (InvalidInputException e) {
        // One cycle, such as (2,4), may as well be a slip in one-line notation.
        Permutation.parseCycles(text);
        return new Look(Sign.RIVAL, "");
      }
    }

    @Override
    @Nullable Readings readings(String text) {
      Permutation line = Permutation.parse(text);
      try {
        Permutation cycle = Permutation.parseCycles(text);
        return line.equals(cycle) ? null : new Readings(line.toString(), cycle.toString());
      } catch (InvalidInputException e) {
        return null;
      }
    }

    @Override
    String option() {
      return "--cycles reads cycles";
    }
  }
}
