/** What is measured: one suite for each region of docs/performance.md. */
@NullMarked
package io.github.fpaths.benchmarks;

import org.jspecify.annotations.NullMarked;
