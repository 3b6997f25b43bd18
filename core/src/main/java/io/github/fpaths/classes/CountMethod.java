package io.github.fpaths.classes;

/** How to count. The methods share no code, so one confirms another. */
public enum CountMethod {
  /** The fastest that applies. */
  AUTO,
  /** The paper's formulas. */
  FORMULA,
  /** The paper's functional equation, solved as a power series. */
  SERIES,
  /** One step or letter at a time, merging the prefixes that have the same future. */
  STATES,
  /** Making every object, and computing its statistics from their definitions. */
  LIST
}
