package io.github.fpaths.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.paths.PathClass;
import io.github.fpaths.paths.definition.PathNames;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.patterns.Relation;
import io.github.fpaths.values.LatticePath;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;

/**
 * Any text is refused, or gives a pattern, a relation or a class that reads back. Advice is read.
 */
public final class ClassesFuzzer {
  private static final java.util.regex.Pattern ADVICE =
      java.util.regex.Pattern.compile(
          "; for .*? write ([a-z]++\\d*+:.*?)(?=, and for |, or give |$)");

  private static final CombinatorialClass<LatticePath> PATHS =
      new PathClass(PathNames.definition("paths(u=2,h=0,d=-1):all"));

  private ClassesFuzzer() {}

  /** The checker reads the name, and the paths that are listed are members that read back. */
  private static void checkPaths(PathClass set) {
    Budget brief = Budget.unlimited().withDeadlineIn(Duration.ofMillis(100));
    Fuzzing.unlessRefused(() -> Grammars.of(set.name(), BudgetCheck.of(brief)));
    Fuzzing.unlessRefused(() -> set.list(3, Map.of(), brief).limit(5).toList())
        .orElse(List.of())
        .forEach(path -> assertEquals(path, set.parse(path.toLatex())));
  }

  public static void fuzzerTestOneInput(byte[] data) {
    String text = new String(data, UTF_8);
    Fuzzing.readsBack(text, Pattern::parse, Pattern::toString);
    Fuzzing.readsBack(text, Relation::parse, Relation::toString);
    Fuzzing.<CombinatorialClass<?>>readsBack(text, Classes::parse, CombinatorialClass::name);
    Fuzzing.unlessRefused(() -> Classes.parse(text))
        .filter(PathClass.class::isInstance)
        .ifPresent(set -> checkPaths((PathClass) set));
    Fuzzing.unlessRefused(() -> PATHS.statistic(text).valueOn(PATHS.parse("uhdd")));
    try {
      Classes.parse(text);
    } catch (InvalidInputException | LimitExceededException refusal) {
      Matcher advice = ADVICE.matcher(refusal.getMessage());
      // The message may quote the text, and so any advice that the text itself holds.
      while (!text.contains("write") && advice.find()) {
        Classes.parse(advice.group(1));
      }
    }
  }
}
