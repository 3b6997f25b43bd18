/** The Python package's side in Java: requests and replies as lines of JSON. */
@NullMarked
package io.github.fpaths.cli.session;

import org.jspecify.annotations.NullMarked;
