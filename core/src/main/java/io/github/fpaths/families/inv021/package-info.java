/** Section 4.2 of the paper: inversion sequences that avoid 101 and 021. */
@NullMarked
package io.github.fpaths.families.inv021;

import org.jspecify.annotations.NullMarked;
