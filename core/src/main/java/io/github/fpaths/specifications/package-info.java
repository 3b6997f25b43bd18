/** Classes of one's own, given by context-free specifications, and their derivation trees. */
@NullMarked
package io.github.fpaths.specifications;

import org.jspecify.annotations.NullMarked;
