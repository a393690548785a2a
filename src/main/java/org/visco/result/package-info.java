/** What a job gives back, described but not drawn: numbers, tables, plots and methods. */
@NullMarked
package org.visco.result;

import org.jspecify.annotations.NullMarked;
