package io.github.fpaths.formulas;

/**
 * That on the members of size n, a statistic has the mean αn + O(1) and the variance βn + O(1). It
 * is as certain as the equation from which it was derived.
 *
 * @param statistic its name
 * @param meanRate α
 * @param varianceRate β, which is 0 if the variance is bounded
 * @param isNormal whether the conditions of the quasi-powers theorem were checked and β is
 *     positive, so that the limit law is normal
 * @param statement all this for a reader
 * @param derivation its proof for a reader, which names the conditions that were checked
 */
public record Moments(
    String statistic,
    AlgebraicNumber meanRate,
    AlgebraicNumber varianceRate,
    boolean isNormal,
    Passage statement,
    Passage derivation) {}
