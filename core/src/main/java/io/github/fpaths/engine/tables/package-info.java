/**
 * Counts, samples and ranks by a grammar: its states up to some size become equations between power
 * series, which are solved one coefficient at a time in exact integers.
 *
 * <p>With calls, most of the time goes to products of series, which take three multiplications for
 * a pair of digits (Karatsuba) and carry only at the end. A count by statistics packs each
 * polynomial into one long number. All of this is exact, so a count needs no bound in advance.
 * Residues modulo primes would be slower: every coefficient would need as many primes as the
 * largest count, and most are far shorter than that.
 */
@NullMarked
package io.github.fpaths.engine.tables;

import org.jspecify.annotations.NullMarked;
