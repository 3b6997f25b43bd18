package io.github.fpaths.avoidance;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.internal.Text;
import io.github.fpaths.patterns.internal.spelling.Alphabet;
import io.github.fpaths.patterns.internal.spelling.ClassName;
import io.github.fpaths.patterns.internal.spelling.PatternList;
import java.util.Optional;
import java.util.function.Consumer;

/** From the name of a pattern class to the class. */
final class ClassNames {
  private ClassNames() {}

  /** The class, or nothing if the text does not begin like the name of a pattern class. */
  static Optional<CombinatorialClass<?>> read(String text, Consumer<String> notes) {
    return ClassName.of(text, kind -> Kind.named(kind).isPresent()).map(name -> named(name, notes));
  }

  private static CombinatorialClass<?> named(ClassName name, Consumer<String> notes) {
    CombinatorialClass<?> set = avoiding(Kind.named(name.kind()).orElseThrow(), name, notes);
    if (!name.size().isEmpty()) {
      notes.accept(
          "the size "
              + Text.echo(name.size())
              + " in the name is not used: the class is "
              + set.name()
              + ", at every size");
    }
    return set;
  }

  /** Relations that stand alone stay in the name. */
  private static CombinatorialClass<?> avoiding(
      Kind<?> kind, ClassName name, Consumer<String> notes) {
    PatternList list =
        PatternList.read(
            name, new Alphabet(kind.name(), kind.objects.least(), kind.objects.repeatsEntries()));
    CombinatorialClass<?> set =
        list.relations()
            .<CombinatorialClass<?>>map(alone -> kind.avoiding(alone.toString(), list.patterns()))
            .orElseGet(() -> kind.avoiding(list.patterns()));
    list.explain(kind.listed(PatternFamily.basisOf(set).orElseThrow().patterns()), notes);
    return set;
  }
}
