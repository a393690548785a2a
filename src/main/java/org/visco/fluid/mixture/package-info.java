/** Several fluids in one run: what they share, and how well they flow side by side. */
@NullMarked
package org.visco.fluid.mixture;

import org.jspecify.annotations.NullMarked;
