/** Section 2.3 of the paper: restricted bicolored Dyck paths. */
@NullMarked
package io.github.fpaths.families.bicolored;

import org.jspecify.annotations.NullMarked;
