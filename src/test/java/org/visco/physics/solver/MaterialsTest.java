package org.visco.physics.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.settings;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Plays;
import org.visco.input.SourceText;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.wall.Walls;
import org.visco.scene.file.SceneFile;

/** Several materials in one simulation. */
class MaterialsTest {
  private static final int ROWS = 40;

  /**
   * The stress is the same in both layers, so their gradients are as one over their viscosities.
   */
  @ParameterizedTest
  @CsvSource({
    "scheme=lammps-morris mu=0.01,mu=0.04,4",
    "scheme=muller mu=0.01,mu=0.001,0.1",
    "q1=10,q1=50,5",
    "q1=10,c0=0.6,3",
    "scheme=pysph q1=3 c0=2,q1=9,3"
  })
  @Tag("long")
  void twoLayersHaveTheExactCouetteProfile(String lower, String upper, double ratio) {
    Fluid below = Fluid.of(settings(lower));
    Fluid above = Fluid.of(settings(lower + " " + upper));
    Fluid mixture = below.among(List.of(above));
    double h = below.spacing();
    double gap = ROWS * h;
    double speed = 1e-5;
    Particles.Builder builder = new Particles.Builder(2);
    for (int row = -3; row < ROWS + 3; row++) {
      builder.add(
          new double[] {h / 2, (row + 0.5) * h},
          below.mass(),
          below.rho(),
          row < 0 || row >= ROWS ? 1 : 0);
    }
    Particles particles = builder.build();
    for (int i = 0; i < particles.count(); i++) {
      double y = particles.get(Field.Y, i);
      mixture.assign(particles, i, y > gap / 2 && y < gap ? above : below);
      particles.set(Field.VX, i, y > gap ? speed : 0);
    }
    try (Simulation simulation =
        new Simulation(Model.of(mixture, Walls.NO_SLIP, new Box(2, h, 0, 0)), particles, SCALAR)) {
      simulation.advanceTo(
          0.7 * gap * gap / (Math.min(1, ratio) * LatticeSum.viscosity(below, Lattice.SQUARE)));
    }
    double middle = ratio / (1 + ratio);
    particles
        .fluid()
        .forEach(
            i -> {
              double s = 2 * particles.get(Field.Y, i) / gap;
              assertEquals(
                  s < 1 ? middle * s : middle + (1 - middle) * (s - 1),
                  particles.get(Field.VX, i) / speed,
                  0.02);
            });
  }

  @Test
  void aRegionsViscositySlowsItAlone() {
    Function<String, Double> speed =
        own -> {
          String text =
              "until = 0.05\n"
                  + "gravity = [0, -9.81]\n"
                  + "tension = false\n"
                  + "[fluid]\n"
                  + "scheme = 'pysph'\n"
                  + "h = 0.01\n"
                  + "c0 = 15\n"
                  + "q1 = 0.2\n"
                  + "[container]\n"
                  + "min = [0, 0]\n"
                  + "max = [0.3, 0.2]\n"
                  + "[[region]]\n"
                  + "max = [0.1, 0.1]\n"
                  + own;
          return Plays.play(
                  SceneFile.read(
                      new SourceText("test", text), settings(own.isEmpty() ? "q1=5" : "")),
                  SCALAR)
              .result()
              .history()
              .largest("speed_rms");
        };
    assertClose(speed.apply(""), speed.apply("q1 = 5"), 1e-6);
    assertTrue(speed.apply("q1 = 0.2") > 1.2 * speed.apply("q1 = 5"));
  }
}
