package org.visco.base.units;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;

/**
 * LAMMPS's systems of units, as its {@code units} command defines them. The numbers of {@code lj}
 * have no units, and are taken as they stand.
 */
public enum UnitStyle {
  LJ(1, 1, 1, 1, 1, 0.005),
  REAL(1e-10, 1e-15, UnitStyle.DALTON, 101325, 1e3, 1),
  METAL(1e-10, 1e-12, UnitStyle.DALTON, 1e5, 1e3, 0.001),
  SI(1, 1, 1, 1, 1, 1e-8),
  CGS(1e-2, 1, 1e-3, 0.1, 1e3, 1e-8),
  ELECTRON(
      UnitStyle.BOHR,
      1e-15,
      UnitStyle.DALTON,
      1,
      UnitStyle.DALTON / Math.pow(UnitStyle.BOHR, 3),
      0.001),
  MICRO(1e-6, 1e-6, 1e-15, 1e3, 1e3, 2),
  NANO(1e-9, 1e-9, 1e-21, 1e6, 1e6, 0.00045);

  private static final double DALTON = 1.66053906660e-27;
  private static final double BOHR = 5.29177210903e-11;
  private static final double BOLTZMANN = 1.380649e-23;

  /** The electron style's velocities are in Bohr over this many seconds, and not over its fs. */
  private static final double ATOMIC_TIME = 1.03275e-15;

  private final double length;
  private final double time;
  private final double mass;
  private final double pressure;
  private final double density;
  private final double defaultStep;

  UnitStyle(
      double length,
      double time,
      double mass,
      double pressure,
      double density,
      double defaultStep) {
    this.length = length;
    this.time = time;
    this.mass = mass;
    this.pressure = pressure;
    this.density = density;
    this.defaultStep = defaultStep;
  }

  public static Optional<UnitStyle> find(String name) {
    return Stream.of(values())
        .filter(style -> style.name().equalsIgnoreCase(name.strip()))
        .findFirst();
  }

  public static UnitStyle named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "--units "
                        + Text.quote(name)
                        + " is not a LAMMPS unit style: use "
                        + Stream.of(values()).map(Text::word).collect(Collectors.joining(", "))));
  }

  /**
   * The size in SI of a unit of its output. That of a dynamic viscosity is its pressure times its
   * time.
   */
  public double size(Dimension dimension) {
    return switch (dimension) {
      case SPEED -> length / (this == ELECTRON ? ATOMIC_TIME : time);
      case PRESSURE -> pressure;
      case DENSITY -> density;
      case DYNAMIC_VISCOSITY -> pressure * time;
      default -> coherent(dimension, 3);
    };
  }

  /**
   * The size in SI of the unit that its length, time and mass make, in which pair styles work. A 2D
   * deck is one unit of length deep, so its density is that of 3D.
   *
   * @param dim of the simulation, which only a particle's mass depends on
   */
  public double coherent(Dimension dimension, int dim) {
    return switch (dimension) {
      case LENGTH -> length;
      case TIME -> time;
      case FREQUENCY, SHEAR_RATE -> 1 / time;
      case SPEED -> length / time;
      case ACCELERATION -> length / (time * time);
      case VOLUME -> Math.pow(length, 3);
      case MASS -> mass / Math.pow(length, 3 - dim);
      case DENSITY -> mass / Math.pow(length, 3);
      case PRESSURE -> mass / (length * time * time);
      case KINEMATIC_VISCOSITY -> length * length / time;
      case DYNAMIC_VISCOSITY -> mass / (length * time);
      case NONE, TEMPERATURE -> 1;
    };
  }

  /**
   * The acceleration that a unit of force gives a unit of mass. Where it is not 1, the SPH styles
   * still take no account of it, so all their forces act this many times over.
   */
  public double force() {
    return switch (this) {
      case REAL -> 1 / (48.88821291 * 48.88821291);
      case METAL -> 1 / 1.0364269e-4;
      case ELECTRON -> 0.937582899;
      default -> 1;
    };
  }

  /** The energy of one degree, to the digits that LAMMPS has. */
  public double degree() {
    return switch (this) {
      case LJ -> 1;
      case REAL -> 0.0019872067;
      case METAL -> 8.617343e-5;
      case SI -> 1.3806504e-23;
      case CGS -> 1.3806504e-16;
      case ELECTRON -> 3.16681534e-6;
      case MICRO -> 1.3806504e-8;
      case NANO -> 0.013806504;
    };
  }

  /** The size of its unit of mass, in kg. */
  public double mass() {
    return mass;
  }

  /** A velocity of 1 in its length over its time. */
  public double speedInOwnUnits() {
    return size(Dimension.SPEED) * time / length;
  }

  /** Boltzmann's constant, in its pressure times its volume over its temperature. */
  public double boltzmann() {
    return this == LJ ? 1 : BOLTZMANN / (pressure * size(Dimension.VOLUME));
  }

  /** The time step of a script that sets none. */
  public double defaultStep() {
    return defaultStep;
  }
}
