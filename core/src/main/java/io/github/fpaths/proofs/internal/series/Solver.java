package io.github.fpaths.proofs.internal.series;

import io.github.fpaths.checker.certificate.Certificate;
import org.jspecify.annotations.Nullable;

/** A search for the solution of one system of equations, in tries with more and more terms. */
interface Solver {
  /** The work that the next try should take, in operations on counts; or infinity. */
  double cost();

  /** Tries with more terms than before, and gives a solution that is not checked yet, or null. */
  Certificate.@Nullable Solution next();

  /** The work that the last try took, in the same units. */
  double work();

  /** Makes no more tries. */
  void end();

  /** The most terms that a guess has seen. */
  int terms();
}
