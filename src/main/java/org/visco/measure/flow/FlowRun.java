package org.visco.measure.flow;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.base.Progress;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.MomentumBalance;
import org.visco.estimate.Reading;
import org.visco.measure.experiment.FlowRateRecord;
import org.visco.measure.experiment.RunLoop;
import org.visco.measure.specimen.Beads;
import org.visco.measure.specimen.MassScaling;
import org.visco.measure.specimen.Strings;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Assignments;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.numerics.series.SeriesMean;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Pass;
import org.visco.physics.Rates;
import org.visco.physics.Variable;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Simulation;
import org.visco.physics.wall.FreeBody;

/** Stirs the fluid, and then drives one flow until its viscosity stops drifting. */
public final class FlowRun {
  /** The strain units of stirring, in the mill, that leave nothing of the lattice. */
  static final double STIRRING = 10;

  /** The mill forgets its start within a few strain units, and is run for at least so many. */
  private static final double SHORTEST_MILL = 40;

  /** The other flows shear, which orders particles slowly: strings take tens of units to form. */
  private static final double SHORTEST_SHEAR = 60;

  /** A viscosity that wanders by more than this has not been seen for long enough. */
  private static final double PRECISE = 0.03;

  /** The run is given up as unsettled after so many strain units. */
  static final double LONGEST = 100;

  /** The strain that is foreseen for a run: between the shortest and the longest. */
  static final double USUAL = 70;

  /**
   * A fluid whose density ratchets never settles, and would keep what stirring did to it. It starts
   * from its lattice, and is given up after so many strain units.
   */
  private static final double LONGEST_IF_RATCHETING = 60;

  /** A viscosity that drifts by less than this over the later half of the run has settled. */
  static final double SETTLED = 0.01;

  /** Each block of this strain gives one value of the viscosity. */
  private static final double BLOCK = 2;

  private static final int SAMPLES_A_BLOCK = 10;

  /** Whether it has settled is asked once in so many blocks: asked often, chance would say yes. */
  private static final int BLOCKS_A_LOOK = 10;

  /** The force makes up for a lack of speed over this strain. */
  private static final double RESPONSE = 2;

  /**
   * The force is the one that gives the predicted viscosity its speed, as in most studies. Once the
   * speed has left these shares of its aim, the force is steered to keep that.
   */
  private static final double SLOWEST = 0.7;

  private static final double FASTEST = 2.5;

  /**
   * The pattern's force and the stirring one, found in a loop of their own to keep the next short.
   */
  public record Drive(FlowPattern pattern, FlowPattern stirring) implements Part {
    private static final Field PUSH = Field.vector("PUSH_");

    @Override
    public List<Pass> passes(Pair pair) {
      Vec push =
          pattern
              .force(pair.i())
              .times(Variable.DRIVE.value())
              .plus(stirring.force(pair.i()).times(Variable.STIR.value()));
      return List.of(new Pass(new Assignments(2).set(PUSH, push), Pass.Stage.STATE));
    }

    @Override
    public void addRates(Pair pair, Rates rates) {
      rates.addAcceleration(pair.i().vector(PUSH, 2));
    }
  }

  /** The apparent viscosity is that of the flow rate between walls, and NaN without them. */
  private record Block(
      double nu, double apparent, double speed, FlowProfile profile, double solidFelt) {}

  private final FlowCell cell;
  private final Simulation simulation;
  private final Particles particles;
  private final RunLoop loop;
  private final Optional<Beads> beads;

  /**
   * The viscosity that sets the force: the predicted one, or once steered that of the last blocks.
   */
  private double guess;

  private boolean steered;

  private FlowRun(FlowCell cell, Simulation simulation, Optional<Beads> beads) {
    this.beads = beads;
    this.cell = cell;
    this.simulation = simulation;
    particles = simulation.particles();
    loop =
        new RunLoop(simulation)
            .unstableAbove(
                2 * cell.speed() + 2 * simulation.model().fluid().c0(),
                "the particles move faster than sound");
    guess =
        cell.predictedViscosity()
            / cell.massScale()
            * beads.map(each -> each.thickening(each.fraction())).orElse(1.0);
    // Left to itself, a flow that does not creep takes many strain units to find its speed.
    steered =
        cell.speed() / (guess * cell.pattern(Flow.SHEAR).gradient()) > 2 * MassScaling.CREEPING;
  }

  /**
   * Measures one flow.
   *
   * @param strain how far to run after the stirring; without it, until the viscosity settles
   */
  public static FlowResult run(
      FlowCell cell, Flow flow, OptionalDouble strain, Execution execution) {
    FlowPattern pattern = cell.pattern(flow);
    FlowPattern stirring = cell.pattern(Flow.MILL);
    try (Simulation simulation = cell.fill(flow, new Drive(pattern, stirring), execution)) {
      FlowRun run = new FlowRun(cell, simulation, Optional.empty());
      Progress progress = execution.progress().openEnded();
      boolean stirred = cell.stirs(flow) && run.ratchet().isEmpty();
      double duration = duration(cell, flow, strain.orElse(USUAL), stirred);
      if (stirred) {
        progress.follow(() -> simulation.time() / duration, () -> run.stir(stirring));
      }
      if (cell.beads(flow).isEmpty()) {
        return progress.following(
            () -> simulation.time() / duration, () -> run.record(flow, pattern, strain));
      }
      try (Simulation mixed = cell.withBeads(flow, simulation, execution)) {
        FlowRun laden = new FlowRun(cell, mixed, cell.beads(flow));
        return progress.following(
            () -> mixed.time() / duration, () -> laden.record(flow, pattern, strain));
      }
    }
  }

  /** The particle-steps of a run of this strain, at most. */
  static double cost(FlowCell cell, Flow flow, double strain) {
    return cell.costOfASecond(flow) * duration(cell, flow, strain, true);
  }

  private static double duration(FlowCell cell, Flow flow, double strain, boolean stirred) {
    double stirring = stirred ? STIRRING / cell.pattern(Flow.MILL).gradient() : 0;
    return (strain / cell.pattern(flow).gradient() + stirring) / cell.speed();
  }

  private void stir(FlowPattern mill) {
    add(mill, cell.speed());
    loop.<Block>record(
        SAMPLES_A_BLOCK,
        earlier -> new Driving(mill, Variable.STIR),
        RunLoop.after((int) (STIRRING / BLOCK)));
    add(mill, -mill.sample(particles).amplitude());
    simulation.set(Variable.STIR, 0);
  }

  private FlowResult record(Flow flow, FlowPattern pattern, OptionalDouble strain) {
    add(pattern, cell.speed());
    int most =
        (int)
            Math.max(
                BLOCKS_A_LOOK,
                Math.ceil(
                    strain.orElse(ratchet().isEmpty() ? LONGEST : LONGEST_IF_RATCHETING) / BLOCK));
    List<Block> blocks =
        loop.record(
            SAMPLES_A_BLOCK,
            earlier -> new Driving(pattern, Variable.DRIVE),
            done ->
                done.size() >= most || (strain.isEmpty() && hasSettled(flow, viscosities(done))));
    double[] values = viscosities(blocks);
    List<Block> later = blocks.subList(blocks.size() / 2, blocks.size());
    SeriesMean nu = SeriesMean.ofLaterHalf(values);
    if (!(nu.mean() > 0)) {
      throw new NoAnswerException(
          "the particles' own motion drives the flow, where viscosity should resist it");
    }
    Curve history =
        new Curve(
            Text.word(flow),
            IntStream.range(0, values.length).mapToDouble(k -> (k + 0.5) * BLOCK).toArray(),
            values);
    double[] apparent =
        blocks.stream().mapToDouble(block -> cell.massScale() * block.apparent).toArray();
    double relaxing =
        pattern.gradient() * cell.speed() * cell.massScale() / (pattern.curvature() * nu.mean());
    Reading effort =
        loop.effort()
            .plus(
                Double.isNaN(apparent[0])
                    ? Reading.EMPTY
                    : new FlowRateRecord(apparent, BLOCK, steered ? relaxing / 8 : relaxing)
                        .reading(strain.isPresent()))
            .with(Key.STRAIN_RUN, values.length * BLOCK)
            .with(Key.PEAK_SPEED, later.stream().mapToDouble(Block::speed).average().orElseThrow())
            .with(Key.STRAY_SPEED, straySpeed(pattern))
            .warning(onDensity(flow))
            .warning(
                flow == Flow.MILL
                    ? List.of()
                    : Strings.warning(cell.fluid(), nu.mean() / cell.predictedViscosity()));
    if (beads.isPresent()) {
      BeadSpread spread =
          new BeadSpread(
              beads.get(), later.stream().mapToDouble(Block::solidFelt).average().orElseThrow());
      nu = spread.widened(nu);
      effort =
          effort
              .plus(beads.get().reading(particles))
              .with(Key.FELT_FRACTION, spread.felt())
              .warning(spread.warnings(flow));
    }
    return new FlowResult(
        flow,
        nu,
        effort,
        history,
        FlowProfile.mean(later.stream().map(Block::profile).toList()),
        FlowSection.snapshot(cell, flow, simulation),
        cell.fluid().parts().stream().anyMatch(part -> part.addsNoise(cell.fluid())));
  }

  private Optional<String> ratchet() {
    return cell.fluid().parts().stream()
        .flatMap(part -> part.ratchet(cell.fluid()).stream())
        .findFirst();
  }

  private List<Warning> onDensity(Flow flow) {
    double change =
        particles
                .fluid()
                .mapToDouble(
                    i -> particles.get(Field.RHO, i) / particles.get(Field.REST_DENSITY, i))
                .average()
                .orElseThrow()
            - 1;
    return ratchet()
        .filter(reason -> change > SETTLED / 2)
        .map(
            reason ->
                new Warning(
                    "density_rises",
                    "in the "
                        + Text.word(flow)
                        + " flow the mean density has risen by "
                        + Text.percent(change)
                        + " in a closed box, and the viscosity "
                        + reason))
        .stream()
        .toList();
  }

  private double[] viscosities(List<Block> blocks) {
    return blocks.stream().mapToDouble(block -> cell.massScale() * block.nu).toArray();
  }

  private static boolean hasSettled(Flow flow, double[] values) {
    if (values.length * BLOCK < (flow == Flow.MILL ? SHORTEST_MILL : SHORTEST_SHEAR)
        || values.length % BLOCKS_A_LOOK != 0) {
      return false;
    }
    SeriesMean nu = SeriesMean.ofLaterHalf(values);
    return nu.isSettled(SETTLED) && nu.error() <= PRECISE * nu.mean();
  }

  /** Drives a pattern for one block, and gives the viscosity from its balance of momentum. */
  private final class Driving implements RunLoop.Sampler<Block> {
    private final FlowPattern pattern;
    private final Variable strength;
    private final FlowProfile profile = new FlowProfile(cell);
    private final double rate;
    private final double interval;
    private MomentumBalance balance = MomentumBalance.EMPTY;
    private MomentumBalance whole = MomentumBalance.EMPTY;
    private FlowPattern.Sample before = new FlowPattern.Sample(0, 0, 0);
    private double force;

    Driving(FlowPattern pattern, Variable strength) {
      this.pattern = pattern;
      this.strength = strength;
      rate = pattern.gradient() * cell.speed();
      interval = BLOCK / (SAMPLES_A_BLOCK * rate);
    }

    @Override
    public double next(int sample) {
      pattern.steady(particles);
      before = pattern.sample(particles);
      force =
          guess * pattern.curvature() * cell.speed()
              + (steered ? rate / RESPONSE * (cell.speed() - before.amplitude()) : 0);
      simulation.set(strength, force);
      return simulation.time() + interval;
    }

    @Override
    public void take(int sample) {
      FlowPattern.Sample after = pattern.sample(particles);
      balance =
          balance.plus(
              MomentumBalance.over(
                  interval,
                  force,
                  after.momentum() - before.momentum(),
                  pattern.curvature() * (before.amplitude() + after.amplitude()) / 2));
      // Without slip, the mean speed is two thirds of the peak.
      whole =
          whole.plus(
              MomentumBalance.over(
                  interval,
                  force,
                  after.mean() - before.mean(),
                  pattern.curvature() * 0.75 * (before.mean() + after.mean())));
      profile.add(particles);
    }

    @Override
    public Block end() {
      Block block =
          new Block(
              balance.viscosity(),
              whole.viscosity(),
              balance.exposure() / (pattern.curvature() * SAMPLES_A_BLOCK * interval),
              profile,
              beads.isPresent() ? BeadSpread.felt(pattern, particles) : 0);
      steered |= block.speed < SLOWEST * cell.speed() || block.speed > FASTEST * cell.speed();
      guess = steered ? (guess + Math.max(0, block.nu)) / 2 : guess;
      return block;
    }
  }

  private void add(FlowPattern pattern, double speed) {
    for (int axis = 0; axis < 2; axis++) {
      int along = axis;
      FreeBody.flowing(particles)
          .forEach(i -> particles.add(Field.VX.along(along), i, speed * shape(pattern, i, along)));
    }
  }

  private double straySpeed(FlowPattern pattern) {
    double amplitude = pattern.sample(particles).amplitude();
    double inside = 0;
    double outside = 0;
    for (int i : particles.fluid().toArray()) {
      for (int axis = 0; axis < 2; axis++) {
        double forced = amplitude * shape(pattern, i, axis);
        inside += forced * forced;
        outside += Math.pow(particles.get(Field.VX.along(axis), i) - forced, 2);
      }
    }
    return Math.sqrt(outside / inside);
  }

  private double shape(FlowPattern pattern, int i, int axis) {
    return pattern.velocity(particles.get(Field.X, i), particles.get(Field.Y, i), axis);
  }
}
