package org.visco.physics;

import java.util.ArrayList;
import java.util.List;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Assignments;
import org.visco.numerics.particles.Field;

/** What the parts do to a particle, added up. The solver integrates it. */
public final class Rates {
  /** A field that is stepped by the rate in another. */
  public record Evolving(Field field, Field rate) {}

  private final Assignments stored;
  private final List<Evolving> evolving = new ArrayList<>();
  private Force force;
  private Vec acceleration;
  private Vec pull = Vec.ZERO;
  private Expr density = Expr.ZERO;
  private Vec drift = Vec.ZERO;

  /** Starts from the fluid's pressure and viscous force, and from what acts on everything. */
  public Rates(int dim, Force force, Vec acceleration) {
    stored = new Assignments(dim);
    this.force = force;
    this.acceleration = acceleration;
  }

  /** An acceleration from each neighbour. */
  public void addForce(Force more) {
    force = force.plus(more);
  }

  /** An acceleration from each neighbour, in any direction. */
  public void addPull(Vec more) {
    pull = pull.plus(more);
  }

  /** An acceleration of fluid particles that needs no neighbour, or is summed already. */
  public void addAcceleration(Vec more) {
    acceleration = acceleration.plus(more);
  }

  /** A part of dρ/dt, summed over the neighbours. */
  public void addDensityRate(Expr more) {
    density = density.plus(more);
  }

  /** A velocity that moves the particle and is not its own. */
  public void addDrift(Vec more) {
    drift = drift.plus(more);
  }

  /** Steps a field of the part's own by a rate, which is kept in a second field. */
  public void evolve(Field field, Field rate, Expr value) {
    evolving.add(new Evolving(field, rate));
    stored.set(rate, value);
  }

  /** Whatever else the force loop is to store. */
  public Assignments stored() {
    return stored;
  }

  public Force force() {
    return force;
  }

  public Vec pull() {
    return pull;
  }

  public Vec acceleration() {
    return acceleration;
  }

  public Expr densityRate() {
    return density;
  }

  public Vec drift() {
    return drift;
  }

  public List<Evolving> evolving() {
    return List.copyOf(evolving);
  }
}
