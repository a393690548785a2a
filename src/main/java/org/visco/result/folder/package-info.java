/** An output folder that replaces only Visco's own files. */
@NullMarked
package org.visco.result.folder;

import org.jspecify.annotations.NullMarked;
