package io.github.fpaths.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.specifications.DerivationTree;
import io.github.fpaths.specifications.Specification;
import java.time.Duration;

/**
 * Any text is refused, or gives a specification that reads back and can be typeset. After a bar may
 * stand a tree, which is refused or has a rank that leads back to it.
 */
public final class SpecificationFuzzer {
  private SpecificationFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    String[] parts = new String(data, UTF_8).split("\\|", -1);
    Fuzzing.unlessRefused(() -> Specification.parse(parts[0]))
        .ifPresent(specification -> check(specification, parts[parts.length - 1]));
  }

  private static void check(Specification specification, String text) {
    CombinatorialClass<DerivationTree> set = specification.derivations();
    assertEquals(set, Classes.parse(specification.name()));
    specification.equations().forEach(equation -> equation.toDisplayLatex());
    Budget budget = Budget.unlimited().withDeadlineIn(Duration.ofSeconds(1));
    Fuzzing.unlessRefused(() -> set.parse(text))
        .ifPresent(
            tree ->
                Fuzzing.unlessRefused(() -> set.unrank(tree.size(), set.rank(tree, budget)))
                    .ifPresent(back -> assertEquals(tree, back)));
  }
}
