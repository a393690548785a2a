/** The flow rate that a body force drives along walls: in a film, a pipe or a plain channel. */
@NullMarked
package org.visco.measure.duct;

import org.jspecify.annotations.NullMarked;
