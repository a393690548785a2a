package org.visco.numerics.particles;

import java.util.Arrays;
import org.visco.numerics.formula.Diagonals;
import org.visco.numerics.formula.PairFilter;

/**
 * Lists the diagonals of blocks of particles; one finder serves one thread. The cell list gives
 * ranges of candidates, and a compiled filter keeps those on which some pair is close enough.
 *
 * <p>Entries come out ordered by image and then by particle. So each particle meets its neighbours
 * in the same order at any vector width, and sums come out the same to the last bit.
 */
final class DiagonalFinder {
  private final Particles particles;
  private final CellGrid grid;
  private final Stencil stencil;
  private final PeriodicImages images;
  private final PairFilter filter;
  private final Columns columns;
  private final int lanes;
  private final boolean wallPairs;
  private final Candidates candidates;

  /** Where each lane's particle lies along its strip, in cells. */
  private final double[] place;

  /** Each stretch's strip, by its place across the strips, and its windows for each reach. */
  private final int[] slowOf;

  private final int[] middleOf;
  private final Windows[][] windows;
  private int stretches;

  DiagonalFinder(
      Particles particles,
      CellGrid grid,
      Stencil stencil,
      PeriodicImages images,
      PairFilter filter,
      Columns columns,
      boolean wallPairs) {
    this.wallPairs = wallPairs;
    this.particles = particles;
    this.grid = grid;
    this.stencil = stencil;
    this.images = images;
    this.filter = filter;
    this.columns = columns;
    lanes = columns.lanes;
    candidates = new Candidates(2 * images.home() + 1);
    place = new double[lanes];
    slowOf = new int[lanes];
    middleOf = new int[lanes];
    windows = new Windows[lanes][Stencil.REACHES];
    for (Windows[] each : windows) {
      Arrays.setAll(each, k -> new Windows(lanes, images.most(grid.along)));
    }
  }

  void fill(Diagonals diagonals) {
    int used = 0;
    for (int block = 0; block < diagonals.blocks(); block++) {
      int first = diagonals.first + block * lanes;
      cutIntoStretches(first - Particles.PAD);
      searchStrips(wallPairs || holdsFluid(first));
      int count = candidates.writeOut(images.home(), first);
      int kept = filter.keep(columns.arrays, diagonals, first, candidates.entries, count);
      if (used + kept > diagonals.entries.length) {
        int expected = Math.max(used + kept, kept * diagonals.blocks());
        diagonals.entries = Arrays.copyOf(diagonals.entries, expected + expected / 4);
      }
      System.arraycopy(candidates.entries, 0, diagonals.entries, used, kept);
      used += kept;
      diagonals.starts[block + 1] = used;
    }
  }

  /** A block may run over the end of a strip, so it is cut into stretches that do not. */
  private void cutIntoStretches(int first) {
    double[] along = particles.array(Field.X.along(grid.along));
    double perCell = 1 / grid.width[grid.along];
    int filled = Math.min(lanes, particles.count() - first);
    stretches = 0;
    int from = 0;
    for (int lane = 0; lane < filled; lane++) {
      place[lane] = (along[Particles.PAD + first + lane] - grid.origin[grid.along]) * perCell;
      int strip = grid.stripOf[first + lane];
      if (lane + 1 == filled || strip != grid.stripOf[first + lane + 1]) {
        slowOf[stretches] = strip / grid.cells[grid.middle];
        middleOf[stretches] = strip % grid.cells[grid.middle];
        for (int k = 0; k < Stencil.REACHES; k++) {
          windows[stretches][k].find(
              place, from, lane + 1, stencil.reach[k], grid.cells[grid.along]);
        }
        stretches++;
        from = lane + 1;
      }
    }
  }

  private boolean holdsFluid(int first) {
    double[] fluid = particles.array(Field.FLUID);
    double sum = 0;
    for (int lane = 0; lane < lanes; lane++) {
      sum += fluid[first + lane];
    }
    return sum > 0;
  }

  /**
   * @param all whether strips without fluid count too
   */
  private void searchStrips(boolean all) {
    int slowCells = grid.cells[grid.slow];
    int middleCells = grid.cells[grid.middle];
    int length = grid.cells[grid.along];
    int slowStride = images.stride(grid.slow);
    int middleStride = images.stride(grid.middle);
    int alongStride = images.stride(grid.along);
    for (int k = 0; k < stencil.size; k++) {
      for (int stretch = 0; stretch < stretches; stretch++) {
        int slow = slowOf[stretch] + stencil.slow[k];
        int middle = middleOf[stretch] + stencil.middle[k];
        int slowImage = periodOf(slow, slowCells);
        int middleImage = periodOf(middle, middleCells);
        if (Math.abs(slowImage) <= images.most(grid.slow)
            && Math.abs(middleImage) <= images.most(grid.middle)) {
          int strip =
              (slow - slowImage * slowCells) * middleCells + middle - middleImage * middleCells;
          int image = images.home() + slowImage * slowStride + middleImage * middleStride;
          if (all || grid.holdsFluid[strip]) {
            windows[stretch][stencil.reachOf[k]].search(
                grid.cellStart, strip * length, image, alongStride, candidates);
          }
        }
      }
    }
  }

  private static int periodOf(int cell, int cells) {
    return cell >= 0 && cell < cells ? 0 : Math.floorDiv(cell, cells);
  }
}
