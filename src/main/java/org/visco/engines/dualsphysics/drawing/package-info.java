/** Follows GenCase's drawing commands, to learn where the fluid and its walls lie. */
@NullMarked
package org.visco.engines.dualsphysics.drawing;

import org.jspecify.annotations.NullMarked;
