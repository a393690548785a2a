/** Runs an export in the user's own build of its engine, beside the same runs in Visco. */
@NullMarked
package org.visco.engines.run;

import org.jspecify.annotations.NullMarked;
