/** Counts of pattern classes, and Wilf sweeps, on Apache Spark. */
@NullMarked
package io.github.fpaths.spark;

import org.jspecify.annotations.NullMarked;
