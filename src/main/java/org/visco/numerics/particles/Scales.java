package org.visco.numerics.particles;

import java.util.Map;

/**
 * The usual sizes of a simulation's numbers, which keep single precision within its range. They
 * need be right only to some orders of magnitude, and a field that is left out counts as 1.
 */
public record Scales(double length, Map<Field, Double> sizes) {}
