package org.visco.fluid.rheology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.visco.estimate.Key;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.flow.Flow;
import org.visco.measure.flow.FlowResult;
import org.visco.measure.flow.FlowRun;
import org.visco.measure.specimen.MassScaling;
import org.visco.physics.Fluid;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.SideBySide;

/** Measures the flow curve of a fluid with a flow law, against a target. */
public final class VirtualRheometer {
  /**
   * The largest γ̇ h² / ν. Past it, the disorder of the particles carries much of the momentum: it
   * is about the U0 h / ν of 10 that bounds a Newtonian fluid, over a layer of ten spacings.
   */
  public static final double PARTICLE_REYNOLDS = 1;

  /** A fluid's miss changes slowly along its curve, so few points a decade catch the worst. */
  private static final double POINTS_A_DECADE = 1.5;

  /** The least strain of a run. Its later half is averaged. */
  private static final double STRAIN = 20;

  private VirtualRheometer() {}

  /** The rates at which a curve is measured, and so many more for a second opinion. */
  public static List<Double> rates(RateRange range, int more) {
    return range.spread(1 + more + (int) Math.ceil(POINTS_A_DECADE * range.decades() - 1e-9));
  }

  /** The largest γ̇ h² / ν along a target. */
  public static double particleReynolds(Fluid fluid, CurveTarget target) {
    return rates(target.rates(), 0).stream()
        .mapToDouble(
            rate ->
                rate
                    * fluid.spacing()
                    * fluid.spacing()
                    * fluid.rho()
                    / target.law().viscosity(rate))
        .max()
        .orElseThrow();
  }

  /** One wave of so many rows at each rate, side by side. */
  public static MeasuredCurve measure(
      Settings settings, CurveTarget target, int rows, List<Double> rates, Execution execution) {
    Fluid fluid = Fluid.of(settings);
    if (!MassScaling.isAllowed(fluid)) {
      throw settings.refuse(
          Parameter.LAW,
          "cannot be measured along its curve in a fluid with thermal noise or water");
    }
    long seed = (long) settings.number(Parameter.SEED);
    List<RheometerCell> dearestFirst =
        new ArrayList<>(
            rates.stream().map(rate -> new RheometerCell(fluid, rows, rate, seed)).toList());
    Collections.reverse(dearestFirst);
    List<Double> ratios =
        new ArrayList<>(
            SideBySide.run(
                dearestFirst,
                VirtualRheometer::cost,
                execution,
                (cell, share) -> ratio(cell, target, share)));
    Collections.reverse(ratios);
    return new MeasuredCurve(target, fluid.law().orElseThrow(), rows, rates, ratios);
  }

  /** The work of that in particle-steps. */
  public static double cost(Settings settings, int rows, List<Double> rates) {
    return rates.stream()
        .mapToDouble(rate -> cost(new RheometerCell(Fluid.of(settings), rows, rate, 0)))
        .sum();
  }

  private static double cost(RheometerCell cell) {
    return strain(cell) * cell.costOfASecond(Flow.SHEAR) / (cell.speed() * cell.wavenumber());
  }

  private static double strain(RheometerCell cell) {
    return Math.max(STRAIN, cell.reynolds());
  }

  private static double ratio(RheometerCell cell, CurveTarget target, Execution execution) {
    FlowResult result = FlowRun.run(cell, Flow.SHEAR, OptionalDouble.of(strain(cell)), execution);
    double rate = result.run().require(Key.PEAK_SPEED) * cell.wavenumber();
    return cell.fluid().rho() * result.nu().mean() / target.viscosityOfWave(rate);
  }
}
