/** Section 2.2 of the paper: Schröder paths without triple descents. */
@NullMarked
package io.github.fpaths.families.schroder;

import org.jspecify.annotations.NullMarked;
