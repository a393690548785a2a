package org.visco.engines.lammps.atoms;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.visco.engines.lammps.script.Unknown;

/**
 * A box, or a lattice's unit cell: a corner and three edges.
 *
 * @param edges each row is one
 * @param high the upper bound along each axis, without the tilts, to its last bit
 */
record Parallelepiped(double[] corner, double[][] edges, double[] high) {
  Parallelepiped(double[] corner, double[][] edges) {
    this(corner, edges, Bounds.each(axis -> corner[axis] + edges[axis][axis]));
  }

  /** From the bounds along each axis, and the tilts xy, xz and yz. */
  static Parallelepiped of(double[] low, double[] high, double[] tilts) {
    return new Parallelepiped(
        low,
        new double[][] {
          {high[0] - low[0], 0, 0},
          {tilts[0], high[1] - low[1], 0},
          {tilts[1], tilts[2], high[2] - low[2]}
        },
        high);
  }

  /** The point that lies so many edges from the corner. */
  double[] point(double[] shares) {
    double[] point = corner.clone();
    for (int edge = 0; edge < 3; edge++) {
      for (int axis = 0; axis < 3; axis++) {
        point[axis] += shares[edge] * edges[edge][axis];
      }
    }
    return point;
  }

  /** The inverse of {@link #point}. */
  UnaryOperator<double[]> shares() {
    DecompositionSolver solver =
        new LUDecomposition(MatrixUtils.createRealMatrix(edges).transpose(), 0x1p-1000).getSolver();
    if (!solver.isNonSingular()) {
      throw new Unknown("a box or a lattice has no volume");
    }
    double[][] inverse = solver.getInverse().getData();
    return point -> {
      double[] shares = new double[3];
      for (int edge = 0; edge < 3; edge++) {
        for (int axis = 0; axis < 3; axis++) {
          shares[edge] += inverse[edge][axis] * (point[axis] - corner[axis]);
        }
      }
      return shares;
    };
  }

  /** In 2D, the area. */
  double volume(int dim) {
    return Math.abs(
        new LUDecomposition(
                MatrixUtils.createRealMatrix(edges).getSubMatrix(0, dim - 1, 0, dim - 1), 0x1p-1000)
            .getDeterminant());
  }

  List<double[]> corners() {
    return IntStream.range(0, 8)
        .mapToObj(k -> point(new double[] {k & 1, k >> 1 & 1, k >> 2}))
        .toList();
  }

  boolean isUpright() {
    return IntStream.range(0, 9)
        .allMatch(k -> k % 4 == 0 ? edges[k / 3][k % 3] > 0 : edges[k / 3][k % 3] == 0);
  }

  Bounds bounds() {
    return isUpright() ? new Bounds(corner, high) : Bounds.around(corners());
  }
}
