/** Carries out a checked translation, as a bijection between the derivations of two grammars. */
@NullMarked
package io.github.fpaths.proofs.internal.translations;

import org.jspecify.annotations.NullMarked;
