/** Particle storage, neighbour search and threads. This package knows no forces. */
@NullMarked
package org.visco.numerics.particles;

import org.jspecify.annotations.NullMarked;
