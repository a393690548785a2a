package org.visco.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.tahini.WaterUptake;
import org.visco.scene.mesh.Point;

/** Lets the drops of a scene fall, each when it is due and nothing is in its way. */
final class Pouring {
  /** A drop waits while another particle is within this many spacings of one of its own. */
  private static final double ROOM = 0.9;

  /** A faucet. The ids of its particles follow each other, drop by drop. */
  private static final class Spout {
    final Drops.Tap tap;
    final List<double[]> sites;
    final int firstId;
    int poured;

    Spout(Drops.Tap tap, List<double[]> sites, int firstId) {
      this.tap = tap;
      this.sites = sites;
      this.firstId = firstId;
    }

    boolean isDue(double time) {
      return poured < tap.drops() && tap.timeOf(poured) <= time;
    }

    int idOfDrop(int drop) {
      return firstId + drop * sites.size();
    }
  }

  private final Particles particles;
  private final int dim;
  private final double room;
  private final double rho;
  private final double mass;
  private final List<Spout> spouts = new ArrayList<>();

  Pouring(Scene scene, Drops drops, Particles particles) {
    this.particles = particles;
    Fluid fluid = scene.fluid();
    dim = fluid.dim();
    room = ROOM * fluid.spacing();
    rho = drops.rho();
    mass = fluid.mass() * (rho / fluid.rho());
    int id = particles.count() - (int) particles.total(WaterUptake.DROP);
    for (Drops.Tap tap : drops.taps()) {
      Spout spout = new Spout(tap, SceneParticles.sitesOf(scene, tap.place()), id);
      spouts.add(spout);
      id = spout.idOfDrop((int) tap.drops());
    }
  }

  /** Finds from the particles how far each faucet has got. */
  void restart() {
    for (Spout spout : spouts) {
      long waiting =
          withIds(spout.firstId, spout.idOfDrop((int) spout.tap.drops()))
              .filter(i -> particles.get(Field.BODY, i) == SceneParticles.WAITING)
              .count();
      spout.poured = (int) spout.tap.drops() - (int) (waiting / spout.sites.size());
    }
  }

  /** Gives whether any fell. */
  boolean pour(double time) {
    boolean any = false;
    for (int k = 0; k < spouts.size(); k++) {
      Spout spout = spouts.get(k);
      if (spout.isDue(time) && isClear(spout)) {
        int first = spout.idOfDrop(spout.poured++);
        withIds(first, spout.idOfDrop(spout.poured))
            .forEach(
                i ->
                    release(
                        i, spout.sites.get((int) particles.get(Field.ID, i) - first), spout.tap));
        any = true;
      }
    }
    return any;
  }

  /** The mass that the faucets have let out. */
  double poured() {
    return mass * spouts.stream().mapToDouble(spout -> spout.poured * spout.sites.size()).sum();
  }

  /** Whether a faucet is more than a drop behind. */
  boolean isHeldUp(double time) {
    return spouts.stream().anyMatch(spout -> spout.isDue(time - spout.tap.every()));
  }

  private boolean isClear(Spout spout) {
    double[] point = new double[3];
    for (int i = 0; i < particles.count(); i++) {
      SceneParticles.position(particles, i, point);
      if (spout.tap.place().distance(point) < room
          && spout.sites.stream()
              .anyMatch(site -> Point.of(site).minus(Point.of(point)).length() < room)) {
        return false;
      }
    }
    return true;
  }

  private void release(int i, double[] site, Drops.Tap tap) {
    for (int axis = 0; axis < dim; axis++) {
      particles.set(Field.X.along(axis), i, site[axis]);
      particles.set(Field.VX.along(axis), i, tap.velocity()[axis]);
    }
    particles.set(Field.MASS, i, mass);
    particles.set(Field.REST_DENSITY, i, rho);
    particles.set(Field.DENSITY, i, rho);
    particles.set(Field.FLUID, i, 1);
    particles.set(Field.BODY, i, 0);
  }

  private IntStream withIds(int from, int to) {
    return IntStream.range(0, particles.count())
        .filter(i -> particles.get(Field.ID, i) >= from && particles.get(Field.ID, i) < to);
  }
}
