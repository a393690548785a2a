package org.visco.physics.dpd;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.PressureForce;
import org.visco.physics.Variable;
import org.visco.physics.noise.PairNoise;

/**
 * The conservative and the random force of Groot and Warren, J. Chem. Phys. 107 (1997) 4423: with w
 * = 1 − r, a w + √(2 γ kT / dt) w ξ along e.
 */
public record DpdRepulsion() implements PressureForce {
  /** Thermal motion uses up the margin of the neighbour lists twice as fast as a flow. */
  private static final double SKIN = 0.6;

  @Override
  public String name() {
    return "dpd";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.REPULSION, Parameter.KT);
  }

  @Override
  public void beforeStep(Particles particles, long seed, long step) {
    PairNoise.draw(particles, seed, step);
  }

  @Override
  public Expr repulsion(Pair pair) {
    Fluid fluid = pair.fluid();
    double amplitude = Math.sqrt(2 * fluid.get(Parameter.FRICTION) * fluid.get(Parameter.KT));
    return PairNoise.of(pair)
        .times(Variable.NOISE_SCALE.value())
        .times(amplitude)
        .plus(fluid.get(Parameter.REPULSION));
  }

  @Override
  public double thermalEnergy(Fluid fluid) {
    return fluid.get(Parameter.KT);
  }

  @Override
  public double skin() {
    return SKIN;
  }

  @Override
  public boolean addsNoise(Fluid fluid) {
    return true;
  }

  @Override
  public boolean makesAGas() {
    return true;
  }
}
