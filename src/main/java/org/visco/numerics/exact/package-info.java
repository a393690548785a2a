/** Closed forms. */
@NullMarked
package org.visco.numerics.exact;

import org.jspecify.annotations.NullMarked;
