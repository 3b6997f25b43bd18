/** Reading objects, writing results in each format, and reporting faults. */
@NullMarked
package io.github.fpaths.cli.io;

import org.jspecify.annotations.NullMarked;
