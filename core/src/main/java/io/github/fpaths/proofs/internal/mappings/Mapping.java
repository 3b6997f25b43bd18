package io.github.fpaths.proofs.internal.mappings;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * A bijection between two classes, in a fixed order. The <b>side</b> is that of the class that it
 * maps from: 0 for the first, and 1 for the second.
 */
public interface Mapping {
  /** The least size that it maps. */
  default int least(int side) {
    return 0;
  }

  /** The image of an object of at least that size; or null, if the object is no member. */
  @Nullable Value apply(int side, Value object, Budget budget);

  /** What the checker has accepted, if it is a proof of ours. */
  @Nullable Certificate certificate();

  /** Describes the map, after its theorem and its statistics. */
  void write(int side, Document document);
}
