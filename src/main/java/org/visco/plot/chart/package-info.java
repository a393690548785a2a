/** Draws plots, and saves them as PNG, SVG and PDF. */
@NullMarked
package org.visco.plot.chart;

import org.jspecify.annotations.NullMarked;
