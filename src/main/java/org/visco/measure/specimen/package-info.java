/** The particles of an experiment: how they are placed, and the beads and salt among them. */
@NullMarked
package org.visco.measure.specimen;

import org.jspecify.annotations.NullMarked;
