/** How a class that counts for itself names its ways of counting. */
@NullMarked
package io.github.fpaths.classes.internal.ways;

import org.jspecify.annotations.NullMarked;
