/** Chooses plots and tables from saved numbers: their columns, groups, units and rounding. */
@NullMarked
package org.visco.plot;

import org.jspecify.annotations.NullMarked;
