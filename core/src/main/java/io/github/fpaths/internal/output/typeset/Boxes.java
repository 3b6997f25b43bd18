package io.github.fpaths.internal.output.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Sets a node on one line. */
final class Boxes {
  /** Where a formula stands. */
  enum Style {
    ALONE,
    /** A fraction has a slash. */
    EXPONENT,
    /** So it has here; and factors have thin spaces between them, where a line may break. */
    SENTENCE
  }

  private Boxes() {}

  static Box box(Node node) {
    return box(node, Style.ALONE);
  }

  static Box box(Node node, Style style) {
    if (node instanceof Node.Numeral numeral) {
      return Box.numeral(numeral.digits());
    }
    if (node instanceof Node.Name name) {
      Box box = Box.name(name.letters());
      String index = name.index();
      if (!index.isEmpty()) {
        box =
            box.lowered(Character.isLetter(index.charAt(0)) ? Box.name(index) : Box.numeral(index));
      }
      return name.primes() == 0
          ? box
          : box.then(
              Box.symbol(
                  "'".repeat(name.primes()), "′".repeat(name.primes()), 3.0 * name.primes()));
    }
    if (node instanceof Node.Group group) {
      return box(group.inner(), style).bracketed();
    }
    if (node instanceof Node.Factorial factorial) {
      return box(factorial.base(), style).then(Box.symbol("!", "!", 2.8));
    }
    if (node instanceof Node.Power power) {
      Box base = box(power.base(), style);
      // Each of these already ends in a superscript, the root in MathML.
      boolean raised =
          (power.base() instanceof Node.Name name && name.primes() > 0)
              || (is(power.base(), "sqrt", 1) && base.tall());
      Style small = style == Style.ALONE ? Style.EXPONENT : style;
      return (raised ? base.bracketed() : base).raised(box(power.exponent().bare(), small));
    }
    if (node instanceof Node.Product product) {
      return product(product, style);
    }
    if (node instanceof Node.Chain chain) {
      List<Box> all = new ArrayList<>();
      for (int i = 0; i < chain.operands().size(); i++) {
        String sign = chain.signs().get(i);
        boolean tight = style == Style.SENTENCE && chain.tight() && sign.length() == 1;
        all.add(tight ? symbol(sign) : sign(chain, i));
        all.add(box(chain.operands().get(i), style));
      }
      return Box.of(all);
    }
    if (node instanceof Node.Row row) {
      return Box.of(row.parts().stream().map(part -> box(part, style)).toList());
    }
    if (node instanceof Node.Symbol symbol) {
      return symbol(symbol.sign());
    }
    if (node instanceof Node.Dots dots) {
      return dots.low() ? Box.symbol("\\ldots", "…", 12) : Box.symbol("\\cdots", "⋯", 12);
    }
    if (node instanceof Node.Summation sum) {
      Box sign = box(sum.index(), style).summation();
      return (sum.last() == null ? sign : sign.raised(box(sum.last(), style)).then(symbol(" ")))
          .then(box(sum.term(), style));
    }
    return call((Node.Call) node, style);
  }

  private static Box symbol(String sign) {
    return Box.symbol(Signs.latex(sign), Signs.html(sign), 7.8);
  }

  static Box sign(Node.Chain chain, int i) {
    String sign = chain.signs().get(i);
    return i > 0 ? Box.infix(sign) : sign.equals("-") ? symbol(sign) : Box.EMPTY;
  }

  static boolean is(Node node, String function, int arguments) {
    return node instanceof Node.Call call
        && call.name().equals(new Node.Name(function, "", 0))
        && call.arguments().size() == arguments;
  }

  private static Box call(Node.Call call, Style style) {
    List<Box> arguments = call.arguments().stream().map(one -> box(one, style)).toList();
    if (is(call, "sqrt", 1)) {
      return arguments.get(0).root();
    }
    if (is(call, "binomial", 2)) {
      return arguments.get(0).choose(arguments.get(1));
    }
    if (is(call, "factorial", 1)) {
      Node operand = call.arguments().get(0);
      return box(
          new Node.Factorial(operand instanceof Node.Name ? operand : new Node.Group(operand)),
          style);
    }
    if (is(call, "sum", 2)) {
      return arguments.get(0).summation().then(arguments.get(1));
    }
    if (is(call, "sum", 3)) {
      return summation(call).then(arguments.get(2));
    }
    if (is(call, "floor", 1)) {
      return Box.symbol("\\lfloor ", "⌊", 4.5)
          .then(box(call.arguments().get(0), Style.EXPONENT))
          .then(Box.symbol("\\rfloor ", "⌋", 4.5));
    }
    Box comma = Box.symbol(",", ",", 4.5);
    return (is(call, "gamma", 1) ? Box.name("Gamma") : box(call.name()))
        .then(arguments.stream().reduce((a, b) -> a.then(comma).then(b)).orElseThrow().bracketed());
  }

  /** The sign of sum(i=0, n, term), with its range. */
  static Box summation(Node.Call sum) {
    return box(sum.arguments().get(0), Style.EXPONENT)
        .summation(box(sum.arguments().get(1), Style.EXPONENT));
  }

  private static Box product(Node.Product product, Style style) {
    if (style == Style.SENTENCE) {
      Box all = factors(product.above(), style);
      for (Node factor : product.below()) {
        all = all.then(symbol("/")).then(box(factor, style));
      }
      return all;
    }
    if (product.below().isEmpty()) {
      return factors(product.above(), style);
    }
    return style == Style.EXPONENT
        ? factors(product.above(), style)
            .then(Box.symbol("/", "/", 5))
            .then(box(denominator(product), style))
        : box(bare(product.above())).over(box(bare(product.below())));
  }

  private static Node bare(List<Node> factors) {
    return factors.size() == 1 ? factors.get(0).bare() : new Node.Product(factors, List.of());
  }

  static Node denominator(Node.Product product) {
    return product.below().size() == 1
        ? product.below().get(0)
        : new Node.Group(bare(product.below()));
  }

  private static Box factors(List<Node> factors, Style style) {
    Box all = box(factors.get(0), style);
    for (int i = 1; i < factors.size(); i++) {
      Box next = box(factors.get(i), style);
      Box between =
          style == Style.SENTENCE ? spaceBefore(next) : times(factors.get(i - 1), factors.get(i));
      all = all.then(between).then(next);
    }
    return all;
  }

  /** A line may break before a bracket, and before a series f or F. */
  private static Box spaceBefore(Box factor) {
    return "([fF".indexOf(factor.latex().charAt(0)) < 0
        ? Box.thinSpace()
        : Box.thinSpace().then(new Box("\\allowbreak ", "", 0, false));
  }

  /** A dot where two factors would run together, and a space where they would be hard to part. */
  static Box times(Node left, Node right) {
    Node start = right;
    while (start instanceof Node.Power
        || start instanceof Node.Factorial
        || start instanceof Node.Product) {
      start =
          start instanceof Node.Power power
              ? power.base()
              : start instanceof Node.Factorial factorial
                  ? factorial.base()
                  : ((Node.Product) start).above().get(0);
    }
    if (start instanceof Node.Numeral
        || (left instanceof Node.Numeral numeral && numeral.digits().endsWith("."))) {
      return Box.infix("*");
    }
    boolean word =
        Stream.of(left, start)
            .anyMatch(
                node ->
                    node instanceof Node.Name name
                        && Box.name(name.letters()).latex().contains("{"));
    return word
            || left instanceof Node.Factorial
            || is(left, "sqrt", 1)
            || (start instanceof Node.Call && !(left instanceof Node.Numeral))
        ? Box.thinSpace()
        : Box.EMPTY;
  }
}
