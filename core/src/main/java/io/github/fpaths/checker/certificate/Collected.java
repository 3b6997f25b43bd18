package io.github.fpaths.checker.certificate;

import java.util.List;

/** Several certificates in one file, as it is stored. Each is checked by itself. */
record Collected(String format, int version, List<Certificate> proofs) {
  /** The version that brought collections. */
  static final int SINCE = 2;
}
