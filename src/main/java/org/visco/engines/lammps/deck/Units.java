package org.visco.engines.lammps.deck;

import org.visco.base.units.Dimension;

/**
 * LAMMPS's systems of units, by their size in SI. The numbers of {@code lj} have no units, and are
 * taken as they stand.
 */
public enum Units {
  LJ(1, 1, 1, 0.005, 1, 1),
  SI(1, 1, 1, 1e-8, 1, 1.3806504e-23),
  CGS(1e-2, 1e-3, 1, 1e-8, 1, 1.3806504e-16),
  MICRO(1e-6, 1e-15, 1e-6, 2, 1, 1.3806504e-8),
  NANO(1e-9, 1e-21, 1e-9, 0.00045, 1, 0.013806504),
  REAL(1e-10, 1.66053906660e-27, 1e-15, 1, 1 / (48.88821291 * 48.88821291), 0.0019872067),
  METAL(1e-10, 1.66053906660e-27, 1e-12, 0.001, 1 / 1.0364269e-4, 8.617343e-5),
  ELECTRON(5.29177210903e-11, 1.66053906660e-27, 1e-15, 0.001, 0.937582899, 3.16681534e-6);

  private final double length;
  private final double mass;
  private final double time;
  private final double usualStep;
  private final double force;
  private final double boltzmann;

  Units(double length, double mass, double time, double usualStep, double force, double boltzmann) {
    this.length = length;
    this.mass = mass;
    this.time = time;
    this.usualStep = usualStep;
    this.force = force;
    this.boltzmann = boltzmann;
  }

  /**
   * What takes a number to SI. A 2D deck is one unit of length deep, so its density is that of 3D.
   *
   * @param dim of the simulation, which only a particle's mass depends on
   */
  public double toSi(Dimension dimension, int dim) {
    return switch (dimension) {
      case LENGTH -> length;
      case TIME -> time;
      case FREQUENCY -> 1 / time;
      case SPEED -> length / time;
      case ACCELERATION -> length / (time * time);
      case MASS -> mass / Math.pow(length, 3 - dim);
      case DENSITY -> mass / Math.pow(length, 3);
      case PRESSURE -> mass / (length * time * time);
      case KINEMATIC_VISCOSITY -> length * length / time;
      case DYNAMIC_VISCOSITY -> mass / (length * time);
      default -> 1;
    };
  }

  /** The time step of a deck that sets none. */
  double usualStep() {
    return usualStep;
  }

  /**
   * The acceleration that a unit of force gives a unit of mass. Where it is not 1, the SPH styles
   * still take no account of it, so all their forces act this many times over.
   */
  public double force() {
    return force;
  }

  /** The energy of one degree. */
  public double boltzmann() {
    return boltzmann;
  }
}
