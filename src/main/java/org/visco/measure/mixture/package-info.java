/** What can be mixed into the fluid of any experiment: rigid beads, and salt. */
@NullMarked
package org.visco.measure.mixture;

import org.jspecify.annotations.NullMarked;
