/**
 * The paper's seven families. {@link io.github.fpaths.families.Families} is the way in; each
 * subpackage holds one section of the paper, and is not for users.
 */
@NullMarked
package io.github.fpaths.families;

import org.jspecify.annotations.NullMarked;
