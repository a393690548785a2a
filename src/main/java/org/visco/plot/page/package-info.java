/** Draws a report as one HTML page. */
@NullMarked
package org.visco.plot.page;

import org.jspecify.annotations.NullMarked;
