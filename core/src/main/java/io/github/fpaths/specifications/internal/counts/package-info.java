/** Counts, ranks and lists the derivations of a normal form. */
@NullMarked
package io.github.fpaths.specifications.internal.counts;

import org.jspecify.annotations.NullMarked;
