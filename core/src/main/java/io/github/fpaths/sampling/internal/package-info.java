/**
 * Sequential Monte Carlo with Metropolis moves, and its diagnostics.
 *
 * <p>Every run can give every member, by growth alone: by a last entry, in an involution a last
 * cycle, and in a family a last step of the F-path. No ancestor of a member contains a pattern
 * whose occurrences survive growth. Other occurrences can be undone later: those of a mesh that is
 * shaded in its last column, and in an involution those of any pattern that is not classical. They
 * only lower the weight, until cooling removes them. So each ancestor is tried with a positive
 * chance and has a positive weight, and any move may leave it as it is.
 */
@NullMarked
package io.github.fpaths.sampling.internal;

import org.jspecify.annotations.NullMarked;
