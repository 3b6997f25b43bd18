package io.github.fpaths.values;

/** A combinatorial object with a size, whose {@code toString} is its canonical form. */
public interface Value {
  /** The object's own size: a length, a semilength or a number of edges. */
  int size();

  /** The object for TeX's math mode, without the dollars. It needs no package, and reads back. */
  String toLatex();
}
