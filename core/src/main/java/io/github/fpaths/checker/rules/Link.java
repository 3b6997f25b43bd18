package io.github.fpaths.checker.rules;

/** When a letter of a word comes, after the letter before it or, if it is the first, from now. */
enum Link {
  /** At any later time. */
  ANY,
  /** As the very next letter. */
  NEXT,
  /** By value: later, with the same value. */
  SAME,
  /** By value: with a value that comes later. */
  LATER,
  /** By cycles: at any later time, as a fixed point. */
  FIXED,
  /** By cycles: at any later time, as the larger end of an arc. */
  CLOSES;

  /** What still holds of the next link once the letter with this one is left out. */
  Link then(Link next) {
    if (next == FIXED || next == CLOSES) {
      return next;
    }
    if (this == LATER || next == LATER) {
      return LATER;
    }
    return this == SAME && next == SAME ? SAME : ANY;
  }
}
