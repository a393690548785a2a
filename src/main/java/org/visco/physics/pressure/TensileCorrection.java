package org.visco.physics.pressure;

import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Force;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Particle;
import org.visco.physics.Rates;
import org.visco.physics.kernel.CubicKernel;

/**
 * Monaghan's tensile correction, which DualSPHysics adds with the cubic kernel: m_j (R_i + R_j) f⁴
 * G, with f = W/W(H/3), and R = 0.2 |p|/ρ² under tension and 0.01 p/ρ² under pressure.
 */
public record TensileCorrection() implements Part {
  private static final double UNDER_TENSION = -0.2;
  private static final double UNDER_PRESSURE = 0.01;

  @Override
  public boolean isActive(Fluid fluid) {
    return fluid.kernel() instanceof CubicKernel;
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    Expr stress = stress(pair.i()).plus(stress(pair.j()));
    rates.addForce(
        Force.central(stress.times(pair.crowding()).times(pair.j().mass()).times(pair.slope())));
  }

  private static Expr stress(Particle particle) {
    Expr own = particle.get(Field.PRESSURE_OVER_RHO2);
    return own.times(UNDER_TENSION).max(own.times(UNDER_PRESSURE));
  }
}
