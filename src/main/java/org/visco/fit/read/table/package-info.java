/** Reads tables as spreadsheets and scripts write them. */
@NullMarked
package org.visco.fit.read.table;

import org.jspecify.annotations.NullMarked;
