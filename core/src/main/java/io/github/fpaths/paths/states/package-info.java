/** Counts, lists and ranks of paths, by merging the prefixes that have the same future. */
@NullMarked
package io.github.fpaths.paths.states;

import org.jspecify.annotations.NullMarked;
