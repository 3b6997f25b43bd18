/** The explorer's web server: routes that put the library's answers into JSON, and static pages. */
@NullMarked
package io.github.fpaths.explorer;

import org.jspecify.annotations.NullMarked;
