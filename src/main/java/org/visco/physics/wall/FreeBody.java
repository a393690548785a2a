package org.visco.physics.wall;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Force;
import org.visco.physics.Kernel;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Particle;
import org.visco.physics.Rates;

/**
 * Rigid bodies that the fluid, gravity and contacts move and turn. To use them:
 *
 * <ol>
 *   <li>Add each body's particles as a wall's, with a body number of its own and the fluid's mass
 *       and density. They meet the fluid as the model's {@link Wall} says.
 *   <li>Call {@link #release} on the particles, and add this part to the model.
 *   <li>Leave their velocities alone, or set them to start the body: the solver keeps the rigid
 *       motion that has the same momentum and angular momentum.
 * </ol>
 *
 * <p>A body's whole state is in the fields of its particles, so a checkpoint of those holds it.
 * {@code Simulation.bodies()} tells where each body is, and stops it at a wall without particles.
 *
 * <p>The part itself is the contact: a damped spring between a body's particles and those of other
 * bodies and walls. A body's mass is shared among the contacts that it has or is about to have, so
 * that it rings at c0/h whatever its size, shape and density. An impact at the speed v is then
 * stopped within about h v/c0, and the time step is no shorter for it.
 *
 * @param clearance the gap at which the contact starts, in spacings, between particles that are
 *     each one spacing wide. Bodies that start in touch need 0
 */
public record FreeBody(double clearance) implements Part {
  /** A free body's density over that of its particles; 0 for fluid and for other walls. */
  public static final Field HEFT = Field.scalar("BODY_HEFT");

  /** From the body's centre of mass to the particle. */
  public static final Field ARM = Field.vector("BODY_ARM_");

  /** The body's angular velocity, as predicted for the end of the step. */
  public static final Field SPIN = Field.vector("BODY_SPIN_");

  /** How many contacts the particle has, with a share for each that is near. */
  public static final Field CONTACTS = Field.scalar("BODY_CONTACTS");

  /** The contacts of the whole body over its mass; 0 for a wall that is not free. */
  public static final Field CONTACTS_A_MASS = Field.scalar("BODY_CONTACTS_A_MASS");

  /** A contact begins to count this many spacings ahead: several steps at any allowed speed. */
  private static final double NOTICE = 0.25;

  /** The dashpot's rate over the spring's. A head-on impact keeps about half of its speed. */
  private static final double DAMPING = 0.4;

  /** A blow on a corner moves that several times as much as the centre, and so rings faster. */
  private static final double STEPS_A_RADIAN = 2.5;

  private static final double TINY = 1e-100;

  /**
   * Frees bodies, before the simulation is made. In a periodic box a body must be given in one
   * piece, even if it then sticks out.
   *
   * @param density of the body with each number, in kg/m³; 0 for a wall that is not free
   */
  public static void release(Particles particles, IntToDoubleFunction density) {
    int[] bodyOf =
        IntStream.range(0, particles.count())
            .map(i -> (int) particles.get(Field.BODY, i))
            .toArray();
    int bodies = IntStream.of(bodyOf).max().orElse(0) + 1;
    int[] free =
        IntStream.range(0, bodyOf.length)
            .filter(i -> bodyOf[i] > 0 && density.applyAsDouble(bodyOf[i]) > 0)
            .toArray();
    for (int i : free) {
      particles.set(
          HEFT, i, density.applyAsDouble(bodyOf[i]) / particles.get(Field.REST_DENSITY, i));
    }
    for (int axis = 0; axis < 3 && particles.has(Field.X.along(axis)); axis++) {
      double[] mass = new double[bodies];
      double[] moment = new double[bodies];
      for (int i : free) {
        mass[bodyOf[i]] += inertialMass(particles, i);
        moment[bodyOf[i]] += inertialMass(particles, i) * particles.unwrapped(axis, i);
      }
      for (int i : free) {
        double centre = moment[bodyOf[i]] / mass[bodyOf[i]];
        particles.set(ARM.along(axis), i, particles.unwrapped(axis, i) - centre);
      }
    }
  }

  /** Whether a particle belongs to a free body. */
  public static boolean holds(Particles particles, int particle) {
    return particles.get(HEFT, particle) > 0;
  }

  /** Whether a particle is fluid or of a free body, and so no wall. */
  public static boolean flows(Particles particles, int particle) {
    return particles.isFluid(particle) || holds(particles, particle);
  }

  /** The particles that flow. */
  public static IntStream flowing(Particles particles) {
    return IntStream.range(0, particles.count()).filter(i -> flows(particles, i));
  }

  /** How much faster a particle's body moves at an offset from it; zero for any other wall. */
  static Vec turning(Particle particle, Vec offset, int dim) {
    IntFunction<Expr> spin =
        axis -> dim == 3 || axis == 2 ? particle.get(SPIN.along(axis)) : Expr.ZERO;
    return Vec.of(
        dim,
        a ->
            spin.apply((a + 1) % 3)
                .times(offset.get((a + 2) % 3))
                .minus(spin.apply((a + 2) % 3).times(offset.get((a + 1) % 3))));
  }

  /** A particle's share of its free body's mass. */
  public static double inertialMass(Particles particles, int particle) {
    return particles.get(HEFT, particle) * particles.get(Field.MASS, particle);
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    double h = pair.fluid().spacing();
    double rate = pair.fluid().c0() / h;
    double touch = (1 + clearance) * h;
    Expr apart = pair.i().get(Field.BODY).minus(pair.j().get(Field.BODY)).abs().min(Expr.ONE);
    Expr solid = Expr.ONE.minus(pair.i().isFluid()).times(Expr.ONE.minus(pair.j().isFluid()));
    Expr meet = apart.times(solid);
    Expr near = Kernel.left(pair.distance(), touch + NOTICE * h).times(1 / (NOTICE * h));
    rates.stored().set(CONTACTS, near.min(Expr.ONE).times(meet).sum());

    Expr lightness = pair.i().get(CONTACTS_A_MASS).plus(pair.j().get(CONTACTS_A_MASS));
    Expr mass = Expr.ifLess(Expr.ZERO, lightness, meet.over(lightness.plus(TINY)), Expr.ZERO);
    Expr overlap = Kernel.left(pair.distance(), touch);
    Expr parting = pair.withTrueVelocity().parting().over(pair.distance());
    Expr push = overlap.times(rate * rate).minus(parting.times(DAMPING * rate)).positivePart();
    rates.addForce(
        Force.central(
            Expr.ifLess(Expr.ZERO, overlap, push, Expr.ZERO)
                .times(mass)
                .over(pair.distance().times(pair.i().mass()))));
  }

  @Override
  public Expr fastestRate(Pair pair) {
    return Expr.of(STEPS_A_RADIAN * pair.fluid().c0() / pair.fluid().spacing());
  }
}
