package org.visco.physics.wall;

import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.physics.Fluid;
import org.visco.physics.Force;
import org.visco.physics.Kernel;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Rates;
import org.visco.physics.lattice.Lattice;

/**
 * The boundary force of Monaghan and Kajtar, Comput. Phys. Commun. 180 (2009) 1811, as PySPH has
 * it. A wall particle gives a fluid one the acceleration (K/β) w/r · 2 m_j/(m_i + m_j) away from
 * itself, where w = (1 + 5q/2 + 2q²)(2 − q)⁵ and q is r over the smoothing length.
 *
 * <p>A scene uses {@link Wall#MONAGHAN_KAJTAR}, which turns off all else between wall and fluid,
 * and adds this part to its model. One layer of wall particles is enough. The force has no
 * friction, and needs an integrated density.
 *
 * @param strength K/β, in m²/s²
 */
public record MonaghanKajtar(double strength) implements Part {
  /** By default a wall bears this share of ρ c0² a spacing away, as at the foot of a usual tank. */
  private static final double USUAL_PRESSURE = 0.01;

  /** The most that w can be. */
  private static final double PEAK = 32;

  private static final double STEPS_A_RADIAN = 2.5;

  /** The force that {@code wall-force} asks for, or else the usual one. */
  public static MonaghanKajtar of(Fluid fluid, Settings settings) {
    return settings.has(Parameter.WALL_FORCE)
        ? new MonaghanKajtar(settings.number(Parameter.WALL_FORCE) * fluid.c0() * fluid.c0())
        : bearing(fluid, USUAL_PRESSURE * fluid.rho() * fluid.c0() * fluid.c0());
  }

  /** The force with which one flat layer holds a pressure off at one spacing. */
  public static MonaghanKajtar bearing(Fluid fluid, double pressure) {
    double h = fluid.spacing();
    double push =
        Lattice.simple(fluid.dim()).neighbours(fluid.reach() / h).stream()
            .filter(site -> Math.rint(site[1]) == 1)
            .mapToDouble(site -> 1 + site[0] * site[0] + site[2] * site[2])
            .map(squared -> shape(fluid, Expr.of(h * Math.sqrt(squared))).value() / squared)
            .sum();
    return new MonaghanKajtar(pressure / (fluid.rho() * push));
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    Expr oneIsWall = pair.i().isFluid().minus(pair.j().isFluid()).abs();
    Expr share = pair.j().mass().times(2).over(pair.i().mass().plus(pair.j().mass()));
    Expr size = shape(pair.fluid(), pair.distance()).times(strength).times(share);
    rates.addForce(Force.central(size.times(oneIsWall).over(pair.distanceSquared())));
  }

  @Override
  public Expr fastestRate(Pair pair) {
    return Expr.of(1 / longestStep(pair.fluid()));
  }

  /** From the stiffness between wall particles that are half a spacing away on every side. */
  public double longestStep(Fluid fluid) {
    double stiffness = 2 * fluid.dim() * PEAK * strength / Math.pow(fluid.spacing() / 2, 2);
    return 1 / (STEPS_A_RADIAN * Math.sqrt(stiffness));
  }

  private static Expr shape(Fluid fluid, Expr r) {
    Expr q = r.times(1 / Math.min(fluid.smoothingLength(), fluid.reach() / 2));
    return q.times(2).plus(2.5).times(q).plus(1).times(Kernel.left(q, 2).pow(5));
  }
}
