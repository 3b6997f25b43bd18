/**
 * The search for a small specification of a class, and for a bijection with it.
 *
 * <p>It starts from the checker's long grammar. A symbol whose first terms look like a sum of
 * products of others is replaced by that, and A = P + QA becomes P·SEQ(Q). Symbols are then
 * exchanged for related series while that shortens the text, in which a further equation counts as
 * ten letters. Without a grammar, the terms of a proved equation are tried against sums of a few
 * simple series.
 */
@NullMarked
package io.github.fpaths.proofs.internal.specifications;

import org.jspecify.annotations.NullMarked;
