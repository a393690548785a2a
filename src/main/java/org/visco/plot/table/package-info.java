/** Tables for print, as Markdown, LaTeX and CSV. */
@NullMarked
package org.visco.plot.table;

import org.jspecify.annotations.NullMarked;
