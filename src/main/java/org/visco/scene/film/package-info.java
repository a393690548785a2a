/** Draws a scene's frames. */
@NullMarked
package org.visco.scene.film;

import org.jspecify.annotations.NullMarked;
