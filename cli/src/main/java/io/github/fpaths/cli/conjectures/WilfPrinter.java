package io.github.fpaths.cli.conjectures;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.avoidance.DistributionGroup;
import io.github.fpaths.avoidance.WilfGroup;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.internal.DistributionPolynomial;
import io.github.fpaths.cli.io.Cells;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Json;
import io.github.fpaths.cli.io.Output;
import io.github.fpaths.cli.io.Table;
import io.github.fpaths.cli.theorems.ProofJson;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Typesetter;
import io.github.fpaths.proofs.AlgebraicEquation;
import io.github.fpaths.proofs.DistributionEquation;
import io.github.fpaths.proofs.WilfProofs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Groups of classes with the same counts or distributions, and what is proved within each. */
public final class WilfPrinter {
  /**
   * A group as it is printed.
   *
   * @param classes its names, as they stand in the lines of text
   * @param proved whether its classes agree at every size
   * @param lines what stands under its classes in text, or in LaTeX for a distribution
   * @param cells its row in a table
   */
  private record Entry(
      List<List<String>> classes, boolean proved, List<String> lines, Map<String, Object> cells) {}

  private static final String NO_PROOF =
      " For two pattern classes, `prove` says why it finds no proof.";

  private static final String NO_PROOF_BY =
      " For two classes, `prove --keep` says why it finds no proof.";

  private final Output out;
  private final Format format;
  private final Function<List<String>, List<List<String>>> bySymmetry;

  /** {@code bySymmetry} sorts a group's classes into symmetry classes. */
  public WilfPrinter(
      Output out, Format format, Function<List<String>, List<List<String>>> bySymmetry) {
    this.out = out;
    this.format = format;
    this.bySymmetry = bySymmetry;
  }

  /**
   * {@code proofs} has one for each group, or none at all; {@code equations} is whether those were
   * sought. {@code cutShort} is whether the work ended early.
   */
  public void printCounts(
      List<WilfGroup> groups,
      List<WilfProofs> proofs,
      boolean equations,
      boolean arranged,
      boolean cutShort) {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      entries.add(entry(groups.get(i), proofs.isEmpty() ? null : proofs.get(i), arranged));
      if (equations) {
        addEquations(proofs.get(i), entries.get(i));
      }
    }
    print(entries, cutShort, failed(proofs, entries) ? NO_PROOF : "");
  }

  /** The same by statistics. In LaTeX it has no proofs. */
  public void printDistributions(
      List<DistributionGroup> groups,
      List<WilfProofs> proofs,
      boolean equations,
      boolean cutShort) {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      entries.add(entry(groups.get(i), proofs.isEmpty() ? null : proofs.get(i)));
      if (equations) {
        addEquations(proofs.get(i), entries.get(i));
      }
    }
    if (format == Format.LATEX && !entries.isEmpty()) {
      printParagraphs(entries, cutShort);
    } else {
      print(entries, cutShort, failed(proofs, entries) ? NO_PROOF_BY : "");
    }
  }

  private static boolean failed(List<WilfProofs> proofs, List<Entry> entries) {
    return proofs.stream().anyMatch(group -> !group.ranOutOfTime() && group.parts().size() > 1)
        && !entries.stream().allMatch(Entry::proved);
  }

  private Entry entry(WilfGroup group, @Nullable WilfProofs proofs, boolean arranged) {
    boolean proved = group.symmetryClasses() == 1 || (proofs != null && proofs.parts().size() == 1);
    List<String> lines = new ArrayList<>();
    lines.add(
        verdict(group, proved)
            + ": "
            + group.counts().stream().map(BigInteger::toString).collect(joining(",")));
    Map<String, Object> cells = cells(group.classes(), group.counts(), group.symmetryClasses());
    if (proofs != null) {
      add(proofs, proved, lines, cells);
    }
    if (!arranged) {
      return new Entry(List.of(group.classes()), proved, lines, cells);
    }
    List<List<String>> classes = bySymmetry.apply(group.classes());
    cells.put("by_symmetry", cell(classes));
    return new Entry(classes, proved, lines, cells);
  }

  /** A group of mirror images is {@code proved} even where the checker has not linked them. */
  private void add(
      WilfProofs proofs, boolean proved, List<String> lines, Map<String, Object> cells) {
    List<String> sentences =
        new ArrayList<>(proofs.links().stream().map(WilfPrinter::sentence).toList());
    sentences.forEach(sentence -> lines.add("proved: " + sentence));
    List<String> apart = proofs.parts().stream().map(part -> part.get(0)).distinct().toList();
    if (apart.size() > 1) {
      String equality = String.join(" = ", apart);
      String rest =
          proved
              ? "not checked: " + equality + " by symmetry"
              : proofs.ranOutOfTime()
                  ? "interrupted: the time ran out in the search for a proof of " + equality
                  : "not proved: " + equality;
      lines.add(rest);
      if (proved || proofs.ranOutOfTime()) {
        sentences.add(proved ? rest : "interrupted");
      }
    }
    cells.put("proved", proved);
    if (format != Format.JSON) {
      cells.put("proofs", String.join("; ", sentences));
      return;
    }
    cells.put("proofs", proofs.links().stream().map(WilfPrinter::json).toList());
    cells.put("attempts", proofs.attempts());
    ProofJson.ended(
        cells,
        proved
            ? Json.object("proved", apart.size() > 1 ? "symmetry" : ProofJson.CHECKER)
            : Json.object(),
        proofs.ranOutOfTime(),
        Optional.empty());
  }

  private void addEquations(WilfProofs proofs, Entry entry) {
    List<String> sentences = new ArrayList<>();
    List<Map<String, Object>> json = new ArrayList<>();
    proofs
        .equations()
        .forEach(
            (name, proof) -> {
              AlgebraicEquation equation = proof.equation().orElseThrow();
              sentences.add(name + " has " + equation.factored());
              json.add(
                  Json.object(
                      "class", name,
                      "expression", equation.toExpression(),
                      "terms", equation.firstTerms()));
            });
    proofs
        .distributionEquations()
        .forEach(
            (name, proof) -> {
              DistributionEquation equation = proof.equation().orElseThrow();
              sentences.add(name + " has " + equation.factored());
              json.add(
                  Json.object(
                      "class", name,
                      "expression", equation.toExpression(),
                      "terms",
                          equation.firstPolynomials().stream().map(Object::toString).toList()));
            });
    sentences.forEach(sentence -> entry.lines.add("proved: " + sentence));
    if (sentences.isEmpty()) {
      entry.lines.add(
          proofs.ranOutOfTime()
              ? "interrupted: the time ran out in the search for a generating function"
              : "not proved: any generating function");
    }
    entry.cells.put("equations", format == Format.JSON ? json : String.join("; ", sentences));
  }

  private Entry entry(DistributionGroup group, @Nullable WilfProofs proofs) {
    boolean alone = group.classes().stream().distinct().count() == 1;
    boolean proved = alone || (proofs != null && proofs.parts().size() == 1);
    List<List<String>> classes = bySymmetry.apply(group.classes());
    Map<String, Object> cells = cells(group.classes(), group.counts(), classes.size());
    cells.put("by_symmetry", cell(classes));
    cells.put("statistics", group.statistics());
    List<String> lines = new ArrayList<>();
    lines.add(
        (alone
                ? "alone; counted to size "
                : proved ? "equal at every size from 1; counted to size " : "agree up to size ")
            + group.lastSize());
    if (format == Format.JSON || format == Format.CSV) {
      List<String> all = group.distributions().stream().map(Distribution::polynomial).toList();
      cells.put("polynomials", format == Format.JSON ? all : String.join("; ", all));
    } else {
      for (Distribution at : group.separating()) {
        Node polynomial = DistributionPolynomial.of(at.counts(), at.variables());
        String shown =
            format == Format.LATEX
                ? "$" + Typesetter.inline(polynomial) + "$"
                : polynomial.toString();
        lines.add("size " + at.size() + ": " + shown);
      }
    }
    if (proofs != null) {
      add(proofs, proved, lines, cells);
    }
    return new Entry(classes, proved, lines, cells);
  }

  private static Map<String, Object> cells(
      List<String> classes, List<BigInteger> counts, int symmetryClasses) {
    return Json.object(
        "classes",
        classes,
        "counts",
        counts,
        "size",
        counts.size() - 1,
        "symmetry_classes",
        symmetryClasses);
  }

  private Object cell(List<List<String>> symmetryClasses) {
    return format == Format.JSON
        ? symmetryClasses
        : symmetryClasses.stream().map(Cells::text).collect(joining("; "));
  }

  private void print(List<Entry> entries, boolean cutShort, String advice) {
    if (entries.isEmpty()) {
      return;
    }
    if (format == Format.JSON) {
      entries.forEach(entry -> entry.cells.putIfAbsent("interrupted", cutShort));
    }
    if (format != Format.TEXT) {
      printRows(entries);
      return;
    }
    for (Entry entry : entries) {
      entry.classes.forEach(names -> out.line(String.join(" ", names)));
      entry.lines.forEach(line -> out.line("  " + line));
    }
    out.line(summary(entries, cutShort) + advice);
  }

  /** Unlike the cells of a table, these break across pages, however long a polynomial is. */
  private void printParagraphs(List<Entry> entries, boolean cutShort) {
    for (Entry entry : entries) {
      out.line("\\begin{flushleft}");
      entry.classes.forEach(names -> out.line(Text.latex(String.join("; ", names)) + "\\par"));
      out.line("\\leftskip=1.5em");
      entry.lines.forEach(line -> out.line(line + "\\par"));
      out.line("\\end{flushleft}");
      out.line("\\smallskip");
    }
    out.line("\\begin{flushleft}" + summary(entries, cutShort) + "\\end{flushleft}");
  }

  private static String summary(List<Entry> entries, boolean cutShort) {
    int classes =
        entries.stream().flatMap(entry -> entry.classes.stream()).mapToInt(List::size).sum();
    return classes
        + (classes == 1 ? " class in " : " classes in ")
        + entries.size()
        + (entries.size() == 1 ? " group." : " groups.")
        + (cutShort ? " The work was interrupted; more of it may split a group." : "")
        + (entries.stream().allMatch(Entry::proved)
            ? ""
            : " Agreement up to a size is evidence, not proof.");
  }

  private void printRows(List<Entry> entries) {
    try (Table table = format.cards(out, List.copyOf(entries.get(0).cells.keySet()))) {
      entries.forEach(entry -> table.row(entry.cells.values().toArray()));
    }
  }

  private static Map<String, Object> json(WilfProofs.Link link) {
    return Json.object("classes", List.of(link.first(), link.second()), "method", method(link));
  }

  private static String method(WilfProofs.Link link) {
    return ProofJson.name(link.proof().method().orElseThrow());
  }

  private static String sentence(WilfProofs.Link link) {
    return link.first() + " = " + link.second() + " by " + method(link);
  }

  private static String verdict(WilfGroup group, boolean proved) {
    if (group.symmetryClasses() > 1) {
      return (proved ? "equal at every size; counted to size " : "agree up to size ")
          + group.lastSize();
    }
    return (group.classes().size() > 1
            ? "the same up to symmetry; counted to size "
            : "alone; counted to size ")
        + group.lastSize();
  }
}
