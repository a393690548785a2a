package org.visco.engines.deck;

import java.util.function.DoubleUnaryOperator;

/**
 * What makes a fluid faster than any speed that its deck prescribes, such as a fall or a squeeze.
 *
 * @param cause completes "the fluid can reach 2 m/s", as in "in a fall of 0.2 m"
 * @param speed the top speed in m/s, from the fluid's viscosity in m²/s. It is not a number where
 *     the deck does not bound it
 */
public record Drive(Place place, String cause, DoubleUnaryOperator speed) {}
