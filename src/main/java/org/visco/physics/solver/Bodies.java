package org.visco.physics.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.wall.FreeBody;

/**
 * Steps the {@link FreeBody free bodies} of a simulation by velocity Verlet. Each step starts from
 * their particles' fields alone, and conserves momentum and angular momentum to rounding.
 */
public final class Bodies {
  /**
   * Where a body is and how it moves; every vector has three components.
   *
   * @param centre its centre of mass, as if the box were not periodic
   * @param spin its angular velocity
   */
  public record State(double mass, double[] centre, double[] velocity, double[] spin) {}

  private final Particles particles;
  private final int dim;

  /** By body number. One that is not free has no mass. */
  private final RigidMotion[] motions;

  /** The particles of the free bodies, since they were last sorted. */
  private final int[] members;

  private final double[] arm = new double[3];
  private final double[] vector = new double[3];

  Bodies(Particles particles, int dim) {
    this.particles = particles;
    this.dim = dim;
    members = IntStream.range(0, particles.count()).filter(this::isFree).toArray();
    motions = new RigidMotion[IntStream.of(members).map(this::number).max().orElse(-1) + 1];
    Arrays.setAll(motions, body -> new RigidMotion());
  }

  /** The state of the free body with this number. */
  public State state(int body) {
    gather();
    RigidMotion motion = motions[body];
    motion.lookAhead(0);
    int member = IntStream.of(members).filter(i -> number(i) == body).findFirst().orElseThrow();
    double[] centre = new double[3];
    Arrays.setAll(
        centre, a -> particles.unwrapped(a, member) - particles.get(FreeBody.ARM.along(a), member));
    double[] velocity = Arrays.stream(motion.momentum).map(p -> p / motion.mass).toArray();
    return new State(motion.mass, centre, velocity, motion.spin.clone());
  }

  /**
   * For a wall without particles, after a step: moves a particle's body back out of the wall, and
   * stops that point from going further in. Call it for the body's deepest particle.
   *
   * @param outwards the unit normal into the wall, with three components
   */
  public void stopAtWall(int particle, double[] outwards, double depth) {
    gather();
    RigidMotion motion = motions[number(particle)];
    motion.stop(read(FreeBody.ARM, particle, arm), outwards);
    motion.lookAhead(0);
    for (int i : members) {
      if (number(i) == number(particle)) {
        setVelocity(i, motion);
        for (int a = 0; a < dim; a++) {
          particles.add(Field.X.along(a), i, -depth * outwards[a]);
        }
      }
    }
  }

  boolean isEmpty() {
    return members.length == 0;
  }

  /**
   * The first half of a step. The solver's loop moves a wall particle along its velocity, so each
   * is given the velocity predicted for the end of the step, and is set back by that move.
   */
  void predict(double dt) {
    gather();
    for (RigidMotion motion : motions) {
      if (motion.mass > 0) {
        motion.kick(dt / 2);
        motion.coast(dt);
        motion.lookAhead(dt / 2);
      }
    }
    for (int i : members) {
      RigidMotion motion = motions[number(i)];
      System.arraycopy(read(FreeBody.ARM, i, arm), 0, vector, 0, 3);
      motion.rotate(arm, 1);
      for (int a = 0; a < dim; a++) {
        double velocity = motion.velocityAt(arm, a);
        double shift = arm[a] - vector[a] + dt * (motion.momentum[a] / motion.mass - velocity);
        particles.add(Field.X.along(a), i, shift);
        particles.set(Field.VX.along(a), i, velocity);
        particles.set(FreeBody.ARM.along(a), i, arm[a]);
      }
      for (int a = dim == 2 ? 2 : 0; a < 3; a++) {
        particles.set(FreeBody.SPIN.along(a), i, motion.spin[a]);
      }
    }
  }

  /** The second half, once the forces are known. */
  void correct(double dt) {
    findMembers();
    for (RigidMotion motion : motions) {
      motion.clearLoad();
    }
    for (int i : members) {
      RigidMotion motion = motions[number(i)];
      addLoad(i, motion);
      motion.contacts += particles.get(FreeBody.CONTACTS, i);
    }
    for (RigidMotion motion : motions) {
      if (motion.mass > 0) {
        motion.lookAhead(dt / 2);
      }
    }
    for (int i : members) {
      RigidMotion motion = motions[number(i)];
      setVelocity(i, motion);
      particles.set(FreeBody.CONTACTS_A_MASS, i, Math.max(1, motion.contacts) / motion.mass);
    }
  }

  private void gather() {
    findMembers();
    for (RigidMotion motion : motions) {
      motion.clear();
    }
    for (int i : members) {
      RigidMotion motion = motions[number(i)];
      addLoad(i, motion);
      motion.addMass(FreeBody.inertialMass(particles, i), arm, read(Field.VX, i, vector));
    }
    for (RigidMotion motion : motions) {
      if (motion.mass > 0) {
        motion.invertInertia();
      }
    }
  }

  private void findMembers() {
    for (int k = 0; k < members.length; k++) {
      members[k] = particles.next(FreeBody.HEFT, 0, k == 0 ? 0 : members[k - 1] + 1);
    }
  }

  private void addLoad(int i, RigidMotion motion) {
    motion.addLoad(
        particles.get(Field.MASS, i), read(FreeBody.ARM, i, arm), read(Field.AX, i, vector));
  }

  private void setVelocity(int i, RigidMotion motion) {
    read(FreeBody.ARM, i, arm);
    for (int a = 0; a < dim; a++) {
      particles.set(Field.VX.along(a), i, motion.velocityAt(arm, a));
    }
  }

  private double[] read(Field first, int i, double[] into) {
    for (int a = 0; a < dim; a++) {
      into[a] = particles.get(first.along(a), i);
    }
    return into;
  }

  private boolean isFree(int i) {
    return FreeBody.holds(particles, i);
  }

  private int number(int i) {
    return (int) particles.get(Field.BODY, i);
  }
}
