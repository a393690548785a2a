package org.visco.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.settings;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.measure.Viscometer;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.gradient.VelocityGradient;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;

/** The parts of RHEO, SDPD and DualSPHysics, in a periodic box where theory has the answer. */
class PeriodicFluidsTest {
  private static final double H = 1e-5;
  private static final int SIDE = 12;

  @ParameterizedTest
  @CsvSource({"2,1e9", "3,1e4"})
  void noiseGivesEachAxisHalfOfKt(int dim, double kelvin) {
    try (Simulation run =
        box(
            "scheme=lammps-sdpd mu=0.002 support=2.5 dim=" + dim + " temperature=" + kelvin,
            dim == 2 ? SIDE : 6,
            0)) {
      Particles particles = run.particles();
      double dt = run.stableStep() / 16;
      SummaryStatistics squares = new SummaryStatistics();
      for (int step = 0; step < 2000; step++) {
        run.step(dt);
        if (step > 500) {
          particles.fluid().forEach(i -> squares.addValue(Math.pow(particles.speed(i), 2)));
        }
      }
      double mass = 1000 * Math.pow(H, dim);
      assertClose(dim * 1.380649e-23 * kelvin / mass, squares.getMean(), 0.04);
      assertEquals(0, particles.total(Field.VX), 1e-9 * Math.sqrt(squares.getMean()));
    }
  }

  @ParameterizedTest
  @CsvSource({"2,1.0416667", "3,1"})
  void sdpdIsRightIn3dAndHighIn2d(int dim, double ratio) {
    Fluid fluid = Fluid.of(settings("scheme=lammps-sdpd mu=1 support=6 dim=" + dim));
    assertClose(1e-3 * ratio, LatticeSum.viscosity(fluid, Lattice.closePacked(dim)), 0.005);
  }

  @Test
  void theVelocityGradientIsThatOfAWave() {
    try (Simulation run = box("scheme=lammps-rheo shift=true", 4 * SIDE, 0)) {
      double k = 2 * Math.PI / (4 * SIDE * H);
      Particles particles = run.particles();
      particles
          .fluid()
          .forEach(i -> particles.set(Field.VX, i, 1e-3 * Math.sin(k * particles.get(Field.Y, i))));
      run.refresh();
      for (int i = 0; i < particles.count(); i += 37) {
        int at = i;
        Vec gradient = VelocityGradient.of(field -> Expr.of(particles.get(field, at)), 0, 2);
        assertEquals(
            Math.cos(k * particles.get(Field.Y, i)), gradient.y().value() / (1e-3 * k), 0.01);
        assertEquals(0, gradient.x().value(), 1e-9);
      }
    }
  }

  @Test
  @Tag("long")
  void shiftingEvensOutAMovingFluid() {
    assertTrue(unevenness("shift=true") < unevenness("shift=false") / 2);
  }

  @Test
  void rheosArtificialViscositySparesSmoothShear() {
    String cell = "scheme=lammps-rheo mu=0.001 d=2e-4 U0=1e-4 ";
    // As Monaghan's term, 0.5 would add more than half to this viscosity.
    assertClose(
        Viscometer.read(settings(cell), SCALAR).nu(),
        Viscometer.read(settings(cell + "artificial-visc=0.5"), SCALAR).nu(),
        0.03);
  }

  /** Either term is a diffusion: RHEO's at its coefficient, and DualSPHysics's at δ H c0 / 2. */
  @ParameterizedTest
  @CsvSource({
    "scheme=lammps-rheo rho-damp=3e-7",
    "scheme=dualsphysics support=3 density-diffusion=molteni",
    "scheme=dualsphysics support=3 density-diffusion=fourtakas"
  })
  void densityDiffuses(String words) {
    try (Simulation run = box(words, 4 * SIDE, 0)) {
      double k = 2 * Math.PI / (4 * SIDE * H);
      Particles particles = run.particles();
      particles
          .fluid()
          .forEach(i -> particles.add(Field.DENSITY, i, Math.sin(k * particles.get(Field.Y, i))));
      run.refresh();
      assertClose(
          -3e-7 * k * k * (particles.get(Field.DENSITY, 500) - 1000),
          particles.get(Field.DENSITY_RATE, 500),
          0.03);
    }
  }

  /** The spread of the summed density, after a disordered fluid has moved as a whole. */
  private static double unevenness(String words) {
    try (Simulation run = box("scheme=lammps-rheo " + words, SIDE, 0.1)) {
      Particles particles = run.particles();
      particles.fluid().forEach(i -> particles.set(Field.VX, i, 0.02));
      run.advanceTo(20 * H / 0.02);
      run.probe(pair -> List.of(pair.weight().sum())).run();
      SummaryStatistics crowding = new SummaryStatistics();
      particles.fluid().forEach(i -> crowding.addValue(particles.get(Field.PROBE_0, i)));
      return crowding.getStandardDeviation();
    }
  }

  private static Simulation box(String words, int side, double disorder) {
    Fluid fluid = Fluid.of(settings(words));
    SplittableRandom random = new SplittableRandom(1);
    Particles.Builder builder = new Particles.Builder(fluid.dim());
    for (int row = 0; row < side; row++) {
      for (double[] site : Lattice.simple(fluid.dim()).row(row, side, side)) {
        builder.add(
            Arrays.stream(site).map(x -> H * (x + disorder * random.nextDouble(-1, 1))).toArray(),
            fluid.mass(),
            fluid.rho(),
            0);
      }
    }
    Box box = new Box(fluid.dim(), side * H, side * H, side * H);
    return new Simulation(Model.withoutWalls(fluid, box), builder.build(), SCALAR);
  }
}
