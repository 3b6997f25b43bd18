/** What a family gets for free, once it has its two maps and its direct sum. */
@NullMarked
package io.github.fpaths.internal.family;

import org.jspecify.annotations.NullMarked;
