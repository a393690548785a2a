/** A fluid with rigid beads, beside the same without them. */
@NullMarked
package org.visco.measure.suspension;

import org.jspecify.annotations.NullMarked;
