/** The mean of a series in time, its error and its drift; and correlations. */
@NullMarked
package org.visco.numerics.series;

import org.jspecify.annotations.NullMarked;
