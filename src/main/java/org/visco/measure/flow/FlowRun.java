package org.visco.measure.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.base.Progress;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.MomentumBalance;
import org.visco.estimate.Reading;
import org.visco.measure.cell.MassScaling;
import org.visco.measure.cell.Strings;
import org.visco.measure.mixture.Beads;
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
import org.visco.result.Snapshot;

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
  private record Drive(FlowPattern pattern, FlowPattern stirring) implements Part {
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

  private record Block(double nu, double speed, FlowProfile profile, double solidFelt) {}

  private final Vessel vessel;
  private final Simulation simulation;
  private final Particles particles;
  private final Optional<Beads> beads;

  /**
   * The viscosity that sets the force: the predicted one, or once steered that of the last blocks.
   */
  private double guess;

  private boolean steered;

  private FlowRun(Vessel vessel, Simulation simulation, Optional<Beads> beads) {
    this.beads = beads;
    this.vessel = vessel;
    this.simulation = simulation;
    particles = simulation.particles();
    guess =
        vessel.predictedViscosity()
            / vessel.massScale()
            * beads.map(each -> each.thickening(each.fraction())).orElse(1.0);
    // Left to itself, a flow that does not creep takes many strain units to find its speed.
    steered =
        vessel.speed() / (guess * vessel.pattern(Flow.SHEAR).gradient()) > 2 * MassScaling.CREEPING;
  }

  /**
   * Measures one flow.
   *
   * @param strain how far to run after the stirring; without it, until the viscosity settles
   */
  public static FlowResult run(
      Vessel vessel, Flow flow, OptionalDouble strain, Execution execution) {
    FlowPattern pattern = vessel.pattern(flow);
    FlowPattern stirring = vessel.pattern(Flow.MILL);
    try (Simulation simulation = vessel.fill(flow, new Drive(pattern, stirring), execution)) {
      FlowRun run = new FlowRun(vessel, simulation, Optional.empty());
      Progress progress = execution.progress().openEnded();
      boolean stirred = vessel.stirs(flow) && run.ratchet().isEmpty();
      double duration = duration(vessel, flow, strain.orElse(USUAL), stirred);
      if (stirred) {
        progress.follow(() -> simulation.time() / duration, () -> run.stir(stirring));
      }
      if (vessel.beads(flow).isEmpty()) {
        return progress.following(
            () -> simulation.time() / duration, () -> run.record(flow, pattern, strain));
      }
      try (Simulation mixed = vessel.withBeads(flow, simulation, execution)) {
        FlowRun laden = new FlowRun(vessel, mixed, vessel.beads(flow));
        return progress.following(
            () -> mixed.time() / duration, () -> laden.record(flow, pattern, strain));
      }
    }
  }

  /** The particle-steps of a run of this strain, at most. */
  static double cost(Vessel vessel, Flow flow, double strain) {
    return vessel.costOfASecond(flow) * duration(vessel, flow, strain, true);
  }

  private static double duration(Vessel vessel, Flow flow, double strain, boolean stirred) {
    double stirring = stirred ? STIRRING / vessel.pattern(Flow.MILL).gradient() : 0;
    return (strain / vessel.pattern(flow).gradient() + stirring) / vessel.speed();
  }

  private void stir(FlowPattern mill) {
    add(mill, vessel.speed());
    for (int k = 0; k < STIRRING / BLOCK; k++) {
      block(mill, Variable.STIR);
    }
    add(mill, -mill.sample(particles).amplitude());
    simulation.set(Variable.STIR, 0);
  }

  private FlowResult record(Flow flow, FlowPattern pattern, OptionalDouble strain) {
    add(pattern, vessel.speed());
    int most =
        (int)
            Math.max(
                BLOCKS_A_LOOK,
                Math.ceil(
                    strain.orElse(ratchet().isEmpty() ? LONGEST : LONGEST_IF_RATCHETING) / BLOCK));
    List<Block> blocks = new ArrayList<>();
    while (blocks.size() < most && (strain.isPresent() || !hasSettled(flow, viscosities(blocks)))) {
      blocks.add(block(pattern, Variable.DRIVE));
    }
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
    Reading effort =
        Reading.EMPTY
            .with(Key.STRAIN_RUN, values.length * BLOCK)
            .with(Key.PEAK_SPEED, later.stream().mapToDouble(Block::speed).average().orElseThrow())
            .with(Key.STRAY_SPEED, straySpeed(pattern))
            .with(Key.PARTICLES, particles.count())
            .with(Key.STEPS, (double) simulation.steps())
            .with(Key.DT, simulation.time() / (double) simulation.steps())
            .with(Key.SECONDS, simulation.seconds())
            .uncoded(onDensity(flow))
            .uncoded(
                flow == Flow.MILL
                    ? List.of()
                    : Strings.warning(vessel.fluid(), nu.mean() / vessel.predictedViscosity()));
    if (beads.isPresent()) {
      BeadSpread spread =
          new BeadSpread(
              beads.get(), later.stream().mapToDouble(Block::solidFelt).average().orElseThrow());
      nu = spread.widened(nu);
      effort =
          effort
              .plus(beads.get().reading(particles))
              .with(Key.FELT_FRACTION, spread.felt())
              .uncoded(spread.warnings(flow));
    }
    return new FlowResult(
        flow,
        nu,
        effort,
        history,
        FlowProfile.mean(later.stream().map(Block::profile).toList()),
        snapshot(flow),
        vessel.fluid().parts().stream().anyMatch(part -> part.addsNoise(vessel.fluid())));
  }

  private Optional<String> ratchet() {
    return vessel.fluid().parts().stream()
        .flatMap(part -> part.ratchet(vessel.fluid()).stream())
        .findFirst();
  }

  private List<String> onDensity(Flow flow) {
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
                "in the "
                    + Text.word(flow)
                    + " flow the mean density has risen by "
                    + Text.percent(change)
                    + " in a closed box, and the viscosity falls as its square: "
                    + reason)
        .stream()
        .toList();
  }

  private double[] viscosities(List<Block> blocks) {
    return blocks.stream().mapToDouble(block -> vessel.massScale() * block.nu).toArray();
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
  private Block block(FlowPattern pattern, Variable strength) {
    FlowProfile profile = new FlowProfile(vessel);
    double rate = pattern.gradient() * vessel.speed();
    double interval = BLOCK / (SAMPLES_A_BLOCK * rate);
    MomentumBalance balance = MomentumBalance.EMPTY;
    for (int k = 0; k < SAMPLES_A_BLOCK; k++) {
      pattern.steady(particles);
      FlowPattern.Sample before = pattern.sample(particles);
      double force =
          guess * pattern.curvature() * vessel.speed()
              + (steered ? rate / RESPONSE * (vessel.speed() - before.amplitude()) : 0);
      simulation.set(strength, force);
      advance(interval);
      FlowPattern.Sample after = pattern.sample(particles);
      balance =
          balance.plus(
              MomentumBalance.over(
                  interval,
                  force,
                  after.momentum() - before.momentum(),
                  pattern.curvature() * (before.amplitude() + after.amplitude()) / 2));
      profile.add(particles);
    }
    Block block =
        new Block(
            balance.viscosity(),
            balance.exposure() / (pattern.curvature() * SAMPLES_A_BLOCK * interval),
            profile,
            beads.isPresent() ? BeadSpread.felt(pattern, particles) : 0);
    steered |= block.speed < SLOWEST * vessel.speed() || block.speed > FASTEST * vessel.speed();
    guess = steered ? (guess + Math.max(0, block.nu)) / 2 : guess;
    return block;
  }

  private void advance(double time) {
    simulation.advanceTo(simulation.time() + time);
    double fastest = 2 * vessel.speed() + 2 * simulation.model().fluid().c0();
    for (int i = 0; i < particles.count(); i++) {
      if (!(particles.speed(i) <= fastest)) {
        throw simulation.unstable("the particles move faster than sound");
      }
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

  /** In 3D, a slice one spacing thick. A short channel is repeated to fill the square. */
  private Snapshot snapshot(Flow flow) {
    double h = vessel.fluid().spacing();
    double side = vessel.side();
    double period = simulation.model().box().x();
    List<Snapshot.Dot> dots =
        particles
            .fluid()
            .filter(i -> particles.get(Field.Z, i) < h)
            .boxed()
            .flatMap(
                i ->
                    DoubleStream.iterate(
                            particles.get(Field.X, i), x -> x < side + h, x -> x + period)
                        .mapToObj(
                            x ->
                                new Snapshot.Dot(
                                    x / side,
                                    particles.get(Field.Y, i) / side,
                                    particles.get(Field.VX, i) / vessel.speed(),
                                    particles.get(Field.VY, i) / vessel.speed())))
            .toList();
    return new Snapshot(
        FlowExperiment.picture(flow),
        flow.description()
            + ", at the end of the run"
            + (vessel.fluid().dim() == 3 ? ", in a slice one spacing thick." : "."),
        h / side,
        dots);
  }
}
