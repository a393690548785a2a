package org.visco.measure.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Detail;
import org.visco.measure.experiment.Experiment;
import org.visco.measure.experiment.FlowNumbers;
import org.visco.measure.experiment.Measurement;
import org.visco.physics.Fluid;
import org.visco.physics.law.LawFlows;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.SideBySide;
import org.visco.result.Axis;
import org.visco.result.DataTable;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.Section;

/** Measures a fluid in one or more forced flows, side by side. */
public record FlowExperiment(Vessel vessel, List<Flow> flows) implements Experiment {
  private static final ReportFile HISTORY = ReportFile.both("flow-history");
  private static final ReportFile CHANNEL = ReportFile.both("channel-profile");

  /** Flows whose viscosities differ by more than this are not those of one Newtonian fluid. */
  private static final double SAME = 0.1;

  /** A flow's result, or why it has none. */
  private record Attempt(Optional<FlowResult> result, String failure) {}

  public static Optional<Experiment> of(Settings settings) {
    List<Flow> flows = Flow.of(settings);
    return flows.isEmpty()
        ? Optional.empty()
        : Optional.of(new FlowExperiment(new LatticeVessel(settings), flows));
  }

  static ReportFile picture(Flow flow) {
    return ReportFile.picture("flow-" + Text.word(flow));
  }

  /** All that a measurement in these flows may show. */
  public static List<ReportFile> exhibits(List<Flow> flows) {
    return Stream.concat(
            flows.contains(Flow.CHANNEL) ? Stream.of(HISTORY, CHANNEL) : Stream.of(HISTORY),
            flows.stream().map(FlowExperiment::picture))
        .toList();
  }

  @Override
  public Settings inputs() {
    return vessel.inputs();
  }

  @Override
  public double cost() {
    return flows.stream().mapToDouble(this::cost).sum();
  }

  @Override
  public String cheaper() {
    return "A flow is far quicker in its usual box of 30 spacings, at U0 = c0/10";
  }

  @Override
  public List<ReportFile> exhibits() {
    return exhibits(flows);
  }

  @Override
  public Measurement run(Detail detail, Execution execution) {
    List<Flow> longestFirst =
        flows.stream().sorted(Comparator.comparingDouble(flow -> -cost(flow))).toList();
    List<Attempt> attempts = SideBySide.run(longestFirst, this::cost, execution, this::attempt);
    List<FlowResult> results =
        attempts.stream()
            .flatMap(each -> each.result.stream())
            .sorted(Comparator.comparingInt(each -> flows.indexOf(each.flow())))
            .toList();
    List<String> failures =
        attempts.stream().map(Attempt::failure).filter(each -> !each.isEmpty()).toList();
    if (results.isEmpty()) {
      throw new NoAnswerException(failures.get(0));
    }
    return new Measurement(
        inputs(),
        read(results).uncoded(failures).uncoded(vessel.warnings(flows)),
        () -> List.of(section(results)));
  }

  private double cost(Flow flow) {
    return FlowRun.cost(vessel, flow, strain().orElse(FlowRun.USUAL));
  }

  private OptionalDouble strain() {
    return inputs().has(Parameter.STRAIN)
        ? OptionalDouble.of(inputs().number(Parameter.STRAIN))
        : OptionalDouble.empty();
  }

  private Attempt attempt(Flow flow, Execution execution) {
    try {
      return new Attempt(Optional.of(FlowRun.run(vessel, flow, strain(), execution)), "");
    } catch (NoAnswerException e) {
      return new Attempt(
          Optional.empty(), "the " + Text.word(flow) + " flow has no viscosity: " + e.getMessage());
    }
  }

  /** Of several flows, nu is the middle of their range, and its uncertainty covers them all. */
  private Reading read(List<FlowResult> results) {
    Reading reading =
        results.stream().map(FlowResult::reading).reduce(Reading.EMPTY, Reading::plus);
    reading = results.size() > 1 ? reading.without(Key.FELT_FRACTION) : reading;
    for (Key key : List.of(Key.STEPS, Key.SECONDS)) {
      reading =
          reading.with(key, results.stream().mapToDouble(each -> each.run().require(key)).sum());
    }
    for (Key key : List.of(Key.PEAK_SPEED, Key.DRIFT, Key.STRAY_SPEED, Key.STRAIN_RUN)) {
      reading =
          reading.with(
              key,
              results.stream()
                  .map(each -> each.reading().require(key))
                  .max(Comparator.comparingDouble(Math::abs))
                  .orElseThrow());
    }
    DoubleSummaryStatistics range =
        results.stream().mapToDouble(each -> each.nu().mean()).summaryStatistics();
    double nu = (range.getMin() + range.getMax()) / 2;
    double error = results.stream().mapToDouble(each -> each.nu().error()).max().orElseThrow();
    double surelyAbove =
        results.stream()
            .mapToDouble(each -> each.nu().mean() - each.nu().error())
            .max()
            .orElseThrow();
    double surelyBelow =
        results.stream()
            .mapToDouble(each -> each.nu().mean() + each.nu().error())
            .min()
            .orElseThrow();
    Fluid fluid = vessel.fluid();
    Optional<LawPrediction> law = fluid.law().map(each -> new LawPrediction(vessel, each));
    if (law.isPresent()) {
      reading =
          reading.uncoded(
              results.stream().flatMap(each -> law.get().warning(each).stream()).toList());
    } else if (surelyAbove - surelyBelow > SAME * nu) {
      reading =
          reading.uncoded(
              List.of(
                  "the viscosity depends on the flow, from "
                      + Text.number(range.getMin())
                      + " to "
                      + Text.number(range.getMax())
                      + ", so no one number holds. The report's pictures show whether the particles"
                      + " gather in strings"));
    }
    double lattice =
        law.filter(each -> results.size() == 1)
            .map(each -> each.viscosity(results.get(0)).orElse(vessel.predictedViscosity()))
            .orElse(vessel.predictedViscosity());
    reading =
        reading
            .with(Key.NU, nu)
            .with(Key.NU_UNCERTAINTY, Math.hypot(error, range.getMax() - nu))
            .with(Key.NU_PREDICTED, lattice)
            .with(Key.GAP, vessel.side())
            .with(Key.MASS_SCALE, vessel.massScale() > 1 ? vessel.massScale() : Double.NaN)
            .plus(FlowNumbers.of(fluid, nu, reading.require(Key.PEAK_SPEED), vessel.side()));
    if (!fluid.isInSi()) {
      return reading;
    }
    double rule =
        reading
            .get(Key.NU_TEXTBOOK)
            .orElseGet(
                () ->
                    fluid.uses(Parameter.MU) ? fluid.get(Parameter.MU) / fluid.rho() : Double.NaN);
    return reading
        .with(Key.NU_OVER_TEXTBOOK, law.isEmpty() ? nu / rule : Double.NaN)
        .with(Key.DISORDER_SHARE, law.isEmpty() ? 1 - lattice / nu : Double.NaN)
        .with(Key.PARTICLE_REYNOLDS, vessel.speed() * fluid.spacing() / lattice);
  }

  /** The profile without slip, under the force that the channel had. */
  private Curve exactChannel(FlowResult result) {
    double gap = vessel.side();
    double speed = result.run().require(Key.PEAK_SPEED);
    double wallStress = 4 * vessel.fluid().rho() * result.nu().mean() * speed / gap;
    return vessel
        .fluid()
        .law()
        .map(
            law ->
                Curve.of(
                    "its law",
                    0,
                    gap,
                    y -> new LawFlows(law).inChannel(wallStress, gap, Math.min(y, gap - y))))
        .orElseGet(
            () ->
                Curve.of(
                    "Newtonian",
                    0,
                    gap,
                    y -> speed * vessel.pattern(Flow.CHANNEL).velocity(0, y, 0)));
  }

  private Section section(List<FlowResult> results) {
    List<Curve> histories = results.stream().map(FlowResult::history).toList();
    double end =
        results.stream()
            .mapToDouble(each -> each.run().require(Key.STRAIN_RUN))
            .max()
            .orElseThrow();
    List<Plot> plots =
        new ArrayList<>(
            List.of(
                new Plot(
                        HISTORY,
                        "The viscosity as each flow goes on. Its later half is averaged.",
                        Axis.of("strain"),
                        Axis.of("ν", vessel.fluid().isInSi() ? "m²/s" : ""))
                    .addEach(histories, Plot.Style.LINE)
                    .add(
                        Curve.of("predicted", 0, end, strain -> vessel.predictedViscosity()),
                        Plot.Style.DASHED,
                        Plot.BLACK)
                    .legend(Plot.Legend.RIGHT)));
    List<DataTable> tables =
        new ArrayList<>(
            List.of(DataTable.ofCurves(HISTORY, List.of("flow", "strain", "nu"), histories)));
    for (FlowResult result : results) {
      if (result.flow() == Flow.CHANNEL) {
        Curve exact = exactChannel(result);
        plots.add(
            new Plot(
                    CHANNEL,
                    "The mean velocity across the channel.",
                    Axis.of("y / d"),
                    Axis.of("u / U₀"))
                .add(
                    result.profile().scaled(1 / vessel.side(), 1 / vessel.speed()),
                    Plot.Style.POINTS,
                    0)
                .add(
                    exact.scaled(1 / vessel.side(), 1 / vessel.speed()),
                    Plot.Style.LINE,
                    Plot.BLACK)
                .legend(Plot.Legend.RIGHT));
        tables.add(
            DataTable.ofCurves(
                CHANNEL, List.of("curve", "y", "u"), List.of(result.profile(), exact)));
      }
    }
    String scaling =
        vessel.massScale() > 1
            ? " The flow creeps, so the particles were made "
                + Text.number(vessel.massScale())
                + " times as heavy, which shortens the run and changes neither their dynamic"
                + " viscosity nor their stiffness."
            : "";
    return new Section(
        "Forced flows",
        "Except in a channel, and in shear under a flow law, the particles are first stirred until"
            + " nothing is left of their lattice, as in a production run. A force then keeps up"
            + " each flow, and the viscosity follows from the force that it takes."
            + scaling,
        plots,
        tables,
        results.stream().map(FlowResult::snapshot).toList());
  }
}
