package org.visco.measure.couette;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.visco.base.Curve;
import org.visco.base.Progress;
import org.visco.estimate.Profile;
import org.visco.estimate.startup.Estimate;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.CouetteSimulation;
import org.visco.measure.plates.RadialDistribution;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;

/** Watches a start-up run for its {@link Diagnostics}. */
final class DiagnosticsRecorder {
  /** The fluid settles for this many half-times: long enough for 99% of its lag to be made up. */
  private static final double SETTLING = 4.5;

  /** Roughly the reversal test's cost over the start-up run's. */
  static final double REVERSAL_COST = 1;

  /** The way back needs only the displacements to a percent, so it takes long super-steps. */
  private static final int SUPER_STEPS = 300;

  private static final int FRAMES_BETWEEN_LOOKS = 10;
  private static final int SNAPSHOTS = 4;

  private final CouetteSimulation plates;
  private final Particles particles;

  /** Where each tagged particle started, by id. */
  private final Map<Double, double[]> origins = new HashMap<>();

  private final BitSet isTagged = new BitSet();
  private final List<Profile> density = new ArrayList<>();
  private final List<Profile> tagged = new ArrayList<>();
  private final Curve structureBefore;
  private int frames;

  DiagnosticsRecorder(CouetteSimulation plates) {
    this.plates = plates;
    particles = plates.simulation().particles();
    CouetteCell cell = plates.cell();
    int perRow = cell.sites(0).size();
    particles
        .fluid()
        .filter(i -> particles.get(Field.ID, i) % perRow == 0)
        .forEach(
            i -> {
              isTagged.set((int) particles.get(Field.ID, i));
              origins.put(
                  particles.get(Field.ID, i),
                  new double[] {particles.unwrapped(0, i), particles.get(Field.Y, i)});
            });
    structureBefore = RadialDistribution.of("at rest", plates);
  }

  /** Called at every frame. */
  void look() {
    if (frames++ % FRAMES_BETWEEN_LOOKS == 0) {
      snapshot();
    }
  }

  Diagnostics finish(Estimate estimate, boolean reverse, Progress progress) {
    snapshot();
    List<Curve> structure =
        List.of(structureBefore, RadialDistribution.of("after start-up", plates));
    Optional<Profile> returned =
        reverse ? Optional.of(reverse(estimate, progress)) : Optional.empty();
    return new Diagnostics(few(density), few(tagged), returned, structure);
  }

  /** Stokes flow is reversible: taking the wall back must take every particle back. */
  private Profile reverse(Estimate estimate, Progress progress) {
    double forward = plates.simulation().time();
    double total = forward + SETTLING * estimate.series().halfTime();
    if (!plates.cell().wall().onlyRepels()) {
      plates.simulation().allowSuperSteps(forward / SUPER_STEPS);
    }
    plates.moveWall(-plates.cell().speed());
    advance(2 * forward, progress.part(0, forward / total));
    plates.moveWall(0);
    advance(forward + total, progress.part(forward / total, 1));
    return displacements();
  }

  private void advance(double end, Progress progress) {
    double start = plates.simulation().time();
    for (int k = 1; k <= 20; k++) {
      plates.loop().advanceTo(start + (end - start) * k / 20);
      progress.at(k / 20.0);
    }
  }

  private void snapshot() {
    density.add(plates.profile(Field.DENSITY));
    tagged.add(displacements());
  }

  private Profile displacements() {
    List<double[]> points =
        particles
            .fluid()
            .filter(i -> isTagged.get((int) particles.get(Field.ID, i)))
            .mapToObj(
                i -> {
                  double[] origin = Objects.requireNonNull(origins.get(particles.get(Field.ID, i)));
                  return new double[] {origin[1], particles.unwrapped(0, i) - origin[0]};
                })
            .sorted(Comparator.comparingDouble(point -> point[0]))
            .toList();
    Curve curve = Curve.of("", points, point -> point[0], point -> point[1]);
    return new Profile(plates.simulation().time(), curve.x(), curve.y());
  }

  private static List<Profile> few(List<Profile> all) {
    return IntStream.range(0, SNAPSHOTS)
        .map(k -> k * (all.size() - 1) / (SNAPSHOTS - 1))
        .distinct()
        .mapToObj(all::get)
        .toList();
  }
}
