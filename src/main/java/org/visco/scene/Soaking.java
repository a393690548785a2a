package org.visco.scene;

import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.tahini.WaterBond;
import org.visco.physics.tahini.WaterUptake;

/**
 * Hands the mass and momentum of soaked water to the paste around it. The water then seeps into w,
 * and the paste swells by its volume as it does. A sudden rise of w would set bonds off like
 * springs.
 */
final class Soaking {
  /** Water that a particle of paste has got and that is not yet in its w, in the units of w. */
  private static final Field SEEPING = Field.scalar("SEEPING");

  private static final Field DRY_MASS = Field.scalar("DRY_MASS");
  private static final Field DRY_VOLUME = Field.scalar("DRY_VOLUME");

  /** Seeping takes as long as sound needs for so many spacings, so swelling makes little noise. */
  private static final double SEEPING_SPACINGS = 100;

  /** The cover of a particle in the top layer, and that of one in the next. */
  private static final double EXPOSED = 0.8;

  private static final double BURIED = 0.95;

  /** Water spreads at most so many times as far as the side of the paste that it would wet to 1. */
  private static final double SPREAD = 4;

  private static final double WIDENING = 1.25;

  private final Scene scene;
  private final Particles particles;
  private final int dim;
  private final double reach;
  private final double seepingRate;
  private final double waterDensity;

  /** The mass of water in a particle at w = 1. */
  private final double capacity;

  private final double firstMass;
  private final double[] weights;

  Soaking(Scene scene, Drops drops, Particles particles) {
    this.scene = scene;
    this.particles = particles;
    Fluid fluid = scene.fluid();
    dim = fluid.dim();
    reach = fluid.reach();
    seepingRate = fluid.c0() / (SEEPING_SPACINGS * fluid.spacing());
    waterDensity = drops.rho();
    capacity = drops.share() * fluid.mass();
    weights = new double[particles.count()];
    particles.fluid().forEach(this::noteDryPart);
    firstMass = massOf(0);
  }

  /** The mass of the water that is still in particles of its own, escaped or not. */
  double free() {
    return massOf(1);
  }

  /** The mass that the paste has gained. */
  double takenUp() {
    return massOf(0) - firstMass;
  }

  void afterStep(double dt) {
    for (int i = particles.next(WaterUptake.SOAKED, 1, 0);
        i >= 0;
        i = particles.next(WaterUptake.SOAKED, 1, i + 1)) {
      if (particles.isFluid(i)) {
        handOver(i);
      }
    }
    for (int i = particles.next(DRY_MASS, 0, 0); i >= 0; i = particles.next(DRY_MASS, 0, i + 1)) {
      double seeped = particles.get(SEEPING, i) * Math.min(1, seepingRate * dt);
      particles.add(SEEPING, i, -seeped);
      particles.add(WaterBond.WATER, i, seeped);
      weigh(i);
    }
  }

  private void noteDryPart(int i) {
    double water = capacity * particles.get(WaterBond.WATER, i);
    double mass = particles.get(Field.MASS, i);
    double volume = mass / particles.get(Field.REST_DENSITY, i);
    if (water >= mass || water / waterDensity >= volume) {
      throw new BadInputException(
          "a region starts with more water than its particles can hold: lower its water, or share");
    }
    particles.set(DRY_MASS, i, mass - water);
    particles.set(DRY_VOLUME, i, volume - water / waterDensity);
  }

  /**
   * Gives a particle the mass and the rest volume of its water. One that is buried keeps the room
   * that it has, and must push for more. One at the surface just takes it: pushing on so few
   * neighbours would throw it off.
   */
  private void weigh(int i) {
    double water = capacity * particles.get(WaterBond.WATER, i);
    double mass = particles.get(DRY_MASS, i) + water + capacity * particles.get(SEEPING, i);
    double rest = mass / (particles.get(DRY_VOLUME, i) + water / waterDensity);
    double cover = (particles.get(WaterUptake.COVER, i) - EXPOSED) / (BURIED - EXPOSED);
    double buried = Math.max(0, Math.min(1, cover));
    double factor =
        buried * mass / particles.get(Field.MASS, i)
            + (1 - buried) * rest / particles.get(Field.REST_DENSITY, i);
    particles.set(Field.DENSITY, i, particles.get(Field.DENSITY, i) * factor);
    particles.set(Field.MASS, i, mass);
    particles.set(Field.REST_DENSITY, i, rest);
  }

  /** It goes to the nearest paste that has room for it. If there is none, it soaks again. */
  private void handOver(int drop) {
    particles.set(WaterUptake.SOAKED, drop, 0);
    double needed = particles.get(Field.MASS, drop) / capacity;
    double farthest =
        Math.max(reach, SPREAD * scene.fluid().spacing() * Math.pow(needed, 1.0 / dim));
    for (double range = reach; range <= farthest; range *= WIDENING) {
      double total = 0;
      for (int j = 0; j < weights.length; j++) {
        weights[j] = particles.isFluid(j) ? room(drop, j, range) : 0;
        total += weights[j];
      }
      if (total >= needed) {
        share(drop, total);
        return;
      }
    }
  }

  private void share(int drop, double total) {
    for (int j = 0; j < weights.length; j++) {
      if (weights[j] > 0) {
        double gift = particles.get(Field.MASS, drop) * weights[j] / total;
        particles.add(SEEPING, j, gift / capacity);
        weigh(j);
        for (int axis = 0; axis < dim; axis++) {
          Field velocity = Field.VX.along(axis);
          double faster = particles.get(velocity, drop) - particles.get(velocity, j);
          particles.add(velocity, j, faster * gift / particles.get(Field.MASS, j));
        }
      }
    }
    SceneParticles.shelve(scene, particles, drop, SceneParticles.TAKEN_UP);
  }

  /** How much more w a particle may take, which counts for less with distance. */
  private double room(int drop, int j, double range) {
    double left = 1;
    for (int axis = 0; axis < dim && left > 0; axis++) {
      Field x = Field.X.along(axis);
      double apart = (particles.get(x, drop) - particles.get(x, j)) / range;
      left -= apart * apart;
    }
    double wet = particles.get(WaterBond.WATER, j) + particles.get(SEEPING, j);
    return Math.max(0, left) * Math.max(0, WaterUptake.SATURATED - wet);
  }

  private double massOf(double drop) {
    return IntStream.range(0, particles.count())
        .filter(i -> particles.isFluid(i) || particles.get(Field.BODY, i) == SceneParticles.ESCAPED)
        .filter(i -> particles.get(WaterUptake.DROP, i) == drop)
        .mapToDouble(i -> particles.get(Field.MASS, i))
        .sum();
  }
}
