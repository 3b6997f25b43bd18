/** Derivation trees: their text, and the grammar that ties them to a normal form. */
@NullMarked
package io.github.fpaths.specifications.internal.trees;

import org.jspecify.annotations.NullMarked;
