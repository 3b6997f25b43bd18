/** The sorts of bijection between two classes: each maps members, and describes itself. */
@NullMarked
package io.github.fpaths.proofs.internal.mappings;

import org.jspecify.annotations.NullMarked;
