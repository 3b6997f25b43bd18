package io.github.fpaths.proofs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.avoidance.DistributionGroup;
import io.github.fpaths.avoidance.WilfGroup;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.internal.DistributionPolynomial;
import io.github.fpaths.formulas.Formula;
import io.github.fpaths.formulas.internal.Trees;
import io.github.fpaths.formulas.internal.prose.Markup;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Typesetter;
import io.github.fpaths.proofs.internal.prose.Statements;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link WilfClassification} in LaTeX. Each row is a box, so pages break with no package. */
final class ClassificationTable {
  /**
   * {@code bySymmetry} has the group's names by symmetry class. The first stands for the rest. In a
   * classification by statistics, {@code refined} has their distributions.
   */
  record Group(
      WilfGroup counted,
      @Nullable DistributionGroup refined,
      List<List<String>> bySymmetry,
      WilfProofs proofs) {}

  /** A generating function as it is set, and what it was solved from. */
  private record Solved(List<String> lines, String summary) {}

  /** The width of the last column on a page of 345 pt, as the points of 10 pt type that fill it. */
  private static final double FORMULA_WIDTH = 240;

  /** A longer equation is only described, as a row cannot break across pages. */
  private static final int MAX_LINES = 16;

  private static final String BEGINNING =
      """
      % A Wilf classification. Compile this file by itself, or \\input it; it needs no package.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
        \\def\\fpathsend{}
      \\else
        \\documentclass{article}\\def\\fpathsend{\\end{document}}\\begin{document}
      \\fi
      \\begingroup
      \\long\\def\\fpathsrow#1#2#3{\\par\\noindent{\\footnotesize\\parbox[t]{.06\\linewidth}{#1}%
        \\parbox[t]{.29\\linewidth}{\\raggedright#2}\\hfill\\parbox[t]{.64\\linewidth}{\\raggedright
        \\lineskiplimit=3pt\\lineskip=3pt#3}}\\par\\nobreak\\smallskip\\hrule\\smallskip}
      """;

  private final int lastSize;
  private final List<String> by;
  private final List<String> rows = new ArrayList<>();
  private final List<String> conjectures = new ArrayList<>();
  private final List<String> mirrorImages = new ArrayList<>();
  private final List<String> withoutEquation = new ArrayList<>();
  private final List<String> splitting = new ArrayList<>();
  private int provedEquivalences;
  private int openEquivalences;

  private ClassificationTable(int lastSize, List<String> by) {
    this.by = by;
    this.lastSize = lastSize;
  }

  static String latex(List<Group> groups) {
    ClassificationTable table =
        new ClassificationTable(
            groups.stream().mapToInt(group -> group.counted.lastSize()).max().orElse(0),
            groups.stream()
                .limit(1)
                .flatMap(group -> Stream.ofNullable(group.refined))
                .flatMap(group -> group.statistics().stream())
                .toList());
    groups.forEach(table::add);
    return BEGINNING
        + table.heading(groups)
        + String.join("", table.rows)
        + String.join("", table.conjectures)
        + table.appendix()
        + "\\endgroup\n\\fpathsend\n";
  }

  private void add(Group group) {
    String number = Integer.toString(rows.size() + 1);
    Map<String, Integer> places = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (List<String> images : group.bySymmetry) {
      images.forEach(name -> places.put(name, names.size()));
      names.add(images.get(0));
      List<String> others = images.stream().distinct().skip(1).toList();
      if (!others.isEmpty()) {
        mirrorImages.add(number + ". `" + images.get(0) + "`: " + quoted(others) + ".");
      }
    }
    Row row = new Row(group, places);
    if (group.proofs.splits()) {
      splitting.add(number);
    } else if (row.parts.size() > 1) {
      openEquivalences += row.parts.size() - 1;
      conjecture(number, row.parts.stream().map(part -> names.get(part.get(0))).toList(), group);
    }
    provedEquivalences += group.proofs.splits() ? 0 : names.size() - row.parts.size();
    if (group.proofs.solvedParts() < row.parts.size()) {
      withoutEquation.add(number);
    }
    String classes =
        IntStream.range(0, names.size())
            .mapToObj(i -> (names.size() > 1 ? letter(i) + "~" : "") + name(names.get(i)))
            .collect(joining("\\par "));
    rows.add(
        "\\fpathsrow{%s}{%s}{%%\n  %s}\n"
            .formatted(number, classes, String.join("\\par\n  ", row.lines())));
  }

  private void conjecture(String number, List<String> names, Group group) {
    conjectures.add(
        "\\par\\medskip{\\raggedright\\textbf{Conjecture "
            + (conjectures.size() + 1)
            + "} (group "
            + number
            + "). "
            + Markup.LATEX.words(
                "The classes "
                    + Text.listed(names.stream().map(name -> "`" + name + "`").toList())
                    + " have "
                    + sameness()
                    + ". This holds up to size "
                    + group.counted.lastSize()
                    + ".")
            + "\\par}\n");
  }

  private String heading(List<Group> groups) {
    int classes = groups.stream().mapToInt(group -> group.counted.classes().size()).sum();
    int upToSymmetry = groups.stream().mapToInt(group -> group.bySymmetry.size()).sum();
    String summary =
        "The table sorts "
            + (classes == 1 ? "one class" : Text.grouped(classes) + " classes")
            + (upToSymmetry < classes ? ", or " + upToSymmetry + " up to symmetry," : "")
            + " into "
            + Text.count(groups.size(), "group")
            + ". Classes in different groups differ in a count"
            + (by.isEmpty() ? ". " : " by `" + Statements.tuple(by) + "`. ")
            + (splitting.isEmpty()
                ? ""
                : "So do some within group"
                    + (splitting.size() > 1 ? "s " : " ")
                    + Text.listed(splitting)
                    + ", but only beyond size "
                    + lastSize
                    + ". ")
            + (openEquivalences == 0
                ? (splitting.isEmpty() ? "Those in one" : "Those in any other")
                    + " group are proved to have "
                    + sameness()
                    + "."
                : (splitting.isEmpty() ? "Within the groups, " : "Within the other groups, ")
                    + provedEquivalences
                    + " of "
                    + (provedEquivalences + openEquivalences)
                    + (by.isEmpty() ? " equivalences beyond symmetry" : " equivalences")
                    + " are proved, and the rest follow the table as conjectures.")
            + (by.isEmpty()
                ? " The counts begin at size 0, and $A(x)$ is their generating function; given by"
                    + " an equation, it is the one root that begins with them. "
                : " Each group has the polynomials that tell it from the others, in which "
                    + marks()
                    + ". $A(x)$ is the sum of those of all sizes $n$, each times $x^n$, for the"
                    + " class that its proof names. ")
            + (withoutEquation.isEmpty()
                ? "It is proved in every group."
                : withoutEquation.size() == 1
                    ? "It is proved in all but group " + withoutEquation.get(0) + "."
                    : "It is proved in "
                        + (groups.size() - withoutEquation.size())
                        + " of the groups.")
            + " The checker of fpaths has passed each proof. It does not cover the counts that"
            + " tell groups apart, or the solving of an equation for $A(x)$."
            + (groups.stream().anyMatch(group -> group.proofs.ranOutOfTime())
                ? " The time ran out, so more may be provable."
                : "");
    return "\\par\\medskip\\noindent\\textbf{Classification.} "
        + Markup.LATEX.words(summary)
        + "\n\\par\\medskip\\hrule\\smallskip\n"
        + "\\fpathsrow{\\strut}{classes}{counts, generating function and proof}\\nobreak\n";
  }

  private String sameness() {
    return by.isEmpty()
        ? "equally many members at every size"
        : (by.size() > 1 ? "the same joint distribution of `" : "the same distribution of `")
            + Statements.tuple(by)
            + "` at every size from 1";
  }

  private String marks() {
    List<String> variables = DistributionPolynomial.variables(by.size());
    return Text.listed(
        IntStream.range(0, by.size())
            .mapToObj(i -> "$" + variables.get(i) + "$ marks `" + by.get(i) + "`")
            .toList());
  }

  private String appendix() {
    return mirrorImages.isEmpty()
        ? ""
        : "\\par\\bigskip\\noindent\\textbf{Symmetry classes.} Each class in the table stands also"
            + " for those that follow it here, which are the same class or its mirror images."
            + "\\par\\smallskip\n{\\scriptsize\\raggedright\\everypar{\\hangindent=1.5em}\n"
            + mirrorImages.stream()
                .map(line -> Markup.LATEX.words(line).replace("\\allowbreak ", "") + "\\par\n")
                .collect(joining())
            + "}\n";
  }

  private static String name(String name) {
    return Markup.LATEX.words("`" + name + "`");
  }

  private static String quoted(List<String> names) {
    return names.stream().map(name -> "`" + name + "`").collect(joining(" "));
  }

  /** (a) to (z), then (aa) and so on. */
  private static String letter(int place) {
    return "(" + String.valueOf((char) ('a' + place % 26)).repeat(1 + place / 26) + ")";
  }

  /** What is known of one group. A place is that of a symmetry class in it. */
  private final class Row {
    private final Group group;
    private final Map<String, Integer> places;
    private final List<String> links = new ArrayList<>();

    /** The places, in parts that are proved equinumerous. */
    private final List<List<Integer>> parts;

    Row(Group group, Map<String, Integer> places) {
      this.group = group;
      this.places = places;
      Parts equal = new Parts(group.bySymmetry.size());
      for (WilfProofs.Link link : group.proofs.links()) {
        int first = place(link.first());
        int second = place(link.second());
        if (equal.join(first, second)) {
          links.add(letter(first) + "~=~" + letter(second) + " by " + method(link));
        }
      }
      parts = equal.all();
    }

    private int place(String name) {
      return requireNonNull(places.get(name));
    }

    private static String method(WilfProofs.Link link) {
      return switch (link.proof().method().orElseThrow()) {
        case SYMMETRY -> "symmetry";
        case BIJECTION -> "a bijection";
        case RELATION -> "a linear relation between their rules";
        case EQUATION -> "their equations";
        case GRAMMAR -> "their grammars";
      };
    }

    List<String> lines() {
      Map<String, Solved> equations = new LinkedHashMap<>();
      group
          .proofs
          .equations()
          .forEach(
              (name, proof) -> equations.put(name, new Solved(formula(proof), proof.summary())));
      group
          .proofs
          .distributionEquations()
          .forEach(
              (name, proof) -> equations.put(name, new Solved(formula(proof), proof.summary())));
      List<String> lines = new ArrayList<>();
      if (group.refined == null) {
        lines.add(counts().stream().map(BigInteger::toString).collect(joining(", ")));
      } else {
        group.refined.separating().forEach(at -> lines.add(polynomial(at)));
      }
      equations.forEach(
          (name, solved) -> {
            if (parts.size() > 1) {
              lines.add("For " + partOf(place(name)) + ":");
            }
            lines.addAll(solved.lines);
          });
      List<String> proof = new ArrayList<>();
      equations.forEach(
          (name, solved) ->
              proof.add(
                  "$A(x)$ from "
                      + Markup.LATEX.words(solved.summary())
                      + (group.bySymmetry.size() > 1 ? " for " + letter(place(name)) : "")));
      proof.addAll(links);
      String open =
          (equations.isEmpty() ? " No generating function is proved." : "")
              + (group.proofs.splits()
                  ? " The generating functions differ, so a larger size splits this group."
                  : parts.size() > 1 ? " See Conjecture~" + conjectures.size() + "." : "")
              + (group.proofs.parts().size() > parts.size()
                  ? " That the mirror images agree is not checked."
                  : "");
      lines.add(
          ((proof.isEmpty() ? "" : "\\emph{Proof:} " + String.join("; ", proof) + ".") + open)
              .strip());
      return lines;
    }

    private String polynomial(Distribution at) {
      Node sum = DistributionPolynomial.of(at.counts(), at.variables());
      return "Size "
          + at.size()
          + ": "
          + (Typesetter.lines(sum, FORMULA_WIDTH).size() > MAX_LINES
              ? "a polynomial with " + Text.count(at.counts().size(), "term")
              : "$" + Typesetter.inline(sum) + "$");
    }

    private String partOf(int place) {
      return Text.listed(
          parts.stream()
              .filter(part -> part.contains(place))
              .flatMap(List::stream)
              .map(ClassificationTable::letter)
              .toList());
    }

    /** An equation gives more terms than were counted, if it holds for the whole group. */
    private List<BigInteger> counts() {
      List<BigInteger> counted = group.counted.counts();
      List<BigInteger> shown = counted;
      for (EquationProof proof : group.proofs.equations().values()) {
        AlgebraicEquation equation = proof.equation().orElseThrow();
        List<BigInteger> terms = equation.terms(lastSize + 1);
        if (!terms.subList(0, counted.size()).equals(counted)) {
          throw new IllegalStateException(
              "the equation of " + proof.className() + " contradicts its counts");
        }
        shown = parts.size() == 1 ? terms : counted;
      }
      return shown;
    }

    private List<String> formula(EquationProof proof) {
      AlgebraicEquation equation = proof.equation().orElseThrow();
      boolean needed =
          parts.size() > 1 && equation.firstTerms().size() > group.counted.counts().size();
      return formula(
          equation.solved(),
          equation.degree(),
          proof.className(),
          needed ? equation.firstTerms().stream().map(BigInteger::toString).toList() : List.of());
    }

    private List<String> formula(DistributionProof proof) {
      DistributionEquation equation = proof.equation().orElseThrow();
      return formula(
          equation.radicals().orElseGet(equation::factored),
          equation.degree(),
          proof.className() + " --by " + String.join(",", by),
          equation.degree() == 1 || equation.radicals().isPresent()
              ? List.of()
              : equation.firstPolynomials().stream()
                  .map(term -> "$" + Typesetter.inline(Trees.tree(term)) + "$")
                  .toList());
    }

    /** {@code start} has the first terms, if the row does not otherwise say which root is meant. */
    private List<String> formula(
        Formula formula, int degree, String arguments, List<String> start) {
      List<String> lines = Typesetter.lines(Trees.tree(formula), FORMULA_WIDTH);
      if (lines.size() > MAX_LINES) {
        return List.of(
            Markup.LATEX.words(
                "$A(x)$ is algebraic of degree "
                    + degree
                    + ". Its long equation is printed by `fpaths prove "
                    + arguments
                    + "`."));
      }
      List<String> set = new ArrayList<>();
      lines.forEach(
          line -> set.add("$\\displaystyle " + (set.isEmpty() ? "" : "\\qquad{}") + line + "$"));
      if (!start.isEmpty()) {
        set.add("whose counts begin " + String.join(", ", start));
      }
      return set;
    }
  }
}
