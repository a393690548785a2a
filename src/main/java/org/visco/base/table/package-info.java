/** Tables as files. */
@NullMarked
package org.visco.base.table;

import org.jspecify.annotations.NullMarked;
