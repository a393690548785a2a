package org.visco.numerics.particles;

/**
 * Which pairs a {@link Neighbourhood} lists.
 *
 * @param spacing the mean distance between particles
 * @param reach the distance within which particles interact
 * @param skin the margin beyond it, which lets a list last for many steps
 * @param wallPairs whether pairs of two wall particles are needed
 * @param wallReach how far a wall particle sees, which is at least the reach
 * @param gas whether particles pass through each other, as soft beads do
 */
public record PairSearch(
    Box box,
    double spacing,
    double reach,
    double skin,
    boolean wallPairs,
    double wallReach,
    boolean gas) {

  public PairSearch(Box box, double spacing, double reach, double skin, boolean wallPairs) {
    this(box, spacing, reach, skin, wallPairs, reach, false);
  }
}
