package org.visco.fluid.curve;

import java.util.ArrayList;
import java.util.List;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.fluid.Card;
import org.visco.fluid.Check;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Procedure;
import org.visco.fluid.Target;
import org.visco.fluid.Validation;
import org.visco.fluid.rheology.CurveTarget;
import org.visco.fluid.rheology.MeasuredCurve;
import org.visco.fluid.rheology.RateRange;
import org.visco.fluid.rheology.VirtualRheometer;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.IdleOptions;
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.experiment.PlainFluid;
import org.visco.physics.Fluid;
import org.visco.physics.law.FlowLaw;
import org.visco.physics.solver.Execution;
import org.visco.result.ReportFile;

/** The procedure for a fluid with a flow law. */
public final class CurveProcedure implements Procedure {
  /** A fluid without a target is held against its own law, over this span up to U0 / d. */
  private static final double SPAN = 10;

  @Override
  public boolean suits(Settings settings) {
    return FlowLaw.of(settings).isPresent();
  }

  @Override
  public Card generate(Target target, Execution execution) {
    CurveTarget curve =
        target
            .curve()
            .orElseThrow(
                () ->
                    target
                        .settings()
                        .refuse(
                            Parameter.LAW,
                            "has no one viscosity to reach: give it --rates LO,HI in place of a"
                                + " viscosity"));
    return new CurveGenerator(target, curve, execution).generate();
  }

  @Override
  public Validation validate(FluidClaim claim, Execution execution) {
    Settings production = claim.production();
    PlainFluid.require(production, "validate");
    Fluid fluid = Fluid.of(production);
    CurveTarget target = target(claim);
    CurveRun run = new CurveRun(production, target);
    List<Measurement> measurements = new ArrayList<>();
    List<Check> checks = new ArrayList<>();
    checks.add(
        Check.atMost(
            "flow_curve",
            "measured stress against the target's, from " + target.rates().describe(),
            () -> {
              CurveExperiment experiment = new CurveExperiment(run);
              MeasuredCurve measured = experiment.curve(execution);
              measurements.add(experiment.of(measured));
              return measured.miss();
            },
            CurveTarget.TOLERANCE,
            "Calibrate again with visco fluid, at this spacing and gap."));
    checks.addAll(limits(run, execution));
    List<Warning> warnings = new ArrayList<>(IdleOptions.of(fluid));
    if (claim.curve().isEmpty()) {
      warnings.add(
          new Warning(
              "no_target",
              "the file has no target curve, so the fluid was held against its own law, up to the"
                  + " rate U0 / d"));
    }
    return new Validation(
        production,
        List.copyOf(checks),
        measurements,
        warnings,
        "That covers the flow curve in the shear of the bulk. It leaves out walls, a free surface"
            + " and extension.");
  }

  /** The curve that a claim is held against. */
  public static CurveTarget target(FluidClaim claim) {
    Settings production = claim.production();
    double top = production.number(Parameter.U0) / production.number(Parameter.D);
    return claim
        .curve()
        .orElseGet(
            () ->
                new CurveTarget(
                    Fluid.of(production).law().orElseThrow().law(),
                    new RateRange(top / SPAN, top),
                    List.of()));
  }

  @Override
  public Card card(FluidClaim claim, Execution execution) {
    CurveRun run = new CurveRun(claim.production(), target(claim));
    double nu = run.target().viscosityOfWave(run.target().rates().high()) / run.fluid().rho();
    return claim.card(claim.production(), nu, run.derived(execution));
  }

  @Override
  public List<ReportFile> exhibits() {
    return List.of(MeasuredCurve.FLOW_CURVE);
  }

  private static List<Check> limits(CurveRun run, Execution execution) {
    Fluid fluid = run.fluid();
    Settings settings = run.settings();
    String sound = "Raise c0 to " + Text.number(Text.roundUp(run.leastSound(), 3)) + " m/s.";
    double stress = run.target().law().stress(run.target().rates().high());
    List<Check> checks =
        new ArrayList<>(
            List.of(
                Check.atMost(
                    "mach",
                    "U0 / c0",
                    () -> settings.number(Parameter.U0) / fluid.c0(),
                    Limits.MACH,
                    sound),
                Check.atMost(
                    "compression",
                    "the highest stress over rho c0²",
                    () -> stress / (fluid.rho() * fluid.c0() * fluid.c0()),
                    CurveRun.COMPRESSION,
                    sound),
                Check.atMost(
                    "particle_reynolds",
                    "the shear rate times h² / nu",
                    () -> VirtualRheometer.particleReynolds(fluid, run.target()),
                    VirtualRheometer.PARTICLE_REYNOLDS,
                    "Lower h to " + Text.number(Text.roundDown(run.largestSpacing(), 2)) + " m.")));
    if (settings.has(Parameter.DT)) {
      double stable = run.step(execution);
      checks.add(
          Check.atMost(
              "time_step",
              "dt over the stable step",
              () -> settings.number(Parameter.DT) / stable,
              1,
              "Lower dt to " + Text.number(stable) + " s."));
    }
    return checks;
  }
}
