/** Flow curves, of a sample or of a particle fluid, and the laws that are fitted to them. */
@NullMarked
package org.visco.fluid.rheology;

import org.jspecify.annotations.NullMarked;
