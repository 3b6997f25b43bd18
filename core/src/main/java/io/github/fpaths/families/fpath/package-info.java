/** Section 2.1 of the paper: F-paths themselves. */
@NullMarked
package io.github.fpaths.families.fpath;

import org.jspecify.annotations.NullMarked;
