package io.github.fpaths.specifications.internal.sampling;

/**
 * Settings on which only the speed depends, and which derivation a seed gives.
 *
 * @param leastLevel the shortest blocks that are multiplied by transforms have 2 to this weights
 * @param slack by what share each weight is raised beyond need
 * @param doubt a choice is made exactly if floating point decides it by no more than this share
 */
record Tuning(int leastLevel, double slack, double doubt) {
  static final Tuning USUAL = new Tuning(5, 0, 0);
}
