package org.visco.fit.data;

import java.util.List;

/** A number that a file states of its run, in the file's units. */
public enum Fact {
  DT("time step"),
  VOLUME("volume"),
  TEMPERATURE("temperature"),
  /** The fluid's own, as the particles were given it. */
  DENSITY("density"),
  /** That of all in the box, walls and empty space included. */
  BOX_DENSITY("box's density"),
  /** The same, from the masses, before any change of units. */
  MASS_OVER_VOLUME("mass over the volume"),
  PARTICLE_MASS("mass of a particle"),
  DIMENSION("dimension"),
  SIDE_X("box's side along x"),
  SIDE_Y("box's side along y"),
  SIDE_Z("box's side along z"),
  /** The axis along which profiles are binned, from 0. */
  AXIS("axis of the bins"),
  /** 1 if the bins are rings about an axis. */
  RINGS("shape of the bins"),
  /** 1 if a name, a title or a region speaks of a pipe. */
  PIPE("geometry"),
  /** 1 if a name or a title speaks of flat walls. */
  FLAT("geometry"),
  /** 1 if the user names the position as a radius. */
  RADIUS("geometry"),
  /** The steps that each output of the bins is a mean over; 0 for snapshots. */
  AVERAGED_OVER("averaging window"),
  /** How many outputs each frame of the bins is the mean of. */
  RUNNING_FRAMES("running mean"),
  /** The rate at which the box is sheared. */
  SHEAR_RATE("shear rate"),
  /** The peak of an acceleration that is a cosine along z. */
  COSINE("acceleration"),
  /** What a force in the thermo output was divided by. */
  FORCE_DIVISOR("number of atoms"),
  /**
   * The size in SI of the volume that the run's program works in, where all was converted to SI.
   */
  VOLUME_UNIT("unit of volume"),
  /** A doubt alone: that the pressure tensor is the fluid's whole stress. */
  WHOLE_STRESS("stress"),
  /** 1 if the pair forces have a random part, as in DPD. */
  RANDOM_FORCES("pair style");

  public static final List<Fact> SIDES = List.of(SIDE_X, SIDE_Y, SIDE_Z);

  private final String words;

  Fact(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }

  /**
   * A setting is exact to its digits. The state of a fluid wanders from one replica to the next.
   */
  boolean isSame(double first, double second) {
    return Math.abs(first - second)
        <= (this == DT || this == SHEAR_RATE || this == COSINE ? 0.005 : 0.05)
            * Math.max(Math.abs(first), Math.abs(second));
  }
}
