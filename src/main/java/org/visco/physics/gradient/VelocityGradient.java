package org.visco.physics.gradient;

import java.util.List;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Assignments;
import org.visco.numerics.particles.Field;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Particle;
import org.visco.physics.Pass;

/**
 * The SPH velocity gradient, ∂v_a/∂x_b = Σ V_j (v_i − v_j)_a G e_b, of the velocities that the
 * viscous force sees. A part that reads it names it in {@link Part#needs}.
 */
public record VelocityGradient() implements Part {
  private static final List<Field> ROWS =
      List.of(
          Field.vector("GRADIENT_VX_"), Field.vector("GRADIENT_VY_"), Field.vector("GRADIENT_VZ_"));

  private static final Field GAIN = Field.scalar("GRADIENT_GAIN");

  /**
   * What the sum makes of a gradient of 1, in the mean over directions. It is 0.96 for the spiky
   * kernel on a lattice at support 3, and about a half on a free surface.
   */
  public static Expr gain(Particle particle) {
    return particle.get(GAIN);
  }

  /** The gradient of one component of a particle's velocity. */
  public static Vec of(Particle particle, int component, int dim) {
    return particle.vector(ROWS.get(component), dim);
  }

  /** A component of 2 D, where D is the gradient's symmetric part. */
  public static Expr twiceStrainRate(Particle particle, int a, int b, int dim) {
    return of(particle, a, dim).get(b).plus(of(particle, b, dim).get(a));
  }

  /** 2 D:D. */
  public static Expr squaredShearRate(Particle particle, int dim) {
    Expr squared = Expr.ZERO;
    for (int a = 0; a < dim; a++) {
      for (int b = a; b < dim; b++) {
        squared =
            squared.plus(twiceStrainRate(particle, a, b, dim).squared().times(a == b ? 0.5 : 1));
      }
    }
    return squared;
  }

  /** How much the velocity changes over an offset from a particle. */
  public static Vec along(Particle particle, Vec offset, int dim) {
    return Vec.of(dim, component -> of(particle, component, dim).dot(offset));
  }

  @Override
  public List<Pass> passes(Pair pair) {
    int dim = pair.fluid().dim();
    Vec weighted = pair.separation().times(pair.slope().times(pair.j().volume()));
    Assignments results =
        new Assignments(dim).set(GAIN, weighted.dot(pair.separation()).sum().times(1.0 / dim));
    for (int component = 0; component < dim; component++) {
      results.set(
          ROWS.get(component), weighted.times(pair.steepenedVelocity().get(component)).sum());
    }
    return List.of(new Pass(results, Pass.Stage.GRADIENTS));
  }
}
