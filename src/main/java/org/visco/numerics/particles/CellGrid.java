package org.visco.numerics.particles;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.visco.base.NoAnswerException;

/**
 * The cell list. Cells are about one particle wide and are numbered along strips, so that sorting
 * by cell lines particles up like beads on parallel strings. The neighbours of consecutive
 * particles are then consecutive too, which is what keeps the lanes of a diagonal busy.
 */
final class CellGrid {
  /** Fields that are written anew before they are next read, and so need no sorting. */
  private static final List<Field> REWRITTEN =
      List.of(Field.ANCHOR_X, Field.ANCHOR_X.along(1), Field.ANCHOR_X.along(2), Field.STRAYED);

  /** The axis along the strips, and the two across them; {@code slow} varies slowest. */
  final int along;

  final int middle;
  final int slow;

  final int[] cells = {1, 1, 1};
  final double[] origin = new double[3];
  final double[] width = new double[3];

  /** For each particle after sorting, its strip. */
  final int[] stripOf;

  /** For each strip, whether it holds fluid. */
  boolean[] holdsFluid = new boolean[0];

  /** For each cell, its first particle; one more element holds the count. */
  int[] cellStart = new int[0];

  private final Particles particles;
  private final Box box;
  private final double spacing;

  /**
   * In spacings. A gas lines up badly on any strip, so it gets few and wide ones, which are quicker
   * to search.
   */
  private final double stripWidth;

  /** Along the strips, in spacings. */
  private final double cellLength;

  private final double[] extent = new double[3];
  private final int[] cellOf;
  private final int[] order;
  private final WorkerThreads workers;

  /** A member moves one piece: the particles that it has in its cache, more or less. */
  private final int[] pieces;

  private final WorkerThreads.Job moving = this::move;
  private double[] moved = new double[0];
  private double[] spare;

  /**
   * @param disordered whether it pays to sort more finely than a lattice needs
   */
  CellGrid(Particles particles, PairSearch search, boolean disordered, WorkerThreads workers) {
    this.workers = workers;
    pieces = IntStream.rangeClosed(0, workers.size()).toArray();
    this.particles = particles;
    box = search.box();
    spacing = search.spacing();
    stripWidth = search.gas() ? Math.max(1, (search.wallReach() + search.skin()) / spacing) : 1;
    stripOf = new int[particles.count()];
    cellOf = new int[particles.count()];
    order = new int[particles.count()];
    spare = new double[particles.count() + 2 * Particles.PAD];
    cellLength = Math.pow(stripWidth, 1 - box.dim()) / (disordered && !search.gas() ? 2 : 1);
    measure();
    // Strips run along the longest axis, an open one if there is any: a periodic one costs extra
    // diagonals at each end.
    int best = 0;
    for (int axis = 1; axis < box.dim(); axis++) {
      boolean alike = box.isPeriodic(axis) == box.isPeriodic(best);
      if (alike ? extent[axis] > extent[best] : box.isPeriodic(best)) {
        best = axis;
      }
    }
    along = best;
    slow = along == 0 ? 1 : 0;
    middle = 3 - along - slow;
  }

  /** Wraps the particles into the box and sorts them by cell. */
  void sort() {
    measure();
    int total = layOut();
    if (cellStart.length < total + 2) {
      cellStart = new int[total + total / 2 + 2];
    }
    if (holdsFluid.length < total / cells[along]) {
      holdsFluid = new boolean[2 * total / cells[along]];
    }
    Arrays.fill(cellStart, 0, total + 2, 0);
    Arrays.fill(cellOf, 0);
    addToCellNumber(slow);
    addToCellNumber(middle);
    addToCellNumber(along);
    for (int cell : cellOf) {
      cellStart[cell + 2]++;
    }
    for (int cell = 2; cell < total + 2; cell++) {
      cellStart[cell] += cellStart[cell - 1];
    }
    for (int i = 0; i < cellOf.length; i++) {
      int place = cellStart[cellOf[i] + 1]++;
      order[place] = Particles.PAD + i;
      stripOf[place] = cellOf[i] / cells[along];
    }
    for (int k = 0; k < particles.fields().size(); k++) {
      Field field = particles.fields().get(k);
      if (!REWRITTEN.contains(field)) {
        moved = particles.array(field);
        workers.run(moving, pieces);
        spare = particles.exchange(field, spare);
      }
    }
    double[] fluid = particles.array(Field.FLUID);
    Arrays.fill(holdsFluid, false);
    for (int i = 0; i < stripOf.length; i++) {
      holdsFluid[stripOf[i]] |= fluid[Particles.PAD + i] > 0;
    }
  }

  /** The cell that holds a coordinate, or the nearest at the edge. */
  int cell(int axis, double coordinate) {
    return Math.max(
        0, Math.min(cells[axis] - 1, (int) ((coordinate - origin[axis]) / width[axis])));
  }

  private void measure() {
    for (int axis = 0; axis < box.dim(); axis++) {
      double[] x = particles.array(Field.X.along(axis));
      double least = x[Particles.PAD];
      double most = least;
      double sum = 0;
      for (int i = Particles.PAD; i < Particles.PAD + order.length; i++) {
        least = x[i] < least ? x[i] : least;
        most = x[i] > most ? x[i] : most;
        sum += x[i];
      }
      if (!Double.isFinite(sum) || most - least > 1e9 * spacing) {
        throw new NoAnswerException(
                "the run went unstable: particles flew apart. Use a shorter dt, or leave it out")
            .coded("unstable");
      }
      boolean periodic = box.isPeriodic(axis);
      // On an open axis, a lattice sits in the middle of its cells.
      origin[axis] = periodic ? 0 : least - spacing / 2;
      extent[axis] = periodic ? box.period(axis) : most - least + spacing;
      if (periodic) {
        wrap(x, particles.array(Field.WRAPPED_X.along(axis)), box.period(axis));
      }
    }
  }

  private void wrap(double[] x, double[] wrapped, double period) {
    for (int i = Particles.PAD; i < Particles.PAD + order.length; i++) {
      if (x[i] < 0 || x[i] >= period) {
        double jump = Math.floor(x[i] / period) * period;
        x[i] -= jump;
        wrapped[i] += jump;
      }
    }
  }

  /** Chooses the cells, coarser where scattered particles would leave most of them empty. */
  private int layOut() {
    for (double edge = spacing; ; edge *= 1.5) {
      double total = 1;
      for (int axis = 0; axis < box.dim(); axis++) {
        boolean periodic = box.isPeriodic(axis);
        double size = edge * (axis == along ? cellLength : stripWidth);
        double fitting =
            stripWidth > 1 ? Math.floor(extent[axis] / size) : Math.rint(extent[axis] / size);
        cells[axis] = (int) Math.max(1, periodic ? fitting : Math.ceil(extent[axis] / size));
        width[axis] = periodic ? extent[axis] / cells[axis] : size;
        total *= cells[axis];
      }
      if (total * cellLength * Math.pow(stripWidth, box.dim() - 1) <= 8.0 * order.length + 10_000) {
        return (int) total;
      }
    }
  }

  private void addToCellNumber(int axis) {
    if (axis < box.dim()) {
      double[] x = particles.array(Field.X.along(axis));
      for (int i = 0; i < cellOf.length; i++) {
        cellOf[i] = cellOf[i] * cells[axis] + cell(axis, x[Particles.PAD + i]);
      }
    }
  }

  private void move(int member, int piece) {
    double[] from = moved;
    double[] into = spare;
    int end = (int) ((piece + 1L) * order.length / workers.size());
    for (int i = (int) ((long) piece * order.length / workers.size()); i < end; i++) {
      into[Particles.PAD + i] = from[order[i]];
    }
  }
}
