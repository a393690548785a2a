/** Reads XYZ trajectories, plain and extended. */
@NullMarked
package org.visco.fit.read.xyz;

import org.jspecify.annotations.NullMarked;
