/** The damping of a wave on a free surface. */
@NullMarked
package org.visco.measure.wave;

import org.jspecify.annotations.NullMarked;
