/**
 * The objects: paths, permutations, inversion sequences and trees.
 *
 * <p>A value is immutable and always valid. {@code of} and {@code parse} check it in linear time,
 * and {@code toString} is the canonical form, which {@code parse} reads back. No method recurses on
 * the size. Positions count from 1, as in the literature.
 */
@NullMarked
package io.github.fpaths.values;

import org.jspecify.annotations.NullMarked;
