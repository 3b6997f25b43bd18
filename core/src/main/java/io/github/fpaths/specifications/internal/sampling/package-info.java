/** Exactly uniform derivations of a large size, from upper bounds on the counts. */
@NullMarked
package io.github.fpaths.specifications.internal.sampling;

import org.jspecify.annotations.NullMarked;
