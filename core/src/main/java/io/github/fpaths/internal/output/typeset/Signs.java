package io.github.fpaths.internal.output.typeset;

import java.util.Map;

/** How signs and Greek letters, which a tree has in ASCII, are spelt elsewhere. */
final class Signs {
  private record Spelling(String latex, String unicode) {}

  private static final Map<String, Spelling> SPELLINGS =
      Map.ofEntries(
          spelt("-", "-", "−"),
          spelt("*", "\\cdot", "⋅"),
          spelt("~", "\\sim", "∼"),
          spelt(">=", "\\ge", "≥"),
          spelt("<=", "\\le", "≤"),
          spelt("->", "\\to", "→"),
          spelt("..", ", \\dots,", ", …, "),
          spelt("alpha", "\\alpha", "α"),
          spelt("beta", "\\beta", "β"),
          spelt("delta", "\\delta", "δ"),
          spelt("mu", "\\mu", "μ"),
          spelt("pi", "\\pi", "π"),
          spelt("rho", "\\rho", "ρ"),
          spelt("Gamma", "\\Gamma", "Γ"));

  private Signs() {}

  private static Map.Entry<String, Spelling> spelt(String ascii, String latex, String unicode) {
    return Map.entry(ascii, new Spelling(latex, unicode));
  }

  static String latex(String ascii) {
    return SPELLINGS.getOrDefault(ascii, new Spelling(ascii, ascii)).latex();
  }

  static String html(String ascii) {
    return SPELLINGS
        .getOrDefault(ascii, new Spelling(ascii, ascii))
        .unicode()
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  /** Whether it parts the items of a list, and so has no space before it. */
  static boolean isComma(String sign) {
    return sign.equals(",") || sign.equals(";");
  }
}
