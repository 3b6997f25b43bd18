/**
 * The statements of the paper as checks, run against families made by brute force and on large
 * random objects. {@link io.github.fpaths.verify.Verifier} is the entry point.
 */
@NullMarked
package io.github.fpaths.verify;

import org.jspecify.annotations.NullMarked;
