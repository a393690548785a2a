package org.visco.physics.tahini;

import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Force;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Particle;
import org.visco.physics.Rates;
import org.visco.physics.pressure.AdamiPressure;

/**
 * Makes {@link AdamiPressure} see each wall particle at its rest volume, whatever its density. The
 * tahini model does so: it finds the volume of the paste again at each step, and never that of the
 * bowl or the spoon. Its continuity equation still takes mass over density.
 */
public record FixedWallVolume() implements Part {
  /** Whether a fluid has the pressure force that it changes. */
  public static boolean suits(Fluid fluid) {
    return fluid.parts().contains(new AdamiPressure());
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    Pair fixed =
        new Pair(
            pair.fluid(),
            atRestIfWall(pair.i()),
            atRestIfWall(pair.j()),
            pair.separation(),
            pair.velocity(),
            pair.coupled());
    AdamiPressure pressure = new AdamiPressure();
    Expr change = pressure.repulsion(fixed).minus(pressure.repulsion(pair));
    rates.addForce(Force.central(change.times(pair.slope())));
  }

  private static Particle atRestIfWall(Particle particle) {
    Expr atRest = particle.mass().over(particle.get(Field.REST_DENSITY));
    Expr volume = Expr.ifLess(Expr.ZERO, particle.isFluid(), particle.volume(), atRest);
    return field -> field.equals(Field.VOLUME) ? volume : particle.get(field);
  }
}
