package io.github.fpaths.internal.output.typeset;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Part of a formula that stays on one line, in both languages.
 *
 * @param mathMl a sequence of elements
 * @param width in points, in 10-point Computer Modern; an estimate that errs on the wide side
 * @param tall whether it needs larger brackets than a letter does
 */
record Box(String latex, String mathMl, double width, boolean tall) {
  static final Box EMPTY = new Box("", "", 0, false);

  private static final double SCRIPT = 0.82;

  static Box numeral(String digits) {
    return new Box(
        digits.replace("...", "\\ldots"),
        "<mn>" + digits.replace("...", "…") + "</mn>",
        5.0 * digits.length(),
        false);
  }

  static Box name(String letters) {
    String greek = Signs.html(letters);
    if (!greek.equals(letters)) {
      String upright = Character.isUpperCase(letters.charAt(0)) ? " mathvariant=\"normal\"" : "";
      return new Box(
          Signs.latex(letters) + " ", "<mi" + upright + ">" + greek + "</mi>", 6.5, false);
    }
    return new Box(
        letters.length() == 1 ? letters : "\\mathrm{" + letters + "}",
        (letters.length() == 1 ? "<mi>" : "<mi mathvariant=\"normal\">") + letters + "</mi>",
        letters.chars().mapToDouble(c -> c < 'a' || c == 'm' || c == 'w' ? 8.8 : 6).sum(),
        false);
  }

  /** A sign between two operands. */
  static Box infix(String sign) {
    String latex = Signs.latex(sign);
    return new Box(
        (Signs.isComma(latex.substring(0, 1)) ? "" : " ") + latex + " ",
        "<mo form=\"infix\">" + Signs.html(sign) + "</mo>",
        13.4,
        false);
  }

  /** A symbol with no space around it. */
  static Box symbol(String latex, String symbol, double width) {
    return new Box(
        latex,
        "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">" + symbol + "</mo>",
        width,
        false);
  }

  static Box thinSpace() {
    return new Box("\\,", "<mspace width=\"0.167em\"></mspace>", 1.7, false);
  }

  Box then(Box next) {
    return new Box(latex + next.latex, mathMl + next.mathMl, width + next.width, tall || next.tall);
  }

  /** All of them in turn, in linear time. */
  static Box of(List<Box> boxes) {
    return new Box(
        boxes.stream().map(Box::latex).collect(Collectors.joining()),
        boxes.stream().map(Box::mathMl).collect(Collectors.joining()),
        boxes.stream().mapToDouble(Box::width).reduce(0, Double::sum),
        boxes.stream().anyMatch(Box::tall));
  }

  private String row() {
    return "<mrow>" + mathMl + "</mrow>";
  }

  Box bracketed() {
    return tall
        ? new Box(
            "\\left(" + latex + "\\right)",
            "<mrow><mo>(</mo>" + mathMl + "<mo>)</mo></mrow>",
            width + 19,
            true)
        : symbol("(", "(", 3.9).then(this).then(symbol(")", ")", 3.9));
  }

  Box raised(Box exponent) {
    return script("^", "msup", exponent);
  }

  Box lowered(Box index) {
    return script("_", "msub", index);
  }

  private Box script(String mark, String element, Box script) {
    return new Box(
        latex.stripTrailing() + mark + "{" + script.latex.strip() + "}",
        "<" + element + ">" + row() + script.row() + "</" + element + ">",
        width + SCRIPT * script.width + 0.5,
        tall);
  }

  Box over(Box bottom) {
    return new Box(
        "\\frac{" + latex.strip() + "}{" + bottom.latex.strip() + "}",
        "<mfrac>" + row() + bottom.row() + "</mfrac>",
        Math.max(width, bottom.width) + 2.4,
        true);
  }

  Box choose(Box bottom) {
    return new Box(
        "\\binom{" + latex + "}{" + bottom.latex + "}",
        "<mrow><mo>(</mo><mfrac linethickness=\"0\">"
            + row()
            + bottom.row()
            + "</mfrac><mo>)</mo></mrow>",
        Math.max(width, bottom.width) + 15,
        true);
  }

  /**
   * Without a font for mathematics, a browser does not stretch the sign of a root, which then seems
   * to cover only a numerator. So MathML has a power for a tall one.
   */
  Box root() {
    return new Box(
        "\\sqrt{" + latex.strip() + "}",
        tall ? bracketed().raised(numeral("1/2")).mathMl : "<msqrt>" + mathMl + "</msqrt>",
        width + 10,
        tall);
  }

  /** The sign of a sum from this to a last value. */
  Box summation(Box last) {
    return new Box(
        "\\sum_{" + latex + "}^{" + last.latex.strip() + "} ",
        "<munderover><mo>∑</mo>" + row() + last.row() + "</munderover>",
        Math.max(20, SCRIPT * last.width),
        true);
  }

  /** The sign of a sum over this. */
  Box summation() {
    return new Box("\\sum_{" + latex + "} ", "<munder><mo>∑</mo>" + row() + "</munder>", 18, true);
  }
}
