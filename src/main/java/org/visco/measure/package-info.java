/** Chooses the experiment that suits a condition, and runs it. */
@NullMarked
package org.visco.measure;

import org.jspecify.annotations.NullMarked;
