package org.visco.engines.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.visco.base.Curve;
import org.visco.base.Progress;
import org.visco.estimate.Reading;
import org.visco.fluid.Card;
import org.visco.fluid.validate.EngineRun;
import org.visco.input.Parameter;
import org.visco.measure.experiment.RunLoop;
import org.visco.measure.flow.FlowPattern;
import org.visco.measure.flow.FlowRun;
import org.visco.measure.plates.StepForecast;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.Variable;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;

/**
 * A driven flow, which Visco runs with the export's own fluid and time step.
 *
 * @param pattern the flow's shape, as Visco's solver takes it
 * @param speed its peak at the start
 */
record DrivenTwin(Card card, ForcedFlow flow, FlowPattern pattern, double speed, double limit)
    implements Twin {
  @Override
  public String name() {
    return flow.name();
  }

  @Override
  public double effort() {
    return StepForecast.effort(
        card.fluid(), flow.start().get().count() * flow.duration() / card.dt());
  }

  /** How far the flow goes. */
  double strain() {
    return flow.duration() * speed * pattern.gradient();
  }

  @Override
  public EngineRun.Figure inVisco(Execution execution) {
    Fluid fluid = card.fluid();
    Particles particles = flow.start().get();
    boolean walled = flow.isWalled();
    Model model =
        (walled ? Model.of(fluid, card.wall(), flow.box()) : Model.withoutWalls(fluid, flow.box()))
            .with(new FlowRun.Drive(pattern, pattern))
            .withSeed((long) card.settings().number(Parameter.SEED))
            .disordered(speed);
    double interval = (double) flow.every(card.dt()) * card.dt();
    try (Simulation simulation = new Simulation(model, particles, execution)) {
      simulation.fixStep(card.dt());
      simulation.set(Variable.DRIVE, flow.drive().force());
      Supplier<double[]> look =
          () -> {
            pattern.steady(particles);
            FlowPattern.Sample sample = pattern.sample(particles);
            return new double[] {simulation.time(), walled ? sample.mean() : sample.amplitude()};
          };
      RunLoop loop =
          new RunLoop(simulation)
              .unstableAbove(2 * speed + 2 * fluid.c0(), "the particles move faster than sound");
      List<double[]> record =
          execution
              .progress()
              .following(
                  () -> simulation.time() / flow.duration(),
                  () -> loop.watch(k -> k * interval, look, RunLoop.after(ForcedFlow.SAMPLES + 1)));
      return flow.viscosity(Curve.of(name(), record, row -> row[0], row -> row[1]), fluid);
    }
  }

  @Override
  public EngineRun.Figure in(Build build, Reading own, Path folder, Progress progress) {
    return build.drive(card, flow, folder, progress);
  }
}
