/** Derives from a class's definition, or from its checked rule, a grammar in bijection with it. */
@NullMarked
package io.github.fpaths.checker.grammars;

import org.jspecify.annotations.NullMarked;
