/** How it is measured and reported. Nothing here knows the mathematics. */
@NullMarked
package io.github.fpaths.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
