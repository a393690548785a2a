package org.visco.numerics.exact;

import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;

/**
 * A small wave on a deep, viscous liquid. Its amplitude goes as exp(s t), where (s + 2 ν k²)² + g k
 * = 4 ν² k³ √(k² + s/ν): Lamb, Hydrodynamics, section 349.
 */
public record GravityWave(double wavenumber, double gravity) {
  /** A little above this ν k²/ω, the surface creeps back and no longer swings. */
  private static final double THICKEST = 1.2;

  private static final int NEWTON_STEPS = 40;

  /** ω, the angular frequency without viscosity. */
  public double frequency() {
    return Math.sqrt(gravity * wavenumber);
  }

  /** ν k²/ω. */
  public double thickness(double nu) {
    return nu * wavenumber * wavenumber / frequency();
  }

  /** s, for a liquid that is thin enough to swing. */
  public Complex rate(double nu) {
    double theta = thickness(nu);
    Complex s = new Complex(-2 * theta / (1 + 2 * theta), 1 / (1 + theta));
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Complex shifted = s.add(2 * theta);
      Complex root = s.divide(theta).add(1).sqrt();
      Complex miss = shifted.multiply(shifted).add(1).subtract(root.multiply(4 * theta * theta));
      s =
          s.subtract(
              miss.divide(shifted.multiply(2).subtract(root.reciprocal().multiply(2 * theta))));
    }
    return s.multiply(frequency());
  }

  /** The viscosity at which the amplitude falls at this rate; empty if no wave that swings does. */
  public OptionalDouble viscosity(double damping) {
    double most = THICKEST / thickness(1);
    UnivariateFunction miss = share -> rate(share * most).getReal() + damping;
    double least = 1e-9;
    return miss.value(least) > 0 && miss.value(1) < 0
        ? OptionalDouble.of(most * new BrentSolver(1e-12).solve(200, miss, least, 1))
        : OptionalDouble.empty();
  }
}
