package org.visco.measure.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.visco.base.NoAnswerException;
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
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.SideBySide;
import org.visco.physics.wall.Wall;
import org.visco.physics.wall.Walls;
import org.visco.result.Methods;
import org.visco.result.ReportFile;

/** Measures a fluid in one or more forced flows, side by side. */
public record FlowExperiment(FlowCell cell, List<Flow> flows) implements Experiment {

  /** Flows whose viscosities differ by more than this are not those of one Newtonian fluid. */
  private static final double SAME = 0.1;

  /** The least strain that a flow runs for. */
  private static final double BRIEF = 20;

  public static final Kind KIND =
      new Kind(
          Flow.words(),
          Schemes::areInSi,
          settings -> new FlowExperiment(new SphFlowCell(settings), Flow.of(settings)),
          FlowExperiment::standIn);

  /** A flow's result, or why it has none. */
  private record Attempt(Optional<FlowResult> result, Optional<Warning> failure) {}

  private static Settings standIn(Settings production) {
    Settings box = FlowSurvey.of(production).cell();
    return Flow.of(production).contains(Flow.CHANNEL)
        ? box.overriddenBy(production.only(Walls::isOfWalls))
        : box;
  }

  @Override
  public Settings inputs() {
    return cell.inputs();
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
  public List<ReportFile> files() {
    return FlowSection.files(flows);
  }

  @Override
  public String size() {
    return "side of the box";
  }

  @Override
  public Optional<Wall> wall() {
    return cell.wall().filter(any -> flows.contains(Flow.CHANNEL));
  }

  @Override
  public List<CheaperWay> cheaperWays(Remedy same) {
    List<CheaperWay> ways = new ArrayList<>();
    Optional<Remedy> small = cell.smaller(same);
    if (small.isPresent()) {
      ways.add(CheaperWay.of(small.get(), "the kernel's width counts for more in a smaller box"));
      ways.add(
          CheaperWay.of(
              small.get().fast(), "disorder, and so the viscosity, changes with the speed"));
    }
    ways.add(
        CheaperWay.of(same.set(Parameter.STRAIN, BRIEF), "the viscosity may not have settled"));
    if (flows.size() > 1) {
      ways.add(
          CheaperWay.of(
              small.orElse(same).set(Parameter.FLOW, Text.word(Flow.MILL)),
              "one flow does not show whether the others agree"));
    }
    return ways;
  }

  @Override
  public String headline(Reading reading) {
    Map<Flow, Double> found = Flow.in(reading);
    String value = FlowNumbers.inWords(reading, cell.fluid().isInSi());
    return found.size() == 1
        ? "In the "
            + Text.word(found.keySet().iterator().next())
            + " flow, the viscosity is "
            + value
            + (reading.get(Key.NU_APPARENT).isPresent()
                ? ", and with the slip " + Text.number(reading.require(Key.NU_APPARENT)) + " m²/s"
                : "")
        : "In flow, the viscosity is "
            + value
            + ": from "
            + Text.number(Collections.min(found.values()))
            + " to "
            + Text.number(Collections.max(found.values()))
            + " in "
            + found.size()
            + " flows";
  }

  @Override
  public void describe(Methods methods, List<Reading> readings) {
    List<String> names =
        readings.stream()
            .flatMap(each -> Flow.in(each).keySet().stream())
            .distinct()
            .sorted()
            .map(Flow::inMethods)
            .toList();
    methods.say(
        "The viscosity in flow was measured in "
            + Methods.listed(names)
            + ". A body force drove the fluid, and the viscosity followed from the balance between"
            + " that force and the flow's amplitude, averaged over the later half of the run. Its"
            + " uncertainty combines the scatter of five batches with the drift.");
    if (names.size() > 1) {
      methods.say("Where several flows give one value, that is the middle of their range.");
    }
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
    List<Warning> failures = attempts.stream().flatMap(each -> each.failure.stream()).toList();
    if (results.isEmpty()) {
      throw new NoAnswerException(failures.get(0).message());
    }
    return new Measurement(
        this,
        read(results).warning(failures).warning(cell.warnings(flows)),
        () -> List.of(new FlowSection(cell, results).section()));
  }

  private double cost(Flow flow) {
    return FlowRun.cost(cell, flow, strain().orElse(FlowRun.USUAL));
  }

  private OptionalDouble strain() {
    return inputs().given(Parameter.STRAIN);
  }

  private Attempt attempt(Flow flow, Execution execution) {
    try {
      return new Attempt(
          Optional.of(FlowRun.run(cell, flow, strain(), execution)), Optional.empty());
    } catch (NoAnswerException e) {
      return new Attempt(
          Optional.empty(),
          Optional.of(
              new Warning(
                  "no_value",
                  "the " + Text.word(flow) + " flow has no viscosity: " + e.getMessage())));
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
    Fluid fluid = cell.fluid();
    Optional<LawPrediction> law = fluid.law().map(each -> new LawPrediction(cell, each));
    if (law.isPresent()) {
      reading =
          reading.warning(
              results.stream().flatMap(each -> law.get().warning(each).stream()).toList());
    } else if (surelyAbove - surelyBelow > SAME * nu) {
      reading =
          reading.warning(
              new Warning(
                  "depends_on_flow",
                  "the viscosity depends on the flow, from "
                      + Text.number(range.getMin())
                      + " to "
                      + Text.number(range.getMax())
                      + ", so no one number holds. The report's pictures show whether the particles"
                      + " gather in strings"));
    }
    double lattice =
        law.filter(each -> results.size() == 1)
            .map(each -> each.viscosity(results.get(0)).orElse(cell.predictedViscosity()))
            .orElse(cell.predictedViscosity());
    reading =
        reading
            .with(Key.NU, nu)
            .with(Key.NU_UNCERTAINTY, Math.hypot(error, range.getMax() - nu))
            .with(Key.NU_PREDICTED, lattice)
            .with(Key.GAP, cell.side())
            .with(Key.MASS_SCALE, cell.massScale() > 1 ? cell.massScale() : Double.NaN)
            .plus(FlowNumbers.of(fluid, nu, reading.require(Key.PEAK_SPEED), cell.side()));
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
        .with(Key.PARTICLE_REYNOLDS, cell.speed() * fluid.spacing() / lattice);
  }
}
