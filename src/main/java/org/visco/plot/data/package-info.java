/** Reads results back from their folders, and users' own tables, for plots and tables. */
@NullMarked
package org.visco.plot.data;

import org.jspecify.annotations.NullMarked;
