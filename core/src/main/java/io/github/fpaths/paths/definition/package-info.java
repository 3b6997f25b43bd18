/** What a class of paths is: its steps, patterns and statistics, and its name. */
@NullMarked
package io.github.fpaths.paths.definition;

import org.jspecify.annotations.NullMarked;
