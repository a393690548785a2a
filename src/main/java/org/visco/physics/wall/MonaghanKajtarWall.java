package org.visco.physics.wall;

import java.util.List;
import java.util.OptionalDouble;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.physics.Fluid;
import org.visco.physics.Force;
import org.visco.physics.Kernel;
import org.visco.physics.Pair;
import org.visco.physics.Rates;
import org.visco.physics.lattice.Lattice;

/**
 * The boundary force of Monaghan and Kajtar, Comput. Phys. Commun. 180 (2009) 1811, as PySPH has
 * it. A wall particle gives a fluid one the acceleration (K/β) w/r · 2 m_j/(m_i + m_j) away from
 * itself, where w = (1 + 5q/2 + 2q²)(2 − q)⁵ and q is r over the smoothing length.
 *
 * <p>Nothing else acts between wall and fluid, and one layer of wall particles is enough. The force
 * has no friction, and needs an integrated density.
 *
 * @param given K/β over c0², if it was given
 */
public record MonaghanKajtarWall(OptionalDouble given) implements Wall {
  /** By default a wall bears this share of ρ c0² a spacing away, as at the foot of a usual tank. */
  private static final double USUAL_PRESSURE = 0.01;

  /** The most that w can be. */
  private static final double PEAK = 32;

  private static final double STEPS_A_RADIAN = 2.5;

  public static MonaghanKajtarWall of(Settings settings) {
    return new MonaghanKajtarWall(settings.given(Parameter.WALL_FORCE));
  }

  @Override
  public String name() {
    return "monaghan-kajtar";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.WALL_FORCE);
  }

  @Override
  public String description() {
    return "only repelled the fluid, with Monaghan and Kajtar's force";
  }

  @Override
  public boolean onlyRepels() {
    return true;
  }

  @Override
  public boolean hasFriction() {
    return false;
  }

  /** K/β, in m²/s². */
  public double strength(Fluid fluid) {
    return given.isPresent()
        ? given.getAsDouble() * fluid.c0() * fluid.c0()
        : bearing(fluid, USUAL_PRESSURE * fluid.rho() * fluid.c0() * fluid.c0());
  }

  /** The strength with which one flat layer holds a pressure off at one spacing. */
  private static double bearing(Fluid fluid, double pressure) {
    double h = fluid.spacing();
    double push =
        Lattice.simple(fluid.dim()).neighbours(fluid.reach() / h).stream()
            .filter(site -> Math.rint(site[1]) == 1)
            .mapToDouble(site -> 1 + site[0] * site[0] + site[2] * site[2])
            .map(squared -> shape(fluid, Expr.of(h * Math.sqrt(squared))).value() / squared)
            .sum();
    return pressure / (fluid.rho() * push);
  }

  @Override
  public void addRates(Pair pair, Rates rates) {

    Expr share = pair.j().mass().times(2).over(pair.i().mass().plus(pair.j().mass()));
    Expr size = shape(pair.fluid(), pair.distance()).times(strength(pair.fluid())).times(share);
    rates.addForce(Force.central(size.times(pair.oneIsWall()).over(pair.distanceSquared())));
  }

  /** From the stiffness between wall particles that are half a spacing away on every side. */
  @Override
  public double longestStep(Fluid fluid) {
    double stiffness = 2 * fluid.dim() * PEAK * strength(fluid) / Math.pow(fluid.spacing() / 2, 2);
    return 1 / (STEPS_A_RADIAN * Math.sqrt(stiffness));
  }

  private static Expr shape(Fluid fluid, Expr r) {
    Expr q = r.times(1 / Math.min(fluid.smoothingLength(), fluid.reach() / 2));
    return q.times(2).plus(2.5).times(q).plus(1).times(Kernel.left(q, 2).pow(5));
  }
}
