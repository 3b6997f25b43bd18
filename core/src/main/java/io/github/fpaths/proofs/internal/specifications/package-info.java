/** The search for a small specification of a class, and for a bijection with it. */
@NullMarked
package io.github.fpaths.proofs.internal.specifications;

import org.jspecify.annotations.NullMarked;
