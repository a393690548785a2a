package org.visco.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.plates.Advice;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.wall.FreeBody;
import org.visco.scene.mesh.Point;

/**
 * What a scene asks of its fluid, as far as its start shows.
 *
 * @param speed the highest of a body's, a region's, and that of the fluid's fall into empty room
 * @param head gravity times the fluid's depth
 * @param breadth the fluid's least extent
 */
public record Demands(double speed, double head, double breadth) {
  /** The Mach number that stands for a scene in which nothing drives the fluid. */
  private static final double UNDRIVEN = 0.01;

  public static Demands of(Scene scene) {
    return of(scene, SceneParticles.start(scene));
  }

  static Demands of(Scene scene, SceneParticles.Start start) {
    Particles particles = start.particles();
    DoubleSummaryStatistics potentials = ofFluid(particles, scene.forces()::potential);
    double fall = Math.sqrt(2 * Math.max(0, potentials.getMax() - start.lowestRoom()));
    double thrown = FreeBody.flowing(particles).mapToDouble(particles::speed).max().orElse(0);
    double driven =
        scene.layout().bodies().stream()
            .mapToDouble(body -> body.motion().topSpeed(scene.clock().until()))
            .max()
            .orElse(0);
    double speed =
        DoubleStream.of(Math.hypot(thrown, fall), driven, leastSpeed(scene)).max().orElseThrow();
    double extent =
        IntStream.range(0, scene.fluid().dim())
            .mapToDouble(axis -> span(ofFluid(particles, point -> point[axis])))
            .min()
            .orElseThrow();
    return new Demands(
        Text.round(speed > 0 ? speed : UNDRIVEN * scene.fluid().c0(), 2),
        span(potentials),
        extent + scene.fluid().spacing());
  }

  /** The least speed that matters in a scene is that of a fall through one spacing. */
  static double leastSpeed(Scene scene) {
    return Math.sqrt(scene.forces().gravitySize() * scene.fluid().spacing());
  }

  /** The narrowest that the fluid gets between a body and the container, or else its breadth. */
  public double gap(Scene scene) {
    Particles particles = SceneParticles.of(scene);
    double level = ofFluid(particles, scene.forces()::potential).getMax();
    double half = scene.fluid().spacing() / 2;
    List<Body> bodies = scene.layout().bodies();
    double gap = breadth;
    for (int k = 0; k < bodies.size(); k++) {
      int number = SceneParticles.numberOf(k);
      List<Point> track = bodies.get(k).motion().track(scene.clock().until());
      double clear =
          IntStream.range(0, particles.count())
              .filter(i -> particles.get(Field.BODY, i) == number)
              .mapToObj(i -> Point.of(SceneParticles.position(particles, i, new double[3])))
              .flatMap(start -> track.stream().map(shift -> start.plus(shift).toArray()))
              .filter(point -> scene.forces().potential(point) <= level)
              .mapToDouble(point -> -scene.layout().container().inside().distance(point) - half)
              .min()
              .orElse(gap);
      // A body that touches the wall leaves no gap for the fluid.
      gap = clear > half ? Math.min(gap, clear) : gap;
    }
    return gap;
  }

  /** The same for a fluid that was seen to move at a speed. */
  Demands reaching(double seen) {
    return new Demands(Math.max(speed, Text.round(seen, 2)), head, breadth);
  }

  /** Those that a measurement would give of the scene's thinnest fluid, at this speed. */
  List<Warning> warnings(Scene scene) {
    Fluid fluid = scene.fluid();
    Settings settings = fluid.settings();
    Region thinnest =
        scene.layout().regions().stream()
            .min(Comparator.comparingDouble(region -> viscosity(scene, region)))
            .orElseThrow();
    double nu = viscosity(scene, thinnest);
    List<Warning> warnings = new ArrayList<>(Limits.onMach(settings, speed));
    if (warnings.isEmpty()) {
      warnings.addAll(Advice.onDensity(settings, head / (fluid.c0() * fluid.c0())));
    }
    warnings.addAll(Advice.onSoundLag(settings, breadth, nu));
    // No option reaches a region's own coefficients.
    Remedy same = Remedy.of(settings);
    Advice.disorder(speed, fluid.spacing(), nu)
        .ifPresent(
            complaint -> {
              double finer = Text.roundDown(Advice.DISORDER * nu / speed, 2);
              boolean mends = Parameter.H.allows(finer) && thinnest.coefficients().keys().isEmpty();
              warnings.add((mends ? same.spacing(finer) : same).warning("disorder", complaint));
            });
    String lead = "at the scene's U0 = " + Text.number(speed) + " m/s, ";
    return warnings.stream().map(each -> each.after(lead)).toList();
  }

  private double viscosity(Scene scene, Region region) {
    Fluid material = region.material(scene.fluid());
    return material
        .law()
        .map(law -> law.viscosity(speed / breadth) / material.rho())
        .orElseGet(() -> LatticeSum.viscosity(material, Lattice.simple(material.dim())));
  }

  private static DoubleSummaryStatistics ofFluid(
      Particles particles, ToDoubleFunction<double[]> value) {
    double[] point = new double[3];
    return particles
        .fluid()
        .mapToDouble(i -> value.applyAsDouble(SceneParticles.position(particles, i, point)))
        .summaryStatistics();
  }

  private static double span(DoubleSummaryStatistics values) {
    return values.getMax() - values.getMin();
  }
}
