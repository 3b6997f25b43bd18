package io.github.fpaths.verify;

import static io.github.fpaths.verify.Refutation.expect;
import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.values.BicoloredPath;
import io.github.fpaths.values.ColoredDyckPath;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The colored Dyck paths of Section 4.2, as words in north steps n and east steps r and b. */
final class ColoredPaths {
  private ColoredPaths() {}

  static Check rotation(Model<BicoloredPath> bicolored) {
    Predicate<String> printed = ColoredPaths::keepsPrintedConditions;
    return Check.of(
            "Section 4.2",
            "rho rotates colored Dyck paths, black before red, onto bicolored",
            rotatesOnto(bicolored, printed.and(word -> !word.endsWith("rb"))))
        .printedAs(
            "five conditions, which allow black, red, black at one height",
            rotatesOnto(bicolored, printed));
  }

  /** The conditions on colors, at the last height of a prefix. */
  private static boolean keepsPrintedConditions(String word) {
    int north = word.lastIndexOf('n');
    String east = word.substring(north + 1);
    if (north < 0) {
      return !east.contains("b");
    }
    boolean redsConnected = !east.contains("rb") || east.lastIndexOf('r') == east.indexOf("rb");
    return !east.startsWith("r") && redsConnected;
  }

  private static Consumer<Trial> rotatesOnto(
      Model<BicoloredPath> bicolored, Predicate<String> rule) {
    return trial -> {
      trial.lengths(
          0,
          n -> {
            Set<String> missed = new HashSet<>();
            bicolored.all(n).forEach(path -> missed.add(path.word()));
            Consumer<String> hits =
                word -> {
                  expect(
                      missed.remove(rotated(word)),
                      "its rotation is a restricted bicolored Dyck path");
                  expectLibraryRotates(word);
                };
            BruteForce.coloredPaths(n + 1, rule, word -> trial.test(word, hits));
            expectEqual("the number of paths that rho misses", missed.size(), 0);
          });
      trial.random(
          path ->
              trial.test(
                  ColoredDyckPath.fromBicolored(bicolored.psi(path)).word(),
                  ColoredPaths::expectLibraryRotates));
    };
  }

  private static void expectLibraryRotates(String word) {
    BicoloredPath image = ColoredDyckPath.of(word).toBicolored();
    expectEqual("rho", image.word(), rotated(word));
    expectEqual("the inverse of rho", ColoredDyckPath.fromBicolored(image).word(), word);
  }

  /** After a turn by 135 degrees the path is read from its end, and north steps go up. */
  private static String rotated(String word) {
    return new StringBuilder(word.replace('n', 'u')).reverse().toString();
  }
}
