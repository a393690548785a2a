package org.visco.engines.lammps.atoms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.visco.base.Text;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.script.Value;
import org.visco.physics.lattice.Lattice;

/** Finds how atoms lie from their positions alone. */
final class Packings {
  /** Spacings that differ by less than this are one. */
  static final double ALIKE = 0.01;

  /** The atoms whose surroundings are looked at. */
  private static final int SAMPLES = 96;

  /** A lattice is known by the neighbours within so many spacings. */
  private static final double SHELLS = 1.5;

  /** How far a neighbour may lie from its site, in spacings. */
  private static final double OFF_SITE = 0.07;

  /** Atoms on a surface lack neighbours, so a lattice needs only this share of the samples. */
  private static final double INNER_SHARE = 0.2;

  /** An atom is inside the fluid if its neighbours' centre is within this share of their range. */
  private static final double CENTRED = 0.12;

  /** The neighbours that are kept for each sample, per dimension. */
  private static final int NEIGHBOURS = 25;

  /** The periodic images to each side, which a box one atom long needs. */
  private static final int IMAGES = 4;

  record Match(Lattice lattice, double spacing) {}

  private Packings() {}

  /**
   * The lattice that some neighbours lie on.
   *
   * @param offsets the nearest first
   */
  static Optional<Match> match(List<double[]> offsets, int dim) {
    for (Lattice lattice : Lattice.in(dim)) {
      List<double[]> sites = lattice.neighbours(SHELLS);
      if (offsets.size() >= sites.size()) {
        List<double[]> nearest = offsets.subList(0, sites.size());
        double h =
            nearest.stream().mapToDouble(MathArrays::safeNorm).sum()
                / sites.stream().mapToDouble(MathArrays::safeNorm).sum();
        // A hexagonal lattice has one viscosity in all directions, so it may be turned.
        double turn =
            lattice == Lattice.HEXAGONAL ? Math.atan2(nearest.get(0)[1], nearest.get(0)[0]) : 0;
        if (sites.stream()
            .map(
                site ->
                    new double[] {
                      h * (site[0] * Math.cos(turn) - site[1] * Math.sin(turn)),
                      h * (site[0] * Math.sin(turn) + site[1] * Math.cos(turn)),
                      h * site[2]
                    })
            .allMatch(
                site ->
                    nearest.stream()
                        .anyMatch(offset -> MathArrays.distance(site, offset) < OFF_SITE * h))) {
          return Optional.of(new Match(lattice, h));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * How some of the atoms lie.
   *
   * @param place the line that made them
   */
  static Layout of(Atoms atoms, int[] members, Space space, Place place) {
    atoms.spend((long) members.length * SAMPLES / 8);
    SplittableRandom random = new SplittableRandom(1);
    List<List<double[]>> samples =
        random
            .ints(SAMPLES, 0, members.length)
            .mapToObj(k -> nearest(atoms, members, members[k], space))
            .toList();
    List<Match> matches =
        samples.stream()
            .flatMap(offsets -> match(offsets, space.dim()).stream())
            .sorted(Comparator.comparingDouble(Match::spacing))
            .toList();
    if (matches.size() < INNER_SHARE * SAMPLES) {
      return disordered(samples, space.dim(), place);
    }
    Match middle = matches.get(matches.size() / 2);
    double[] spacings =
        matches.stream()
            .filter(
                each ->
                    each.lattice == middle.lattice
                        && Math.abs(each.spacing / middle.spacing - 1) < 3 * ALIKE)
            .mapToDouble(Match::spacing)
            .toArray();
    return spacings.length < (1 - INNER_SHARE / 2) * matches.size()
        ? Layout.unknown(place, "the atoms lie on more than one lattice")
        : new Layout(
            Value.of(Text.round(Arrays.stream(spacings).average().orElseThrow(), 9), place),
            Optional.of(Text.word(middle.lattice)));
  }

  /**
   * From the number of neighbours, with the weight q²(1 − q²)², which is blind to the hole around
   * an atom.
   */
  private static Layout disordered(List<List<double[]>> samples, int dim, Place place) {
    List<List<double[]>> inner =
        samples.stream()
            .filter(
                offsets ->
                    offsets.size() == NEIGHBOURS * dim
                        && MathArrays.safeNorm(
                                offsets.stream().reduce(MathArrays::ebeAdd).orElseThrow())
                            < CENTRED * offsets.size() * range(offsets))
            .toList();
    if (inner.size() < INNER_SHARE * SAMPLES) {
      return Layout.unknown(
          place, "too few of the atoms lie inside the fluid to show their spacing");
    }
    double range = inner.stream().mapToDouble(Packings::range).min().orElseThrow();
    DescriptiveStatistics sums =
        new DescriptiveStatistics(
            inner.stream()
                .mapToDouble(
                    offsets ->
                        offsets.stream()
                            .mapToDouble(offset -> Math.pow(MathArrays.safeNorm(offset) / range, 2))
                            .map(q2 -> q2 < 1 ? q2 * (1 - q2) * (1 - q2) : 0)
                            .sum())
                .toArray());
    if (!(sums.getStandardDeviation() / Math.sqrt(inner.size()) < dim * ALIKE * sums.getMean())) {
      return Layout.unknown(place, "the atoms lie too unevenly to have one spacing");
    }
    double integral = (dim == 2 ? Math.PI / 12 : 32 * Math.PI / 315) * Math.pow(range, dim);
    return new Layout(
        Value.of(Text.round(Math.pow(integral / sums.getMean(), 1.0 / dim), 3), place),
        Optional.of(Lattice.RANDOM));
  }

  private static double range(List<double[]> offsets) {
    return MathArrays.safeNorm(offsets.get(offsets.size() - 1));
  }

  /** The offsets to an atom's nearest neighbours, the nearest first. */
  private static List<double[]> nearest(Atoms atoms, int[] members, int centre, Space space) {
    int wanted = NEIGHBOURS * space.dim();
    double[] periods = space.periods();
    double[] from = atoms.position(centre);
    Comparator<double[]> byLength = Comparator.comparingDouble(Packings::squared);
    PriorityQueue<double[]> nearest = new PriorityQueue<>(byLength.reversed());
    double[] offset = new double[3];
    double furthest = Double.POSITIVE_INFINITY;
    // Files list neighbours together, so a walk from the centre soon has the near ones.
    int start = Arrays.binarySearch(members, centre);
    for (int k = 0; k < members.length; k++) {
      int other = members[(start + k) % members.length];
      for (int axis = 0; axis < space.dim(); axis++) {
        double direct = atoms.position(other, axis) - from[axis];
        offset[axis] =
            periods[axis] > 0 ? direct - periods[axis] * Math.rint(direct / periods[axis]) : direct;
      }
      if (squared(offset) < furthest) {
        nearest.add(offset.clone());
        if (nearest.size() > wanted + 1) {
          nearest.remove();
          furthest = squared(nearest.element());
        }
      }
    }
    List<double[]> offsets = List.copyOf(nearest);
    for (int axis = 0; axis < space.dim(); axis++) {
      int along = axis;
      int images = periods[axis] > 0 ? IMAGES : 0;
      offsets =
          offsets.stream()
              .flatMap(
                  each ->
                      IntStream.rangeClosed(-images, images)
                          .mapToObj(
                              k ->
                                  Bounds.each(
                                      other ->
                                          each[other] + (other == along ? k * periods[along] : 0))))
              .sorted(byLength)
              .limit(wanted + 1L)
              .toList();
    }
    return offsets.stream().skip(1).toList();
  }

  private static double squared(double[] v) {
    return v[0] * v[0] + v[1] * v[1] + v[2] * v[2];
  }
}
