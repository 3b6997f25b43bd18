package io.github.fpaths.avoidance;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Family;
import io.github.fpaths.families.Families;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.avoidance.Basis;
import io.github.fpaths.internal.avoidance.FamilyByPatterns;
import io.github.fpaths.internal.avoidance.PatternClass;
import io.github.fpaths.internal.family.PatternFamily;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.values.Word;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Every class by its name: a family, or a pattern class. */
public final class Classes {
  private Classes() {}

  /**
   * Reads {@code perm}, {@code av:1342,2413}, {@code Av(1324)}, {@code inv:010}, {@code I(≥,≠,>)}
   * and the like.
   *
   * @throws InvalidInputException with the fault, or a suggestion
   */
  public static CombinatorialClass<?> parse(String name) {
    Optional<CombinatorialClass<?>> patternClass = ClassNames.read(name);
    if (patternClass.isPresent()) {
      return patternClass.get();
    }
    List<String> families = Families.all().stream().map(Family::name).toList();
    if (families.contains(name.strip().toLowerCase(Locale.ROOT))) {
      return Families.named(name);
    }
    throw new InvalidInputException(
        Text.unknown("class", name, families) + ", or a pattern class such as av:1324 or inv:010");
  }

  /**
   * Reads the name of a family, or of a pattern class that equals one.
   *
   * @throws InvalidInputException for any other
   */
  public static Family<?> parseFamily(String name) {
    CombinatorialClass<?> set = ClassNames.read(name).orElseGet(() -> Families.named(name));
    if (set instanceof Family<?> family) {
      return family;
    }
    throw new InvalidInputException(
        set.name()
            + " is not one of the paper's families, so it has no bijection; see 'fpaths families'");
  }

  static Collection<Pattern> nonempty(Collection<Pattern> patterns) {
    if (patterns.isEmpty()) {
      throw new InvalidInputException("a class needs at least one pattern");
    }
    return patterns;
  }

  /** The class with a basis, tied to any family that it equals or is a mirror image of. */
  @SuppressWarnings("unchecked") // Equal bases have the same universe.
  static <T extends Word> CombinatorialClass<T> of(String name, Basis<T> basis) {
    for (Family<?> family : Families.all()) {
      if (family instanceof PatternFamily<?> known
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
    if (set instanceof PatternClass<?> patternClass) {
      return patternClass.basis().symmetryClass();
    }
    return set instanceof PatternFamily<?> family ? family.basis().symmetryClass() : set.name();
  }
}
