/** Reads what LAMMPS writes. */
@NullMarked
package org.visco.fit.read.lammps;

import org.jspecify.annotations.NullMarked;
