package io.github.fpaths;

/**
 * How far a piece of work has come.
 *
 * @param size the size that it is working on
 * @param done how many units it has handled at that size
 * @param total how many there will be, or 0 if that is not known
 * @param unit what it counts, in the plural: objects, terms or states
 */
public record Progress(int size, long done, long total, String unit) {}
