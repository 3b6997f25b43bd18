/** Specifications in normal form, on which counts, ranks and samples are written once. */
@NullMarked
package io.github.fpaths.specifications.internal;

import org.jspecify.annotations.NullMarked;
