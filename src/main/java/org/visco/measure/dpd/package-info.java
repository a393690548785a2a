/** The thermal experiments: a driven flow, and the Green-Kubo integral at rest. */
@NullMarked
package org.visco.measure.dpd;

import org.jspecify.annotations.NullMarked;
