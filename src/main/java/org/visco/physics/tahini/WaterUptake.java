package org.visco.physics.tahini;

import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Rates;

/**
 * How far the paste has got in taking up each particle of water: ds/dt = k min(1, Σ (1 − r²/H²)(1 −
 * w_j/w_max)), over the paste around it. At s = 1 the scene hands its mass to that paste. The
 * weight is flatter than a kernel, because a drop that lands comes to rest nearly two spacings off.
 *
 * @param rate k
 */
public record WaterUptake(double rate) implements Part {
  /** 1 for a particle of water, and 0 for paste. */
  public static final Field DROP = Field.scalar("DROP");

  /** s. */
  public static final Field SOAKED = Field.scalar("SOAKED");

  /** Σ V_j W: 1 deep in the fluid, about 0.75 at its surface, and less in spray. */
  public static final Field COVER = Field.scalar("COVER");

  /** The w of a particle of water, at which its bond with any paste weighs under 1e-20. */
  public static final double CONTENT_OF_A_DROP = 3;

  /** w_max. Paste this wet takes no more, which bounds its swelling. */
  public static final double SATURATED = 1.5;

  private static final Field RATE = Field.scalar("SOAKING_RATE");

  /** 1 if both are paste, else 0. */
  public static Expr bothPaste(Pair pair) {
    return pair.bothFluid()
        .times(Expr.ONE.minus(pair.i().get(DROP)))
        .times(Expr.ONE.minus(pair.j().get(DROP)));
  }

  /** Other water is beyond saturation, and so counts for nothing. */
  @Override
  public void addRates(Pair pair, Rates rates) {
    Expr thirst = Expr.ONE.minus(pair.j().get(WaterBond.WATER).times(1 / SATURATED)).positivePart();
    Expr near = Expr.ONE.minus(pair.distanceSquared().over(pair.reach().squared())).positivePart();
    Expr paste = near.times(pair.bothFluid()).times(thirst).sum().min(Expr.ONE);
    Fluid fluid = pair.fluid();
    Expr own =
        fluid.kernel().weight(Expr.ZERO, fluid.reach(), fluid.dim()).times(pair.i().volume());
    rates.stored().set(COVER, pair.weight().times(pair.j().volume()).sum().plus(own));
    rates.evolve(SOAKED, RATE, paste.times(pair.i().get(DROP)).times(rate));
  }
}
