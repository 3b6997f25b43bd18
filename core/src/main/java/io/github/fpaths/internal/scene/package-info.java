/** Pictures as lines, dots, boxes and labels on a lattice, before they have a size or a format. */
@NullMarked
package io.github.fpaths.internal.scene;

import org.jspecify.annotations.NullMarked;
