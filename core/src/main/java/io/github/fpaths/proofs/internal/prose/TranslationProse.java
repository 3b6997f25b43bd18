package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.X;
import static io.github.fpaths.internal.output.typeset.Nodes.ZERO;
import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static io.github.fpaths.internal.output.typeset.Nodes.number;
import static io.github.fpaths.internal.output.typeset.Nodes.power;
import static io.github.fpaths.internal.output.typeset.Nodes.sum;
import static io.github.fpaths.internal.output.typeset.Nodes.times;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Table;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.proofs.internal.specifications.GrammarSource;
import io.github.fpaths.proofs.internal.specifications.TranslationSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A checked translation as a proof in series. A small system defines some series, and sums of these
 * solve the equations of each class, which have only one solution.
 */
public final class TranslationProse {
  private static final int MAX_EQUATIONS = 16;
  private static final int MAX_IDENTITIES = 200;

  /**
   * A class, with its table and the values of its symbols.
   *
   * @param check null if it is too long to read
   * @param named the number of differences that it and the class before need
   */
  private record Side(
      String name,
      GrammarTable grammar,
      List<SymbolSum> values,
      @Nullable Table check,
      int named) {}

  private final Certificate certificate;
  private final Certificate.Translation translation;
  private final String command;
  private final CommonSystem system;

  /** Whether no class that is written is itself a specification, with letters of its own. */
  private final boolean lettered;

  private final List<Side> sides = new ArrayList<>();

  /** Whether the system and its identities are short enough to print. */
  private final boolean isShort;

  /** What the raised series of two classes differ by, beyond their first terms. */
  private @Nullable Node gap;

  /**
   * For the first of its classes, or for both.
   *
   * @param bases one for each class that is to be written; empty where no patterns define it
   * @param command that which saves this certificate
   */
  public TranslationProse(
      TranslationSearch.Found found, List<Optional<Basis<?>>> bases, String command) {
    this(found, bases, "ST", command);
  }

  /** The same, with a letter for the shapes of each class. */
  TranslationProse(
      TranslationSearch.Found found,
      List<Optional<Basis<?>>> bases,
      String letters,
      String command) {
    this.command = command;
    certificate = found.certificate();
    translation = requireNonNull(certificate.translation());
    String first = translation.images().get(0).get(0);
    lettered =
        found.sources().stream()
            .limit(bases.size())
            .noneMatch(source -> source.part().name().startsWith("spec("));
    system =
        new CommonSystem(
            translation,
            bases.size() == 1 && lettered && first.matches("y\\d+")
                ? Integer.parseInt(first.substring(1))
                : -1,
            lettered);
    boolean few =
        translation.system().size() <= MAX_EQUATIONS
            && translation.identities().size() <= MAX_IDENTITIES;
    for (int i = 0; i < bases.size(); i++) {
      GrammarSource source = found.sources().get(i);
      List<SymbolSum> values = translation.images().get(i).stream().map(SymbolSum::parse).toList();
      GrammarTable grammar =
          new GrammarTable(source, bases.get(i).orElse(null), letters.substring(i, i + 1), values);
      Table check = few && grammar.isReadable() ? check(grammar, values) : null;
      sides.add(
          new Side(
              source.part().name(),
              grammar,
              values,
              check != null && Lengths.fit(document -> document.table(check)) ? check : null,
              system.named()));
    }
    if (few && sides.size() == 2) {
      gap = system.between(raised(0), raised(1));
    }
    isShort =
        few
            && Lengths.fit(
                document ->
                    system.writeLemmas(
                        system.equations.size(),
                        system.named(),
                        document.section("", system.definition(""))));
  }

  private Table check(GrammarTable grammar, List<SymbolSum> values) {
    IntFunction<SymbolSum> ofRow = row -> values.get(grammar.symbol(row));
    // The first pass settles which identities get names.
    IntStream.range(0, grammar.size())
        .forEach(row -> system.between(ofRow.apply(row), grammar.right(row).at(ofRow)));
    Table table = new Table("name", "value", "left side minus right side");
    for (int row = 0; row < grammar.size(); row++) {
      Node difference = system.between(ofRow.apply(row), grammar.right(row).at(ofRow));
      table.add(
          grammar.name(row), system.node(ofRow.apply(row)), difference == null ? ZERO : difference);
    }
    return table;
  }

  private SymbolSum raised(int side) {
    return value(side)
        .times(SymbolSum.monomial(certificate.compared().raise(side), Marks.NONE))
        .plus(surplus(side));
  }

  private SymbolSum surplus(int side) {
    return translation.surplus() == null
        ? SymbolSum.NONE
        : SymbolSum.parse(translation.surplus().get(side));
  }

  /** The generating function of a class, in the symbols of the {@link #system}. */
  SymbolSum value(int side) {
    return sides.get(side).values.get(0);
  }

  CommonSystem system() {
    return system;
  }

  boolean isShort() {
    return isShort;
  }

  /** Whether a reader gets every step. */
  boolean isReadable() {
    return isShort && sides.stream().allMatch(side -> side.check != null);
  }

  /** Whether it has the same system and the same first class as another. */
  boolean agreesWith(TranslationProse other) {
    return translation.system().equals(other.translation.system())
        && value(0).equals(other.value(0));
  }

  /** The whole argument for two classes. */
  public void write(Document document) {
    if (!isShort) {
      document.section(
          "Proof",
          "The equations of both classes are solved by sums of the series of one system, with "
              + Text.count(translation.system().size(), "equation")
              + " and "
              + Text.count(translation.identities().size(), "further step")
              + "."
              + tooLong());
      return;
    }
    document.section(
        "Proof",
        "We define a few series by one short system. For each class we then derive equations that"
            + " have only one solution, and solve them by polynomials in these series.");
    writeSystem(document);
    for (int side = 0; side < sides.size(); side++) {
      document.heading(
          side == 1 && command.startsWith("spec")
              ? "The specification"
              : "The class `" + sides.get(side).name + "`");
      writeClass(side, document);
    }
    document.heading("Conclusion");
    system.writeLemmas(sides.get(1).named, system.named(), document);
    document.section(
        "",
        List.of(
            Clause.of(
                conclusion(),
                " The certificate, which `"
                    + command
                    + "` saves, proves each identity without subtraction, and so gives a"
                    + " bijection.")));
  }

  private Words conclusion() {
    Sizes sizes = certificate.compared();
    String what = certificate.classes().get(0).by().isEmpty() ? "the counts" : "the distributions";
    if (value(0).equals(value(1)) && sizes.shift() == 0) {
      return Words.of("Both classes have the same series, so " + what + " agree.");
    }
    List<Node> both = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      both.add(
          sum(
              times(power(X, sizes.raise(side)), system.node(value(side))),
              system.node(surplus(side))));
    }
    return Words.of(
        "Now ",
        equation(both.get(0), both.get(1)),
        gap == null ? "" : Words.of(", as the two sides differ by ", gap),
        ". The coefficients from ",
        new Node.Power(X, number(sizes.firstPower())),
        " on are " + what + " that the theorem compares.");
  }

  /** The system, and the identities that the classes need. */
  void writeSystem(Document document) {
    List<Clause> clauses =
        new ArrayList<>(
            system.definition(
                system.hasMain()
                    ? "Forget for now what $A$ counts, and define power series in $x$ by"
                    : "Define power series in $x$ by"));
    clauses.add(
        Clause.of(
            "On the right, every term with a series also has a factor $x$, so that gives the"
                + " coefficients one after another."));
    if (!system.equations.isEmpty()) {
      system.writeDifferences(document.section(lettered ? "Specification" : "System", clauses));
    }
  }

  /** Why a class has its {@link #value}. */
  void writeClass(int number, Document document) {
    Side side = sides.get(number);
    Words result =
        Words.of(
            (side.name.startsWith("spec(")
                ? "the derivations have the series "
                : "`" + side.name + "` has the generating function "),
            system.node(value(number)),
            ".");
    if (side.check == null) {
      document.section(
          "Equations",
          List.of(
              Clause.of(
                  "The class has "
                      + side.grammar.summary()
                      + ". Its equations have only one solution, and polynomials in the series"
                      + " above solve them. That shows that ",
                  result,
                  tooLong())));
      if (number == 0 && sides.size() > 1) {
        system.writeLemmas(system.equations.size(), side.named, document);
      }
      return;
    }
    side.grammar.write(document);
    system.writeLemmas(
        number == 0 ? system.equations.size() : sides.get(0).named, side.named, document);
    if (side.grammar.size() > 0) {
      document.section(
          "Solution",
          "Give the series the values below, and put these into the equation of each. Multiplied"
              + " out, its two sides differ by what the last column says, which is 0.");
      document.table(side.check);
    }
    document.section(
        "",
        List.of(
            Clause.of(
                side.grammar.size() > 0 ? "So these values are that one solution, and " : "So ",
                result,
                sides.size() > 1
                    ? ""
                    : " The checker has passed these equations and values, in the certificate that"
                        + " `"
                        + command
                        + "` saves.")));
  }

  private String tooLong() {
    return " This step is too long to read. It is in the certificate, which `"
        + command
        + "` saves, and `prove --check` verifies.";
  }
}
