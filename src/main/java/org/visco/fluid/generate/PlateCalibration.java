package org.visco.fluid.generate;

import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Stages;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Target;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.measure.couette.StandInCells;
import org.visco.measure.plates.CouetteCell;
import org.visco.numerics.search.RootSearch;
import org.visco.physics.Fluid;
import org.visco.physics.solver.Execution;

/** Finds the coefficient that gives a viscosity between plates: at start-up, or in steady shear. */
final class PlateCalibration {
  /** How close the measured start-up viscosity must come; the aim is five times closer. */
  static final double TOLERANCE = 0.005;

  /** The least tolerance in steady shear, where the error bar itself is uncertain. */
  private static final double SHEARED_TOLERANCE = 0.01;

  private static final int USUAL_TRIES = 2;
  private static final int MOST_TRIES = 10;

  private final Target target;
  private final boolean sheared;

  PlateCalibration(Target target) {
    this.target = target;
    sheared = target.match() == Target.Match.SHEARED;
  }

  /**
   * The coefficient at which the lattice sum is a viscosity. A second viscous term adds its share.
   */
  static double coefficientFor(Settings cell, double nu) {
    Fluid fluid = Fluid.of(cell);
    double one = CouetteCell.of(cell.with(fluid.coefficient(), 1)).predictedViscosity();
    if (fluid.viscousTerms().size() == 1) {
      return nu / one;
    }
    double slope = CouetteCell.of(cell.with(fluid.coefficient(), 2)).predictedViscosity() - one;
    if (one - slope >= nu) {
      throw new NoAnswerException(
          "nu = "
              + Text.number(nu)
              + " m²/s is out of reach: the second viscous term alone gives "
              + Text.number(one - slope)
              + " m²/s. Lower its coefficient");
    }
    return (nu - one + slope) / slope;
  }

  /** The fluid with the coefficient of the lattice sum. */
  static Settings guess(Settings production, double nu) {
    return production.with(
        Fluid.of(production).coefficient(),
        Text.round(coefficientFor(StandInCells.startUp(production), nu), 5));
  }

  /** The same for a forecast, which leaves it to the calibration to refuse a target. */
  static Settings foreseen(Settings production, double nu) {
    try {
      return guess(production, nu);
    } catch (BadInputException | NoAnswerException outOfReach) {
      return production;
    }
  }

  /** The work of a usual calibration, in pairs, for a fluid at its first guess. */
  double effort(Settings guess) {
    return USUAL_TRIES
        * (sheared
            ? Viscometer.effortOfShear(StandInCells.sheared(guess))
            : Viscometer.effort(StandInCells.startUp(guess)));
  }

  Calibrated calibrate(Settings production, Execution execution) {
    Parameter coefficient = Fluid.of(production).coefficient();
    Settings unit = StandInCells.startUp(production);
    double value = coefficientFor(unit, target.nu());
    Settings cell = sheared ? StandInCells.sheared(production.with(coefficient, value)) : unit;
    Stages stages = new Stages(execution.progress(), USUAL_TRIES);
    RootSearch<Calibrated> search =
        new RootSearch<>(
            target.nu(),
            at -> {
              Calibrated found =
                  measure(
                      cell.with(coefficient, Text.round(at, 5)),
                      execution.withProgress(stages.next(1)));
              return new RootSearch.Try<>(at, found.nu(), found);
            });
    search.tryAt(value);
    search.until(
        last -> search.miss(last) <= (sheared ? tolerance(last.found()) : TOLERANCE / 5),
        sheared ? search::inProportion : search::alongPowerLaw,
        MOST_TRIES);
    Calibrated best = search.best().found();
    if (search.miss(search.best()) > tolerance(best)) {
      throw new NoAnswerException(
          "the calibration does not settle: the closest of "
              + search.tries().size()
              + " runs is "
              + Text.percent(search.miss(search.best()))
              + " from the target. Lower h or U0, or raise c0");
    }
    return best;
  }

  private Calibrated measure(Settings cell, Execution execution) {
    Reading reading =
        sheared ? Viscometer.shear(cell, execution) : Viscometer.startUp(cell, execution).reading();
    return new Calibrated(cell, reading.require(sheared ? Key.NU_SHEARED : Key.NU), reading);
  }

  private double tolerance(Calibrated attempt) {
    return sheared
        ? Math.max(
            SHEARED_TOLERANCE,
            2 * attempt.reading().require(Key.NU_SHEARED_UNCERTAINTY) / target.nu())
        : TOLERANCE;
  }
}
