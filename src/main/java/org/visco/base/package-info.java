/** What every other package needs: failures, warnings, progress, numbers as text, and the disk. */
@NullMarked
package org.visco.base;

import org.jspecify.annotations.NullMarked;
