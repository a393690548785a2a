/** Reads the points of VTK files, legacy and XML, and the indexes that list them. */
@NullMarked
package org.visco.fit.read.vtk;

import org.jspecify.annotations.NullMarked;
