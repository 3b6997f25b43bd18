package io.github.fpaths.proofs;

import io.github.fpaths.Explanation;
import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.internal.Text;
import io.github.fpaths.proofs.internal.Comparison;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.prose.Statements;
import io.github.fpaths.rules.internal.Explanations;
import java.util.List;
import java.util.stream.Stream;

/** Explains why two classes were proved neither alike nor different. */
record NoEquivalence(Study one, Study other, Sizes sizes) {
  Explanation ofInterruption(Comparison comparison) {
    String both = one.name() + " and " + other.name();
    return comparison.differs()
        ? new Explanation(
            "The generating functions of "
                + both
                + " differ, but the time ran out, and the search for the first size that shows it"
                + " was interrupted.",
            "Try again with more time, or use `prove` on each class for its equation.")
        : Explanations.interrupted("for a proof or a difference between " + both);
  }

  /** {@code unfollowed} has a clause for each class with a statistic that no proof can follow. */
  Explanation ofSearch(Counts counts, List<String> unfollowed) {
    List<String> obstacles =
        unfollowed.isEmpty()
            ? Stream.of(one, other)
                .flatMap(study -> Stream.ofNullable(study.obstacle()))
                .distinct()
                .toList()
            : unfollowed;
    if (!one.by.isEmpty() || sizes.shift() != 0) {
      return new Explanation(
          "No proof was found that "
              + Statements.alike(
                  Part.of(one.name(), one.by),
                  Part.of(other.name(), other.by),
                  sizes,
                  name -> name,
                  formula -> formula)
              + (obstacles.isEmpty() ? "" : ": " + String.join(", and ", obstacles))
              + ". "
              + Text.capitalized(counts.outcome())
              + ", which is only evidence.",
          one.by.isEmpty()
              ? "`prove` on each class looks for its equation."
              : "Try fewer statistics, or others; `match --prove` tries those that are distributed"
                  + " alike.");
    } else if (one.basis != null && one.symmetryClass().equals(other.symmetryClass())) {
      return new Explanation(
          "The patterns of "
              + one.name()
              + " and "
              + other.name()
              + " are the same up to symmetry, but the checker does not cover them, so there is no"
              + " checked proof.",
          "`wilf` groups such classes by their symmetry, without the checker.");
    }
    List<String> lacking =
        Stream.of(one, other)
            .filter(study -> study.rules != null && study.rules.known().isEmpty())
            .map(Study::name)
            .distinct()
            .toList();
    return new Explanation(
        "No proof was found that "
            + one.name()
            + " and "
            + other.name()
            + " are equinumerous"
            + (lacking.isEmpty()
                ? ""
                : ", for want of a checked rule for " + String.join(" or ", lacking))
            + ". "
            + Text.capitalized(counts.outcome())
            + ", which is only evidence.",
        "`wilf` with a larger size compares more of them, and `match` compares their statistics.");
  }
}
