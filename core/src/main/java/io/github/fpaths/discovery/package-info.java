/**
 * From numbers to conjectures: equations for a sequence, its entries in the OEIS, and equal
 * statistics.
 */
@NullMarked
package io.github.fpaths.discovery;

import org.jspecify.annotations.NullMarked;
