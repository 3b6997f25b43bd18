/**
 * Guesses the series of a rule's shapes, for the checker to prove.
 *
 * <p>A rule's equations are tried forward and backward, the cheapest rule first. One with at most
 * one label, or with finitely many nodes, is also tried as a grammar. Bases do not solve
 * av:2143,2413, as they grow with the depth of the calls.
 */
@NullMarked
package io.github.fpaths.proofs.internal.series;

import org.jspecify.annotations.NullMarked;
