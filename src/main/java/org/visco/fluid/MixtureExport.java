package org.visco.fluid;

import java.util.List;
import java.util.OptionalDouble;

/** Input for an engine that puts several fluids in one run. */
public interface MixtureExport {
  /** The name of its one file. */
  String name();

  /** The factor that the engine gives every fluid's walls, where it leaves no choice. */
  OptionalDouble wallFactor();

  /**
   * That file.
   *
   * @param places where each fluid goes, all beside the same walls
   */
  String text(Mixture mixture, List<Placement> places);
}
