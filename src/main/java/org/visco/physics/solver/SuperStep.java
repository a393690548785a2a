package org.visco.physics.solver;

/**
 * First-order Runge-Kutta-Legendre super-time-stepping (Meyer, Balsara and Aslam, 2014). Its s
 * stages are as stable under damping as s² + s plain steps, for the cost of s. Stage k changes the
 * state by {@code memory} times the last stage's change, plus {@code weight} dt times the rates.
 */
final class SuperStep {
  /** A super-step has two stages at least, so it pays once it is this many plain steps long. */
  static final double WORTH = 2.5;

  private SuperStep() {}

  /** The stages needed to cover so many plain steps. */
  static int stages(double plainSteps) {
    return (int) Math.ceil((Math.sqrt(1 + 4 * plainSteps) - 1) / 2);
  }

  static double memory(int stage) {
    return (stage - 1.0) / stage;
  }

  static double weight(int stage, int stages) {
    return (2.0 * stage - 1) / stage * 2 / ((double) stages * stages + stages);
  }
}
