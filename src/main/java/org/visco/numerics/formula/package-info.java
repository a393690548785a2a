/**
 * Formulas over particles and their neighbours, compiled to loops: Vector API code, or its scalar
 * twin. This package knows no physics.
 */
@NullMarked
package org.visco.numerics.formula;

import org.jspecify.annotations.NullMarked;
