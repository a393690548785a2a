/** A fluid between two plates, which several experiments share. */
@NullMarked
package org.visco.measure.plates;

import org.jspecify.annotations.NullMarked;
