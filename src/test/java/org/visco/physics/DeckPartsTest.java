package org.visco.physics;

import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.settings;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.input.Parameter;
import org.visco.measure.Viscometer;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;

/** What LAMMPS's decks use, against figures from LAMMPS and against exact scalings. */
class DeckPartsTest {
  private static final String CELL = "h=1e-4 d=3e-3 c0=0.5 q1=4 U0=1e-3 wall=frozen ";

  private static double nu(String words) {
    return Viscometer.read(settings(CELL + words), SCALAR).nu();
  }

  /** The force goes as the mass, and a compressed Tait fluid's sound as the cube of its density. */
  @Test
  void theMassAndTheCompressionScaleTheViscosity() {
    double plain = nu("");
    assertClose(0.64 * plain, nu("mass=6.4e-6"), 0.001);
    assertClose(1.02 * 1.02 * nu("q1=40"), nu("q1=40 compression=1.02"), 0.002);
  }

  /** The third shell lies at √5 spacings. Thirty steps of 1% take a reach of 3 inside it. */
  @Test
  void theRadiusSettlesWhereItsNeighboursAreFewEnough() {
    double support = 3 / Math.pow(1.01, 30);
    Fluid fluid = Fluid.of(settings("adjust-radius=1.01,10,15"));
    assertClose(support, LatticeSum.settled(fluid, Lattice.SQUARE).get(Parameter.SUPPORT), 1e-12);
    assertClose(nu("support=" + support), nu("adjust-radius=1.01,10,15"), 0.01);
    assertClose(nu("support=2.5"), nu("adjust-radius=1.01,10,15 contact-radius=1"), 0.01);
  }

  /**
   * A uniform expansion changes the density by −ρ div v, which only the corrected gradient gets
   * exactly.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theCorrectedGradientIsExactForALinearFlow(int dim) {
    Fluid fluid = Fluid.of(settings("h=1 support=2.3 gradient-correction=true dim=" + dim));
    SplittableRandom random = new SplittableRandom(dim);
    Particles.Builder builder = new Particles.Builder(dim);
    for (int k = 0; k < Math.pow(7, dim); k++) {
      builder.add(
          IntStream.of(k % 7, k / 7 % 7, k / 49)
              .mapToDouble(n -> n - 3 + 0.3 * random.nextDouble())
              .toArray(),
          fluid.mass(),
          fluid.rho(),
          0);
    }
    Particles particles = builder.build();
    particles
        .fluid()
        .forEach(
            i ->
                particles.set(
                    Field.VX,
                    i,
                    1e-3 * (particles.get(Field.X, i) + 2 * particles.get(Field.Y, i))));
    new Simulation(Model.withoutWalls(fluid, Box.open(dim)), particles, SCALAR).close();
    int centre =
        particles
            .fluid()
            .filter(i -> particles.get(Field.ID, i) == (Math.pow(7, dim) - 1) / 2)
            .findFirst()
            .orElseThrow();
    assertClose(-1e-3 * fluid.rho(), particles.get(Field.DENSITY_RATE, centre), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"dim=2", "dim=3", "dim=2 scheme=lammps-morris", "dim=3 scheme=lammps-morris"})
  void eachSummationIsNormalised(String words) {
    Fluid fluid = Fluid.of(settings("h=1 support=5 density=summation " + words));
    Particles.Builder builder = new Particles.Builder(fluid.dim());
    IntStream.range(0, fluid.dim() == 2 ? 4 : 8)
        .forEach(
            k ->
                builder.add(
                    new double[] {k & 1, k >> 1 & 1, k >> 2}, fluid.mass(), fluid.rho(), 0));
    Particles particles = builder.build();
    new Simulation(Model.withoutWalls(fluid, new Box(fluid.dim(), 2, 2, 2)), particles, SCALAR)
        .close();
    assertClose(fluid.rho(), particles.get(Field.RHO, 0), 1e-3);
  }
}
