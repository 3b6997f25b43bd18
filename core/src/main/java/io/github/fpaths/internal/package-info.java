/** Helpers that several packages share. Nothing under this package is for users, or stable. */
@NullMarked
package io.github.fpaths.internal;

import org.jspecify.annotations.NullMarked;
