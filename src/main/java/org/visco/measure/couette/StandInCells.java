package org.visco.measure.couette;

import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Limits;
import org.visco.measure.plates.CouetteCell;

/** The cells in which a fluid is tried on behalf of a production run that is too big to repeat. */
public final class StandInCells {
  /** A wider gap gives the same viscosity, at a cost that grows as its cube. */
  public static final int MOST_ROWS = 100;

  /**
   * With ν/(c0 h) above this, sound is so slow that steady shear takes very many steps. Raising c0
   * to meet it costs a production run nothing, since viscosity limits the time step until far
   * below.
   */
  public static final double QUICK_SHEAR = 2.5;

  /** The particle-steps that one steady-shear run may take: a few seconds. */
  private static final double SHEAR_BUDGET = 4e7;

  private StandInCells() {}

  /** The production gap, or 100 rows of it at the same shear rate. */
  public static Settings startUp(Settings production) {
    double gap = production.number(Parameter.D);
    double widest = Text.round(MOST_ROWS * production.number(Parameter.H), 12);
    Settings plain = production.without(Parameter.SHEARED, Parameter.FLOW);
    return gap <= widest * (1 + 1e-9) ? plain : withGap(plain, widest);
  }

  /**
   * A narrow gap at the production run's shear rate; or faster, up to Mach 0.1, where that would
   * take too long. Its length is fixed, since a calibration compares many such runs.
   */
  public static Settings sheared(Settings production) {
    int rows = production.number(Parameter.DIM) == 3 ? 12 : 20;
    double gap =
        Math.min(
            production.number(Parameter.D), Text.round(rows * production.number(Parameter.H), 12));
    Settings cell =
        withGap(production, gap)
            .with(Parameter.SHEARED, true)
            .with(Parameter.STRAIN, production.number(Parameter.STRAIN))
            .without(Parameter.WALL, Parameter.STIFFNESS, Parameter.FLOW);
    double speed = cell.number(Parameter.U0);
    double affordable = speed * ShearRun.plainCost(CouetteCell.sheared(cell)) / SHEAR_BUDGET;
    double fastest = Limits.MACH * cell.number(Parameter.C0);
    return cell.with(
        Parameter.U0,
        Math.min(
            Math.max(speed, fastest),
            Text.round(Math.max(speed, Math.min(fastest, affordable)), 3)));
  }

  /** Another gap at the same shear rate. */
  public static Settings withGap(Settings settings, double gap) {
    double speed = settings.number(Parameter.U0) * gap / settings.number(Parameter.D);
    return settings.with(Parameter.D, gap).with(Parameter.U0, Text.round(speed, 12));
  }
}
