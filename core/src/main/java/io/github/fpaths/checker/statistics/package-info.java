/** Reads the statistics of a claim, and keeps what each part of an object adds to them. */
@NullMarked
package io.github.fpaths.checker.statistics;

import org.jspecify.annotations.NullMarked;
