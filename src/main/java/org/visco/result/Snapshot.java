package org.visco.result;

import java.util.List;

/**
 * Particles in a square of unit side, to be drawn beside their velocity field.
 *
 * @param spacing the mean distance between them
 * @param dots those of the fluid
 */
public record Snapshot(
    ReportFile exhibit, String caption, double spacing, List<Dot> dots, List<Dot> walls)
    implements Page.Block {
  /** A position, and a velocity over the flow's peak speed. */
  public record Dot(double x, double y, double u, double v) {}
}
