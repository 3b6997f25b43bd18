package io.github.fpaths.proofs.internal.prose;

import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Written;
import java.util.function.Consumer;

/** Decides which steps of a proof are for a reader, and which for a machine. */
final class Lengths {
  /** In characters of text, without the spaces that align tables: some three pages. */
  private static final int MAX_STEP = 8000;

  private Lengths() {}

  static int of(Consumer<Document> step) {
    return Written.by(step).toString().replaceAll("\\s+", " ").length();
  }

  static boolean fit(Consumer<Document> step) {
    return of(step) <= MAX_STEP;
  }
}
