/** Section 3 of the paper: permutations that avoid 2341, 2431 and 3241. */
@NullMarked
package io.github.fpaths.families.perm;

import org.jspecify.annotations.NullMarked;
