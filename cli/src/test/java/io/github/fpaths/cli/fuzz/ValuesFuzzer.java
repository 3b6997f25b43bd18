package io.github.fpaths.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.avoidance.Kind;
import io.github.fpaths.specifications.DerivationTree;
import io.github.fpaths.values.BicoloredPath;
import io.github.fpaths.values.ColoredDyckPath;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.PositiveSequence;
import io.github.fpaths.values.SchroderPath;
import io.github.fpaths.values.Value;
import io.github.fpaths.values.WeightedTree;
import java.util.List;
import java.util.function.Function;

/** Any text is refused, or gives an object that reads back from its text and its LaTeX. */
public final class ValuesFuzzer {
  private static final List<Function<String, Value>> PARSERS =
      List.of(
          FPath::parse,
          SchroderPath::parse,
          BicoloredPath::parse,
          ColoredDyckPath::parse,
          Permutation::parse,
          InversionSequence::parse,
          PositiveSequence::parse,
          Kind.SET_PARTITIONS.all()::parse,
          Classes.parse("paths(u=2,h=0,d=-1;floor=none):all")::parseValue,
          WeightedTree::parse,
          DerivationTree::parse);

  private ValuesFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    if (Fuzzing.isSlow(data)) {
      return;
    }
    String text = new String(data, UTF_8);
    for (Function<String, Value> parse : PARSERS) {
      Fuzzing.readsBack(text, parse, Value::toString);
      Fuzzing.readsBack(text, parse, Value::toLatex);
    }
    if (!text.matches("(?s).*\\d{5}.*")) {
      Fuzzing.unlessRefused(() -> Permutation.parseCycles(text))
          .ifPresent(value -> assertEquals(value, Permutation.parse(value.toString()), text));
    }
  }
}
