/** The tables that rheometers export, and plain ones like them. */
@NullMarked
package org.visco.fluid.rheometer;

import org.jspecify.annotations.NullMarked;
