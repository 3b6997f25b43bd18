package io.github.fpaths.proofs.internal.prose;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Family;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.formulas.Formula;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.Text;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.paths.PathClass;
import io.github.fpaths.paths.PathProse;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.specifications.Specification;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.statistics.internal.Expression;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Defines classes and their statistics in words. It says each general sentence once. */
public final class DefinitionProse {
  /** For statistics of sequences, by a word of their description. */
  private static final List<Map.Entry<String, String>> TERMS =
      List.of(
          entry("ascents", "An ascent is an entry that is less than the next."),
          entry("descents", "A descent is an entry that is greater than the next."),
          entry("inversions", "An inversion is a pair of entries of which the left is greater."),
          entry("left-to-right maxima", "A left-to-right maximum is above all entries before it."),
          entry("left-to-right minima", "A left-to-right minimum is below all entries before it."),
          entry("right-to-left maxima", "A right-to-left maximum is above all entries after it."),
          entry("right-to-left minima", "A right-to-left minimum is below all entries after it."),
          entry(
              "indecomposable blocks",
              "A block ends at each position $i$ up to which the entries are the numbers from 1 to"
                  + " $i$."));

  /** Defines a(n) and A(x). */
  public static final String COUNTS =
      "Let $a(n)$ be the number of members of size $n$, and $A(x) = sum{n >= 0} a(n)*x^n$ their"
          + " generating function.";

  private final Set<String> said = new HashSet<>();

  /** A section for some classes, each with its statistics. */
  public static void write(
      List<? extends CombinatorialClass<?>> sets, List<List<String>> by, Document document) {
    DefinitionProse prose = new DefinitionProse();
    String heading = "Definitions";
    for (int i = 0; i < sets.size(); i++) {
      List<Clause> clauses = new ArrayList<>(prose.members(sets.get(i)));
      String statistics = prose.statistics(sets.get(i), by.get(i));
      if (!statistics.isEmpty()) {
        Clause last = clauses.remove(clauses.size() - 1);
        clauses.add(Clause.of(last.words(), " ", statistics));
      }
      document.section(heading, clauses);
      heading = "";
    }
  }

  /** The same for one class. */
  public static void write(CombinatorialClass<?> set, List<String> by, Document document) {
    write(List.of(set), List.of(by), document);
  }

  /** What the members of a class are, and their size. The last clause has no formula. */
  public List<Clause> members(CombinatorialClass<?> set) {
    Basis<?> basis = PatternFamily.basisOf(set).orElse(null);
    String opening = "The members of `" + set.title() + "` are the ";
    if (basis != null) {
      return List.of(Clause.of(patterns(set, basis)));
    } else if (set instanceof PathClass paths) {
      return List.of(
          Clause.of(
              opening + PathProse.definition(paths.paths(), "`") + ".",
              once(PathProse.notation(paths.paths()))));
    } else if (set instanceof Family) {
      return List.of(Clause.of(opening + comparisons(set.definition()) + "."));
    }
    Specification specification = Specification.parse(set.name());
    List<Clause> clauses =
        new ArrayList<>(
            equations(
                "The members are the derivation trees of",
                specification.symbols().stream().limit(1).collect(joining("", " `", "`, where")),
                specification));
    clauses.add(Clause.of(notation(specification)));
    return clauses;
  }

  /**
   * A specification on display, after some words.
   *
   * @param toEquations follows those words if no sum stands before the equations
   */
  public static List<Clause> equations(
      String opening, String toEquations, Specification specification) {
    List<Formula> equations = specification.equations();
    List<Clause> clauses = new ArrayList<>();
    specification
        .start()
        .ifPresent(
            start -> clauses.add(Clause.leading(opening, start, equations.isEmpty() ? "." : ",")));
    String lead = clauses.isEmpty() ? opening + toEquations : "where";
    for (int i = 0; i < equations.size(); i++) {
      clauses.add(
          Clause.leading(
              i > 0 ? "" : lead, equations.get(i), i + 1 < equations.size() ? "," : "."));
    }
    return clauses;
  }

  /** A further sentence if the class has a symbol A that is not the class; or else nothing. */
  public static String clash(CombinatorialClass<?> set) {
    Specification own = set.name().startsWith("spec(") ? Specification.parse(set.name()) : null;
    return own != null && own.symbols().indexOf("A") >= (own.start().isPresent() ? 0 : 1)
        ? " From here on, $A$ is the generating function of the class, and not that of the symbol"
            + " above."
        : "";
  }

  /** How to read a specification. */
  public static String notation(Specification specification) {
    return "A sum is a choice, a product is an ordered tuple, and SEQ is a sequence of any length."
        + " The size is the number of atoms $x$. A whole factor is a choice of so many colours"
        + (specification.marks().isEmpty()
            ? "."
            : ", and any other name in lower case is a mark, of size 0.");
  }

  private String patterns(CombinatorialClass<?> set, Basis<?> basis) {
    List<Pattern> patterns = basis.patterns();
    StringBuilder words = new StringBuilder(once(basis.kind().definition()));
    if (!patterns.isEmpty()) {
      words.append(
          once(
              "It contains a pattern if some of its entries, read from left to right, compare with"
                  + " each other just as the letters of the pattern do. Otherwise it avoids the"
                  + " pattern."));
    }
    if (patterns.stream().anyMatch(pattern -> !pattern.isClassical() && !pattern.isMesh())) {
      words.append(once("The entries for letters in one pair of brackets must be adjacent."));
    }
    if (patterns.stream().anyMatch(Pattern::isMesh)) {
      words.append(
          once(
              "No entry may lie in a shaded cell of the pattern. Braces list these cells, each by"
                  + " its column and row from 0."));
    }
    words.append(" The class `" + set.title() + "` consists of ");
    words.append(
        patterns.isEmpty()
            ? "all " + basis.kind().plural()
            : "the "
                + basis.kind().plural()
                + " that avoid "
                + Text.listed(spelt(basis).stream().map(one -> "`" + one + "`").toList()));
    return words.append('.').toString().strip();
  }

  /** The patterns, in the letters of their kind of object. */
  public static List<String> spelt(Basis<?> basis) {
    return basis.patterns().stream()
        .map(pattern -> pattern.toString(basis.kind().least()))
        .toList();
  }

  /** Sentences for what some statistics of a class are made of; or nothing, for none. */
  public String statistics(CombinatorialClass<?> set, List<String> by) {
    List<String> meanings = new ArrayList<>();
    StringBuilder remarks = new StringBuilder();
    List<String> undefined = new ArrayList<>();
    for (String atom : Expression.atoms(by)) {
      Statistic<?> statistic = set.statistic(atom);
      String description = statistic.description();
      meanings.add(
          "`"
              + atom
              + (description.matches("(the |. - ).*") ? "` is " : "` is the number of ")
              + comparisons(description)
              + (statistic.isCarried()
                  ? ", in the F-path that the bijection of Huh, Kim, Seo and Shin gives it"
                  : ""));
      if (PatternFamily.basisOf(set).isPresent()) {
        TERMS.stream()
            .filter(term -> description.contains(term.getKey()))
            .forEach(term -> remarks.append(once(term.getValue())));
      }
      if (!statistic.isDefinedAt(0)) {
        undefined.add("`" + atom + "`");
      }
    }
    if (!undefined.isEmpty()) {
      remarks.append(
          " The empty member has no " + String.join(" or ", undefined) + ", and is left out.");
    }
    if (by.stream().anyMatch(text -> Expression.parse(Expression.normal(text)).ofSize() != 0)) {
      meanings.add("`n` is the size");
    }
    return meanings.isEmpty() ? "" : "On a member, " + String.join("; ", meanings) + "." + remarks;
  }

  /** Sets each comparison in a phrase, such as "a >= 1", as mathematics. */
  public static String comparisons(String phrase) {
    return phrase.replaceAll("\\b[a-z](_[a-z])? ([<>]?=|-) [a-z\\d](-\\d)?\\b", "\\$$0\\$");
  }

  private String once(String sentences) {
    return said.add(sentences) ? " " + sentences : "";
  }
}
