package io.github.fpaths.report;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.figures.Figures;
import io.github.fpaths.internal.Text;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.proofs.internal.prose.DefinitionProse;
import java.util.List;

/** Says what the members of a class are. */
final class DefinitionPart {
  /** A longer title would not fit the head of a page. */
  private static final int LONGEST_TITLE = 58;

  private static final int MAX_PICTURES = 8;

  private DefinitionPart() {}

  static String title(CombinatorialClass<?> set) {
    Basis<?> basis = PatternFamily.basisOf(set).orElse(null);

    if (basis == null) {
      String members = set.definition().split("[:;]", 2)[0];
      return Text.capitalized(
          members.length() <= LONGEST_TITLE
              ? members
              : "a class of " + members.split(" (whose|avoiding|with) ", 2)[0]);
    }
    String whole = phrase(basis);
    return Text.capitalized(
        whole.length() <= LONGEST_TITLE ? whole : "a class of " + basis.kind().plural());
  }

  /** Such as "permutations avoiding 1342 and 2413". */
  static String phrase(Basis<?> basis) {
    return basis.patterns().isEmpty()
        ? "all " + basis.kind().plural()
        : basis.kind().plural() + " avoiding " + Text.listed(DefinitionProse.spelt(basis));
  }

  static Part of(CombinatorialClass<?> set) {
    return new Part(Part.Topic.DEFINITION, page -> write(set, page));
  }

  private static void write(CombinatorialClass<?> set, Page page) {
    page.definition(new DefinitionProse().members(set));
    List<Pattern> patterns = PatternFamily.basisOf(set).map(Basis::patterns).orElse(List.of());
    if (patterns.size() <= MAX_PICTURES && !patterns.stream().allMatch(Pattern::isClassical)) {
      page.figure(
          List.of(Figures.ofPatterns(set)),
          "The patterns. In an occurrence, the shaded cells hold no entry.");
    }
    page.paragraph(DefinitionProse.COUNTS + DefinitionProse.clash(set));
  }
}
