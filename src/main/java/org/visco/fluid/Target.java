package org.visco.fluid;

import java.util.Optional;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.fluid.rheology.CurveTarget;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.PlainFluid;
import org.visco.physics.law.RegularisedLaw;
import org.visco.physics.wall.Walls;

/**
 * The viscosity that a fluid is to have.
 *
 * @param nu in m²/s; for DPD without a bead size, in reduced units
 * @param match which measurement is to give it
 * @param settings what is fixed. {@code U0} and {@code d} are the highest speed and the narrowest
 *     gap of the production run
 * @param kelvin the temperature, which only the mapping of DPD's units needs
 * @param source where the viscosity comes from, or empty
 * @param curve the whole flow curve, for a fluid that is not Newtonian; nu is then one point of it
 * @param boundaries those of the production run
 */
public record Target(
    double nu,
    Match match,
    Settings settings,
    double kelvin,
    String source,
    Optional<CurveTarget> curve,
    Boundaries boundaries) {
  /** The usual scheme for a flow curve: the one whose engine takes a law. */
  public static final String CURVE_SCHEME = "lammps-rheo";

  private static final double ROOM_KELVIN = 293.15;

  /** The measurement that a fluid is calibrated on. */
  public enum Match {
    STARTUP,
    SHEARED,
    /** All three periodic flows at once. */
    FLOWS
  }

  public Target {
    if (!(nu >= 1e-15 && nu <= 1e6)) {
      throw new BadInputException(
          "nu = " + Text.number(nu) + " is out of range: it must be from 1e-15 to 1e6 m²/s");
    }
    PlainFluid.require(settings, "fluid");
    if (!Walls.of(settings).hasFriction()) {
      throw settings.refuse(
          Parameter.WALL,
          "has no friction, so no fluid can be calibrated between such walls. Leave it out, and"
              + " then measure the card with it");
    }
  }

  /** The target of a Newtonian fluid. */
  public Target(double nu, Match match, Settings settings, double kelvin, String source) {
    this(nu, match, settings, kelvin, source, Optional.empty(), Boundaries.USUAL);
  }

  /**
   * A flow curve. Unless the settings say otherwise, the scheme is RHEO's.
   *
   * @param first the law that the particles start from, and that calibration scales
   */
  public static Target of(CurveTarget curve, RegularisedLaw first, Settings settings) {
    Settings all =
        settings
            .only(
                each -> each == Parameter.CUTOFF_RATE || !RegularisedLaw.PARAMETERS.contains(each))
            .overriddenBy(first.law().settings())
            .withDefault(Parameter.CUTOFF_RATE, first.cutoff())
            .withDefault(Parameter.SCHEME, CURVE_SCHEME);
    double nu = curve.law().viscosity(curve.rates().high()) / all.number(Parameter.RHO);
    return new Target(nu, Match.SHEARED, all, ROOM_KELVIN, "", Optional.of(curve), Boundaries.USUAL)
        .within(Boundaries.USUAL);
  }

  /** A start-up viscosity. */
  public static Target of(double nu, Settings settings) {
    return new Target(nu, Match.STARTUP, settings, ROOM_KELVIN, "").within(Boundaries.USUAL);
  }

  /** With more that is known of its run. A factor in the settings is one of the run's walls too. */
  public Target within(Boundaries more) {
    Settings walls =
        Boundaries.of(settings.without(Parameter.FLOW), false)
            .walls()
            .overriddenBy(boundaries.walls());
    Boundaries all =
        new Boundaries(walls, boundaries.surface(), boundaries.flow(), boundaries.scene())
            .overriddenBy(more);
    return new Target(
        nu, match, settings.without(Parameter.WALL_FACTOR), kelvin, source, curve, all);
  }

  /** The same with other settings. */
  public Target fixing(Settings other) {
    return new Target(nu, match, other, kelvin, source, curve, boundaries);
  }

  public Target matching(Match other) {
    return new Target(nu, other, settings, kelvin, source, curve, boundaries);
  }

  public Target at(double temperature) {
    return new Target(nu, match, settings, temperature, source, curve, boundaries);
  }

  public Target from(String where) {
    return new Target(nu, match, settings, kelvin, where, curve, boundaries);
  }
}
