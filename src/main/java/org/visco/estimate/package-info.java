/** The numbers of a measurement, and the estimators that experiments and fits share. */
@NullMarked
package org.visco.estimate;

import org.jspecify.annotations.NullMarked;
