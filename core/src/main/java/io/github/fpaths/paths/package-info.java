/** Classes of lattice paths, with any steps and forbidden patterns. */
@NullMarked
package io.github.fpaths.paths;

import org.jspecify.annotations.NullMarked;
