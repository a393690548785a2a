package org.visco.measure.specimen;

import java.util.SplittableRandom;
import org.visco.base.NoAnswerException;

/**
 * Places beads at random, without overlap, and evenly across the streamlines. A dilute bead keeps
 * to its streamline, so by chance alone a few of them would all lie where the shear is strong, or
 * all where it is weak.
 */
final class BeadPlaces {
  /** A bead tries so many places along its streamline, and takes the first that is free. */
  private static final int TRIES = 50;

  private static final int MOST_PUSHES = 20_000;

  /** Overlapping beads are pushed a little further than is needed, so that the pushing ends. */
  private static final double OVERSHOOT = 1.002;

  private final Space space;
  private final double distance;
  private final double margin;
  private final double[][] centres;

  private BeadPlaces(Space space, int count, double distance, double margin) {
    this.space = space;
    this.distance = distance;
    this.margin = space.walled() ? margin + space.ridges() : 0;
    centres = new double[count][3];
  }

  /**
   * @param distance the least between two centres
   * @param margin the least between a centre and a wall
   * @param slope dy/dx of the streamlines
   */
  static double[][] of(
      Space space, int count, double distance, double margin, double slope, long seed) {
    BeadPlaces places = new BeadPlaces(space, count, distance, margin);
    places.scatter(slope, new SplittableRandom(seed).split());
    for (int push = 0; places.pushApart(); push++) {
      if (push == MOST_PUSHES) {
        throw new NoAnswerException(
            count + " beads find no room in the cell. Lower solid-fraction, or raise d");
      }
    }
    return places.centres;
  }

  private void scatter(double slope, SplittableRandom random) {
    double phase = space.walled() ? 0.5 : random.nextDouble();
    for (int k = 0; k < centres.length; k++) {
      double across = margin + (space.y() - 2 * margin) * (k + phase) / centres.length;
      for (int attempt = 0; attempt < TRIES && (attempt == 0 || !isFree(k)); attempt++) {
        centres[k][0] = space.x() * random.nextDouble();
        centres[k][1] = across + slope * centres[k][0];
        centres[k][2] = space.dim() == 3 ? space.z() * random.nextDouble() : 0;
      }
    }
  }

  private boolean isFree(int bead) {
    for (int other = 0; other < bead; other++) {
      if (space.distance(centres[bead], centres[other]) < distance) {
        return false;
      }
    }
    return true;
  }

  /** Whether any two overlapped. */
  private boolean pushApart() {
    boolean overlapped = false;
    for (int k = 0; k < centres.length; k++) {
      for (int other = 0; other < k; other++) {
        double apart = space.distance(centres[k], centres[other]);
        if (apart < distance) {
          overlapped = true;
          push(centres[k], centres[other], (OVERSHOOT * distance / apart - 1) / 2);
        }
      }
    }
    return overlapped;
  }

  private void push(double[] one, double[] other, double share) {
    for (int axis = 0; axis < space.dim(); axis++) {
      double step = share * space.nearest(one[axis] - other[axis], axis);
      one[axis] += step;
      other[axis] -= step;
    }
    if (space.walled()) {
      one[1] = Math.max(margin, Math.min(space.y() - margin, one[1]));
      other[1] = Math.max(margin, Math.min(space.y() - margin, other[1]));
    }
  }
}
