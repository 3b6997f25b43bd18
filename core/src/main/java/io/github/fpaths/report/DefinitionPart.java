package io.github.fpaths.report;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Family;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.figures.Figures;
import io.github.fpaths.formulas.Formula;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.internal.Text;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.paths.PathClass;
import io.github.fpaths.paths.PathProse;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.specifications.Specification;
import java.util.ArrayList;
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
        : basis.kind().plural() + " avoiding " + Text.listed(spelt(basis));
  }

  private static List<String> spelt(Basis<?> basis) {
    return basis.patterns().stream()
        .map(pattern -> pattern.toString(basis.kind().least()))
        .toList();
  }

  static Part of(CombinatorialClass<?> set) {
    return new Part(
        Part.Topic.DEFINITION,
        page -> {
          PatternFamily.basisOf(set)
              .ifPresentOrElse(basis -> patterns(set, basis, page), () -> members(set, page));
          page.paragraph(
              "Let $a(n)$ be the number of members of size $n$, and $A(x) = sum{n >= 0} a(n)*x^n$"
                  + " their generating function.");
        });
  }

  private static void members(CombinatorialClass<?> set, Page page) {
    String opening = "The members of `" + set.title() + "` are the ";
    if (set instanceof PathClass paths) {
      page.paragraph(opening + PathProse.definition(paths.paths(), "`") + ".");
      page.paragraph(PathProse.notation(paths.paths()));
    } else if (set instanceof Family) {
      page.paragraph(opening + comparisons(set.definition()) + ".");
    } else {
      trees(Specification.parse(set.name()), page);
    }
  }

  private static void trees(Specification specification, Page page) {
    List<Formula> equations = specification.equations();
    List<Clause> clauses = new ArrayList<>();
    String opening = "The members are the derivation trees of";
    specification
        .start()
        .ifPresent(
            start -> clauses.add(Clause.leading(opening, start, equations.isEmpty() ? "." : ",")));
    String lead =
        clauses.isEmpty() ? opening + " `" + specification.symbols().get(0) + "`, where" : "where";
    for (int i = 0; i < equations.size(); i++) {
      clauses.add(
          Clause.leading(
              i > 0 ? "" : lead, equations.get(i), i + 1 < equations.size() ? "," : "."));
    }
    page.definition(clauses);
    boolean clash =
        specification.symbols().indexOf("A") >= (specification.start().isPresent() ? 0 : 1);
    page.paragraph(
        "A sum is a choice, a product is an ordered tuple, and SEQ is a sequence of any length. The"
            + " size is the number of atoms $x$. A whole factor is a choice of so many colours"
            + (specification.marks().isEmpty()
                ? "."
                : ", and any other name in lower case is a mark, of size 0.")
            + (clash
                ? " From here on, $A$ is the generating function of the class, and not that of the"
                    + " symbol above."
                : ""));
  }

  /** Sets each comparison in a phrase, such as "a >= 1", as mathematics. */
  static String comparisons(String phrase) {
    return phrase.replaceAll("\\b[a-z](_[a-z])? ([<>]?=|-) [a-z\\d](-\\d)?\\b", "\\$$0\\$");
  }

  private static void patterns(CombinatorialClass<?> set, Basis<?> basis, Page page) {
    List<Pattern> patterns = basis.patterns();
    StringBuilder words = new StringBuilder(basis.kind().definition());
    if (!patterns.isEmpty()) {
      words.append(
          " It contains a pattern if some of its entries, read from left to right, compare with"
              + " each other just as the letters of the pattern do. Otherwise it avoids the"
              + " pattern.");
    }
    if (patterns.stream().anyMatch(pattern -> !pattern.isClassical() && !pattern.isMesh())) {
      words.append(" The entries for letters in one pair of brackets must be adjacent.");
    }
    if (patterns.stream().anyMatch(Pattern::isMesh)) {
      words.append(
          " No entry may lie in a shaded cell of the pattern. Braces list these cells, each by its"
              + " column and row from 0.");
    }
    page.paragraph(words.toString());
    page.paragraph(
        "The class `"
            + set.title()
            + "` consists of "
            + (patterns.isEmpty()
                ? phrase(basis)
                : "the "
                    + basis.kind().plural()
                    + " that avoid "
                    + Text.listed(spelt(basis).stream().map(one -> "`" + one + "`").toList()))
            + ".");
    if (patterns.size() <= MAX_PICTURES && !patterns.stream().allMatch(Pattern::isClassical)) {
      page.figure(
          List.of(Figures.ofPatterns(set)),
          "The patterns. In an occurrence, the shaded cells hold no entry.");
    }
  }
}
