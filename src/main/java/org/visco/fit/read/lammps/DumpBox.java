package org.visco.fit.read.lammps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.fit.particles.ParticleFrame;

/** The box of a dump frame, which may be triclinic. */
final class DumpBox {
  private final double[][] bounds = new double[3][];
  private final double[] origin = new double[3];

  /** Row a holds the three cell vectors' components along axis a. */
  private final double[][] edges = new double[3][3];

  private final boolean[] periodic = new boolean[3];

  /**
   * @param words what follows {@code BOX BOUNDS}
   * @param rows the three lines of numbers after it
   */
  DumpBox(List<String> words, double[][] rows) {
    List<String> boundaries = words.stream().filter(word -> word.matches("[pfsm]{2}")).toList();
    for (int axis = 0; axis < 3; axis++) {
      periodic[axis] = axis < boundaries.size() && boundaries.get(axis).equals("pp");
    }
    if (words.contains("abc")) {
      fromVectors(rows);
    } else {
      fromBounds(rows, words.contains("xy"));
    }
  }

  static int numbersARow(List<String> words) {
    return words.contains("abc") ? 4 : words.contains("xy") ? 3 : 2;
  }

  /** A tilted box is written as the bounds that enclose it, and its tilts xy, xz and yz. */
  private void fromBounds(double[][] rows, boolean tilted) {
    if (tilted) {
      edges[0][1] = rows[0][2];
      edges[0][2] = rows[1][2];
      edges[1][2] = rows[2][2];
    }
    for (int axis = 0; axis < 3; axis++) {
      bounds[axis] = rows[axis];
      origin[axis] = rows[axis][0] - overhang(axis, -1);
      edges[axis][axis] = rows[axis][1] - overhang(axis, 1) - origin[axis];
    }
  }

  /** A general triclinic box is written as its three vectors, each with a part of the origin. */
  private void fromVectors(double[][] rows) {
    for (int axis = 0; axis < 3; axis++) {
      origin[axis] = rows[axis][3];
      for (int vector = 0; vector < 3; vector++) {
        edges[axis][vector] = rows[vector][axis];
      }
      bounds[axis] =
          new double[] {origin[axis] + overhang(axis, -1), origin[axis] + overhang(axis, 1)};
    }
  }

  /** The sum of the edges' components along an axis that have this sign. */
  private double overhang(int axis, int sign) {
    return Arrays.stream(edges[axis]).filter(part -> part * sign > 0).sum();
  }

  double unscale(int axis, double[] fractions) {
    return origin[axis]
        + edges[axis][0] * fractions[0]
        + edges[axis][1] * fractions[1]
        + edges[axis][2] * fractions[2];
  }

  /** Brings an unwrapped coordinate back into the box. */
  double wrap(int axis, double x) {
    boolean outside = x < bounds[axis][0] || x > bounds[axis][1];
    double period = edges[axis][axis];
    return outside && periodic[axis] && period > 0
        ? x - Math.floor((x - origin[axis]) / period) * period
        : x;
  }

  ParticleFrame.Box bounds() {
    return new ParticleFrame.Box(
        Stream.of(bounds).mapToDouble(pair -> pair[0]).toArray(),
        Stream.of(bounds).mapToDouble(pair -> pair[1]).toArray(),
        IntStream.range(0, 3)
            .mapToDouble(axis -> periodic[axis] ? edges[axis][axis] : 0)
            .toArray());
  }

  /** The volume of a box that repeats along all axes; a 2D one counts as 1 thick. Else NaN. */
  double periodicVolume(boolean flat) {
    return periodic[0] && periodic[1] && periodic[2]
        ? edges[0][0] * edges[1][1] * (flat ? 1 : edges[2][2])
        : Double.NaN;
  }
}
