/**
 * The one reading layer: from arguments and files, as people have them, to the text of each item.
 */
@NullMarked
package io.github.fpaths.cli.input;

import org.jspecify.annotations.NullMarked;
