package org.visco.engines.lammps.atoms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.visco.engines.lammps.script.Unknown;

/**
 * How much room a fluid's atoms have between those of its walls, and above them. Lengths are the
 * deck's.
 */
public final class Clearance {
  /** In spacings. A narrower gap is a crevice, such as the steps of a curved wall leave. */
  private static final double NARROWEST = 3.5;

  /** A gap is open if no wall comes nearer to its middle than this share of its width. */
  private static final double OPEN = 0.47;

  /**
   * The pairs of atoms that a search may look at, and the fewest fluid atoms that it starts from.
   */
  private static final double WORK = 2e7;

  private static final int FEWEST = 50;

  private final List<double[]> fluid;
  private final List<double[]> walls;
  private final Space space;
  private final double spacing;

  /** The box's length along each axis that is periodic, and else zero. */
  private final double[] periods;

  /**
   * Takes the atoms as they lie now.
   *
   * @throws Unknown if the box is not known
   */
  public Clearance(List<Cohort> fluid, List<Cohort> walls, AtomSystem matter, double spacing) {
    this.fluid = Cohort.positions(fluid, matter.atoms());
    this.walls = Cohort.positions(walls, matter.atoms());
    this.spacing = spacing;
    space = matter.space();
    periods =
        Bounds.each(
            axis ->
                axis < space.dim() && space.isPeriodic(axis) ? space.box().edges()[axis][axis] : 0);
  }

  /**
   * The least distance between the faces of two opposite walls, or twice the fluid's greatest from
   * any wall.
   */
  public double narrowestGap() {
    int samples = (int) Math.min(fluid.size(), Math.max(FEWEST, WORK / walls.size()));
    List<double[]> starts = new ArrayList<>(fluid);
    Collections.shuffle(starts, new Random(1));
    double narrowest = Double.POSITIVE_INFINITY;
    double deepest = 0;
    for (double[] atom : starts.subList(0, samples)) {
      Vector3D near = nearest(atom, any -> true).orElseThrow();
      deepest = Math.max(deepest, near.getNorm());
      Optional<Vector3D> far =
          near.getNorm() == 0
              ? Optional.empty()
              : nearest(atom, to -> isAhead(to, near.normalize().negate()));
      double across = far.map(near::distance).orElse(0.0);
      if (across - spacing >= NARROWEST * spacing && across < narrowest) {
        double[] middle = new Vector3D(atom).add(0.5, near.add(far.orElseThrow())).toArray();
        narrowest =
            nearest(middle, any -> true).orElseThrow().getNorm() >= OPEN * across
                ? across
                : narrowest;
      }
    }
    return Math.min(narrowest - spacing, 2 * deepest);
  }

  /** Whether the highest atoms have neither a wall nor more of the fluid above them. */
  public boolean hasRoom(int axis, double upwards) {
    List<double[]> highest = furthest(fluid, axis, upwards);
    return isOpen(highest.get(highest.size() / 2), axis, upwards, false);
  }

  /**
   * Whether nothing bears the lowest atoms.
   *
   * @param boxed whether the sides of the box are walls
   */
  public boolean isAloft(int axis, double upwards, boolean boxed) {
    return furthest(fluid, axis, -upwards).stream()
        .limit(FEWEST)
        .allMatch(atom -> isOpen(atom, axis, -upwards, boxed));
  }

  /**
   * Whether the highest atoms are held on every side, as in a tank that is filled from wall to
   * wall.
   */
  public boolean isLevel(int axis, double upwards, boolean boxed) {
    List<double[]> highest = furthest(fluid, axis, upwards);
    return IntStream.range(0, space.dim())
        .filter(other -> other != axis)
        .allMatch(
            other ->
                IntStream.of(-1, 1)
                    .noneMatch(
                        way -> isOpen(furthest(highest, other, way).get(0), other, way, boxed)));
  }

  /** How far down the fluid can get: to the wall under it, or else to the box's side. */
  public double floor(int axis, double upwards) {
    double[] lowest = furthest(fluid, axis, -upwards).get(0);
    Vector3D down = new Vector3D(Bounds.each(k -> k == axis ? -upwards : 0));
    return nearest(lowest, to -> isAhead(to, down))
        .map(to -> -upwards * lowest[axis] + to.dotProduct(down) - spacing / 2)
        .orElseGet(() -> -upwards * space.sides(axis)[upwards > 0 ? 0 : 1]);
  }

  private List<double[]> furthest(List<double[]> atoms, int axis, double way) {
    double end = atoms.stream().mapToDouble(atom -> way * atom[axis]).max().orElseThrow();
    return atoms.stream().filter(atom -> way * atom[axis] > end - spacing / 4).toList();
  }

  private boolean isOpen(double[] atom, int axis, double way, boolean boxed) {
    Vector3D ahead = new Vector3D(Bounds.each(k -> k == axis ? way : 0));
    return !(boxed && Math.abs(space.sides(axis)[way > 0 ? 1 : 0] - atom[axis]) < 2 * spacing)
        && Stream.concat(fluid.stream(), walls.stream())
            .map(other -> from(atom, other))
            .noneMatch(to -> isAhead(to, ahead) && to.dotProduct(ahead) < 2 * spacing);
  }

  private boolean isAhead(Vector3D to, Vector3D way) {
    double along = to.dotProduct(way);
    return along > spacing / 4 && to.getNormSq() - along * along < 0.8 * spacing * spacing;
  }

  private Optional<Vector3D> nearest(double[] point, Predicate<Vector3D> counts) {
    Vector3D best = Vector3D.POSITIVE_INFINITY;
    for (double[] wall : walls) {
      Vector3D to = from(point, wall);
      best = to.getNormSq() < best.getNormSq() && counts.test(to) ? to : best;
    }
    return Optional.of(best).filter(found -> !found.isInfinite());
  }

  private Vector3D from(double[] one, double[] other) {
    return new Vector3D(
        apart(one, other, 0), apart(one, other, 1), space.dim() == 3 ? apart(one, other, 2) : 0);
  }

  private double apart(double[] one, double[] other, int axis) {
    double apart = other[axis] - one[axis];
    return periods[axis] > 0 ? apart - periods[axis] * Math.rint(apart / periods[axis]) : apart;
  }
}
