/** A DualSPHysics case as text: its elements, its variables and their formulas. */
@NullMarked
package org.visco.engines.dualsphysics.xml;

import org.jspecify.annotations.NullMarked;
