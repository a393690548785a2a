package org.visco.measure.duct;

import java.util.List;
import java.util.Optional;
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
import org.visco.measure.experiment.FlowRateRecord;
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.experiment.RunLoop;
import org.visco.measure.flow.FlowSurvey;
import org.visco.measure.specimen.MassScaling;
import org.visco.measure.specimen.Specimen;
import org.visco.measure.specimen.WalledCell;
import org.visco.numerics.series.SeriesMean;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.Variable;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Simulation;
import org.visco.physics.solver.StableStep;
import org.visco.physics.wall.Wall;
import org.visco.result.Methods;
import org.visco.result.ReportFile;
import org.visco.result.Section;

/** Measures the viscosity that a flow rate shows, slip and all, beside that of the bulk. */
public record DuctExperiment(Duct duct, WalledCell cell) implements Experiment {
  public static final Kind FILM = kind(Duct.FILM);
  public static final Kind PIPE = kind(Duct.PIPE);

  public static final int USUAL_ROWS = 20;

  /** The usual length in 2D, in spacings: enough for rows to break as they do in a long duct. */
  private static final int LENGTH_2D = 24;

  /** A film's usual g d / c0², a little under what compresses it by 1%. */
  private static final double USUAL_WEIGHT = 0.0075;

  /**
   * With less than this share of the bulk's viscosity in its flow rate, the fluid slides as a plug.
   */
  private static final double PLUG = 0.1;

  /** Walls that change the flow rate by more than this are worth a word. */
  private static final double SLIPPING = 0.05;

  private static Kind kind(Duct duct) {
    return new Kind(
        List.of(Text.word(duct)),
        Schemes::areInSi,
        settings -> of(duct, settings),
        DuctExperiment::standIn);
  }

  /**
   * The production run's gap, up to the usual rows, at the speed that its flows are surveyed at.
   */
  public static Settings standIn(Settings production) {
    double widest = Text.round(USUAL_ROWS * production.number(Parameter.H), 12);
    return WalledCell.ofProduction(production)
        .overriddenBy(FlowSurvey.of(production).cell())
        .with(Parameter.D, Math.min(production.number(Parameter.D), widest));
  }

  public static DuctExperiment of(Duct duct, Settings given) {
    if (duct == Duct.PIPE && given.numberOr(Parameter.DIM, 3) != 3) {
      throw given
          .refuse(Parameter.DIM, "is not possible: a pipe is 3D. In 2D, use --flow channel")
          .mendedBy("--flow", "channel");
    }
    WalledCell cell =
        WalledCell.of(
            (duct == Duct.PIPE ? given.with(Parameter.DIM, 3) : given)
                .with(Parameter.FLOW, Text.word(duct)),
            USUAL_ROWS);
    DuctExperiment plain = new DuctExperiment(duct, cell);
    if (duct == Duct.FILM) {
      cell =
          cell.withDefault(
              Parameter.GRAVITY,
              Text.round(USUAL_WEIGHT * Math.pow(cell.fluid().c0(), 2) / plain.width(), 3));
    }
    double creeping =
        MassScaling.creepingSpeed(plain.predictedViscosity(), 2 * duct.half(plain.width()));
    return new DuctExperiment(duct, cell.heavier(creeping / cell.speed(), cell.speed()));
  }

  @Override
  public Settings inputs() {
    return cell.inputs(Parameter.U0);
  }

  @Override
  public double cost() {
    double across =
        width() / cell.fluid().spacing() + (duct == Duct.FILM ? 1 : 2) * cell.thickness();
    return cell.cost(
        length() * across * (duct == Duct.PIPE ? Math.PI / 4 * across : cell.depth()), duration());
  }

  @Override
  public List<ReportFile> files() {
    return duct.files();
  }

  @Override
  public String size() {
    return duct.size;
  }

  @Override
  public Optional<Wall> wall() {
    return Optional.of(cell.wall());
  }

  @Override
  public List<CheaperWay> cheaperWays(Remedy same) {
    return List.of(
        CheaperWay.of(
            same.set(Parameter.STRAIN, brief().strain()),
            "it does not show what the rows do once they have broken"),
        CheaperWay.of(same.gap(USUAL_ROWS), "slip counts for more in a narrower flow"),
        CheaperWay.of(
            same.gap(USUAL_ROWS).fast(), "disorder, and so the viscosity, changes with the speed"));
  }

  @Override
  public String headline(Reading reading) {
    return "In the "
        + Text.word(duct)
        + ", the flow rate shows an "
        + FlowNumbers.inWords(reading.without(Key.NU), true)
        + (reading.get(Key.NU).isPresent()
            ? ", and the bulk has " + Text.number(reading.nu()) + " m²/s"
            : "");
  }

  @Override
  public void describe(Methods methods, List<Reading> readings) {
    methods.say(
        "A body force drove the fluid along "
            + duct.inMethods
            + ". The apparent viscosity was that of a Newtonian fluid without slip that has the"
            + " same flow rate"
            + (cell.settings().has(Parameter.STRAIN)
                ? ", in the later half of the run."
                : ", over the first gaps of travel."));
  }

  @Override
  public Measurement run(Detail detail, Execution execution) {
    try (Simulation simulation = fill(execution)) {
      DuctRun run = new DuctRun(this, simulation);
      double h = cell.fluid().spacing();
      RunLoop loop =
          new RunLoop(simulation)
              .unstableAbove(
                  2 * cell.speed() + 2 * simulation.model().fluid().c0(),
                  "the particles move faster than sound")
              .unstableIf(
                  i -> run.fromWall(i) < -(cell.thickness() + 1) * h,
                  "the fluid leaks through a wall");
      double stable = simulation.stableStep();
      if (cell.fluid().law().isPresent()) {
        simulation.allowSuperSteps(StableStep.ofSuperSteps(simulation.model().fluid(), rate()));
      }
      List<DuctRun.Block> blocks =
          execution
              .progress()
              .openEnded()
              .following(
                  () -> simulation.time() / duration(),
                  () -> {
                    if (duct == Duct.FILM) {
                      simulation.set(
                          Variable.GRAVITY_Y,
                          -cell.settings().number(Parameter.GRAVITY) / cell.massScale());
                      cell.settling(width()).run(simulation, loop);
                    }
                    return run.record(loop, strain());
                  });
      Reading reading =
          read(blocks).plus(loop.effort()).warning(Limits.onStep(cell.settings(), stable));
      Section section = new DuctSection(this, blocks, reading).of(simulation);
      return new Measurement(this, reading, () -> List.of(section));
    }
  }

  /** The same, run for no longer than its first nu_apparent takes. */
  public DuctExperiment brief() {
    return new DuctExperiment(
        duct,
        cell.withDefault(Parameter.STRAIN, Text.roundUp(FlowRateRecord.shortest(relaxing()), 2)));
  }

  /** The d that is used. A pipe's is the nominal one, whatever steps its wall has. */
  double width() {
    double d = cell.settings().number(Parameter.D);
    return duct == Duct.PIPE ? d : cell.wholeRows(d) * cell.fluid().spacing();
  }

  /** The rate of shear at the wall. */
  double rate() {
    return 2 * cell.speed() / duct.half(width());
  }

  double predictedViscosity() {
    return cell.predictedViscosity(rate());
  }

  private double duration() {
    return strain() / rate();
  }

  private double strain() {
    return cell.settings().numberOr(Parameter.STRAIN, DuctRun.USUAL_STRAIN);
  }

  /**
   * With the mean speed held, the profile's second mode is the slowest, and eight times as quick as
   * the first.
   */
  private double relaxing() {
    return rate()
        * Math.pow(duct.half(width()), 2)
        * cell.massScale()
        / (8 * duct.curvature() * predictedViscosity());
  }

  /** In spacings. In 3D, rows break within the length of a kernel. */
  private double length() {
    double h = cell.fluid().spacing();
    return cell.wholePeriods(
        cell.settings()
            .numberOr(
                Parameter.LENGTH,
                cell.fluid().dim() == 2 ? LENGTH_2D * h : 2 * cell.fluid().reach()));
  }

  private Simulation fill(Execution execution) {
    double d = width() / cell.fluid().spacing();
    double wall = cell.thickness();
    boolean round = duct == Duct.PIPE;
    double[] low = {0, -wall, round ? -d / 2 - wall : 0};
    double[] high = {
      length(), duct == Duct.FILM ? d : d + wall, round ? d / 2 + wall : cell.depth()
    };
    return cell.fill(
        low,
        high,
        new boolean[] {true, !round},
        site -> {
          double inside = duct.fromWall(d, site[1], site[2]);
          return inside < -wall || inside > d ? Specimen.NOTHING : inside > 0 ? 0 : 1;
        },
        execution);
  }

  private Reading read(List<DuctRun.Block> blocks) {
    boolean chosen = cell.settings().has(Parameter.STRAIN);
    SeriesMean apparent = DuctRun.mean(blocks, DuctRun.Block::apparent);
    SeriesMean bulk = DuctRun.mean(blocks, DuctRun.Block::bulk);
    Fluid fluid = cell.fluid();
    Reading reading =
        (duct == Duct.FILM
                ? cell.reading(
                        width(),
                        Parameter.U0,
                        Parameter.LENGTH,
                        Parameter.STRAIN,
                        Parameter.GRAVITY)
                    .warning(
                        cell.onPressure(
                            fluid.rho() * cell.settings().number(Parameter.GRAVITY) * width(),
                            "the film's weight"))
                : cell.reading(width(), Parameter.U0, Parameter.LENGTH, Parameter.STRAIN))
            .plus(
                new FlowRateRecord(
                        blocks.stream().mapToDouble(DuctRun.Block::apparent).toArray(),
                        DuctRun.BLOCK,
                        relaxing())
                    .reading(chosen))
            .with(Key.NU_PREDICTED, predictedViscosity())
            .with(Key.STRAIN_RUN, blocks.size() * DuctRun.BLOCK)
            .with(Key.DRIFT, apparent.drift() / apparent.mean())
            .warning(Limits.onMach(cell.settings(), cell.speed()));
    if (!(apparent.mean() > PLUG * predictedViscosity() && bulk.mean() > 0)) {
      return reading.warning(
          Remedy.of(cell.settings())
              .holdingWalls()
              .warning(
                  "plug",
                  "the fluid slides along the wall as a plug, so there is no nu of its bulk"));
    }
    double share = apparent.mean() / bulk.mean();
    if (Math.abs(share - 1) > SLIPPING && fluid.law().isEmpty()) {
      reading =
          reading.warning(
              new Warning(
                  "slip",
                  "the fluid "
                      + (share < 1 ? "slips on the wall" : "sticks too far from the wall")
                      + ", so its flow rate is "
                      + Text.percent(Math.abs(1 / share - 1))
                      + (share < 1 ? " higher" : " lower")
                      + " than its bulk viscosity gives. visco fluid finds the --wall-factor that"
                      + " mends that"));
    }
    if (!apparent.isSettled(SLIPPING)) {
      reading =
          reading.warning(
              Remedy.of(cell.settings())
                  .set(Parameter.STRAIN, 2 * blocks.size() * DuctRun.BLOCK)
                  .warning(
                      "not_steady",
                      "the flow rate still changes, by "
                          + Text.percent(Math.abs(apparent.drift() / apparent.mean()))
                          + " over the later half of the run"));
    }
    return reading
        .with(Key.NU, bulk.mean())
        .with(Key.NU_UNCERTAINTY, bulk.error())
        .with(
            Key.SLIP_LENGTH,
            fluid.law().isEmpty()
                ? duct.half(width()) * duct.mean() / 2 * (1 / share - 1)
                : Double.NaN)
        .plus(FlowNumbers.of(fluid, bulk.mean(), cell.speed(), width()));
  }
}
