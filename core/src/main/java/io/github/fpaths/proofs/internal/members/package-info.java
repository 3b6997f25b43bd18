/** The members of each sort of class, as derivations of the checker's grammar. */
@NullMarked
package io.github.fpaths.proofs.internal.members;

import org.jspecify.annotations.NullMarked;
