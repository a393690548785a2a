/** The force that presses a drop between two plates. */
@NullMarked
package org.visco.measure.squeeze;

import org.jspecify.annotations.NullMarked;
