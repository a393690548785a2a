/** Measures the fluids of a user's deck, finds its traps, and reports on them. */
@NullMarked
package org.visco.engines.check;

import org.jspecify.annotations.NullMarked;
