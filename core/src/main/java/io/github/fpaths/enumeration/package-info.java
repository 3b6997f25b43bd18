/** Section 6 of the paper: its formulas and its generating function, exact at any size. */
@NullMarked
package io.github.fpaths.enumeration;

import org.jspecify.annotations.NullMarked;
