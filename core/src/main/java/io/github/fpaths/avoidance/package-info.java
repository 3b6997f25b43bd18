/**
 * Classes of permutations and of inversion sequences that avoid any patterns, and Wilf equivalence.
 */
@NullMarked
package io.github.fpaths.avoidance;

import org.jspecify.annotations.NullMarked;
