package org.visco.measure.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.physics.solver.Simulation;

/**
 * Steps a simulation from sample to sample, and refuses to go on from a state that cannot be right.
 */
public final class RunLoop {
  /** What drives and observes one block of a run. */
  public interface Sampler<B> {
    /** Sets what acts until a sample of the block, and gives that sample's time. */
    double next(int sample);

    void take(int sample);

    /** What the block showed. */
    B end();
  }

  private record Fault(IntPredicate shows, String symptom) {}

  private final Simulation simulation;
  private final List<Fault> faults = new ArrayList<>();

  public RunLoop(Simulation simulation) {
    this.simulation = simulation;
  }

  /** The run is unstable once any particle shows this. */
  public RunLoop unstableIf(IntPredicate shows, String symptom) {
    faults.add(new Fault(shows, symptom));
    return this;
  }

  public RunLoop unstableAbove(double speed, String symptom) {
    return unstableIf(i -> !(simulation.particles().speed(i) <= speed), symptom);
  }

  public void advanceTo(double time) {
    simulation.advanceTo(time);
    for (Fault fault : faults) {
      for (int i = 0; i < simulation.particles().count(); i++) {
        if (fault.shows.test(i)) {
          throw simulation.unstable(fault.symptom);
        }
      }
    }
  }

  /**
   * Runs block after block, of so many samples each.
   *
   * @param sampler that of the next block, given those so far
   * @param done the rule for stopping, which is asked before each block
   */
  public <B> List<B> record(
      int samples, Function<List<B>, Sampler<B>> sampler, Predicate<List<B>> done) {
    List<B> blocks = new ArrayList<>();
    while (!done.test(blocks)) {
      Sampler<B> block = sampler.apply(blocks);
      for (int sample = 0; sample < samples; sample++) {
        advanceTo(block.next(sample));
        block.take(sample);
      }
      blocks.add(block.end());
    }
    return blocks;
  }

  /** The same where each block is one look, at a time that follows from its number. */
  public <B> List<B> watch(IntToDoubleFunction time, Supplier<B> look, Predicate<List<B>> done) {
    return record(1, earlier -> new Look<>(time.applyAsDouble(earlier.size()), look), done);
  }

  /** The rule that stops after so many blocks. */
  public static <B> Predicate<List<B>> after(int count) {
    return blocks -> blocks.size() >= count;
  }

  /** The size of the run so far. Its time step is the mean one. */
  public Reading effort() {
    return Reading.EMPTY
        .with(Key.PARTICLES, simulation.particles().count())
        .with(Key.STEPS, (double) simulation.steps())
        .with(Key.DT, simulation.time() / (double) simulation.steps())
        .with(Key.SECONDS, simulation.seconds());
  }

  private record Look<B>(double time, Supplier<B> look) implements Sampler<B> {
    @Override
    public double next(int sample) {
      return time;
    }

    @Override
    public void take(int sample) {}

    @Override
    public B end() {
      return look.get();
    }
  }
}
