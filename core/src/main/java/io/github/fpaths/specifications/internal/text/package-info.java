/** Reads the text of a specification. */
@NullMarked
package io.github.fpaths.specifications.internal.text;

import org.jspecify.annotations.NullMarked;
