/** Pictures of objects, of the bijections, of distributions and of many samples. */
@NullMarked
package io.github.fpaths.figures;

import org.jspecify.annotations.NullMarked;
