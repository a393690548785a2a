package org.visco.measure.experiment;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.solver.Simulation;
import org.visco.physics.wall.FreeBody;
import org.visco.result.ReportFile;
import org.visco.result.Snapshot;

/**
 * The square of the x-y plane that a picture shows. In 3D that is a slice one spacing thick.
 *
 * @param speed what the velocities are shown over
 */
public record Window(double left, double bottom, double side, double speed) {
  /** A box that is shorter than the square is repeated to fill it. */
  public Snapshot of(Simulation simulation, ReportFile file, String subject) {
    Fluid fluid = simulation.model().fluid();
    Particles particles = simulation.particles();
    return new Snapshot(
        file,
        subject + (fluid.dim() == 3 ? ", in a slice one spacing thick." : "."),
        fluid.spacing() / side,
        dots(simulation, particles::isFluid),
        dots(simulation, i -> !FreeBody.flows(particles, i)));
  }

  private List<Snapshot.Dot> dots(Simulation simulation, IntPredicate shown) {
    Particles particles = simulation.particles();
    double h = simulation.model().fluid().spacing();
    Box box = simulation.model().box();
    double period = box.isPeriodic(0) ? box.x() : Double.POSITIVE_INFINITY;
    return IntStream.range(0, particles.count())
        .filter(shown)
        .filter(i -> particles.get(Field.Z, i) < h && particles.get(Field.Z, i) > -0.4 * h)
        .filter(i -> Math.abs(particles.get(Field.Y, i) - bottom - side / 2) < side / 2 + h)
        .boxed()
        .flatMap(
            i ->
                DoubleStream.iterate(
                        particles.get(Field.X, i) - left, x -> x < side + h, x -> x + period)
                    .filter(x -> x > -h)
                    .mapToObj(
                        x ->
                            new Snapshot.Dot(
                                x / side,
                                (particles.get(Field.Y, i) - bottom) / side,
                                particles.get(Field.VX, i) / speed,
                                particles.get(Field.VY, i) / speed)))
        .toList();
  }
}
