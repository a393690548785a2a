package org.visco.numerics.exact;

/**
 * A plane drop between two plates that close on it, to leading order in the gap over its width.
 *
 * @param area that of its section, which stays the same
 * @param speed at which the gap closes
 */
public record Lubrication(double area, double speed) {
  public double width(double gap) {
    return area / gap;
  }

  /** The force on a unit of depth, over the dynamic viscosity. */
  public double force(double gap) {
    return speed * Math.pow(width(gap) / gap, 3);
  }

  /** The pressure at the centre, over the dynamic viscosity. */
  public double pressure(double gap) {
    return 1.5 * force(gap) / width(gap);
  }

  /** That of the middle layer at the edge. */
  public double topSpeed(double gap) {
    return 0.75 * speed * width(gap) / gap;
  }
}
