/** Members of a class, built from uniform derivations of the checker's grammar for it. */
@NullMarked
package io.github.fpaths.rules.internal.samples;

import org.jspecify.annotations.NullMarked;
