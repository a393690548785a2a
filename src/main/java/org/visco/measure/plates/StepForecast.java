package org.visco.measure.plates;

import org.visco.input.Parameter;
import org.visco.measure.specimen.RoughStep;
import org.visco.physics.Fluid;

/** The work of a run, foreseen without running it. */
public final class StepForecast {

  /** Runs of fewer plain steps than this take no super-steps. */
  private static final double LONG_RUN = 5e4;

  /** What a step costs a particle besides its pairs, in pairs. */
  private static final double PAIRS_OF_ITS_OWN = 25;

  /** What it costs to fill a cell and compile its loops, in pairs. */
  private static final double PAIRS_OF_A_START = 2e8;

  private StepForecast() {}

  /** The work of a run in pairs, by which runs of unlike fluids and sizes share their progress. */
  public static double effort(Fluid fluid, double particleSteps) {
    return PAIRS_OF_A_START + particleSteps * pairsOfAStep(fluid);
  }

  /** The work of one particle's step. */
  public static double pairsOfAStep(Fluid fluid) {
    double reach = fluid.reach() / fluid.spacing();
    double neighbours = Math.PI * reach * reach * (fluid.dim() == 2 ? 1 : 4 * reach / 3);
    return neighbours + PAIRS_OF_ITS_OWN;
  }

  public static boolean takesSuperSteps(CouetteCell cell, double duration) {
    return duration / step(cell) > LONG_RUN
        && !cell.wall().onlyRepels()
        && cell.beads().isEmpty()
        && !cell.settings().has(Parameter.DT);
  }

  /**
   * The force evaluations of a run.
   *
   * @param overSound how long a super-step may be whatever the speed of sound
   */
  public static double steps(
      CouetteCell cell, double duration, double superStep, double overSound) {
    double plain = step(cell);
    double crossing = cell.fluid().reach() / (8 * cell.speed());
    double leap = Math.min(superStep, Math.max(acousticStep(cell), Math.min(overSound, crossing)));
    double saving = takesSuperSteps(cell, duration) ? Math.max(1, Math.sqrt(leap / plain)) : 1;
    return (preparation(cell) + duration / saving) / plain;
  }

  private static double acousticStep(CouetteCell cell) {
    return RoughStep.ofSound(cell.fluid(), cell.speed());
  }

  /** A rough time step, for planning. */
  public static double step(CouetteCell cell) {
    return RoughStep.of(cell.fluid(), cell.predictedViscosity(), cell.wall(), cell.settings());
  }

  /** The share of a run's particle-steps that goes to preparing its cell. */
  public static double preparingShare(CouetteCell cell, double particleSteps) {
    return cell.particles() * preparation(cell) / step(cell) / particleSteps;
  }

  static double preparation(CouetteCell cell) {
    double preShear = cell.settings().number(Parameter.PRE_SHEAR) * cell.gap() / cell.speed();
    return preShear + (CouetteSimulation.needsRelaxing(cell) ? cell.settling().time() : 0);
  }
}
