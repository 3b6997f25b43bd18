/** Statistics, each computed from its definition on its own object. */
@NullMarked
package io.github.fpaths.statistics;

import org.jspecify.annotations.NullMarked;
