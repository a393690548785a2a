/** The jobs that fit a flow curve, make a fluid and validate one, with their reports. */
@NullMarked
package org.visco.fluid.job;

import org.jspecify.annotations.NullMarked;
