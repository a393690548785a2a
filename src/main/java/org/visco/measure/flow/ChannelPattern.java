package org.visco.measure.flow;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Particle;
import org.visco.physics.wall.FreeBody;

/**
 * Poiseuille flow between walls at 0 and {@code gap}. It is read from the curvature of the profile
 * clear of the walls, so that slip on them does not count.
 */
public record ChannelPattern(double gap, double clearance) implements FlowPattern {
  @Override
  public Vec force(Particle particle) {
    return Vec.of(1, 0, 0);
  }

  @Override
  public double velocity(double x, double y, int axis) {
    return axis == 0 ? 4 * y * (gap - y) / (gap * gap) : 0;
  }

  @Override
  public double curvature() {
    return 8 / (gap * gap);
  }

  @Override
  public double gradient() {
    return 4 / gap;
  }

  @Override
  public Sample sample(Particles particles) {
    SimpleRegression parabola = new SimpleRegression();
    double sum = 0;
    for (int i = 0; i < particles.count(); i++) {
      double y = particles.get(Field.Y, i);
      if (FreeBody.flows(particles, i) && y > clearance && y < gap - clearance) {
        parabola.addData(velocity(0, y, 0), particles.get(Field.VX, i));
        sum += particles.get(Field.VX, i);
      }
    }
    double mean =
        FreeBody.flowing(particles)
            .mapToDouble(i -> particles.get(Field.VX, i))
            .average()
            .orElseThrow();
    return new Sample(parabola.getSlope(), sum / (double) parabola.getN(), mean);
  }

  /** Nothing stirs a channel: its lattice breaks near the walls, and holds in the middle. */
  @Override
  public boolean isStirred() {
    return false;
  }
}
