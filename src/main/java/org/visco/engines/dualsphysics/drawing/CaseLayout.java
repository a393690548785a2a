package org.visco.engines.dualsphysics.drawing;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.visco.scene.mesh.Point;

/** Where a case's particles lie. A length is NaN where there are none to give it. */
public final class CaseLayout {
  private final SiteGrid sites;
  private final short[] marks;
  private final List<CaseDrawing.Doubt> doubts;
  private final BitSet fluid = new BitSet();
  private final BitSet walls = new BitSet();

  CaseLayout(SiteGrid sites, short[] marks, List<CaseDrawing.Doubt> doubts) {
    this.sites = sites;
    this.marks = marks;
    this.doubts = doubts;
    boolean known = doubts.stream().noneMatch(CaseDrawing.Doubt::ofFluid);
    for (int site = 0; site < marks.length; site++) {
      if (marks[site] < 0 || (marks[site] > 0 && known)) {
        (marks[site] < 0 ? walls : fluid).set(site);
      }
    }
  }

  static CaseLayout empty(List<CaseDrawing.Doubt> doubts) {
    return new CaseLayout(
        new SiteGrid(new Point(0, 0, 0), new Point(1, 0, 1), 1), new short[0], doubts);
  }

  public List<CaseDrawing.Doubt> doubts() {
    return doubts;
  }

  public boolean hasFluid() {
    return !fluid.isEmpty();
  }

  /** The fluid's longest unbroken line along an axis, from its first particle to its last. */
  public double depth(int axis) {
    return longestLine(fluid, new Point(0, 0, 0).with(axis, 1), 0);
  }

  /**
   * What GenCase takes for that along gravity. Floating bodies count as fluid, and so does the
   * first particle of a wall at the line's far end.
   */
  public double height(Point gravity, IntPredicate floats) {
    if (!hasFluid() || doubts.stream().anyMatch(doubt -> floats.test(doubt.mk()))) {
      return Double.NaN;
    }
    BitSet free = (BitSet) fluid.clone();
    Map<Short, Boolean> floating = new HashMap<>();
    walls.stream()
        .filter(site -> floating.computeIfAbsent(marks[site], mark -> floats.test(-mark - 1)))
        .forEach(free::set);
    return longestLine(free, gravity.unit(), 1);
  }

  /**
   * Whether some fluid has room to move one way along an axis. One empty site is only the gap
   * before a wall.
   *
   * @param endless whether the fluid goes on past its ends, by a period or an inlet
   */
  public boolean hasRoom(int axis, int way, boolean endless) {
    int end =
        endless
            ? fluid.stream().map(site -> way * sites.coordinate(site, axis)).max().orElse(0)
            : Integer.MAX_VALUE;
    return !(axis == 1 && sites.isFlat())
        && fluid.stream()
            .anyMatch(
                site ->
                    mark(sites.beside(site, axis, way)) == 0
                        && mark(sites.beside(site, axis, 2 * way)) == 0
                        && way * sites.coordinate(site, axis) < end);
  }

  /** The most that a linear function of position is in the fluid. */
  public double mostInFluid(ToDoubleFunction<Point> function) {
    return most(
        fluid.stream().filter(site -> !fluid.get(site + 1) || site == 0 || !fluid.get(site - 1)),
        function);
  }

  /** The same in the walls whose mk passes a test. */
  public double mostInWalls(IntPredicate mk, ToDoubleFunction<Point> function) {
    return most(walls.stream().filter(site -> mk.test(-marks[site] - 1)), function);
  }

  /** From a site, each axis counts with its share of the way to the line's far end. */
  private double longestLine(BitSet some, Point shares, int toWall) {
    int[] axes =
        IntStream.range(0, 3)
            .filter(axis -> shares.get(axis) != 0 && sites.beside(0, axis, 1) > 0)
            .toArray();
    int[][] ahead =
        IntStream.range(0, 3)
            .mapToObj(axis -> new int[Math.max(1, sites.beside(0, axis, 1))])
            .toArray(int[][]::new);
    double most = 0;
    for (int site = some.length() - 1; site >= 0; site = some.previousSetBit(site - 1)) {
      double squares = 0;
      for (int axis : axes) {
        int next = sites.beside(site, axis, 1);
        int line = site % ahead[axis].length;
        ahead[axis][line] = some.get(next) ? ahead[axis][line] + 1 : mark(next) < 0 ? toWall : 0;
        double length = shares.get(axis) * ahead[axis][line] * sites.step(axis);
        squares += length * length;
      }
      most = Math.max(most, squares);
    }
    return some.isEmpty() ? Double.NaN : Math.sqrt(most);
  }

  private double most(IntStream some, ToDoubleFunction<Point> function) {
    return some.mapToDouble(site -> function.applyAsDouble(sites.position(site)))
        .max()
        .orElse(Double.NaN);
  }

  private int mark(int site) {
    return site < 0 || site >= marks.length ? 0 : marks[site];
  }
}
