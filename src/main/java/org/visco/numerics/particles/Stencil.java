package org.visco.numerics.particles;

/** The strips near enough to a strip to hold its neighbours, as offsets across the strips. */
final class Stencil {
  /** Reaches along the strips are rounded up to so many values, whose windows are found once. */
  static final int REACHES = 2;

  /** How far along a strip a neighbour can lie, in cells. */
  final double[] reach = new double[REACHES];

  int size;

  /** How many strips away each lies, along the slow axis and along the middle one. */
  int[] slow = new int[0];

  int[] middle = new int[0];

  /** Which of the reaches holds on each. */
  int[] reachOf = new int[0];

  /** Fits it to the cells as they now are. */
  void fit(CellGrid grid, int dim, double distance) {
    int slowSpan = span(grid, dim, grid.slow, distance);
    int middleSpan = span(grid, dim, grid.middle, distance);
    int most = (2 * slowSpan + 1) * (2 * middleSpan + 1);
    if (most > reachOf.length) {
      slow = new int[most];
      middle = new int[most];
      reachOf = new int[most];
    }
    for (int k = 0; k < REACHES; k++) {
      reach[k] = distance / grid.width[grid.along] * Math.sqrt((k + 1.0) / REACHES);
    }
    size = 0;
    for (int a = -slowSpan; a <= slowSpan; a++) {
      for (int b = -middleSpan; b <= middleSpan; b++) {
        double left =
            distance * distance
                - gapSquared(a, grid.width[grid.slow])
                - gapSquared(b, grid.width[grid.middle]);
        if (left > 0) {
          slow[size] = a;
          middle[size] = b;
          reachOf[size++] = Math.min(REACHES - 1, (int) (REACHES * left / (distance * distance)));
        }
      }
    }
  }

  private static int span(CellGrid grid, int dim, int axis, double distance) {
    return axis < dim ? (int) Math.ceil(distance / grid.width[axis]) : 0;
  }

  private static double gapSquared(int cellsApart, double width) {
    double gap = Math.max(0, Math.abs(cellsApart) - 1) * width;
    return gap * gap;
  }
}
