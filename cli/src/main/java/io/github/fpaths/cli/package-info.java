/** The {@code fpaths} command. Its interface is the command line: no class here is for programs. */
@NullMarked
package io.github.fpaths.cli;

import org.jspecify.annotations.NullMarked;
