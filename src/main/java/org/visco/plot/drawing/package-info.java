/** Outlines and text at their final places, and the three formats that they are saved in. */
@NullMarked
package org.visco.plot.drawing;

import org.jspecify.annotations.NullMarked;
