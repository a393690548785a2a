/** Searches whose every try is a measurement. */
@NullMarked
package org.visco.numerics.search;

import org.jspecify.annotations.NullMarked;
