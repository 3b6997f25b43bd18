/** The actions of a checked grammar's terms: from an object to its derivation, and back. */
@NullMarked
package io.github.fpaths.rules.internal.actions;

import org.jspecify.annotations.NullMarked;
