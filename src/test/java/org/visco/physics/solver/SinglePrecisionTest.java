package org.visco.physics.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.settings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.CouetteSimulation;
import org.visco.numerics.formula.Precision;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Schemes;

/** Double precision is the reference: the same formulas, with none of the rescaling. */
class SinglePrecisionTest {
  private static final double DISORDER = 0.1;

  /** Of the largest value. It is a tenth of what a result may move. */
  private static final double AGREEMENT = 5e-5;

  static Stream<String> fluids() {
    Stream<String> schemes =
        Schemes.ALL.stream()
            .map(scheme -> "scheme=" + scheme.name())
            .filter(words -> Schemes.areInSi(settings(words)));
    return Stream.concat(
        schemes,
        Stream.of(
            "dim=3 h=1e-8 c0=1500 q1=0.1 kernel=wendland-c4",
            "dim=3 h=100 c0=300 rho=1e-3 q1=1 scheme=monaghan q2=2 kernel=quintic",
            "dim=3 scheme=lammps-rheo h=1e-6 mu=1e-5",
            "dim=3 scheme=dualsphysics kernel=cubic wall=mdbc density-diffusion=fourtakas",
            "scheme=dualsphysics viscosity=laminar sps=true shifting=no-fixed shift-tfs=1.5",
            "scheme=lammps-morris law=power K=0.01 n=0.5 cutoff-rate=1",
            "scheme=pysph xsph=0.5 water=0.3 h=0.02 c0=10 q1=1",
            "dim=3 adjust-radius=1.01,10,15 gradient-correction=true artificial-visc=0.1",
            "salt-fraction=0.1 density=summation",
            "wall=hertz",
            "wall=monaghan-kajtar",
            "gamma=2.4 wall=frozen",
            "solid-fraction=0.1 bead-size=4e-5"));
  }

  @ParameterizedTest
  @MethodSource("fluids")
  @Tag("long")
  void ratesAgreeWithDoublePrecision(String words) {
    try (CouetteSimulation single = sheared(words, SCALAR);
        CouetteSimulation exact = sheared(words, SCALAR.withCoarsest(Precision.DOUBLE))) {
      assertEquals(Precision.SINGLE, single.simulation().precision());
      assertEquals(Precision.DOUBLE, exact.simulation().precision());
      double step = exact.simulation().stableStep();
      assertEquals(1, single.simulation().stableStep() / step, AGREEMENT);
      for (CouetteSimulation each : List.of(single, exact)) {
        IntStream.range(0, 5).forEach(k -> each.simulation().step(step / 2));
      }
      for (Field field : List.of(Field.AX, Field.DENSITY, Field.VX)) {
        double[] expected = byId(exact, field);
        double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertArrayEquals(expected, byId(single, field), AGREEMENT * largest, field.name());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fluids")
  void twoParticlesInOnePlaceOverflowNothing(String words) {
    try (CouetteSimulation apparatus = sheared(words, SCALAR)) {
      Particles particles = apparatus.simulation().particles();
      int[] walls =
          IntStream.range(0, particles.count()).filter(i -> !particles.isFluid(i)).toArray();
      for (int[] pair : List.of(walls, particles.fluid().toArray())) {
        // A bond between two fluid particles in one place is infinite in any precision.
        for (int axis = 0; axis < 3 && (pair == walls || !words.contains("water")); axis++) {
          particles.set(Field.X.along(axis), pair[1], particles.get(Field.X.along(axis), pair[0]));
        }
      }
      apparatus.simulation().restart(0, 0);
      apparatus.simulation().refresh();
      assertTrue(Double.isFinite(particles.total(Field.AX)));
      assertTrue(apparatus.simulation().stableStep() > 0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"q1=1", "scheme=lammps-rheo dim=3", "scheme=lammps-sdpd"})
  void vectorEqualsScalarToTheLastBit(String words) {
    assertArrayEquals(after(words, SCALAR), after(words, FAST));
  }

  @Test
  void threadsChangeNothing() {
    assertArrayEquals(after("length=1e-3", SCALAR), after("length=1e-3", SCALAR.withThreads(3)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"U0=1e-5", "length=0.03"})
  void aSlowOrAWideRunKeepsDoublePrecision(String words) {
    try (CouetteSimulation apparatus = sheared(words, SCALAR)) {
      assertEquals(Precision.DOUBLE, apparatus.simulation().precision());
    }
  }

  @Test
  void aLatticeKeepsDoublePrecision() {
    assertEquals(
        Precision.DOUBLE, CouetteSimulation.model(CouetteCell.of(settings("")), 0).precision());
  }

  private static double[] after(String words, Execution execution) {
    try (CouetteSimulation apparatus = sheared(words, execution)) {
      double step = apparatus.simulation().stableStep();
      IntStream.range(0, 8).forEach(k -> apparatus.simulation().step(step));
      return byId(apparatus, Field.VX);
    }
  }

  private static CouetteSimulation sheared(String words, Execution execution) {
    Settings given = settings(words);
    double h = given.number(Parameter.H);
    double length = words.contains("bead") ? 20 * h : 7 * h;
    Settings small =
        given
            .with(Parameter.D, 12 * h)
            .withDefault(Parameter.LENGTH, length)
            .withDefault(Parameter.DEPTH, 3 * h)
            .withDefault(Parameter.U0, given.number(Parameter.C0) / 20);
    CouetteSimulation apparatus = new CouetteSimulation(CouetteCell.of(small), DISORDER, execution);
    apparatus.shearSteadily();
    return apparatus;
  }

  private static double[] byId(CouetteSimulation apparatus, Field field) {
    Particles particles = apparatus.simulation().particles();
    double[] values = new double[particles.count()];
    for (int i = 0; i < values.length; i++) {
      values[(int) particles.get(Field.ID, i)] = particles.get(field, i);
    }
    return values;
  }
}
