package org.visco.physics;

import org.visco.numerics.particles.Assignments;

/** A loop over the neighbours that stores results for later loops to read. */
public record Pass(Assignments results, Stage stage) {

  /** When a pass runs. Those of one stage run in the order of their parts. */
  public enum Stage {
    /** It changes how far the kernel reaches. */
    REACH,
    /** It finds the fluid's own state. */
    STATE,
    /** It gives walls theirs, and leaves fluid particles as they are, so most can be skipped. */
    WALLS,
    /** It reads the state of both. */
    GRADIENTS
  }
}
