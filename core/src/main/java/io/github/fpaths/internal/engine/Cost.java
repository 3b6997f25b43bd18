package io.github.fpaths.internal.engine;

/** The work of a run, and the words of its largest level. */
record Cost(long work, long peakWords) {}
