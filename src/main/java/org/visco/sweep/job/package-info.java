/** The job of a sweep, and its report. */
@NullMarked
package org.visco.sweep.job;

import org.jspecify.annotations.NullMarked;
