package org.visco.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.inputs;
import static org.visco.Fixtures.reference;
import static org.visco.Fixtures.settings;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Particles;
import org.visco.physics.kernel.MullerKernel;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.noise.PairNoise;

class PhysicsTest {
  static Stream<Kernel> kernels() {
    return PartChoice.KERNEL.words(Schemes.of(settings("scheme=monaghan"))).stream()
        .map(word -> Fluid.of(settings("scheme=monaghan kernel=" + word)).kernel());
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void aKernelIntegratesToOne(Kernel kernel) {
    for (int dim = 2; dim <= 3; dim++) {
      double sum = 0;
      for (double r = 0.001; r < 3; r += 0.002) {
        sum +=
            kernel.weight(Expr.of(r), 2.5, dim).value()
                * (dim == 2 ? 2 * Math.PI * r : 4 * Math.PI * r * r)
                * 0.002;
      }
      assertEquals(1, sum, 1e-5);
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void aSlopeIsTheDerivativeOverTheDistance(Kernel kernel) {
    for (int dim = 2; dim <= 3 && !(kernel instanceof MullerKernel); dim++) {
      for (double r = 0.1; r < 3; r += 0.3) {
        double derivative =
            (kernel.weight(Expr.of(r + 1e-6), 2.4, dim).value()
                    - kernel.weight(Expr.of(r - 1e-6), 2.4, dim).value())
                / 2e-6;
        assertEquals(-derivative / r, kernel.slope(Expr.of(r), 2.4, dim).value(), 1e-7);
      }
    }
  }

  @Test
  void theLatticeSumsAreTheReferenceOnes() {
    for (Map<String, String> row : reference("startup")) {
      Fluid fluid = Fluid.of(inputs(row));
      assertClose(
          Double.parseDouble(row.get("nu_lattice")),
          LatticeSum.viscosity(fluid, Lattice.simple(fluid.dim())),
          1e-4);
    }
  }

  /** In the limit of many neighbours, a laminar term's coefficient is the dynamic viscosity. */
  @ParameterizedTest
  @ValueSource(strings = {"scheme=lammps-morris", "scheme=lammps-morris dim=3", "scheme=muller"})
  void aWideLaminarKernelGivesItsCoefficient(String words) {
    Fluid fluid = Fluid.of(settings(words + " mu=1 support=6"));
    assertClose(1e-3, LatticeSum.viscosity(fluid, Lattice.closePacked(fluid.dim())), 0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-5, -0.3, -0.01, 0.2, 3})
  void theSmdViscosityIsLimited(double speed) {
    double w = Math.max(-0.22, Math.min(0.22, 1e-5 * speed / 1.3e-5));
    double slope = 30 * 4e-10 / (Math.PI * Math.pow(3e-5, 5));
    assertClose(-1e-7 * 50 * 0.2 * (3e-5 * w / 1.3e-5) * slope / 1000, viscous("", speed), 1e-12);
  }

  @Test
  void q2AddsAQuadraticTermOnApproachAlone() {
    double mu = 3e-5 * 1e-5 * 0.1 / (1e-10 + 9e-12);
    assertClose(
        1 + 4 * mu / 0.2,
        viscous("scheme=monaghan q1=1 q2=4", -0.1) / viscous("scheme=monaghan q1=1", -0.1),
        1e-12);
    assertEquals(0, viscous("scheme=monaghan q1=1 q2=4", 0.1));
  }

  @Test
  void pairNoiseIsWhiteWithUnitVariance() {
    Particles.Builder builder = new Particles.Builder(2);
    IntStream.range(0, 3).forEach(i -> builder.add(new double[3], 1, 1, 0));
    Particles particles = builder.build();
    SummaryStatistics noise = new SummaryStatistics();
    SummaryStatistics shared = new SummaryStatistics();
    for (int step = 0; step < 20_000; step++) {
      PairNoise.draw(particles, 7, step);
      assertEquals(noise(particles, 0, 1), noise(particles, 1, 0));
      noise.addValue(noise(particles, 0, 1));
      shared.addValue(noise(particles, 0, 1) * noise(particles, 0, 2));
    }
    assertEquals(0, noise.getMean(), 0.025);
    assertEquals(1, noise.getVariance(), 0.025);
    assertEquals(0, shared.getMean(), 0.025);
  }

  private static double noise(Particles particles, int i, int j) {
    return PairNoise.of(
            new Pair(
                null,
                field -> Expr.of(particles.get(field, i)),
                field -> Expr.of(particles.get(field, j)),
                null,
                null,
                null))
        .value();
  }

  private static double viscous(String words, double partingSpeed) {
    Fluid fluid = Fluid.of(settings(words));
    Pair pair = LatticeSum.atRest(fluid, Vec.of(1e-5, 0, 0), Vec.of(partingSpeed, 0, 0));
    return fluid.viscousForce(pair).on(pair).x().value() + 0.0;
  }
}
