/** Section 4.1 of the paper: inversion sequences that avoid 101 and 102. */
@NullMarked
package io.github.fpaths.families.inv102;

import org.jspecify.annotations.NullMarked;
