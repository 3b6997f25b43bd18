/** What the whole library shares: its limits, its exceptions and the witness of a broken rule. */
@NullMarked
package io.github.fpaths;

import org.jspecify.annotations.NullMarked;
