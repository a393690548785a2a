/** Reads PySPH's output, as NumPy archives and as HDF5. */
@NullMarked
package org.visco.fit.read.pysph;

import org.jspecify.annotations.NullMarked;
