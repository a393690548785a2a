package org.visco.physics.wall;

import java.util.List;
import java.util.OptionalDouble;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.physics.Fluid;
import org.visco.physics.Force;
import org.visco.physics.Kernel;
import org.visco.physics.Pair;
import org.visco.physics.Rates;

/**
 * Rigid beads that only repel. A bead and a fluid particle both have the radius R = h/2, and push
 * with F = (16/15) E δ √(δ R/2) at overlap δ, as in LAMMPS's {@code smd/hertz}.
 *
 * @param given E, if it was given
 * @param speed of the flow, which is the fastest collision that the time step must resolve
 */
public record HertzWall(OptionalDouble given, double speed) implements Wall {
  /**
   * They grip a fluid whose pressure is this share of ρ c0², which may dent them by so many
   * spacings.
   */
  private static final double GRIPPING = 0.007;

  private static final double DENT = 1e-3;

  private static final double STEPS_A_RADIAN = 2.5;

  /** Contacts are resolved for impacts up to this share of c0, however slow the flow. */
  private static final double LEAST_IMPACT = 0.005;

  public static HertzWall of(Settings settings) {
    return new HertzWall(settings.given(Parameter.STIFFNESS), settings.number(Parameter.U0));
  }

  /** The stiffness at which the pressure that they need to grip barely dents them. */
  public static double stiffnessFor(Fluid fluid) {
    double force =
        GRIPPING
            * fluid.rho()
            * fluid.c0()
            * fluid.c0()
            * Math.pow(fluid.spacing(), fluid.dim() - 1);
    return Text.round(force / (strength(fluid, 1) * Math.pow(DENT * fluid.spacing(), 1.5)), 3);
  }

  @Override
  public String name() {
    return "hertz";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.STIFFNESS);
  }

  @Override
  public Settings complete(Settings settings) {
    return settings.with(Parameter.STIFFNESS, stiffness(Fluid.of(settings)));
  }

  @Override
  public String description() {
    return "were rigid beads with a Hertz contact";
  }

  @Override
  public boolean onlyRepels() {
    return true;
  }

  @Override
  public boolean suitsAnyShape() {
    return false;
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    Expr overlap = Kernel.left(pair.distance(), pair.fluid().spacing());
    Expr size =
        overlap.times(overlap.sqrt()).times(strength(pair.fluid(), stiffness(pair.fluid())));
    rates.addForce(
        Force.central(size.times(pair.oneIsWall()).over(pair.distance()).over(pair.i().mass())));
  }

  /** From the stiffness at the deepest overlap of an impact: contacts come and go between looks. */
  @Override
  public double longestStep(Fluid fluid) {
    double impact = Math.max(speed, LEAST_IMPACT * fluid.c0());
    double perMass = strength(fluid, stiffness(fluid)) / fluid.mass();
    double overlap = Math.pow(1.25 * impact * impact / perMass, 0.4);
    return 1 / (STEPS_A_RADIAN * Math.sqrt(1.5 * perMass * Math.sqrt(overlap)));
  }

  /**
   * A 2D particle weighs a metre of depth and a 3D one a spacing, so the default in 3D is scaled by
   * h over a metre: the contact is then as hard, and the time step as long.
   */
  private double stiffness(Fluid fluid) {
    return given.orElse(
        Settings.reference().number(Parameter.STIFFNESS)
            * (fluid.dim() == 3 ? fluid.spacing() : 1));
  }

  private static double strength(Fluid fluid, double stiffness) {
    return 16.0 / 15 * stiffness * Math.sqrt(fluid.spacing() / 4);
  }
}
