package org.visco.physics.tahini;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Force;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Rates;

/**
 * The bond that makes tahini seize, from Perry (2020): a Lennard-Jones force, taken as an
 * acceleration with the depth ε and σ = h/1.122, and weighted by exp(−12 (w_i + w_j − 1)²). Two
 * particles of unequal mass share it so that their momentum is kept.
 */
public record WaterBond() implements Part {
  /** The water content of a particle. */
  public static final Field WATER = Field.scalar("WATER");

  /** Perry's ε in m²/s², for a bowl whose radius times gravity is 1 m²/s². */
  private static final double USUAL_DEPTH = 0.5;

  private static final double SPACING_OVER_SIGMA = 1.122;
  private static final double SHARPNESS = 12;

  /** The weight of the bond between two fluid particles, from 0 to 1. */
  public static Expr weight(Pair pair) {
    return pair.mean(WATER).times(2).minus(1).squared().times(SHARPNESS).expOfNegative();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.WATER, Parameter.BOND_ENERGY);
  }

  @Override
  public Settings complete(Settings settings) {
    if (settings.has(Parameter.BOND_ENERGY) && !settings.has(Parameter.WATER)) {
      throw settings.refuse(Parameter.BOND_ENERGY, "needs a fluid with water");
    }
    return settings;
  }

  @Override
  public boolean isActive(Fluid fluid) {
    return fluid.holdsWater();
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    Expr share = pair.j().mass().times(2).over(pair.i().mass().plus(pair.j().mass()));
    rates.addForce(Force.central(lennardJones(pair, 2, -1).times(share)));
  }

  /** Twice the frequency at which the bonds, as stiff as they now are, shake the particle. */
  @Override
  public Expr fastestRate(Pair pair) {
    return lennardJones(pair, 26, -7).abs().sum().sqrt().times(2);
  }

  /** 24 ε (a (σ/r)¹² + b (σ/r)⁶) / r², weighted. */
  private static Expr lennardJones(Pair pair, double a, double b) {
    double sigma = pair.fluid().spacing() / SPACING_OVER_SIGMA;
    Expr inReach =
        Expr.ifLess(pair.distance(), Expr.of(pair.fluid().reach()), pair.bothFluid(), Expr.ZERO);
    // Two wall particles may be in one place, where these powers would overflow a float.
    Expr inverse2 = inReach.over(pair.distance()).squared();
    Expr ratio6 = inverse2.times(sigma * sigma).pow(3);
    Expr value = ratio6.times(a).plus(b).times(ratio6).times(inverse2).times(weight(pair));
    double depth = pair.fluid().settings().numberOr(Parameter.BOND_ENERGY, USUAL_DEPTH);
    return value.times(inReach).times(24 * depth);
  }

  /** Its depth is an acceleration, and does not follow the mass. */
  @Override
  public boolean allowsMassScaling(Fluid fluid) {
    return false;
  }
}
