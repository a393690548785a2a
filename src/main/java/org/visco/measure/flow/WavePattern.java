package org.visco.measure.flow;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Taylor;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Particle;

/**
 * A flow of one wave number in a periodic square. Without walls, a channel is two that run against
 * each other, and is read by its longest wave.
 */
public record WavePattern(Flow flow, double side) implements FlowPattern {
  private static final double HALF_ROOT = Math.sqrt(0.5);

  /** Taylor's series to this degree gives a sine to 1e-8 over the whole box. */
  private static final int DEGREE = 18;

  @Override
  public Vec force(Particle particle) {
    Expr x = particle.get(Field.X).times(wavenumber()).minus(Math.PI);
    Expr y = particle.get(Field.Y).times(wavenumber()).minus(Math.PI);
    // Half a period from the origin, both the sine and the cosine change sign.
    Expr cosY = series(y, 0).times(-1);
    return switch (flow) {
      case SHEAR -> new Vec(cosY, Expr.ZERO, Expr.ZERO);
      case CHANNEL ->
          new Vec(
              Expr.ifLess(cosY, Expr.ZERO, Expr.of(-Math.PI / 4), Expr.of(Math.PI / 4)),
              Expr.ZERO,
              Expr.ZERO);
      case DIAGONAL ->
          Vec.of(HALF_ROOT, HALF_ROOT, 0)
              .times(series(x, 0).times(series(y, 0)).plus(series(x, 1).times(series(y, 1))));
      case MILL ->
          new Vec(
              series(x, 1).times(series(y, 0)),
              series(x, 0).times(series(y, 1)).times(-1),
              Expr.ZERO);
    };
  }

  @Override
  public double velocity(double x, double y, int axis) {
    double k = wavenumber();
    return switch (flow) {
      case SHEAR, CHANNEL -> axis == 0 ? Math.cos(k * y) : 0;
      case DIAGONAL -> HALF_ROOT * Math.cos(k * (y - x));
      case MILL ->
          axis == 0 ? Math.sin(k * x) * Math.cos(k * y) : -Math.cos(k * x) * Math.sin(k * y);
    };
  }

  @Override
  public double curvature() {
    return (isOblique() ? 2 : 1) * wavenumber() * wavenumber();
  }

  @Override
  public double gradient() {
    return Math.sqrt(curvature());
  }

  @Override
  public Sample sample(Particles particles) {
    double along = 0;
    double norm = 0;
    for (int i = 0; i < particles.count(); i++) {
      for (int axis = 0; axis < 2; axis++) {
        double shape = velocity(particles.get(Field.X, i), particles.get(Field.Y, i), axis);
        along += shape * particles.get(Field.VX.along(axis), i);
        norm += shape * shape;
      }
    }
    return new Sample(along / norm, along / norm, Double.NaN);
  }

  /**
   * Removes the drift of the whole, and the box's waves that are longer than the pattern's. A flow
   * in a plane can feed only longer waves, so it is then stable at any speed.
   */
  @Override
  public void steady(Particles particles) {
    for (int axis = 0; axis < 2; axis++) {
      Field across = Field.X.along(1 - axis);
      remove(particles, Field.VX.along(axis), i -> 1);
      if (isOblique()) {
        remove(
            particles,
            Field.VX.along(axis),
            i -> Math.cos(wavenumber() * particles.get(across, i)));
        remove(
            particles,
            Field.VX.along(axis),
            i -> Math.sin(wavenumber() * particles.get(across, i)));
      }
    }
  }

  private static void remove(Particles particles, Field velocity, IntToDoubleFunction wave) {
    double[] shape = IntStream.range(0, particles.count()).mapToDouble(wave).toArray();
    double along = 0;
    double norm = 0;
    for (int i = 0; i < shape.length; i++) {
      along += shape[i] * particles.get(velocity, i);
      norm += shape[i] * shape[i];
    }
    for (int i = 0; i < shape.length; i++) {
      particles.add(velocity, i, -shape[i] * along / norm);
    }
  }

  private boolean isOblique() {
    return flow == Flow.DIAGONAL || flow == Flow.MILL;
  }

  private double wavenumber() {
    return 2 * Math.PI / side;
  }

  /** The cosine for an {@code odd} of 0, and the sine for 1. */
  private static Expr series(Expr angle, int odd) {
    return odd == 0 ? Taylor.cosine(angle, DEGREE) : Taylor.sine(angle, DEGREE);
  }
}
