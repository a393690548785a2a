/** The jobs that draw and tabulate saved results. */
@NullMarked
package org.visco.plot.job;

import org.jspecify.annotations.NullMarked;
