package org.visco.physics.lattice;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;

/**
 * Sound waves on the simple lattice, and the time steps at which they still die out. An integrator
 * that predicts the density feeds sound a little at each step, and in a thin fluid that can be more
 * than viscosity takes away, however well the step resolves the waves.
 */
public final class LatticeSound {
  /** The wavelengths that are tried, up to two spacings. */
  private static final int WAVES = 16;

  /** Each wave's frequency, and the rate at which it is damped. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Waves(double[] omega, double[] gamma) {}

  /** A forecast asks about one fluid many times. */
  private static final Map<Fluid, Waves> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

  private LatticeSound() {}

  /**
   * For a density that is right to second order at the time of the forces. A wave of frequency ω
   * then grows by (ω dt)⁴/4 a step, and viscosity at the rate γ takes γ dt/2.
   */
  public static double longestStep(Fluid fluid) {
    return least(fluid, (omega, gamma) -> Math.cbrt(2 * gamma / Math.pow(omega, 4)));
  }

  /** For a density that is half a step old, which makes a wave grow by (ω dt)²/4 a step. */
  public static double longestStepWithOldDensity(Fluid fluid) {
    return least(fluid, (omega, gamma) -> 2 * gamma / (omega * omega));
  }

  /**
   * Past this step, viscosity makes the shortest waves grow. A one-sided force acts whole on some
   * pairs.
   */
  public static double longestViscousStep(Fluid fluid) {
    return least(fluid, (omega, gamma) -> 1 / gamma) / (LatticeSum.isOneSided(fluid) ? 2 : 1);
  }

  /** The rate at which viscosity damps the wave that it damps most. */
  public static double fastestDamping(Fluid fluid) {
    return 1 / least(fluid, (omega, gamma) -> 1 / gamma);
  }

  /** Past this step, no explicit integrator follows the fastest wave. */
  public static double longestAcousticStep(Fluid fluid) {
    return least(fluid, (omega, gamma) -> 2 / Math.abs(omega));
  }

  private static double least(Fluid fluid, DoubleBinaryOperator step) {
    Waves waves = KNOWN.computeIfAbsent(fluid, LatticeSound::waves);
    return IntStream.range(0, WAVES)
        .filter(k -> waves.omega[k] != 0)
        .mapToDouble(k -> step.applyAsDouble(waves.omega[k], waves.gamma[k]))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Waves waves(Fluid mixture) {
    Fluid fluid = LatticeSum.settled(mixture.among(List.of()), Lattice.simple(mixture.dim()));
    double h = fluid.spacing();
    double creep = LatticeSum.CREEP * fluid.c0();
    double[] omega = new double[WAVES];
    double[] gamma = new double[WAVES];
    for (double[] offset : Lattice.simple(fluid.dim()).neighbours(fluid.get(Parameter.SUPPORT))) {
      Vec separation = Vec.of(offset[0], offset[1], offset[2]).times(h);
      // Neighbours come in opposite pairs, so a force on approaching ones counts half.
      Pair pair = LatticeSum.atRest(fluid, separation, Vec.of(creep, 0, 0));
      double damping = -fluid.viscousForce(pair).on(pair).x().value() / creep;
      double gradient = pair.slope().times(pair.j().volume()).value() * offset[0] * h;
      for (int k = 0; k < WAVES; k++) {
        double phase = Math.PI * (k + 1) / WAVES * offset[0];
        omega[k] += pair.i().get(Field.SOUND).value() * gradient * Math.sin(phase);
        gamma[k] += damping * (1 - Math.cos(phase));
      }
    }
    return new Waves(omega, gamma);
  }
}
