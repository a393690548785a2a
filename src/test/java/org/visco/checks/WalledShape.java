package org.visco.checks;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * A creeping flow with a known answer, on a square or cubic lattice. Lengths are in spacings, and y
 * is across the flow.
 *
 * @param size of the box, from the origin along x and z, and from {@code floor} along y
 * @param wraps whether the box is periodic along y
 * @param along the direction of the force
 * @param mobility ν times the fluid's mean speed, over the force
 */
record WalledShape(
    String name,
    int rows,
    int[] size,
    int floor,
    boolean wraps,
    double[] along,
    double mobility,
    Holds holds) {
  static final int EMPTY = 0;
  static final int FLUID = 1;
  static final int WALL = 2;

  /** Thicker than any kernel reaches. */
  private static final int LAYERS = 6;

  private static final double[] ALONG_X = {1, 0};

  /** What a site holds. */
  interface Holds {
    int at(double x, double y, double z);
  }

  static WalledShape channel(int rows) {
    return new WalledShape(
        "channel",
        rows,
        new int[] {24, rows + 2 * LAYERS, 1},
        -LAYERS,
        false,
        ALONG_X,
        rows * rows / 12.0,
        (x, y, z) -> y > 0 && y < rows ? FLUID : WALL);
  }

  static WalledShape film(int rows) {
    return new WalledShape(
        "film",
        rows,
        new int[] {24, 2 * rows + LAYERS, 1},
        -LAYERS,
        false,
        ALONG_X,
        rows * rows / 3.0,
        (x, y, z) -> y < 0 ? WALL : y < rows ? FLUID : EMPTY);
  }

  /** Its radius is that of a circle with the area of the fluid's sites. */
  static WalledShape pipe(int rows) {
    int side = rows + 2 * LAYERS;
    Holds holds =
        (x, y, z) -> {
          double out = Math.hypot(y - side / 2.0, z - side / 2.0) - rows / 2.0;
          return out < 0 ? FLUID : out < LAYERS - 1 ? WALL : EMPTY;
        };
    return new WalledShape(
        "pipe",
        rows,
        new int[] {10, side, side},
        0,
        false,
        ALONG_X,
        count(side, (a, b) -> holds.at(0, a, b) == FLUID) / (8 * Math.PI),
        holds);
  }

  /** A channel that rises by one spacing in so many, so that its walls are steps. */
  static WalledShape staircase(int rows, int run) {
    double cosine = run / Math.hypot(run, 1);
    double height = Math.rint(run * rows / cosine) / run;
    int period = (int) height + 2 * LAYERS;
    return new WalledShape(
        "staircase of 1 in " + run,
        rows,
        new int[] {run * period, period, 1},
        0,
        true,
        new double[] {cosine, cosine / run},
        Math.pow(height * cosine, 2) / 12,
        (x, y, z) -> (y - x / run + 0.1 + 2 * period) % period < height ? FLUID : WALL);
  }

  /**
   * A square array. The drag is the series of Sangani and Acrivos, Int. J. Multiphase Flow 8 (1982)
   * 193.
   */
  static WalledShape cylinders(int rows) {
    int side = (int) (1.75 * rows);
    Holds holds =
        (x, y, z) ->
            Math.hypot(x - side / 2.0, y - side / 2.0) < (side - rows) / 2.0 ? WALL : FLUID;
    double c = count(side, (a, b) -> holds.at(a, b, 0) == WALL) / (side * side);
    double drag =
        4 * Math.PI / (-0.5 * Math.log(c) - 0.738 + c - 0.887 * c * c + 2.038 * c * c * c);
    // That is for the mean over the whole plane, of which the fluid fills 1 − c.

    return new WalledShape(
        "cylinders",
        rows,
        new int[] {side, side, 1},
        0,
        true,
        ALONG_X,
        side * side / drag / (1 - c),
        holds);
  }

  int dim() {
    return size[2] > 1 ? 3 : 2;
  }

  boolean isStepped() {
    return wraps;
  }

  /** The sites that hold one kind, as x, y and z. */
  List<double[]> sites(int kind) {
    return IntStream.range(0, size[0] * size[1] * size[2])
        .mapToObj(
            k ->
                new double[] {
                  k % size[0] + 0.5,
                  Math.floorDiv(k, size[0]) % size[1] + floor + 0.5,
                  dim() == 2 ? 0 : Math.floorDiv(k, size[0] * size[1]) + 0.5
                })
        .filter(site -> holds.at(site[0], site[1], site[2]) == kind)
        .toList();
  }

  private static double count(int side, BiPredicate<Double, Double> holds) {
    return IntStream.range(0, side * side)
        .filter(k -> holds.test(k % side + 0.5, Math.floorDiv(k, side) + 0.5))
        .count();
  }
}
