/** Quantities and their units. */
@NullMarked
package org.visco.base.units;

import org.jspecify.annotations.NullMarked;
