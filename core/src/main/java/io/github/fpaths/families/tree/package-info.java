/** Section 5 of the paper: weighted ordered trees. */
@NullMarked
package io.github.fpaths.families.tree;

import org.jspecify.annotations.NullMarked;
