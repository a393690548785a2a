package org.visco.measure.suspension;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.couette.ShearRun;
import org.visco.measure.couette.SteadyShear;
import org.visco.measure.experiment.CheaperWay;
import org.visco.measure.experiment.Detail;
import org.visco.measure.experiment.Experiment;
import org.visco.measure.experiment.FlowNumbers;
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.experiment.RunLoop;
import org.visco.measure.plates.Advice;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.CouetteSimulation;
import org.visco.measure.plates.StepForecast;
import org.visco.measure.specimen.Beads;
import org.visco.numerics.series.SeriesMean;
import org.visco.physics.Fluid;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.SideBySide;
import org.visco.physics.wall.Wall;
import org.visco.result.Axis;
import org.visco.result.DataTable;
import org.visco.result.Methods;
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

  public static final Kind KIND =
      new Kind(
          List.of("couette"),
          settings -> settings.has(Parameter.SOLID_FRACTION),
          SuspensionShear::new);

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
      throw settings
          .refuse(
              Parameter.SOLID_FRACTION,
              "needs a longer flow: " + ELASTIC + ". Add --sheared, or --flow shear")
          .mendedBy("--flow", "shear");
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
  public List<ReportFile> files() {
    return Stream.concat(
            Stream.of(STRESS), shearedCell.stream().flatMap(any -> SteadyShear.EXHIBITS.stream()))
        .toList();
  }

  @Override
  public Optional<Wall> wall() {
    return Optional.of(cell.wall());
  }

  @Override
  public List<CheaperWay> cheaperWays(Remedy same) {
    return shearedCell.isPresent() ? ShearRun.cheaperWays(same) : List.of();
  }

  @Override
  public void describe(Methods methods, List<Reading> readings) {
    methods.say(
        "Each was found from the wall stress between two plates, in a shear too short to rearrange"
            + " the beads. It is the mean of three random placements, whose scatter gives its"
            + " uncertainty.");
    shearedCell.ifPresent(any -> methods.say(ShearRun.METHOD));
  }

  @Override
  public Measurement run(Detail detail, Execution execution) {
    double share = placements.stream().mapToDouble(this::cost).sum() / cost();
    List<Run> runs = SideBySide.run(placements, this::cost, execution.part(0, share), this::shear);
    Optional<SteadyShear> steady =
        shearedCell.map(each -> ShearRun.run(each, execution.part(share, 1)));
    Reading reading = read(runs).plus(steady.map(SteadyShear::reading).orElse(Reading.EMPTY));
    return new Measurement(
        this,
        // What is said of a start-up's nu does not hold for this one.
        reading.warning(Advice.on(cell, reading.without(Key.NU))),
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
    try (CouetteSimulation plates = new CouetteSimulation(placed, 0, execution)) {
      double prepared = StepForecast.preparingShare(placed, cost(placed));
      plates.prepare(execution.progress().part(0, prepared));
      return execution
          .progress()
          .part(prepared, 1)
          .following(() -> plates.simulation().time() / duration(), () -> record(placed, plates));
    }
  }

  private Run record(CouetteCell placed, CouetteSimulation plates) {
    plates.shearSteadily();
    double stable = plates.simulation().stableStep();
    double width = placed.gap() + 2 * placed.channel().surface().orElse(0);
    double unit = placed.fluid().rho() * placed.speed() / width;
    List<Double> stresses =
        plates
            .loop()
            .watch(this::timeOf, plates::meanStress, RunLoop.after(PARTS * SAMPLES_A_PART));
    double[] times =
        IntStream.range(0, PARTS).mapToDouble(part -> duration() * (part + 0.5) / PARTS).toArray();
    double[] values = new double[PARTS];
    for (int k = 0; k < stresses.size(); k++) {
      values[k / SAMPLES_A_PART] += stresses.get(k) / (unit * SAMPLES_A_PART);
    }
    double third = StatUtils.mean(values, PARTS / 2, PARTS / 4);
    double fourth = StatUtils.mean(values, 3 * PARTS / 4, PARTS / 4);
    Reading reading = plates.ofBeads().plus(plates.effort(stable));
    Curve history = new Curve("placement " + (placements.indexOf(placed) + 1), times, values);
    return new Run(history, (third + fourth) / 2, fourth - third, reading);
  }

  private double timeOf(int sample) {
    int part = sample / SAMPLES_A_PART;
    return duration() * (part + (sample % SAMPLES_A_PART + 1.0) / SAMPLES_A_PART) / PARTS;
  }

  private Reading read(List<Run> runs) {
    SeriesMean values = SeriesMean.ofIndependent(runs.stream().mapToDouble(Run::nu).toArray());
    double nu = values.mean();
    if (!(nu > 0)) {
      throw new NoAnswerException("the stress is not that of a viscous fluid. Try --flow shear")
          .mendedBy("--flow", "shear");
    }
    double scatter = values.error() * SeriesMean.widening(runs.size() - 1);
    double drift = runs.stream().mapToDouble(Run::drift).average().orElseThrow();
    double ofGap = nu * 2 * WALL_PLANE * cell.fluid().spacing() / cell.gap();
    List<Warning> warnings = new ArrayList<>();
    if (cell.beads().isPresent() && cell.fluid().density().isSummed()) {
      warnings.add(new Warning("elastic", ELASTIC + ", so use nu_apparent and not nu"));
    } else if (Math.abs(drift) > Limits.UNCERTAINTY * nu) {
      warnings.add(
          new Warning(
                  "elastic",
                  "the stress is still changing, by "
                      + Text.percent(Math.abs(drift) / nu)
                      + " in a quarter of the run, so the fluid is elastic on its lattice. Use"
                      + " --flow shear")
              .mendedBy("--flow", "shear"));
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
        .warning(warnings);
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
