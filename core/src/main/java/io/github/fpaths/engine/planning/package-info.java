/**
 * Choosing a direction and the sizes of the runs, and going on from a checkpoint.
 *
 * <p>A closed range has trial runs, and then the final one. An open range with a deadline has trial
 * runs, and then by states one that should fill the time, or one for each size if the cost rises
 * steeply; by a rule, one until the deadline. With no deadline, a checkpoint or Spark, each run
 * costs about 2.5 times the one before. Memory is taken to follow a power of the work, and a
 * formula's time a power of the size.
 */
@NullMarked
package io.github.fpaths.engine.planning;

import org.jspecify.annotations.NullMarked;
