/** The engine's levels as RDDs. The states, their moves and their counts are all the engine's. */
@NullMarked
package io.github.fpaths.spark.internal;

import org.jspecify.annotations.NullMarked;
