/** The mean, the variance and the limit law of a statistic, from the equation that marks it. */
@NullMarked
package io.github.fpaths.formulas.internal.moments;

import org.jspecify.annotations.NullMarked;
