package org.visco.physics.solver;

import java.util.Arrays;

/** The mechanics of one rigid body, summed from point masses. In 2D every z is zero. */
final class RigidMotion {
  /** Added to each moment of inertia, over their sum, so that a rod or a point has an inverse. */
  private static final double LEAST_INERTIA = 1e-14;

  final double[] momentum = new double[3];

  /** About the centre of mass, like the torque. */
  final double[] angularMomentum = new double[3];

  final double[] force = new double[3];
  final double[] torque = new double[3];
  double mass;
  double contacts;

  /** The angular velocity that {@link #velocityAt} uses. */
  final double[] spin = new double[3];

  private final double[] velocity = new double[3];
  private final double[][] inertia = new double[3][3];
  private final double[][] inverse = new double[3][3];

  /** The turn since the inertia was summed: the vector part of a unit quaternion, and the rest. */
  private final double[] turn = new double[3];

  private double turnCosine = 1;
  private final double[] work = new double[3];
  private final double[] spare = new double[3];

  void clear() {
    mass = 0;
    turnCosine = 1;
    Arrays.fill(turn, 0);
    Arrays.fill(momentum, 0);
    Arrays.fill(angularMomentum, 0);
    for (double[] row : inertia) {
      Arrays.fill(row, 0);
    }
    clearLoad();
  }

  void clearLoad() {
    contacts = 0;
    Arrays.fill(force, 0);
    Arrays.fill(torque, 0);
  }

  void addMass(double more, double[] arm, double[] itsVelocity) {
    mass += more;
    double squared = dot(arm, arm);
    for (int a = 0; a < 3; a++) {
      momentum[a] += more * itsVelocity[a];
      angularMomentum[a] += more * cross(arm, itsVelocity, a);
      inertia[a][a] += more * squared;
      for (int b = 0; b < 3; b++) {
        inertia[a][b] -= more * arm[a] * arm[b];
      }
    }
  }

  void addLoad(double scale, double[] arm, double[] load) {
    for (int a = 0; a < 3; a++) {
      force[a] += scale * load[a];
      torque[a] += scale * cross(arm, load, a);
    }
  }

  /** Once all the masses are in. */
  void invertInertia() {
    double trace = inertia[0][0] + inertia[1][1] + inertia[2][2];
    double scale = trace > 0 ? trace : 1;
    for (int a = 0; a < 3; a++) {
      for (int b = 0; b < 3; b++) {
        inertia[a][b] = inertia[a][b] / scale + (a == b ? LEAST_INERTIA : 0);
      }
    }
    for (int a = 0; a < 3; a++) {
      for (int b = 0; b < 3; b++) {
        inverse[a][b] = cross(inertia[(a + 1) % 3], inertia[(a + 2) % 3], b);
      }
    }
    double determinant = dot(inertia[0], inverse[0]) * scale;
    for (double[] row : inverse) {
      for (int b = 0; b < 3; b++) {
        row[b] /= determinant;
      }
    }
  }

  void kick(double time) {
    for (int a = 0; a < 3; a++) {
      momentum[a] += time * force[a];
      angularMomentum[a] += time * torque[a];
    }
  }

  /** Turns freely for a time, at the angular velocity that the body has halfway. */
  void coast(double time) {
    lookAhead(0);
    setTurn(time / 2);
    lookAhead(0);
    setTurn(time);
  }

  /** Finds the velocity and the spin, as the body now lies, after the load has acted so long. */
  void lookAhead(double time) {
    for (int a = 0; a < 3; a++) {
      velocity[a] = (momentum[a] + time * force[a]) / mass;
      work[a] = angularMomentum[a] + time * torque[a];
    }
    rotate(work, -1);
    for (int a = 0; a < 3; a++) {
      spin[a] = dot(inverse[a], work);
    }
    rotate(spin, 1);
  }

  double velocityAt(double[] arm, int axis) {
    return velocity[axis] + cross(spin, arm, axis);
  }

  /** Gives an arm the body's turn, or with a {@code sense} of −1 takes it back. */
  void rotate(double[] arm, int sense) {
    for (int a = 0; a < 3; a++) {
      spare[a] = 2 * cross(turn, arm, a);
    }
    for (int a = 0; a < 3; a++) {
      arm[a] += sense * turnCosine * spare[a] + cross(turn, spare, a);
    }
  }

  /** The blow at a point that leaves it no velocity along a direction, if it has any. */
  void stop(double[] arm, double[] direction) {
    lookAhead(0);
    double speed = 0;
    for (int a = 0; a < 3; a++) {
      speed += velocityAt(arm, a) * direction[a];
      work[a] = cross(arm, direction, a);
    }
    double yielding = 1 / mass;
    for (int a = 0; a < 3; a++) {
      yielding += work[a] * dot(inverse[a], work);
    }
    double blow = Math.max(0, speed) / yielding;
    for (int a = 0; a < 3; a++) {
      momentum[a] -= blow * direction[a];
      angularMomentum[a] -= blow * work[a];
    }
  }

  private void setTurn(double time) {
    double rate = Math.sqrt(dot(spin, spin));
    double sineOverRate = rate > 0 ? StrictMath.sin(rate * time / 2) / rate : 0;
    turnCosine = StrictMath.cos(rate * time / 2);
    for (int a = 0; a < 3; a++) {
      turn[a] = sineOverRate * spin[a];
    }
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double cross(double[] a, double[] b, int axis) {
    return switch (axis) {
      case 0 -> a[1] * b[2] - a[2] * b[1];
      case 1 -> a[2] * b[0] - a[0] * b[2];
      default -> a[0] * b[1] - a[1] * b[0];
    };
  }
}
