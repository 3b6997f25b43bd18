package io.github.fpaths.formulas.internal.lagrange;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The points at which some forms are not negative. */
record Region(Set<Affine> forms) {
  private static final int MAX_FORMS = 200;

  static Region of(Stream<Affine> forms) {
    return new Region(
        forms.map(Affine::primitive).collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  Region and(Affine... more) {
    return of(Stream.concat(forms.stream(), Stream.of(more)));
  }

  /** By Fourier and Motzkin: a region that holds the shadow of this along an unknown. */
  Region without(int unknown) {
    Stream<Affine> sums =
        forms.stream()
            .filter(lower -> lower.get(unknown).signum() > 0)
            .flatMap(lower -> upperBounds(unknown).map(upper -> upper.without(unknown, lower)));
    return of(
        Stream.concat(forms.stream().filter(form -> form.get(unknown).isZero()), sums)
            .limit(MAX_FORMS));
  }

  /** The forms that bound an unknown from above. */
  Stream<Affine> upperBounds(int unknown) {
    return forms.stream().filter(form -> form.get(unknown).signum() < 0);
  }

  /** True only if a form is whole and not negative at every whole point. */
  boolean keepsNatural(Affine form) {
    if (!form.isWhole()) {
      return false;
    }
    Region rest = and(Affine.of(-1).minus(form));
    for (int unknown = rest.forms.stream().mapToInt(Affine::last).max().orElse(0);
        unknown > 0;
        unknown--) {
      rest = rest.without(unknown);
    }
    return rest.forms.stream().anyMatch(constant -> constant.get(0).signum() < 0);
  }
}
