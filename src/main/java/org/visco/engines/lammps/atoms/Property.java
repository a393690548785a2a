package org.visco.engines.lammps.atoms;

/** What each atom has of its own, and may bear on a viscosity. */
public enum Property {
  MASS,
  DIAMETER,
  CONTACT_RADIUS,
  VOLUME,
  DENSITY,
  MOLECULE,
  /** 1 where RHEO takes it for a solid. */
  STATUS,
  /** 1 where a bond holds it. */
  BONDED,
  /** The speed that it is given. */
  SPEED
}
