package org.visco.measure.couette;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.cell.Advice;
import org.visco.measure.cell.CouetteApparatus;
import org.visco.measure.cell.CouetteCell;
import org.visco.measure.cell.StepForecast;
import org.visco.measure.experiment.Detail;
import org.visco.measure.experiment.Experiment;
import org.visco.measure.experiment.FlowNumbers;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.mixture.Beads;
import org.visco.numerics.series.SeriesMean;
import org.visco.physics.Fluid;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.SideBySide;
import org.visco.result.Axis;
import org.visco.result.DataTable;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.Section;

/**
 * Measures a suspension between plates, by its stress in a shear too short to rearrange it. A
 * start-up would not do: it weighs most the layer at the moving wall, where no bead can be.
 */
public final class SuspensionShear implements Experiment {
  private static final ReportFile STRESS = ReportFile.both("bead-stress");

  /** The beads are placed afresh so many times, and the scatter gives the error bar. */
  private static final int PLACEMENTS = 3;

  /** The plane on which a wall holds the fluid is known to about this, in spacings. */
  private static final double WALL_PLANE = 0.1;

  /** The usual gap, in bead diameters. */
  private static final double USUAL_GAP_2D = 8;

  private static final double USUAL_GAP_3D = 5;

  /** A run lasts this share of d²/ν, in which momentum passes from bead to bead. */
  private static final double DIFFUSION_TIMES = 0.08;

  /** And at least so many times ν/c0², in which pressure undoes the squeezing around a bead. */
  private static final double PRESSURE_TIMES = 16;

  /** The run is cut into so many parts. Those of the later half are averaged. */
  private static final int PARTS = 20;

  private static final int SAMPLES_A_PART = 10;

  private static final String ELASTIC = "a summed density is elastic around beads in a short shear";

  /**
   * One placement.
   *
   * @param drift the change from the third quarter of the run to the fourth
   */
  private record Run(Curve history, double nu, double drift, Reading reading) {}

  private final CouetteCell cell;
  private final List<CouetteCell> placements;
  private final Optional<CouetteCell> shearedCell;

  public SuspensionShear(Settings given) {
    Fluid fluid = Fluid.of(given);
    double usual =
        (fluid.dim() == 2 ? USUAL_GAP_2D : USUAL_GAP_3D) * Beads.askedDiameter(given, fluid);
    double h = fluid.spacing();
    Settings settings = given.withDefault(Parameter.D, Text.round(Math.rint(usual / h) * h, 12));
    cell = CouetteCell.of(settings);
    shearedCell =
        Optional.of(settings).filter(all -> all.flag(Parameter.SHEARED)).map(CouetteCell::sheared);
    if (cell.beads().isPresent() && fluid.density().isSummed() && shearedCell.isEmpty()) {
      throw settings.refuse(
          Parameter.SOLID_FRACTION,
          "needs a longer flow: " + ELASTIC + ". Add --sheared, or --flow shear");
    }
    double speed = Math.min(cell.speed(), Advice.gentleSpeed(cell));
    Settings gentle =
        settings.with(Parameter.U0, cell.fluid().law().isPresent() ? cell.speed() : speed);
    placements =
        cell.beads().isEmpty()
            ? List.of(CouetteCell.of(gentle.without(Parameter.SOLID_FRACTION)))
            : IntStream.range(0, PLACEMENTS)
                .mapToObj(k -> (PLACEMENTS * cell.seed() + k) % Integer.MAX_VALUE)
                .map(seed -> CouetteCell.of(gentle.with(Parameter.SEED, seed)))
                .toList();
  }

  @Override
  public Settings inputs() {
    return cell.inputs();
  }

  @Override
  public double cost() {
    return placements.stream().mapToDouble(this::cost).sum()
        + shearedCell.map(ShearRun::cost).orElse(0.0);
  }

  @Override
  public String cheaper() {
    return "Narrow the gap to a few beads, or raise the viscosity";
  }

  @Override
  public List<ReportFile> exhibits() {
    return Stream.concat(
            Stream.of(STRESS), shearedCell.stream().flatMap(any -> SteadyShear.EXHIBITS.stream()))
        .toList();
  }

  @Override
  public Measurement run(Detail detail, Execution execution) {
    double share = placements.stream().mapToDouble(this::cost).sum() / cost();
    List<Run> runs = SideBySide.run(placements, this::cost, execution.part(0, share), this::shear);
    Optional<SteadyShear> steady =
        shearedCell.map(each -> ShearRun.run(each, execution.part(share, 1)));
    Reading reading = read(runs).plus(steady.map(SteadyShear::reading).orElse(Reading.EMPTY));
    return new Measurement(
        inputs(),
        // What is said of a start-up's nu does not hold for this one.
        reading.uncoded(Advice.on(cell, reading.without(Key.NU))),
        () ->
            Stream.concat(Stream.of(section(runs)), steady.map(SteadyShear::section).stream())
                .toList());
  }

  private double cost(CouetteCell placed) {
    // With no room for a super-step, all steps are plain.
    return placed.particles()
        * Math.max(PARTS * SAMPLES_A_PART, StepForecast.steps(placed, duration(), 0, 0));
  }

  private double duration() {
    double nu = cell.predictedViscosity();
    double c0 = cell.fluid().c0();
    return Math.max(
        DIFFUSION_TIMES * cell.gap() * cell.gap() / nu, PRESSURE_TIMES * nu / (c0 * c0));
  }

  private Run shear(CouetteCell placed, Execution execution) {
    try (CouetteApparatus apparatus = new CouetteApparatus(placed, 0, execution)) {
      double prepared = StepForecast.preparingShare(placed, cost(placed));
      apparatus.prepare(execution.progress().part(0, prepared));
      return execution
          .progress()
          .part(prepared, 1)
          .following(
              () -> apparatus.simulation().time() / duration(), () -> record(placed, apparatus));
    }
  }

  private Run record(CouetteCell placed, CouetteApparatus apparatus) {
    apparatus.shearSteadily();
    double stable = apparatus.simulation().stableStep();
    double width = placed.gap() + 2 * placed.channel().surface().orElse(0);
    double unit = placed.fluid().rho() * placed.speed() / width;
    double[] times = new double[PARTS];
    double[] values = new double[PARTS];
    for (int part = 0; part < PARTS; part++) {
      for (int sample = 1; sample <= SAMPLES_A_PART; sample++) {
        apparatus.advanceTo(duration() * (part + (double) sample / SAMPLES_A_PART) / PARTS);
        values[part] += apparatus.meanStress() / (unit * SAMPLES_A_PART);
      }
      times[part] = duration() * (part + 0.5) / PARTS;
    }
    double third = StatUtils.mean(values, PARTS / 2, PARTS / 4);
    double fourth = StatUtils.mean(values, 3 * PARTS / 4, PARTS / 4);
    Reading reading =
        apparatus
            .ofBeads()
            .with(Key.PARTICLES, placed.particles())
            .with(Key.STEPS, (double) apparatus.simulation().steps())
            .with(Key.DT, apparatus.plainStep(stable))
            .with(Key.SECONDS, apparatus.simulation().seconds())
            .uncoded(Advice.onStep(placed, stable));
    Curve history = new Curve("placement " + (placements.indexOf(placed) + 1), times, values);
    return new Run(history, (third + fourth) / 2, fourth - third, reading);
  }

  private Reading read(List<Run> runs) {
    SummaryStatistics values = new SummaryStatistics();
    runs.forEach(run -> values.addValue(run.nu));
    double nu = values.getMean();
    if (!(nu > 0)) {
      throw new NoAnswerException("the stress is not that of a viscous fluid. Try --flow shear");
    }
    double scatter =
        values.getStandardDeviation()
            / Math.sqrt(runs.size())
            * SeriesMean.widening(runs.size() - 1);
    double drift = runs.stream().mapToDouble(Run::drift).average().orElseThrow();
    double ofGap = nu * 2 * WALL_PLANE * cell.fluid().spacing() / cell.gap();
    List<String> warnings = new ArrayList<>();
    if (cell.beads().isPresent() && cell.fluid().density().isSummed()) {
      warnings.add(ELASTIC + ", so use nu_apparent and not nu");
    } else if (Math.abs(drift) > Advice.UNCERTAINTY * nu) {
      warnings.add(
          "the stress is still changing, by "
              + Text.percent(Math.abs(drift) / nu)
              + " in a quarter of the run, so the fluid is elastic on its lattice. Use --flow"
              + " shear");
    }
    Reading reading = runs.stream().map(Run::reading).reduce(Reading.EMPTY, Reading::plus);
    for (Key key : List.of(Key.STEPS, Key.SECONDS)) {
      reading = reading.with(key, runs.stream().mapToDouble(run -> run.reading.require(key)).sum());
    }
    double speed = placements.get(0).speed();
    return reading
        .with(Key.NU, nu)
        .with(Key.NU_UNCERTAINTY, Math.hypot(Math.hypot(scatter, drift), ofGap))
        .with(Key.NU_PREDICTED, cell.predictedViscosity())
        .with(Key.GAP, cell.gap())
        .with(Key.WALL_SPEED, speed < cell.speed() ? speed : Double.NaN)
        .plus(FlowNumbers.of(cell.fluid(), nu, cell.speed(), cell.gap()))
        .uncoded(warnings);
  }

  private static Section section(List<Run> runs) {
    List<Curve> histories = runs.stream().map(Run::history).toList();
    return new Section(
        "A short shear",
        "The beads are placed at random, and sheared too briefly to change their places. The"
            + " viscosity is the mean stress over ρ₀ U₀/d, in the later half of the run.",
        List.of(
            new Plot(STRESS, "The stress over ρ₀ U₀/d.", Axis.of("t", "s"), Axis.of("ν", "m²/s"))
                .addEach(histories, Plot.Style.LINE)
                .legend(Plot.Legend.RIGHT)),
        List.of(DataTable.ofCurves(STRESS, List.of("curve", "t", "nu"), histories)));
  }
}
