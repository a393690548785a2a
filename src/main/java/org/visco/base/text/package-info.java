/** Any text file, line by line and number by number, in bounded memory. */
@NullMarked
package org.visco.base.text;

import org.jspecify.annotations.NullMarked;
