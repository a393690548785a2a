/** Steps any set of parts, for any number of materials. It serves every experiment and scene. */
@NullMarked
package org.visco.physics.solver;

import org.jspecify.annotations.NullMarked;
