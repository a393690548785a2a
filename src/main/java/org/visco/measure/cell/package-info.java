/** A fluid between two plates: the cell that start-up and steady shear share. */
@NullMarked
package org.visco.measure.cell;

import org.jspecify.annotations.NullMarked;
