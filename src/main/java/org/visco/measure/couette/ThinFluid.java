package org.visco.measure.couette;

import java.util.Optional;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.estimate.startup.StartUpLimits;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Detail;
import org.visco.measure.plates.Advice;
import org.visco.measure.plates.CouetteCell;
import org.visco.physics.solver.Execution;

/**
 * The start-up of a fluid whose viscosity is weak against its pressure. Rows that slide past each
 * other squeeze, so the lattice is also a spring: it rings or buckles, and its profiles hold no
 * viscosity. That spring stiffens as the square of the strain, so a gentle enough wall avoids it.
 */
final class ThinFluid {
  /** Under this c0 d/ν, viscosity damps whatever the lattice's pressure excites. */
  private static final double WEAKLY_DAMPED = 30;

  /** A gentle start-up needs no more rows than this, and its cost goes as their square. */
  private static final int GENTLE_ROWS = 40;

  /**
   * With thermal motion past this share of the wall's speed, a gentler wall would drown in noise.
   */
  private static final double QUIET = 0.01;

  private ThinFluid() {}

  /** Whether a start-up that fails may have failed for this reason. */
  static boolean mayRing(CouetteCell cell) {
    return !cell.wall().onlyRepels()
        && !cell.fluid().holdsWater()
        && cell.fluid().thermalSpeed() < QUIET * cell.speed()
        && cell.fluid().c0() * cell.gap() / cell.predictedViscosity() > WEAKLY_DAMPED;
  }

  /** The same fluid behind a gentle wall; empty if it does not follow the series even then. */
  static Optional<StartUp> gentleStartUp(CouetteCell cell, Detail detail, Execution execution) {
    Settings narrow =
        cell.settings()
            .with(
                Parameter.D, Math.min(cell.gap(), Text.round(GENTLE_ROWS * cell.rowHeight(), 12)));
    double speed = Math.min(cell.speed(), Advice.gentleSpeed(CouetteCell.of(narrow)));
    try {
      return Optional.of(
              StartUpRun.run(CouetteCell.of(narrow.with(Parameter.U0, speed)), detail, execution))
          .filter(run -> run.estimate().rms() <= StartUpLimits.RESIDUAL);
    } catch (NoAnswerException ringsAtAnyStrain) {
      return Optional.empty();
    }
  }

  /** Says that the lattice rang, and how the fluid was measured instead. */
  static String explanation(
      CouetteCell asked, Optional<StartUp> gentle, Optional<SteadyShear> shear) {
    String steady = shear.map(run -> "steady shear " + where(run.cell())).orElse("");
    return "at U0 = "
        + Text.number(asked.speed())
        + " m/s the lattice of so thin a fluid rings or buckles, and has no start-up viscosity. "
        + gentle
            .map(
                run ->
                    "nu is from a gentle start-up "
                        + where(run.cell())
                        + ", where the lattice holds"
                        + (steady.isEmpty()
                            ? ""
                            : ". A flow that breaks it has nu_sheared, from " + steady))
            .orElse("So it does behind a gentle wall, and nu is from " + steady);
  }

  private static String where(CouetteCell used) {
    return "at U0 = "
        + Text.number(used.speed())
        + " m/s and d = "
        + Text.number(used.gap())
        + " m";
  }
}
