package org.visco.measure.specimen;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;
import org.visco.physics.tahini.WaterBond;

/** Places the particles of an experiment, at rest. Sites are in spacings. */
public final class Specimen {
  /** So far from its site, in spacings, a particle starts where the lattice is meant to break. */
  public static final double DISORDER = 0.02;

  /** What a site holds that is left empty. */
  public static final int NOTHING = -1;

  private static final double[] ORIGIN = new double[3];

  private final Fluid fluid;
  private final SplittableRandom random;
  private final Particles.Builder builder;

  public Specimen(Fluid fluid, long seed) {
    this.fluid = fluid;
    random = new SplittableRandom(seed);
    builder = new Particles.Builder(fluid.dim());
  }

  /**
   * A particle of fluid. Each coordinate that its site has is moved at random, by up to so much.
   */
  public void addFluid(double[] site, double disorder) {
    add(ORIGIN, scattered(site, disorder), 0);
  }

  /** A particle of the wall that has this number, from 1 on. */
  public void addWall(double[] site, int body) {
    add(ORIGIN, site, body);
  }

  /**
   * Fluid and walls on one lattice.
   *
   * @param body for each site, 0 if it is fluid, the number of its wall, or {@link #NOTHING}
   */
  public Specimen addSites(Stream<double[]> sites, ToIntFunction<double[]> body) {
    sites.forEachOrdered(
        site -> {
          int number = body.applyAsInt(site);
          if (number != NOTHING) {
            add(ORIGIN, number == 0 ? scattered(site, DISORDER) : site, number);
          }
        });
    return this;
  }

  /** Fluid on the simple lattice, from the origin. */
  public Specimen addBlock(int columns, int rows, int layers, double disorder) {
    for (int k = 0; k < columns * rows * layers; k++) {
      int[] index = {k % columns, k / columns % rows, k / (columns * rows)};
      addFluid(Arrays.stream(index).mapToDouble(each -> each + 0.5).toArray(), disorder);
    }
    return this;
  }

  /**
   * Fluid on the simple lattice, in a periodic square whose side need not run along its rows.
   *
   * @param edge that side as a vector of the lattice
   * @param side its length in metres
   */
  public Specimen addSquare(int[] edge, double side, int layers, double disorder) {
    int count = edge[0] * edge[0] + edge[1] * edge[1];
    for (int i = -edge[1]; i <= edge[0]; i++) {
      for (int j = 0; j <= edge[0] + edge[1]; j++) {
        // The site along the square's two sides, in whole numbers that run up to the count.
        int x = i * edge[0] + j * edge[1];
        int y = j * edge[0] - i * edge[1];
        for (int k = 0; k < layers && Math.min(x, y) >= 0 && Math.max(x, y) < count; k++) {
          double[] corner = {side * x / count, side * y / count, k * fluid.spacing()};
          add(corner, scattered(new double[] {0.5, 0.5, 0.5}, disorder), 0);
        }
      }
    }
    return this;
  }

  /** So many beads of unit mass, anywhere in a box. */
  public Specimen addGas(Box box, long count) {
    for (long k = 0; k < count; k++) {
      double[] place = {
        random.nextDouble() * box.x(), random.nextDouble() * box.y(), random.nextDouble() * box.z()
      };
      builder.add(place, 1, fluid.rho(), 0);
    }
    return this;
  }

  /** The particles, in the order in which they were added, with the water that the fluid holds. */
  public Particles particles() {
    Particles particles = builder.build();
    for (int i = 0; fluid.holdsWater() && i < particles.count(); i++) {
      particles.set(WaterBond.WATER, i, fluid.get(Parameter.WATER));
    }
    return particles;
  }

  /** A simulation of them, with the time step that the settings fix, if they do. */
  public static Simulation start(
      Model model, Particles particles, Settings settings, Execution execution) {
    Simulation simulation = new Simulation(model, particles, execution);
    settings.given(Parameter.DT).ifPresent(simulation::fixStep);
    return simulation;
  }

  private double[] scattered(double[] site, double disorder) {
    return Arrays.stream(site).map(x -> x + disorder * (2 * random.nextDouble() - 1)).toArray();
  }

  private void add(double[] corner, double[] site, int body) {
    double[] place = new double[site.length];
    Arrays.setAll(place, axis -> corner[axis] + fluid.spacing() * site[axis]);
    builder.add(place, fluid.mass(), fluid.rho(), body);
  }
}
