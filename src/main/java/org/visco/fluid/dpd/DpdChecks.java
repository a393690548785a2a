package org.visco.fluid.dpd;

import java.util.List;
import java.util.function.Supplier;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Check;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Validation;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.measure.dpd.DpdCell;
import org.visco.measure.dpd.DpdExperiment;
import org.visco.measure.experiment.Detail;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.experiment.Remedy;
import org.visco.physics.solver.Execution;

/** The checks of a DPD fluid. */
public final class DpdChecks {
  /** How far a noisy measurement may be from its target, beside twice its precision. */
  private static final double TOLERANCE = 0.05;

  private static final double ERROR_BAR = 0.02;

  /** DPD is a soft fluid, and is usually driven faster than SPH. */
  private static final double MACH = 0.3;

  private static final String COVERAGE =
      "That covers the bulk, driven and at rest. It leaves out walls, at which beads form layers.";

  private DpdChecks() {}

  /** How far from its target the viscosity may be. */
  public static double limit(Settings settings) {
    return TOLERANCE + 2 * Math.min(TOLERANCE / 2, settings.number(Parameter.PRECISION));
  }

  static Validation validate(FluidClaim claim, Execution execution) {
    Settings settings = claim.production();
    DpdCell cell = new DpdCell(settings);
    Measurement measurement;
    try {
      measurement = Viscometer.experiment(settings).run(Detail.NUMBERS, execution);
    } catch (NoAnswerException e) {
      return new Validation(
          settings,
          checks(
              claim,
              cell,
              () -> {
                throw e;
              }),
          List.of(),
          cell.idleOptions(),
          COVERAGE);
    }
    return new Validation(
        settings,
        checks(claim, cell, measurement::reading),
        List.of(measurement),
        cell.idleOptions(),
        COVERAGE);
  }

  private static List<Check> checks(FluidClaim claim, DpdCell cell, Supplier<Reading> reading) {
    Remedy remedy = Remedy.of(claim.production());
    double precision = claim.production().number(Parameter.PRECISION);
    return List.of(
        claim.check(() -> reading.get().nu(), limit(claim.production())),
        Check.atMost(
            "error_bar",
            "standard error of the viscosity",
            () -> reading.get().require(Key.NU_UNCERTAINTY) / reading.get().nu(),
            ERROR_BAR,
            remedy
                    .set(Parameter.PRECISION, Math.min(precision, 0.75 * ERROR_BAR))
                    .after("The run is too short")
                + "."),
        Check.atMost(
            "temperature",
            "kinetic temperature against kT",
            () -> reading.get().require(Key.TEMPERATURE) / cell.kT() - 1,
            DpdExperiment.TEMPERATURE_ERROR,
            remedy
                    .set(Parameter.DT, Math.min(cell.dt() / 2, DpdCell.usualStep(cell.fluid())))
                    .after("The time step heats the fluid")
                + "."),
        Check.atMost(
                "green_kubo",
                "distance from the Green-Kubo value, in standard errors",
                () -> DpdExperiment.disagreement(reading.get()),
                DpdExperiment.DISAGREEMENT,
                "The fluid may thin under shear, or be near freezing. Lower U0 or the repulsion.")
            .asAdvisory(),
        Check.atMost(
            "mach",
            "U0 over the speed of sound",
            () -> reading.get().require(Key.MACH),
            MACH,
            remedy
                    .set(Parameter.U0, Text.roundDown(MACH * cell.fluid().c0(), 2))
                    .after("The fluid is compressible at this speed")
                + "."));
  }
}
