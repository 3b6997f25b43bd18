/**
 * Counts pattern classes by merging the prefixes that have the same future.
 *
 * <p>An object is built one letter at a time, each put into one of a row of slots. All that the
 * letters so far mean for the rest is a {@code State}: the slots, and a set of constraints. A
 * constraint is the missing part of a pattern, with an interval of slots for each of its letters.
 */
@NullMarked
package io.github.fpaths.internal.engine;

import org.jspecify.annotations.NullMarked;
