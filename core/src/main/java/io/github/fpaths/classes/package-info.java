/** Sets of objects: what every class offers, and what a family in bijection with F-paths adds. */
@NullMarked
package io.github.fpaths.classes;

import org.jspecify.annotations.NullMarked;
