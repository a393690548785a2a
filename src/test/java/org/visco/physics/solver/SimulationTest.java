package org.visco.physics.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.settings;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.visco.numerics.formula.Backend;
import org.visco.numerics.formula.Precision;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.tahini.WaterBond;
import org.visco.physics.wall.Walls;

class SimulationTest {
  static Stream<String> fluids() {
    Stream<String> more =
        Stream.of(
            "dim=3",
            "scheme=pysph kernel=wendland xsph=0.5 water=0.3 h=0.02 c0=10",
            "scheme=monaghan dim=3 q2=2");
    return Stream.concat(Schemes.ALL.stream().map(scheme -> "scheme=" + scheme.name()), more);
  }

  @ParameterizedTest
  @MethodSource("fluids")
  void momentumIsConserved(String words) {
    try (Simulation simulation = stirredBox(words, 6, SCALAR)) {
      Particles particles = simulation.particles();
      double[] before = momentum(particles);
      double[] velocities = byId(particles, Field.VX);
      steps(simulation, 60);
      assertFalse(Arrays.equals(velocities, byId(particles, Field.VX)));
      assertArrayEquals(
          before,
          momentum(particles),
          1e-12 * particles.total(Field.MASS) * simulation.model().fluid().c0());
    }
  }

  @ParameterizedTest
  @MethodSource("fluids")
  void vectorEqualsScalarToTheLastBit(String words) {
    assertArrayEquals(after(words, 5, 12, SCALAR), after(words, 5, 12, FAST));
  }

  @ParameterizedTest
  @CsvSource({"q1=1,45", "scheme=dpd,13", "scheme=monaghan,45"})
  void threadsChangeNothing(String words, int side) {
    double[] alone = after(words, side, 40, SCALAR);
    assertArrayEquals(alone, after(words, side, 40, SCALAR.withThreads(2)));
    assertArrayEquals(alone, after(words, side, 40, SCALAR.withThreads(3)));
  }

  /** The vector loops allocate until the JIT has compiled them, so this steps until it has. */
  @ParameterizedTest
  @CsvSource({"SCALAR,SINGLE", "VECTOR,DOUBLE", "VECTOR,SINGLE"})
  void aStepAllocatesNothing(Backend backend, Precision precision) {
    ThreadMXBean memory = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Simulation simulation = stirredBox("q1=1", 16, SCALAR.withBackend(backend), precision)) {
      double dt = simulation.stableStep() / 2;
      long allocated = -1;
      for (int round = 0; round < 1000 && allocated != 0; round++) {
        long before = memory.getCurrentThreadAllocatedBytes();
        for (int k = 0; k < 100; k++) {
          simulation.step(dt);
        }
        simulation.restart(0, 0);
        allocated = memory.getCurrentThreadAllocatedBytes() - before;
      }
      assertEquals(0, allocated);
    }
  }

  private static double[] after(String words, int side, int steps, Execution execution) {
    try (Simulation simulation = stirredBox(words, side, execution)) {
      steps(simulation, steps);
      return byId(simulation.particles(), Field.VX);
    }
  }

  private static void steps(Simulation simulation, int count) {
    double dt = simulation.stableStep() / 2;
    IntStream.range(0, count).forEach(k -> simulation.step(dt));
  }

  /** A periodic box of disordered particles of unequal mass, with random velocities. */
  private static Simulation stirredBox(String words, int side, Execution execution) {
    return stirredBox(words, side, execution, Precision.DOUBLE);
  }

  private static Simulation stirredBox(
      String words, int side, Execution execution, Precision precision) {
    Fluid fluid = Fluid.of(settings(words));
    double h = fluid.spacing();
    boolean equalMasses = !fluid.isInSi() || fluid.holdsWater();
    SplittableRandom random = new SplittableRandom(3);
    Particles.Builder builder = new Particles.Builder(fluid.dim());
    for (int row = 0; row < side; row++) {
      for (double[] site : Lattice.simple(fluid.dim()).row(row, side, side)) {
        double heavier = equalMasses ? 1 : random.nextDouble(1, 1.05);
        builder.add(
            Arrays.stream(site).map(x -> h * (x + random.nextDouble(-0.1, 0.1))).toArray(),
            heavier * fluid.mass(),
            heavier * fluid.rho(),
            0);
      }
    }
    Particles particles = builder.build();
    for (int i = 0; i < particles.count(); i++) {
      particles.set(WaterBond.WATER, i, random.nextDouble());
      for (int axis = 0; axis < fluid.dim(); axis++) {
        particles.set(Field.VX.along(axis), i, fluid.c0() * random.nextDouble(-0.1, 0.2));
      }
    }
    return new Simulation(
        new Model(
            fluid,
            Walls.FROZEN,
            new Box(fluid.dim(), side * h, side * h, side * h),
            List.of(),
            0,
            precision,
            1),
        particles,
        execution);
  }

  private static double[] momentum(Particles particles) {
    return IntStream.range(0, 3)
        .mapToDouble(
            axis ->
                particles
                    .fluid()
                    .mapToDouble(
                        i -> particles.get(Field.MASS, i) * particles.get(Field.VX.along(axis), i))
                    .sum())
        .toArray();
  }

  private static double[] byId(Particles particles, Field field) {
    double[] values = new double[particles.count()];
    particles
        .fluid()
        .forEach(i -> values[(int) particles.get(Field.ID, i)] = particles.get(field, i));
    return values;
  }
}
