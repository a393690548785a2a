package org.visco.fluid.curve;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.fluid.generate.Generator;
import org.visco.fluid.rheology.CurveTarget;
import org.visco.fluid.rheology.MeasuredCurve;
import org.visco.fluid.rheology.VirtualRheometer;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Limits;
import org.visco.measure.plates.Advice;
import org.visco.physics.Fluid;
import org.visco.physics.law.RegularisedLaw;
import org.visco.physics.solver.Execution;

/**
 * A production run of a fluid with a flow law: what it needs, and what it costs.
 *
 * @param settings the fluid, with the run's top speed and narrowest gap
 */
record CurveRun(Settings settings, CurveTarget target) {
  /** From this many spacings a wavelength on, finer waves read within about 1% of each other. */
  static final int BULK_ROWS = 60;

  /** A run of more rows than this takes many minutes. */
  static final int MOST_ROWS = 135;

  /** The most viscous stress over ρ c0²: Morris, Fox and Zhu (1997). */
  static final double COMPRESSION = 0.01;

  /** A gap of fewer kernel reaches than this holds no profile. */
  static final int FEWEST_REACHES = 2;

  private static final double FINER = 1.5;

  /** A wave's fastest layer shears up to this many times as fast as its mean. */
  private static final double PEAK_RATE = 1.5;

  Fluid fluid() {
    return Fluid.of(settings);
  }

  /** A gap is half a wavelength. */
  int rows() {
    return (int) Math.rint(2 * settings.number(Parameter.D) / settings.number(Parameter.H));
  }

  int fewestRows() {
    return (int) Math.ceil(2 * FEWEST_REACHES * fluid().get(Parameter.SUPPORT));
  }

  /** The next resolution to try. */
  static int finer(int rows) {
    int next = (int) Math.rint(FINER * rows);
    return rows < BULK_ROWS ? Math.min(BULK_ROWS, next) : next;
  }

  /** How far ratios lie from their middle, which no calibration can mend. */
  static double spread(DoubleSummaryStatistics ratios) {
    return (ratios.getMax() - ratios.getMin()) / (ratios.getMax() + ratios.getMin());
  }

  static DoubleSummaryStatistics ratios(MeasuredCurve... curves) {
    return Stream.of(curves)
        .flatMap(each -> each.ratios().stream())
        .mapToDouble(each -> each)
        .summaryStatistics();
  }

  /** The least speed of sound at which neither speed, stress nor weight compresses the fluid. */
  double leastSound() {
    double stress = target.law().stress(target.rates().high());
    return Math.max(
        Math.max(settings.number(Parameter.U0) / Limits.MACH, Advice.hydrostaticSound(settings)),
        Math.sqrt(stress / (COMPRESSION * settings.number(Parameter.RHO))));
  }

  /** The largest spacing at which the particles' disorder does not set the stress. */
  double largestSpacing() {
    Fluid fluid = fluid();
    return fluid.spacing()
        * Math.sqrt(
            VirtualRheometer.PARTICLE_REYNOLDS / VirtualRheometer.particleReynolds(fluid, target));
  }

  /** The step that is stable both where the fluid is thickest and where it is thinnest. */
  double step(Execution execution) {
    RegularisedLaw law = fluid().law().orElseThrow();
    double fast = law.viscosity(PEAK_RATE * target.rates().high());
    return Math.min(
        stepAt(Math.max(law.atRest(), law.steepness() * fast), execution),
        stepAt(Math.min(law.atRest(), fast), execution));
  }

  /** What else an engine needs, by name. */
  Map<String, Double> derived(Execution execution) {
    double dt = step(execution);
    RegularisedLaw law = fluid().law().orElseThrow();
    Map<String, Double> derived = new LinkedHashMap<>();
    derived.put("mass", Text.round(fluid().mass(), 12));
    derived.put("reach", Text.round(fluid().reach(), 12));
    derived.put("dt", dt);
    derived.put("steps_per_second", Math.ceil(1 / dt));
    derived.put("mu_at_rest", Text.round(law.atRest(), 12));
    derived.put(
        "steps_over_newtonian",
        Text.round(stepAt(law.viscosity(target.rates().high()), execution) / dt, 3));
    return Collections.unmodifiableMap(derived);
  }

  /** The step of a Newtonian fluid that is otherwise the same. */
  private double stepAt(double viscosity, Execution execution) {
    return Generator.step(
        settings
            .only(each -> each.ofFluid() && !RegularisedLaw.PARAMETERS.contains(each))
            .with(Parameter.MU, viscosity)
            .with(Parameter.D, BULK_ROWS * settings.number(Parameter.H)),
        execution);
  }
}
