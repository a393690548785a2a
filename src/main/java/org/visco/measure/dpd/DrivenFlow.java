package org.visco.measure.dpd;

import java.util.List;
import java.util.stream.IntStream;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.base.Progress;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.MomentumBalance;
import org.visco.estimate.Reading;
import org.visco.measure.experiment.RunLoop;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Taylor;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Rates;
import org.visco.physics.Variable;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Simulation;

/**
 * The viscosity of a thermal fluid under a force g cos(k y) along x: Gosling, McDonald and Singer's
 * periodic perturbation.
 *
 * <p>The amplitude A of that wave of velocity obeys dA/dt = g − ν k² A, plus noise that is white.
 * So each block of time gives ν from its own balance of momentum: the blocks are independent, and
 * the flow need not have settled.
 */
final class DrivenFlow {
  /** The run ends here whatever its error bar: about ten minutes. */
  static final double MOST_PARTICLE_STEPS = 2e9;

  private static final int FEWEST_BLOCKS = 20;
  private static final int SAMPLES_A_BLOCK = 50;
  private static final int STEPS_A_SAMPLE = 16;
  private static final int BINS = 20;

  /** The result, the mean velocity against y, and the fitted wave. */
  record Result(Reading reading, Curve profile, Curve wave) {}

  private record Drive(double wavenumber) implements Part {
    /** −cos(θ) by its Taylor series about the middle of the box, where θ = k y − π. */
    @Override
    public void addRates(Pair pair, Rates rates) {
      Expr cosine = Taylor.cosine(pair.i().get(Field.Y).times(wavenumber).minus(Math.PI), 20);
      rates.addAcceleration(
          new Vec(cosine.times(Variable.DRIVE.value()).times(-1), Expr.ZERO, Expr.ZERO));
    }
  }

  private final DpdCell cell;
  private final double wavenumber;
  private final Simulation simulation;
  private final Particles particles;
  private final double[] binSpeed = new double[BINS];
  private final double[] binCount = new double[BINS];

  private DrivenFlow(DpdCell cell, double wavenumber, Simulation simulation) {
    this.cell = cell;
    this.wavenumber = wavenumber;
    this.simulation = simulation;
    particles = simulation.particles();
  }

  static Result run(DpdCell cell, Execution execution) {
    double wavenumber = Math.PI / cell.gap();
    try (Simulation simulation =
        cell.equilibrated(cell.box(), List.of(new Drive(wavenumber)), 0, execution)) {
      return new DrivenFlow(cell, wavenumber, simulation).record(execution.progress());
    }
  }

  private Result record(Progress progress) {
    particles
        .fluid()
        .forEach(
            i ->
                particles.add(
                    Field.VX, i, cell.speed() * Math.cos(wavenumber * particles.get(Field.Y, i))));
    // The first block lets the stress build up, and is thrown away.
    RunLoop loop = new RunLoop(simulation);
    loop.record(SAMPLES_A_BLOCK, Driving::new, RunLoop.after(1));
    List<MomentumBalance> blocks =
        loop.record(SAMPLES_A_BLOCK, Driving::new, done -> isDone(done, progress));
    double nu = MomentumBalance.viscosity(blocks);
    double error = relativeError(blocks);
    if (!(nu > 2 * MomentumBalance.standardError(blocks))) {
      throw new NoAnswerException("thermal noise swamps the flow: raise U0");
    }
    List<Warning> warnings =
        error <= cell.precision()
            ? List.of()
            : List.of(
                new Warning(
                    "uncertain",
                    "the run stopped at its limit of "
                        + Text.number(MOST_PARTICLE_STEPS)
                        + " particle-steps with an error bar of "
                        + Text.percent(error)
                        + ". Raise U0"));
    double duration = blocks.size() * SAMPLES_A_BLOCK * STEPS_A_SAMPLE * cell.dt();
    double amplitude = MomentumBalance.exposure(blocks) / (wavenumber * wavenumber * duration);
    Reading reading =
        loop.effort()
            .with(Key.NU, nu)
            .with(Key.NU_UNCERTAINTY, MomentumBalance.standardError(blocks))
            .with(Key.DT, cell.dt())
            .warning(warnings);
    List<Integer> bins = IntStream.range(0, BINS).boxed().toList();
    Curve profile =
        Curve.of(
            "simulation",
            bins,
            bin -> (bin + 0.5) * 2 * cell.gap() / BINS,
            bin -> binSpeed[bin] / binCount[bin]);
    return new Result(
        reading,
        profile,
        Curve.of("Newtonian wave", 0, 2 * cell.gap(), y -> amplitude * Math.cos(wavenumber * y)));
  }

  private boolean isDone(List<MomentumBalance> blocks, Progress progress) {
    if (blocks.size() < 3) {
      return false;
    }
    double error = relativeError(blocks);
    double share =
        Math.min((double) blocks.size() / FEWEST_BLOCKS, Math.pow(cell.precision() / error, 2));
    progress.at(Math.max(Double.isNaN(share) ? 0 : share, work() / MOST_PARTICLE_STEPS));
    return work() >= MOST_PARTICLE_STEPS
        || (blocks.size() >= FEWEST_BLOCKS && !(error > cell.precision()));
  }

  /** Drives the flow for one block, as hard as the viscosity so far needs to keep its speed. */
  private final class Driving implements RunLoop.Sampler<MomentumBalance> {
    private final double interval = STEPS_A_SAMPLE * cell.dt();
    private final double drive;
    private final double first = amplitude();
    private double last = first;
    private double integral;

    Driving(List<MomentumBalance> earlier) {
      double expected =
          earlier.size() < 3
              ? cell.predictedViscosity()
              : Math.max(MomentumBalance.viscosity(earlier), cell.predictedViscosity() / 10);
      drive = expected * wavenumber * wavenumber * cell.speed();
      simulation.set(Variable.DRIVE, drive);
    }

    @Override
    public double next(int sample) {
      return simulation.time() + interval;
    }

    @Override
    public void take(int sample) {
      double now = amplitude();
      integral += (last + now) / 2 * interval;
      last = now;
    }

    @Override
    public MomentumBalance end() {
      return new MomentumBalance(
          drive * SAMPLES_A_BLOCK * interval - (last - first), wavenumber * wavenumber * integral);
    }
  }

  private double amplitude() {
    double sum = 0;
    for (int i = 0; i < particles.count(); i++) {
      double phase = wavenumber * particles.get(Field.Y, i);
      int bin = Math.floorMod((int) Math.floor(phase / (2 * Math.PI) * BINS), BINS);
      binSpeed[bin] += particles.get(Field.VX, i);
      binCount[bin]++;
      sum += particles.get(Field.VX, i) * Math.cos(phase);
    }
    return 2 * sum / particles.count();
  }

  private static double relativeError(List<MomentumBalance> blocks) {
    return MomentumBalance.standardError(blocks) / Math.abs(MomentumBalance.viscosity(blocks));
  }

  private double work() {
    return (double) simulation.steps() * particles.count();
  }
}
