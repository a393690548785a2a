/** Couette flow: its start-up with the diagnostics, and steady shear. */
@NullMarked
package org.visco.measure.couette;

import org.jspecify.annotations.NullMarked;
