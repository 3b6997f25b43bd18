package io.github.fpaths.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.patterns.Relation;

/** Any text is refused, or gives a pattern, a relation or a class that reads back. */
public final class ClassesFuzzer {
  private ClassesFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    String text = new String(data, UTF_8);
    Fuzzing.readsBack(text, Pattern::parse, Pattern::toString);
    Fuzzing.readsBack(text, Relation::parse, Relation::toString);
    Fuzzing.<CombinatorialClass<?>>readsBack(text, Classes::parse, CombinatorialClass::name);
  }
}
