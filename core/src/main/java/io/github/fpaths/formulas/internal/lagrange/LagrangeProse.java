package io.github.fpaths.formulas.internal.lagrange;

import io.github.fpaths.formulas.BinomialSum;
import io.github.fpaths.formulas.internal.Trees;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.formulas.internal.prose.Written;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.algebra.Fraction;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.internal.output.typeset.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** States a formula, and derives it. */
final class LagrangeProse {
  private final LagrangeSums.Found found;
  private final Letters letters;
  private final Splits splits;

  LagrangeProse(LagrangeSums.Found found, Letters letters, Splits splits) {
    this.found = found;
    this.letters = letters;
    this.splits = splits;
  }

  BinomialSum sum(List<String> statistics) {
    List<String> variables = letters.variables();
    Node equation =
        Nodes.equation(
            Nodes.call("a", variables.stream().map(Nodes::name).toArray(Node[]::new)),
            Nodes.sum(found.summands().stream().map(Summand::tree).toList()));
    List<Clause> statement = statement(equation, statistics);
    List<Clause> derivation = found.symbol().isEmpty() ? expansion() : inversion();
    return new BinomialSum(
        Trees.formula(equation),
        variables,
        found.from(),
        found.indices(),
        found.summands().stream().map(Summand::expression).collect(Collectors.joining(" + ")),
        Written.by(document -> document.section("", statement)),
        Written.by(document -> document.section("Proof of the formula", derivation)));
  }

  private List<Clause> statement(Node equation, List<String> statistics) {
    List<String> values =
        IntStream.range(0, statistics.size())
            .mapToObj(
                i -> "`" + statistics.get(i) + "` is $" + letters.variables().get(i + 1) + "$")
            .toList();
    List<Object> remarks = new ArrayList<>();
    if (calls(equation, "binomial")) {
      remarks.add(
          Words.of(
              "Here ",
              Parser.parse("binomial(a, b)"),
              " is $a*(a - 1)*...*(a - b + 1)/b!$ if $b$ is one of $0, 1, 2, ...$,"
                  + " and is 0 otherwise."));
    }
    if (calls(equation, "delta")) {
      remarks.add("The factor $delta(a, b)$ is 1 if $a = b$, and 0 otherwise.");
    }
    for (int i = 0; i < found.summands().size(); i++) {
      conditions(i).ifPresent(remarks::add);
    }
    return List.of(
        new Clause(
            Words.of(
                "The number of members of size $n$",
                values.isEmpty() ? "" : " in which " + Text.listed(values),
                " is"),
            equation,
            range(),
            "."),
        Clause.of(Words.joined(" ", remarks)));
  }

  private static boolean calls(Node formula, String function) {
    return formula.has(
        node -> node instanceof Node.Call call && call.name().letters().equals(function));
  }

  private Node range() {
    List<Node> values = letters.variables().stream().skip(1).<Node>map(Nodes::name).toList();
    Node sizes = Nodes.from(found.from());
    return values.isEmpty()
        ? sizes
        : Nodes.chain(
            ";", List.of(sizes, Nodes.relation(">=", Nodes.chain(",", values), Nodes.ZERO)));
  }

  private Optional<Words> conditions(int place) {
    Summand summand = found.summands().get(place);
    List<Object> conditions = new ArrayList<>();
    summand.naturals().forEach(form -> conditions.add(Words.of(form, " is one of $0, 1, 2, ...$")));
    String part = found.summands().size() == 1 ? "" : place == 0 ? "first " : "second ";
    String subject =
        summand.indices() > 0
            ? "A term of the " + part + "sum"
            : part.isEmpty() ? "The right side" : "The " + part + "term";
    return conditions.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Words.of(subject, " counts as 0 unless ", Words.joined(" and ", conditions), "."));
  }

  private List<Clause> expansion() {
    return List.of(
        new Clause(
            Words.of("The specification is linear, and gives the generating function"),
            tree(found.form().series(), ""),
            null,
            "."),
        Clause.of(
            found.from() == 0
                ? "Expand"
                : "Take away its terms below $x^" + found.from() + "$, and expand",
            " it by the binomial theorem."));
  }

  private List<Clause> inversion() {
    String y = letters.unknown();
    String r = letters.nodes();
    Inversion form = found.form();
    Node unknown = Nodes.name(y);
    return List.of(
        new Clause(
            Words.of(
                "Put ",
                Nodes.equation(unknown, tree(form.unknown(), found.symbol())),
                ". By the specification, $%1$s = f(%1$s)$ and the generating function is $h(%1$s)$, where"
                    .formatted(y)),
            Nodes.equation(Nodes.call("f", unknown), tree(form.side(), y)),
            null,
            ","),
        new Clause(
            Words.of(),
            Nodes.equation(Nodes.call("h", unknown), tree(form.series(), y)),
            null,
            "."),
        Clause.of(
            "By Lagrange inversion, that is $h(0)$ plus the sum over $"
                + r
                + " >= 1$ of the coefficient of ",
            Parser.parse(y + "^(" + r + "-1)"),
            " in $h'(%1$s)*f(%1$s)^%2$s/%2$s$.".formatted(y, r),
            " Expand each power by the binomial theorem, as the brackets show, and take the"
                + " coefficient that is wanted."));
  }

  /** With a name for the unknown. */
  private Node tree(RationalFunction function, String unknown) {
    List<String> names = new ArrayList<>(List.of("x", unknown, unknown));
    names.addAll(letters.marks());
    return tree(splits.factors(function), names);
  }

  private Node tree(Factors factors, List<String> names) {
    List<Node> above = new ArrayList<>(List.of(Nodes.number(factors.constant().numerator())));
    List<Node> below = new ArrayList<>(List.of(Nodes.number(factors.constant().denominator())));
    BiConsumer<Node, Integer> put =
        (base, exponent) ->
            (exponent > 0 ? above : below).add(Nodes.power(base, Math.abs(exponent)));
    for (int i = 0; i < names.size(); i++) {
      int v = (i + Inversion.FIRST_MARK) % names.size();
      put.accept(Nodes.name(names.get(v)), factors.monomial().get(v));
    }
    factors.powers().forEach((factor, exponent) -> put.accept(tree(factor, names), exponent));
    return Nodes.over(Nodes.times(above), Nodes.times(below));
  }

  /** As it was split; or else term by term. */
  private Node tree(MultiPolynomial factor, List<String> names) {
    Splits.Split split =
        found.summands().get(found.summands().size() - 1).expansion().splits.get(factor);
    if (split != null) {
      return Nodes.sum(tree(split.first(), names), tree(split.second(), names));
    }
    return Nodes.sum(
        factor.terms().entrySet().stream()
            .map(
                term ->
                    tree(new Factors(Fraction.of(term.getValue()), term.getKey(), Map.of()), names))
            .toList());
  }
}
