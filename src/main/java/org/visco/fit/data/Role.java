package org.visco.fit.data;

import java.util.List;
import java.util.stream.Stream;

/** What a column of a file stands for. */
public enum Role {
  TIME,
  STEP,
  X,
  Y,
  Z,
  VX,
  VY,
  VZ,
  ID,
  MASS,
  DENSITY,
  PXX,
  PYY,
  PZZ,
  PXY,
  PXZ,
  PYZ,
  /** What a Müller-Plathe run has exchanged so far. */
  MOMENTUM,
  /** The force of the fluid on a wall. */
  FX,
  FY,
  FZ,
  /** The peak speed of a flow that is a cosine. */
  AMPLITUDE,
  TEMPERATURE,
  VOLUME;

  /** The three coordinates. */
  public static final List<Role> POSITIONS = List.of(X, Y, Z);

  public static final List<Role> VELOCITIES = List.of(VX, VY, VZ);
  public static final List<Role> FORCES = List.of(FX, FY, FZ);

  /** What makes a table a series, beside a stress. */
  public static final List<Role> RESPONSES = List.of(MOMENTUM, FX, FY, FZ, AMPLITUDE);

  public static final List<Role> SHEAR_STRESSES = List.of(PXY, PXZ, PYZ);

  /** In the order of LAMMPS's pressure tensor. */
  public static final List<Role> STRESSES = List.of(PXX, PYY, PZZ, PXY, PXZ, PYZ);

  /** What a series in time keeps. */
  public static final List<Role> OF_SERIES =
      Stream.of(STRESSES, RESPONSES, List.of(TEMPERATURE, VOLUME, DENSITY))
          .flatMap(List::stream)
          .toList();
}
