/**
 * What all readers of runs share: which column is which, which particles count, and when a frame
 * is.
 */
@NullMarked
package org.visco.fit.read;

import org.jspecify.annotations.NullMarked;
