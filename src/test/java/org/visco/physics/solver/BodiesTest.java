package org.visco.physics.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.settings;

import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.input.Settings;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.Variable;
import org.visco.physics.wall.FreeBody;
import org.visco.physics.wall.Wall;
import org.visco.physics.wall.Walls;

class BodiesTest {
  private static final int EMPTY = -1;

  private static Fluid fluid(int dim) {
    return Fluid.of(settings("h=1 rho=1 c0=1 q1=0.5 support=2 dim=" + dim));
  }

  /** The sites of a cube, each given to a body, to the fluid as 0, or left empty. */
  private static Particles lattice(int dim, int side, ToIntFunction<int[]> owner) {
    Particles.Builder builder = new Particles.Builder(dim);
    for (int k = 0; k < Math.pow(side, dim); k++) {
      int[] site = {k % side, k / side % side, k / side / side};
      if (owner.applyAsInt(site) != EMPTY) {
        double[] place = IntStream.of(site).mapToDouble(x -> x + 0.5).toArray();
        builder.add(place, 1, 1, owner.applyAsInt(site));
      }
    }
    return builder.build();
  }

  private static Simulation simulation(Particles particles, Wall wall, Box box) {
    return new Simulation(
        Model.of(fluid(box.dim()), wall, box).with(new FreeBody(0)), particles, SCALAR);
  }

  /** Two blocks that touch, of densities 0.5 and 3, in a drop of fluid; all at random speeds. */
  private static Particles drop(int dim) {
    Particles particles =
        lattice(dim, 7, s -> s[0] > 3 || s[1] > 3 || s[2] > 2 ? 0 : s[0] < 2 ? 1 : 2);
    FreeBody.release(particles, body -> body == 1 ? 0.5 : 3);
    SplittableRandom random = new SplittableRandom(dim);
    for (int k = 0; k < dim * particles.count(); k++) {
      particles.set(Field.VX.along(k % dim), k / dim, random.nextDouble(-0.05, 0.15));
    }
    return particles;
  }

  /** The momentum, and then the angular momentum about the origin. */
  private static double[] momenta(Particles particles) {
    double[] sums = new double[6];
    for (int i = 0; i < particles.count(); i++) {
      double mass = particles.isFluid(i) ? 1 : FreeBody.inertialMass(particles, i);
      for (int a = 0; a < 3; a++) {
        double p = mass * particles.get(Field.VX.along(a), i);
        sums[a] += p;
        sums[3 + (a + 1) % 3] += p * particles.unwrapped((a + 2) % 3, i);
        sums[3 + (a + 2) % 3] -= p * particles.unwrapped((a + 1) % 3, i);
      }
    }
    return sums;
  }

  @ParameterizedTest
  @CsvSource({"2,no-slip,0", "3,frozen,0", "2,frozen,7", "3,no-slip,7"})
  void momentumIsConservedAndInOpenSpaceAngularMomentumToo(int dim, String name, double period) {
    Wall wall = Walls.of(Settings.reference().with("wall", name));
    Particles particles = drop(dim);
    double[] before = momenta(particles);
    try (Simulation simulation =
        simulation(particles, wall, new Box(dim, period, period, period))) {
      simulation.advanceTo(period > 0 ? 100 : 20);
      double[] after = momenta(particles);
      for (int k = 0; k < (period > 0 ? 3 : 6); k++) {
        assertEquals(before[k], after[k], 1e-10);
      }
      double[] centre = simulation.bodies().state(2).centre();
      assertTrue(centre[0] > 3.5, "the body has moved");
      for (int i = 0; i < particles.count(); i++) {
        if (particles.get(Field.BODY, i) == 2) {
          assertEquals(
              centre[0], particles.unwrapped(0, i) - particles.get(FreeBody.ARM, i), 1e-10);
        }
      }
    }
  }

  @Test
  void theFieldsAloneResumeARunToTheSameBits() {
    Particles first = drop(2);
    Particles second = drop(2);
    try (Simulation one = simulation(first, Walls.NO_SLIP, Box.open(2));
        Simulation other = simulation(second, Walls.NO_SLIP, Box.open(2))) {
      one.advanceTo(5);
      one.restart(5, one.steps());
      for (Field field : first.fields()) {
        IntStream.range(0, first.count()).forEach(i -> second.set(field, i, first.get(field, i)));
      }
      other.restart(5, one.steps());
      one.advanceTo(10);
      other.advanceTo(10);
      assertArrayEquals(one.bodies().state(1).centre(), other.bodies().state(1).centre());
    }
  }

  /** Euler's equations: a symmetric top's axis circles the angular momentum at L / I₁. */
  @Test
  void aFreeTopPrecesses() {
    Particles particles = lattice(3, 5, s -> s[0] < 2 && s[1] < 2 ? 1 : EMPTY);
    FreeBody.release(particles, body -> 1);
    for (int i = 0; i < particles.count(); i++) {
      double[] arm = {particles.get(Field.X, i) - 1, particles.get(Field.Y, i) - 1};
      particles.set(Field.VX, i, -0.05 * arm[1]);
      particles.set(Field.VY, i, 0.05 * arm[0] - 0.01 * (particles.get(Field.Z, i) - 2.5));
      particles.set(Field.VZ, i, 0.01 * arm[1]);
    }
    double across = 20 * (0.25 + 2);
    double along = 20 * 0.5;
    double[] momentum = {across * 0.01, along * 0.05};
    double size = Math.hypot(momentum[0], momentum[1]);
    try (Simulation simulation = simulation(particles, Walls.FROZEN, Box.open(3))) {
      simulation.advanceTo(Math.PI * across / size);
      // Half a circle mirrors the spin in the angular momentum.
      double twice = 2 * (0.01 * momentum[0] + 0.05 * momentum[1]) / (size * size);
      double[] mirrored = {twice * momentum[0] - 0.01, 0, twice * momentum[1] - 0.05};
      assertArrayEquals(mirrored, simulation.bodies().state(1).spin(), 2e-6);
    }
  }

  /** A block falls freely, hits the floor at a tenth of c0, and comes to rest on it. */
  @ParameterizedTest
  @CsvSource({"2,0.05", "2,20", "3,2"})
  void aBlockOfAnyDensityLandsWithoutSinkingIn(int dim, double density) {
    Particles particles =
        lattice(dim, 9, s -> s[1] == 0 ? 1 : s[1] > 5 && s[0] / 3 == 1 && s[2] < 3 ? 2 : EMPTY);
    FreeBody.release(particles, body -> body == 2 ? density : 0);
    try (Simulation simulation = simulation(particles, Walls.FROZEN, Box.open(dim))) {
      simulation.set(Variable.GRAVITY_Y, -1e-3);
      simulation.refresh();
      simulation.advanceTo(50);
      assertClose(7.5 - 1e-3 * 50 * 50 / 2, simulation.bodies().state(2).centre()[1], 1e-12);
      for (double time = 95; time < 110; time += 0.25) {
        simulation.advanceTo(time);
        assertTrue(simulation.bodies().state(2).centre()[1] > 2.5 - 0.1);
      }
      simulation.advanceTo(450);
      assertTrue(simulation.bodies().state(2).centre()[1] > 1.5 + Math.sqrt(0.5) - 0.01);
      assertEquals(0, simulation.bodies().state(2).velocity()[1], 0.02);
    }
  }

  /** A blow at the end of a dumb-bell stops that end, and leaves the other's speed. */
  @Test
  void aWallWithoutParticlesStopsOnePoint() {
    Particles particles = lattice(2, 2, s -> s[1] == 0 ? 1 : EMPTY);
    FreeBody.release(particles, body -> 2);
    IntStream.range(0, 2).forEach(i -> particles.set(Field.VY, i, -0.1));
    try (Simulation simulation = simulation(particles, Walls.FROZEN, Box.open(2))) {
      simulation.bodies().stopAtWall(0, new double[] {0, -1, 0}, 0.25);
      assertEquals(0, particles.get(Field.VY, 0), 1e-12);
      assertEquals(-0.1, particles.get(Field.VY, 1), 1e-12);
      assertEquals(0.75, particles.get(Field.Y, 1), 1e-12);
    }
  }
}
