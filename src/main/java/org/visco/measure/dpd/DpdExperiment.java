package org.visco.measure.dpd;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.CheaperWay;
import org.visco.measure.experiment.Detail;
import org.visco.measure.experiment.Experiment;
import org.visco.measure.experiment.FlowNumbers;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.flow.Flow;
import org.visco.measure.flow.FlowExperiment;
import org.visco.physics.Schemes;
import org.visco.physics.dpd.DpdState;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.SideBySide;
import org.visco.result.Axis;
import org.visco.result.DataTable;
import org.visco.result.Methods;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.Section;

/** The measurement of a DPD fluid: a driven flow, and an independent check at rest. */
public record DpdExperiment(DpdCell cell) implements Experiment {
  /** How far the kinetic temperature may be from kT. */
  public static final double TEMPERATURE_ERROR = 0.02;

  /** How many standard errors apart the two viscosities may be. */
  public static final double DISAGREEMENT = 3;

  /** The particle-steps that it takes at the default precision. */
  private static final double USUAL_COST = 2e8;

  /** The driven flow's share of them. */
  private static final double DRIVEN_SHARE = 0.6;

  private static final ReportFile FLOW = ReportFile.both("flow");
  private static final ReportFile STRESS_CORRELATION = ReportFile.both("stress-correlation");
  private static final ReportFile STRESS_INTEGRAL = ReportFile.plot("stress-integral");
  private static final ReportFile VELOCITY_CORRELATION = ReportFile.both("velocity-correlation");
  private static final ReportFile VELOCITY_INTEGRAL = ReportFile.plot("velocity-integral");

  public static final List<ReportFile> EXHIBITS =
      List.of(FLOW, STRESS_CORRELATION, STRESS_INTEGRAL, VELOCITY_CORRELATION, VELOCITY_INTEGRAL);

  /** An error bar beyond this says little. */
  private static final double COARSEST = 0.06;

  public static final Kind KIND =
      new Kind(
          List.of("couette"),
          DpdExperiment::suits,
          settings -> new DpdExperiment(new DpdCell(settings)));

  public static final Kind IN_FORCED_FLOWS =
      new Kind(
          Flow.words(),
          DpdExperiment::suits,
          settings -> new FlowExperiment(new DpdFlowCell(settings), Flow.of(settings)));

  /** Whether the settings are those of a DPD fluid. */
  public static boolean suits(Settings settings) {
    return Schemes.of(settings).parts().contains(new DpdState());
  }

  /** The driven flow alone. */
  public static Reading drive(DpdCell cell, Execution execution) {
    return DrivenFlow.run(cell, execution).reading();
  }

  /** The distance between the driven and the Green-Kubo viscosity, in standard errors. */
  public static double disagreement(Reading reading) {
    double error =
        Math.hypot(
            reading.require(Key.NU_UNCERTAINTY), reading.require(Key.NU_GREEN_KUBO_UNCERTAINTY));
    return Math.abs(reading.nu() - reading.require(Key.NU_GREEN_KUBO)) / error;
  }

  @Override
  public Settings inputs() {
    return cell.inputs();
  }

  @Override
  public double cost() {
    return USUAL_COST
        * Math.pow(Settings.reference().number(Parameter.PRECISION) / cell.precision(), 2);
  }

  @Override
  public String cheaper() {
    return "Ask for a coarser --precision";
  }

  @Override
  public List<ReportFile> files() {
    return EXHIBITS;
  }

  @Override
  public List<CheaperWay> cheaperWays(Remedy same) {
    return Stream.iterate(
            Settings.reference().number(Parameter.PRECISION),
            each -> each <= COARSEST,
            each -> 2 * each)
        .map(each -> CheaperWay.coarser(same, each))
        .toList();
  }

  @Override
  public void describe(Methods methods, List<Reading> readings) {
    methods.say(
        "The kinematic viscosity ν was found from the amplitude of a periodic shear flow under a"
            + " sinusoidal body force, with its standard error from the means of blocks. It was"
            + " compared with the Green-Kubo integral of the stress at rest.");
  }

  @Override
  public Measurement run(Detail detail, Execution execution) {
    List<Record> both =
        SideBySide.run(
            List.of(true, false),
            drives -> drives ? DRIVEN_SHARE : 1 - DRIVEN_SHARE,
            execution,
            (drives, share) -> drives ? DrivenFlow.run(cell, share) : GreenKubo.run(cell, share));
    DrivenFlow.Result driven = (DrivenFlow.Result) both.get(0);
    GreenKubo.Result resting = (GreenKubo.Result) both.get(1);
    double nu = driven.reading().nu();
    Reading reading =
        driven
            .reading()
            .plus(resting.reading())
            .with(Key.NU_PREDICTED, cell.predictedViscosity())
            .plus(FlowNumbers.of(cell.fluid(), nu, cell.speed(), cell.gap()))
            .with(Key.SCHMIDT, nu / resting.reading().require(Key.DIFFUSIVITY));
    return new Measurement(
        this,
        reading.warning(advice(reading)),
        () -> List.of(section(driven), section(resting, nu)));
  }

  private List<Warning> advice(Reading reading) {
    List<Warning> advice = new ArrayList<>(cell.idleOptions());
    double heating = reading.require(Key.TEMPERATURE) / cell.kT() - 1;
    if (Math.abs(heating) > TEMPERATURE_ERROR) {
      advice.add(
          Remedy.of(cell.inputs())
              .set(
                  Parameter.DT,
                  Text.roundDown(cell.dt() * TEMPERATURE_ERROR / (2 * Math.abs(heating)), 2))
              .warning("temperature", "the temperature is " + Text.percent(heating) + " off kT"));
    }
    if (disagreement(reading) > DISAGREEMENT) {
      advice.add(
          new Warning(
              "green_kubo_differs",
              "the Green-Kubo viscosity is "
                  + Text.number(disagreement(reading), 2)
                  + " standard errors from the driven one: the fluid may thin under shear, or be"
                  + " near freezing. Lower U0, or widen d"));
    }
    if (cell.fluid().dim() == 2) {
      advice.add(
          new Warning(
              "two_dimensions",
              "in 2D the diffusivity, and less so the viscosity, grow without limit with the size"
                  + " of the box"));
    }
    return advice;
  }

  private static Section section(DrivenFlow.Result driven) {
    return new Section(
        "Driven flow",
        "A force that varies as a cosine across a periodic box drives the fluid. There are no walls"
            + " to layer it. All values are in reduced units.",
        List.of(
            new Plot(FLOW, "The mean velocity.", Axis.of("y"), Axis.of("u"))
                .add(driven.profile(), Plot.Style.POINTS, 0)
                .add(driven.wave(), Plot.Style.LINE, Plot.BLACK)
                .legend(Plot.Legend.RIGHT)),
        List.of(
            DataTable.ofCurves(
                FLOW, List.of("curve", "y", "u"), List.of(driven.profile(), driven.wave()))));
  }

  private static Section section(GreenKubo.Result resting, double drivenNu) {
    Curve integral = resting.stress().get(1);
    List<String> header = List.of("curve", "t", "value");
    return new Section(
        "At rest",
        "",
        List.of(
            correlation(
                STRESS_CORRELATION,
                "The shear stress's correlation.",
                "stress correlation / (ρ V kT)",
                resting.stress().get(0)),
            correlation(
                    STRESS_INTEGRAL,
                    "Its running integral: the Green-Kubo viscosity.",
                    "ν",
                    integral)
                .add(
                    Curve.of("driven flow", 0, integral.x()[integral.size() - 1], t -> drivenNu),
                    Plot.Style.DASHED,
                    Plot.BLACK)
                .legend(Plot.Legend.BOTTOM_RIGHT),
            correlation(
                VELOCITY_CORRELATION,
                "A bead's velocity correlation.",
                "velocity correlation",
                resting.velocity().get(0)),
            correlation(
                VELOCITY_INTEGRAL,
                "Its running integral: the diffusivity in this small box. In 3D the result is"
                    + " corrected to a large one.",
                "D",
                resting.velocity().get(1))),
        List.of(
            DataTable.ofCurves(STRESS_CORRELATION, header, resting.stress()),
            DataTable.ofCurves(VELOCITY_CORRELATION, header, resting.velocity())));
  }

  private static Plot correlation(ReportFile name, String caption, String quantity, Curve curve) {
    return new Plot(name, caption, Axis.of("t"), Axis.of(quantity))
        .add(curve.named(""), Plot.Style.LINE, 0);
  }
}
