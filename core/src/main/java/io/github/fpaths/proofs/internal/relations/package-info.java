/** Guesses linear relations between the series of the nodes of two rules. */
@NullMarked
package io.github.fpaths.proofs.internal.relations;

import org.jspecify.annotations.NullMarked;
