package org.visco.engines.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.fluid.Card;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.curve.CurveProcedure;
import org.visco.fluid.rheology.CurveTarget;
import org.visco.fluid.rheology.RateRange;
import org.visco.fluid.validate.FlowCheck;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.duct.DuctExperiment;
import org.visco.measure.flow.ChannelPattern;
import org.visco.measure.flow.Flow;
import org.visco.measure.flow.FlowPattern;
import org.visco.measure.flow.FlowSurvey;
import org.visco.measure.flow.SphFlowCell;
import org.visco.measure.flow.WavePattern;
import org.visco.measure.plates.StepForecast;
import org.visco.measure.specimen.Specimen;
import org.visco.measure.specimen.WalledCell;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.wall.Wall;

/**
 * Chooses the runs in which a card's export is tried. The export is run as it is, so only their
 * speeds and lengths can keep them short.
 */
record Twins(FluidClaim claim, Card card) {
  private static final String MILL = "mill";
  private static final String CHANNEL = "channel";
  static final String SHEAR = "shear";
  private static final String SLOW_SHEAR = "slow-shear";

  /** Every run that some fluid has. */
  static final List<String> NAMES = List.of(Build.START_UP, MILL, CHANNEL, SHEAR, SLOW_SHEAR);

  /** The strain of a run. The mill's lattice is gone well before its later half. */
  private static final double MILL_STRAIN = 30;

  private static final double SHEAR_STRAIN = 10;

  /**
   * No driven run of SPH has more steps, or more pairs in all: about a minute of one core in
   * LAMMPS.
   */
  private static final double MOST_STEPS = 30_000;

  private static final double MOST_PAIRS = 2.5e9;

  /** A flow law is read on the lattice, which needs no time to break. */
  private static final double MOST_STEPS_OF_A_LAW = 8000;

  /** A start-up cannot be cut short, but has few particles. */
  private static final double MOST_STEPS_OF_START_UP = 3e6;

  /** A slow run is hastened up to this U0 h/ν, at which particles are still orderly. */
  private static final double ORDERLY = 0.5;

  /** In spacings. */
  private static final int CHANNEL_LENGTH = 24;

  private static final int LONGEST_WAVE = 60;

  /** All but the start-up. */
  List<DrivenTwin> driven() {
    Fluid fluid = card.fluid();
    if (!fluid.isInSi()) {
      return List.of(DpdWave.of(this));
    }
    if (fluid.law().isPresent()) {
      RateRange rates = CurveProcedure.target(claim).rates();
      return List.of(shear(SLOW_SHEAR, rates.low()), shear(SHEAR, rates.high()));
    }
    return whyNoChannel().isEmpty() ? List.of(mill(), channel()) : List.of(mill());
  }

  Optional<StartUpTwin> startUp() {
    return anyStartUp().filter(twin -> twin.steps() <= MOST_STEPS_OF_START_UP);
  }

  /** The runs that this fluid should have and cannot, each with its cause. */
  List<String> leftOut() {
    Optional<String> tooLong =
        anyStartUp()
            .filter(any -> startUp().isEmpty())
            .map(
                twin ->
                    "the start-up, which would take " + Text.number(twin.steps(), 2) + " steps");
    return Stream.concat(tooLong.stream(), whyNoChannel().stream()).toList();
  }

  /** A flow law has no one viscosity in a start-up, and DPD no walls to make one. */
  private Optional<StartUpTwin> anyStartUp() {
    return isNewtonianSph() ? Optional.of(StartUpTwin.of(card)) : Optional.empty();
  }

  private boolean isNewtonianSph() {
    return card.fluid().isInSi() && card.fluid().law().isEmpty();
  }

  private Optional<String> whyNoChannel() {
    if (!isNewtonianSph()) {
      return Optional.of("walls, whose grip on this kind of fluid is not calibrated");
    }
    Wall wall = card.wall();
    if (!card.fluid().scheme().hasWall(wall.name())) {
      return Optional.of("the channel, since it has no " + wall.name() + " walls");
    }
    return wall.onlyRepels()
        ? Optional.of(
            "the channel, since " + wall.name() + " walls drag nothing at the rest density")
        : Optional.empty();
  }

  /** Says so where a run is too short to break the lattice. */
  static List<Warning> doubts(List<DrivenTwin> driven) {
    return driven.stream()
        .filter(twin -> twin.name().equals(MILL) && twin.strain() < MILL_STRAIN / 3)
        .map(
            twin ->
                new Warning(
                    "engine_run_short",
                    "at this fluid's time step, the mill ran in the engine for only "
                        + Text.number(twin.strain(), 2)
                        + " strain units, so it does not show what the engine does once the lattice"
                        + " is gone"))
        .toList();
  }

  private DrivenTwin mill() {
    double side = SphFlowCell.usualSide(card.fluid());
    int rows = (int) Math.rint(side / card.fluid().spacing());
    FlowPattern pattern = new WavePattern(Flow.MILL, side);
    double speed = speed(MILL_STRAIN / pattern.gradient());
    String x = angle(side, "x");
    String y = angle(side, "y");
    return periodic(
        MILL,
        new int[] {rows, rows, depth()},
        pattern,
        List.of("sin" + x + "*cos" + y, "(-cos" + x + "*sin" + y + ")"),
        speed,
        viscosity(0),
        MILL_STRAIN / (speed * pattern.gradient()));
  }

  /**
   * The force is that of the law's stress at this rate, which the wave then has at its steepest.
   */
  private DrivenTwin shear(String name, double rate) {
    double h = card.fluid().spacing();
    int reaches = 2 * (int) Math.ceil(card.fluid().reach() / h);
    int rows =
        (int)
            Math.max(
                2 * reaches,
                Math.min(LONGEST_WAVE, Math.rint(2 * claim.production().number(Parameter.D) / h)));
    return wave(
        name,
        new int[] {reaches, rows, depth()},
        rate * rows * h / (2 * Math.PI),
        viscosity(rate),
        SHEAR_STRAIN / rate);
  }

  DrivenTwin wave(String name, int[] size, double speed, double nu, double duration) {
    double side = size[1] * card.fluid().spacing();
    return periodic(
        name,
        size,
        new WavePattern(Flow.SHEAR, side),
        List.of("cos" + angle(side, "y"), "0"),
        speed,
        nu,
        duration);
  }

  /**
   * @param size of the box, in spacings
   */
  private DrivenTwin periodic(
      String name,
      int[] size,
      FlowPattern pattern,
      List<String> shape,
      double speed,
      double nu,
      double duration) {
    double h = card.fluid().spacing();
    Supplier<Particles> start =
        () ->
            moving(
                specimen().addBlock(size[0], size[1], size[2], Specimen.DISORDER), pattern, speed);
    ForcedFlow.Drive drive =
        new ForcedFlow.Drive(
            shape, nu * pattern.curvature() * speed, pattern.curvature(), 0, name.equals(MILL));
    Box box = new Box(card.fluid().dim(), size[0] * h, size[1] * h, size[2] * h);
    return new DrivenTwin(
        card,
        new ForcedFlow(name, box, start, drive, affordable(duration, start)),
        pattern,
        speed,
        limit());
  }

  /** As Visco's own check has it: the run's gap up to the usual rows, on the card's lattice. */
  private DrivenTwin channel() {
    WalledCell cell = cell();

    double h = card.fluid().spacing();
    double width =
        cell.wholeRows(
            Math.min(claim.production().number(Parameter.D), DuctExperiment.USUAL_ROWS * h));
    double length =
        cell.wholePeriods(card.fluid().dim() == 2 ? CHANNEL_LENGTH * h : 2 * card.fluid().reach());
    FlowPattern pattern = new ChannelPattern(width * h, 0);
    double speed = speed(SHEAR_STRAIN / pattern.gradient());
    double rate = speed * pattern.gradient();
    List<double[]> sites =
        cell.sites(
                new double[] {0, -cell.thickness(), 0},
                new double[] {length, width + cell.thickness(), cell.depth()})
            .toList();
    Supplier<Particles> start =
        () ->
            moving(
                specimen().addSites(sites.stream(), site -> site[1] > 0 && site[1] < width ? 0 : 1),
                pattern,
                speed);
    // The amplitude is the mean speed, two thirds of the peak.
    ForcedFlow.Drive drive =
        new ForcedFlow.Drive(
            List.of("1", "0"),
            viscosity(rate) * pattern.curvature() * speed,
            1.5 * pattern.curvature(),
            0,
            false);
    Box box = new Box(card.fluid().dim(), length * h, 0, cell.depth() * h);
    return new DrivenTwin(
        card,
        new ForcedFlow(CHANNEL, box, start, drive, affordable(SHEAR_STRAIN / rate, start)),
        pattern,
        speed,
        limit());
  }

  /**
   * That of Visco's own flows; or faster, where the fluid would not travel so far in the most
   * steps.
   */
  private double speed(double travel) {
    double wanted =
        Math.min(
            travel / (MOST_STEPS * card.dt()), ORDERLY * viscosity(0) / card.fluid().spacing());
    Settings production = claim.production();
    return FlowSurvey.of(
            production.with(Parameter.U0, Math.max(production.number(Parameter.U0), wanted)))
        .cell()
        .number(Parameter.U0);
  }

  private double affordable(double duration, Supplier<Particles> start) {
    double steps =
        Math.min(
            card.fluid().law().isPresent() ? MOST_STEPS_OF_A_LAW : MOST_STEPS,
            MOST_PAIRS / (start.get().count() * StepForecast.pairsOfAStep(card.fluid())));
    return card.fluid().isInSi() ? Math.min(duration, steps * card.dt()) : duration;
  }

  private double limit() {
    return card.fluid().law().isPresent() ? CurveTarget.TOLERANCE : FlowCheck.limit(claim.match());
  }

  private WalledCell cell() {
    return WalledCell.of(WalledCell.ofProduction(claim.walled()), DuctExperiment.USUAL_ROWS);
  }

  /** A guess at a rate of shear, which only sets the force. */
  private double viscosity(double rate) {
    return cell().predictedViscosity(rate);
  }

  /** In spacings; 1 in 2D. */
  private int depth() {
    return card.fluid().dim() == 2 ? 1 : (int) Math.ceil(card.fluid().get(Parameter.SUPPORT) + 1);
  }

  private Specimen specimen() {
    return new Specimen(card.fluid(), (long) card.settings().number(Parameter.SEED));
  }

  private static Particles moving(Specimen specimen, FlowPattern pattern, double speed) {
    Particles particles = specimen.particles();
    for (int i : particles.fluid().toArray()) {
      for (int axis = 0; axis < 2; axis++) {
        particles.set(
            Field.VX.along(axis),
            i,
            speed * pattern.velocity(particles.get(Field.X, i), particles.get(Field.Y, i), axis));
      }
    }
    return particles;
  }

  private static String angle(double period, String axis) {
    return "(" + ForcedFlow.number(2 * Math.PI / period) + "*" + axis + ")";
  }
}
