/** The start-up of Couette flow, and its diagnostics. */
@NullMarked
package org.visco.measure.couette;

import org.jspecify.annotations.NullMarked;
