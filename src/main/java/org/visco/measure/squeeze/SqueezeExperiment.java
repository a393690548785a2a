package org.visco.measure.squeeze;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.base.Curve;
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
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.experiment.RunLoop;
import org.visco.measure.experiment.Window;
import org.visco.measure.specimen.Specimen;
import org.visco.measure.specimen.WalledCell;
import org.visco.numerics.exact.Lubrication;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.numerics.series.Correlation;
import org.visco.physics.Schemes;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Simulation;
import org.visco.physics.wall.Wall;
import org.visco.result.Axis;
import org.visco.result.DataTable;
import org.visco.result.Methods;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.Section;
import org.visco.result.Snapshot;

/**
 * Presses a drop between two dry plates until their gap has halved, and reads the viscosity off the
 * force.
 */
public record SqueezeExperiment(WalledCell cell) implements Experiment {
  public static final Kind KIND =
      new Kind(
          List.of("squeeze"), Schemes::areInSi, SqueezeExperiment::of, SqueezeExperiment::standIn);

  private static final int USUAL_ROWS = 20;

  private static final ReportFile FORCE = ReportFile.both("squeeze");
  private static final ReportFile PICTURE = ReportFile.picture("flow-squeeze");

  public static final List<ReportFile> FILES = List.of(FORCE, PICTURE);

  /**
   * The drop starts so many times as wide as it is high, and the plates are so many times as wide
   * as that.
   */
  private static final double ASPECT = 3;

  private static final double PLATES = 2.6;

  /** Up to this U0 d/ν, inertia adds under 2% to the force. */
  private static final double CREEPING = 0.2;

  /** The stroke has so many parts. The first fifth holds the jolt of the start, and is left out. */
  private static final int PARTS = 50;

  private static final int SAMPLES_A_PART = 20;

  /**
   * The first try has this share of the stable step, as a card has. The spreading edge may need
   * less.
   */
  private static final double STEP_MARGIN = 0.7;

  private static final int MOST_HALVINGS = 2;

  private static final int LOWER = 1;
  private static final int UPPER = 2;

  public static SqueezeExperiment of(Settings given) {
    SqueezeExperiment plain = new SqueezeExperiment(WalledCell.of(given, USUAL_ROWS));
    double wanted = CREEPING * plain.predictedViscosity() / (plain.cell.speed() * plain.gap());
    return new SqueezeExperiment(
        plain.cell.heavier(wanted, plain.exact().topSpeed(plain.gap() / 2)));
  }

  /**
   * The least speed of sound that bears the pressure, and outruns the edge, at the end of a stroke.
   */
  public static double soundFor(double nu, double speed, double gap) {
    Lubrication exact = new Lubrication(ASPECT * gap * gap, speed);
    return Math.max(
        Math.sqrt(nu * exact.pressure(gap / 2) / WalledCell.BEARABLE),
        exact.topSpeed(gap / 2) / Limits.MACH);
  }

  /** A narrower gap that closes in the same time has the same pressure. */
  private static Settings standIn(Settings production) {
    double gap =
        Math.min(
            production.number(Parameter.D),
            Text.round(USUAL_ROWS * production.number(Parameter.H), 12));
    double speed = production.number(Parameter.U0) * gap / production.number(Parameter.D);
    return WalledCell.ofProduction(production)
        .with(Parameter.D, gap)
        .with(Parameter.U0, Text.round(speed, 12));
  }

  @Override
  public Settings inputs() {
    return cell.inputs(Parameter.U0);
  }

  @Override
  public double cost() {
    double rows = gap() / cell.fluid().spacing();
    return cell.cost(
        ASPECT * rows * (rows + 2 * PLATES * cell.thickness()) * cell.depth(), duration());
  }

  @Override
  public List<ReportFile> files() {
    return FILES;
  }

  @Override
  public String size() {
    return "first gap";
  }

  @Override
  public Optional<Wall> wall() {
    return Optional.of(cell.wall());
  }

  @Override
  public List<CheaperWay> cheaperWays(Remedy same) {
    return List.of(
        CheaperWay.of(same.gap(USUAL_ROWS), "the walls count for more in a narrower gap"));
  }

  @Override
  public String headline(Reading reading) {
    return "The force of the squeeze shows an "
        + FlowNumbers.inWords(reading, true)
        + ", which is "
        + Text.number(reading.require(Key.NU_APPARENT) / reading.require(Key.NU_PREDICTED), 2)
        + " times that of the lattice";
  }

  @Override
  public void describe(Methods methods, List<Reading> readings) {
    methods.say(
        "A drop three times as wide as it was high was pressed between two plates until their gap"
            + " had halved. The apparent viscosity was the force over that of lubrication theory,"
            + " averaged over the last four fifths of the stroke. Its uncertainty is half the range"
            + " of those fifths.");
  }

  @Override
  public Measurement run(Detail detail, Execution execution) {
    for (int halvings = 0; ; halvings++) {
      try {
        Measurement found = run(STEP_MARGIN / (1 << halvings), execution);
        double step = Text.roundDown(found.reading().require(Key.DT) / cell.massScale(), 2);
        return halvings == 0
            ? found
            : found.warning(
                List.of(
                    Remedy.of(cell.settings())
                        .set(Parameter.DT, step)
                        .warning(
                            "short_step",
                            "at the usual time step the spreading edge blew up, so the step was"
                                + " shortened. Your own run needs that too")));
      } catch (NoAnswerException unstable) {
        if (halvings == MOST_HALVINGS || cell.settings().has(Parameter.DT)) {
          throw unstable;
        }
      }
    }
  }

  private Measurement run(double stepShare, Execution execution) {
    double rows = gap() / cell.fluid().spacing();
    double half = halfWidth() / cell.fluid().spacing();
    double wall = cell.thickness();
    double[] low = {-PLATES * half, -wall, 0};
    double[] high = {PLATES * half, rows + wall, cell.depth()};
    ToIntFunction<double[]> body =
        site ->
            site[1] < low[1] || site[1] > high[1]
                ? Specimen.NOTHING
                : site[1] < 0
                    ? LOWER
                    : site[1] > rows ? UPPER : Math.abs(site[0]) < half ? 0 : Specimen.NOTHING;
    try (Simulation simulation =
        cell.fill(low, high, new boolean[] {false, true}, body, execution)) {
      return execution
          .progress()
          .following(() -> simulation.time() / duration(), () -> record(simulation, stepShare));
    }
  }

  private Measurement record(Simulation simulation, double stepShare) {
    Particles particles = simulation.particles();
    for (int i = 0; i < particles.count(); i++) {
      particles.set(Field.VY, i, -outwards(particles, i) * cell.speed() / 2);
    }
    simulation.refresh();
    double stable = simulation.stableStep();
    if (!cell.settings().has(Parameter.DT)) {
      simulation.limitStep(stepShare * stable);
    }
    double top = exact().topSpeed(gap() / 2);
    RunLoop loop =
        new RunLoop(simulation)
            .unstableAbove(
                2 * top + 2 * simulation.model().fluid().c0(),
                "the particles move faster than sound");
    int samples = PARTS * SAMPLES_A_PART;
    List<Double> seen =
        loop.watch(
            k -> duration() * (k + 1) / samples,
            () -> viscosity(simulation),
            RunLoop.after(samples));
    double[] parts =
        Correlation.coarsened(seen.stream().mapToDouble(each -> each).toArray(), SAMPLES_A_PART);
    double[] fifths = Arrays.copyOfRange(Correlation.coarsened(parts, PARTS / 5), 1, 5);
    double nu = StatUtils.mean(fifths);
    Reading reading =
        cell.reading(gap(), Parameter.U0)
            .plus(loop.effort())
            .with(Key.NU_APPARENT, nu)
            .with(Key.NU_APPARENT_UNCERTAINTY, (StatUtils.max(fifths) - StatUtils.min(fifths)) / 2)
            .with(Key.NU_PREDICTED, predictedViscosity())
            .with(Key.DRIFT, (fifths[3] - fifths[0]) / nu)
            .with(Key.REYNOLDS, cell.speed() * gap() / predictedViscosity())
            .with(Key.MACH, top / cell.fluid().c0())
            .warning(Limits.onStep(cell.settings(), stable))
            .warning(
                cell.onPressure(
                    cell.fluid().rho() * predictedViscosity() * exact().pressure(gap() / 2),
                    "the pressure at the centre of the drop"))
            .warning(doubts(fifths, nu));
    Section section =
        section(
            parts,
            new Window(exact().width(gap() / 2) / 2 - 0.75 * gap(), -gap() / 4, 1.75 * gap(), top)
                .of(
                    simulation,
                    PICTURE,
                    "The drop's spreading edge, at the end. U₀ is its top speed in theory"));
    return new Measurement(this, reading, () -> List.of(section));
  }

  private List<Warning> doubts(double[] fifths, double nu) {
    List<Warning> doubts = new ArrayList<>();
    if (Math.abs(fifths[3] - fifths[0]) > 2 * Limits.UNCERTAINTY * Math.abs(nu)) {
      doubts.add(
          new Warning(
              "not_steady",
              "over the stroke the force goes from "
                  + Text.number(fifths[0] / predictedViscosity(), 2)
                  + " to "
                  + Text.number(fifths[3] / predictedViscosity(), 2)
                  + " of that in theory, so no one viscosity holds. The picture shows whether the"
                  + " edge wets the plates"));
    }
    double reynolds = cell.speed() * gap() / predictedViscosity();
    if (reynolds > 5 * CREEPING) {
      doubts.add(
          Remedy.of(cell.settings())
              .speed(CREEPING * predictedViscosity() / gap())
              .warning(
                  "inertia",
                  "U0 d / nu is " + Text.number(reynolds, 2) + ", so inertia adds to the force"));
    }
    return doubts;
  }

  private Section section(double[] parts, Snapshot picture) {
    Curve measured =
        new Curve(
            "measured",
            IntStream.range(0, PARTS).mapToDouble(k -> (k + 0.5) / (2 * PARTS)).toArray(),
            parts);
    return new Section(
        "A squeezed drop",
        "Two dry plates close at a steady speed. In theory their force is μ U₀ (W/H)³, for a drop"
            + " of width W in a gap H."
            + cell.onMass(),
        List.of(
            new Plot(
                    FORCE,
                    "The viscosity that the force shows.",
                    Axis.of("stroke / d"),
                    Axis.of("apparent ν", "m²/s"))
                .add(measured, Plot.Style.LINE, 0)
                .add(
                    Curve.of("lattice sum (predicted)", 0, 0.5, stroke -> predictedViscosity()),
                    Plot.Style.DASHED,
                    Plot.BLACK)
                .legend(Plot.Legend.TOP_RIGHT)),
        List.of(
            DataTable.ofCurves(
                FORCE, List.of("curve", "stroke", "nu_apparent"), List.of(measured))),
        List.of(picture));
  }

  /** What the force on the plates implies now. */
  private double viscosity(Simulation simulation) {
    Particles particles = simulation.particles();
    double force = 0;
    for (int i = 0; i < particles.count(); i++) {
      force +=
          outwards(particles, i)
              * particles.get(Field.MASS, i)
              * particles.get(Field.AX.along(1), i)
              / 2;
    }
    double depth = cell.fluid().dim() == 2 ? 1 : simulation.model().box().z();
    return force
        / (depth * cell.fluid().rho() * exact().force(gap() - cell.speed() * simulation.time()));
  }

  /** 1 for the upper plate, −1 for the lower, and 0 for the fluid. */
  private static int outwards(Particles particles, int i) {
    return particles.isFluid(i) ? 0 : particles.get(Field.BODY, i) == UPPER ? 1 : -1;
  }

  private double gap() {
    return cell.wholeRows(cell.settings().number(Parameter.D)) * cell.fluid().spacing();
  }

  private double halfWidth() {
    return cell.wholePeriods(ASPECT * gap() / 2) * cell.fluid().spacing();
  }

  private Lubrication exact() {
    return new Lubrication(2 * halfWidth() * gap(), cell.speed());
  }

  private double predictedViscosity() {
    return cell.predictedViscosity(4 * exact().topSpeed(gap()) / gap());
  }

  private double duration() {
    return gap() / (2 * cell.speed());
  }
}
