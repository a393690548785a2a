package org.visco.checks;

import static org.visco.Fixtures.settings;

import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.CouetteSimulation;
import org.visco.numerics.particles.Particles;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Simulation;

/** A full Couette cell between frozen walls, which Visco steps against the clock. */
final class Workload implements AutoCloseable {
  /** The length of one timed stretch. */
  private static final double SECONDS = 0.5;

  /** Long enough for Java to compile the loops, and the lists around them. */
  private static final double WARMING_SECONDS = 2;

  /** The step is this share of the first stable one, so that it stays stable as the fluid moves. */
  private static final double STEP_MARGIN = 0.7;

  /** A run looks for the stable step once in a hundred, and no stretch should look more often. */
  private static final int STEPS_A_STRETCH = 100;

  /** That would take too long in a cell of this many particles, which takes fewer. */
  private static final int LARGE = 100_000;

  private static final int STEPS_A_LARGE_STRETCH = 20;

  private final Simulation simulation;
  private final double dt;

  /** Starts from {@link #start}. */
  Workload(Settings settings, boolean disordered, Execution execution) {
    this(start(settings, disordered, execution), execution);
  }

  Workload(Snapshot start, Execution execution) {
    this(start, start.particles(), execution);
  }

  /** Takes over particles that were made from the snapshot. */
  Workload(Snapshot start, Particles particles, Execution execution) {
    simulation = new Simulation(CouetteSimulation.model(start.cell(), 0), particles, execution);
    dt = start.dt();
    simulation.limitStep(dt);
  }

  /** The cell of 10,600 particles in 2D, or of 14,400 in 3D. */
  static Settings usual(String scheme, int dim) {
    return settings(
        "scheme="
            + scheme
            + (dim == 2
                ? " support=3 length=1e-3"
                : " dim=3 support=2.5 d=1.9e-4 length=2.4e-4 depth=2.4e-4"));
  }

  /**
   * @param disordered a relaxed random packing, sheared at Mach 0.05, in place of the lattice
   */
  static Snapshot start(Settings settings, boolean disordered, Execution execution) {
    CouetteCell cell = cell(settings, disordered);
    try (CouetteSimulation apparatus = new CouetteSimulation(cell, 0, execution)) {
      if (disordered) {
        apparatus.shearSteadily();
      } else {
        apparatus.moveWall(cell.speed());
      }
      return snapshot(cell, apparatus);
    }
  }

  /**
   * The disordered cell with its particles moved at random from their sites, for sizes at which a
   * random packing would take minutes to relax.
   *
   * @param jitter in spacings
   */
  static Snapshot jittered(Settings settings, double jitter, Execution execution) {
    CouetteCell cell = cell(settings, true);
    CouetteCell onSites = CouetteCell.of(cell.settings().without(Parameter.PACKING));
    try (CouetteSimulation apparatus = new CouetteSimulation(onSites, jitter, execution)) {
      apparatus.shearSteadily();
      return snapshot(cell, apparatus);
    }
  }

  private static CouetteCell cell(Settings settings, boolean disordered) {
    return CouetteCell.of(
        settings.overriddenBy(
            settings(disordered ? "wall=frozen packing=random q1=2 U0=0.01" : "wall=frozen")));
  }

  private static Snapshot snapshot(CouetteCell cell, CouetteSimulation apparatus) {
    double dt = Text.round(STEP_MARGIN * apparatus.simulation().stableStep(), 3);
    return Snapshot.of(cell, dt, apparatus.simulation().particles());
  }

  Simulation simulation() {
    return simulation;
  }

  void advance(long steps) {
    simulation.advanceTo(simulation.time() + steps * dt);
  }

  Workload warmed() {
    rate(WARMING_SECONDS);
    return this;
  }

  /** Million particle-steps a second: whole steps, with their lists and their step control. */
  double rate() {
    return rate(SECONDS);
  }

  private double rate(double seconds) {
    int count = simulation.particles().count();
    long started = System.nanoTime();
    long before = simulation.steps();
    while (Timing.since(started) < seconds) {
      advance(count < LARGE ? STEPS_A_STRETCH : STEPS_A_LARGE_STRETCH);
    }
    return Timing.rate(simulation.steps() - before, count, Timing.since(started));
  }

  @Override
  public void close() {
    simulation.close();
  }
}
