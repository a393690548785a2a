/**
 * Long forced flows of disordered particles: shear, diagonal shear, the four-roll mill and a
 * channel.
 */
@NullMarked
package org.visco.measure.flow;

import org.jspecify.annotations.NullMarked;
