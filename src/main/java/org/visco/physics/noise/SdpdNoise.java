package org.visco.physics.noise;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Rates;
import org.visco.physics.Variable;
import org.visco.physics.viscosity.EspanolViscosity;

/**
 * The random force that balances {@link EspanolViscosity} at a temperature: √(4 kT γ / dt) W e,
 * with γ the pair's friction, and W a symmetric random tensor of variance 1 on its diagonal and ½
 * off it.
 */
public record SdpdNoise() implements Part {
  public static final double BOLTZMANN = 1.380649e-23;

  /** The elements of a symmetric tensor in 2D and in 3D. */
  private static final int PLANE = 3;

  private static final int SPACE = 6;

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.TEMPERATURE);
  }

  @Override
  public boolean isActive(Fluid fluid) {
    return fluid.get(Parameter.TEMPERATURE) > 0;
  }

  @Override
  public Settings complete(Settings settings) {
    boolean balanced =
        List.of("", "laminar", new EspanolViscosity().name())
            .contains(settings.text(Parameter.VISCOSITY));
    if (!balanced && settings.number(Parameter.TEMPERATURE) > 0) {
      throw settings.refuse(
          Parameter.VISCOSITY,
          "is not possible with a temperature: the noise balances the scheme's own viscosity");
    }
    return settings;
  }

  @Override
  public double thermalEnergy(Fluid fluid) {
    return BOLTZMANN * fluid.get(Parameter.TEMPERATURE);
  }

  @Override
  public void beforeStep(Particles particles, long seed, long step) {
    PairNoise.draw(particles, seed, step, particles.has(Field.Z) ? SPACE : PLANE);
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    int dim = pair.fluid().dim();
    Expr size =
        EspanolViscosity.rate(pair)
            .times(pair.grip())
            .times(pair.slope())
            .over(pair.i().mass())
            .over(pair.distanceSquared())
            .sqrt();
    Vec kick =
        Vec.of(
            dim, row -> Vec.of(dim, column -> element(pair, row, column)).dot(pair.separation()));
    rates.addAcceleration(
        kick.times(size)
            .sum()
            .times(Variable.NOISE_SCALE.value())
            .times(2 * Math.sqrt(thermalEnergy(pair.fluid()))));
  }

  private static Expr element(Pair pair, int row, int column) {
    int larger = Math.max(row, column);
    return PairNoise.of(pair, larger * (larger + 1) / 2 + Math.min(row, column))
        .times(row == column ? 1 : Math.sqrt(0.5));
  }

  @Override
  public boolean addsNoise(Fluid fluid) {
    return fluid.get(Parameter.TEMPERATURE) > 0;
  }
}
