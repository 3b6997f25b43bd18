package io.github.fpaths.avoidance;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Family;
import io.github.fpaths.families.Families;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.internal.Text;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.kinds.avoidance.FamilyByPatterns;
import io.github.fpaths.kinds.avoidance.PatternClass;
import io.github.fpaths.paths.PathClass;
import io.github.fpaths.paths.definition.Mirror;
import io.github.fpaths.paths.definition.PathNames;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.specifications.Specification;
import io.github.fpaths.specifications.internal.text.EquationReader;
import io.github.fpaths.specifications.internal.text.Hints;
import io.github.fpaths.values.Sequence;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every class by its name: a family, a pattern class, or a class of lattice paths. */
public final class Classes {
  private static final java.util.regex.Pattern WHERE =
      java.util.regex.Pattern.compile("(?i)\\s(?:--)?where(?:[\\s=]|$)");

  private Classes() {}

  /**
   * Reads {@code perm}, {@code av:1342,2413}, {@code inv:010}, {@code I(≥,≠,>)}, {@code dyck:udu},
   * {@code spec(A = 1 + x*A^2)} and the like, and a class as papers, Permuta and Sage print it.
   *
   * @throws InvalidInputException with the fault, or a suggestion
   */
  public static CombinatorialClass<?> parse(String name) {
    return parse(name, note -> {});
  }

  /**
   * The same. {@code notes} hears of any spelling by which some authors mean another class, and of
   * any pattern that is dropped, or is renumbered in a way that looks like a slip.
   */
  public static CombinatorialClass<?> parse(String name, Consumer<String> notes) {
    return named(name, notes).orElseThrow(() -> new InvalidInputException(unknown(name)));
  }

  private static Optional<CombinatorialClass<?>> named(String name, Consumer<String> notes) {
    Matcher where = WHERE.matcher(name);
    if (where.find()) {
      String condition = name.substring(where.end()).strip();
      throw new InvalidInputException(
          "a condition is no part of a class's name; count, list, sample and guess take it as"
              + " --where "
              + (condition.isEmpty() ? "STAT=VALUE" : Text.quote(condition)),
          where.start() + 2);
    }
    return family(name)
        .or(() -> paths(name))
        .or(() -> trees(name, notes))
        .or(() -> ClassNames.read(name, notes));
  }

  private static Optional<CombinatorialClass<?>> family(String name) {
    return familyNames().contains(name.strip().toLowerCase(Locale.ROOT))
        ? Optional.of(Families.named(name))
        : Optional.empty();
  }

  private static Optional<CombinatorialClass<?>> paths(String name) {
    return PathNames.begins(name)
        ? Optional.of(new PathClass(PathNames.definition(name)))
        : Optional.empty();
  }

  private static Optional<CombinatorialClass<?>> trees(String name, Consumer<String> notes) {
    if (!EquationReader.isNamedBy(name)) {
      return Optional.empty();
    }
    Specification specification = Specification.parse(name);
    Hints.notes(specification.marks()).forEach(notes);
    return Optional.of(specification.derivations());
  }

  private static List<String> familyNames() {
    return Families.all().stream().map(Family::name).toList();
  }

  /** The nearest family to inv010 would be a poor suggestion. */
  private static String unknown(String name) {
    String typed = name.strip().toLowerCase(Locale.ROOT);
    if (typed.matches("(av|inv|)\\d\\d[-\\d,_]*+")) {
      String patterns = typed.replaceFirst("^[a-z]*", "");
      String kind = typed.substring(0, typed.length() - patterns.length());
      for (String prefix : kind.isEmpty() ? List.of("av:", "inv:") : List.of(kind + ":")) {
        if (isClass(prefix + patterns)) {
          return "unknown class "
              + Text.quote(name)
              + "; did you mean "
              + Text.quote(prefix + patterns)
              + "?";
        }
      }
    }
    if (name.matches("(?s)\\s*+(?i:spec:?\\s*+)?[A-Z]\\w*+\\s*+=.*")) {
      return "unknown class "
          + Text.quote(name)
          + "; equations stand in spec(...), as in 'spec(A = 1 + x*A^2)'";
    }
    if (isClass(typed + ":all")) {
      return Text.quote(name)
          + " is a kind of object; for all of them write "
          + typed
          + ":all, or give patterns after the colon";
    }
    if (typed.matches("(?s)[a-z]++\\d*+:.*")) {
      return "unknown class "
          + Text.quote(name)
          + ": "
          + Text.unknown(
              "kind of object",
              typed.substring(0, typed.indexOf(':')),
              Stream.concat(Kind.names().stream(), PathNames.kinds().stream()).toList());
    }
    return Text.unknown("class", name, familyNames())
        + ", or a pattern class such as av:1324 or inv:010, paths such as dyck:udu, or trees such"
        + " as spec(A = 1 + x*A^2)";
  }

  private static boolean isClass(String name) {
    try {
      return ClassNames.read(name, note -> {}).isPresent();
    } catch (InvalidInputException | LimitExceededException e) {
      return false;
    }
  }

  /**
   * Reads the name of a family, or of a pattern class that equals one.
   *
   * @throws InvalidInputException for any other
   */
  public static Family<?> parseFamily(String name) {
    return parseFamily(name, note -> {});
  }

  /** The same, with the notes of {@link #parse(String, Consumer)}. */
  public static Family<?> parseFamily(String name, Consumer<String> notes) {
    CombinatorialClass<?> set = named(name, notes).orElseGet(() -> Families.named(name));
    if (set instanceof Family<?> family) {
      return family;
    }
    throw new InvalidInputException(
        set.name()
            + " is not one of the paper's families, so it has no bijection; those are "
            + Families.all().stream().map(Family::title).collect(Collectors.joining(", ")));
  }

  static Collection<Pattern> nonempty(Collection<Pattern> patterns) {
    if (patterns.isEmpty()) {
      throw new InvalidInputException("a class needs at least one pattern");
    }
    return patterns;
  }

  /** The class with a basis, tied to any family that it equals or is a mirror image of. */
  @SuppressWarnings("unchecked") // Equal bases have the same kind.
  static <T extends Sequence> CombinatorialClass<T> of(String name, Basis<T> basis) {
    for (Family<?> family : Families.all()) {
      if (family instanceof PatternFamily<?> known
          && known.basis().kind().equals(basis.kind())
          && known.basis().patterns().size() == basis.patterns().size()) {
        if (known.basis().name().equals(basis.name())) {
          return new FamilyByPatterns<>(name, basis, (Family<T>) family);
        }
        if (known.basis().symmetryClass().equals(basis.symmetryClass())) {
          return new PatternClass<>(name, basis, family);
        }
      }
    }
    return new PatternClass<>(name, basis, null);
  }

  /** A name that classes share if they are equal or mirror images, and so have the same counts. */
  static String symmetryClass(CombinatorialClass<?> set) {
    return set instanceof PathClass paths
        ? Mirror.symmetryClass(paths.paths())
        : PatternFamily.basisOf(set).map(Basis::symmetryClass).orElse(set.name());
  }
}
