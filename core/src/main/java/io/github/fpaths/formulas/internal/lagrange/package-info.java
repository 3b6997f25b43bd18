/** The counts of a specification as a sum of binomials, by Lagrange inversion. */
@NullMarked
package io.github.fpaths.formulas.internal.lagrange;

import org.jspecify.annotations.NullMarked;
