package org.visco.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.settings;
import static org.visco.Plays.play;
import static org.visco.Plays.shipped;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.Plays;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.wall.FreeBody;
import org.visco.scene.file.SceneFile;

class ForceTest {
  /**
   * A rod of radius a = 1 in the middle of a full pipe of radius b = 3, at its top speed in the
   * last frame.
   */
  private static final String ROD =
"""
until = 5.25
frame-interval = 0.75
second-order = true
[fluid]
scheme = "pysph"
viscosity = "laminar"
support = 4
h = 0.125
rho = 1
c0 = 10
mu = 1
[container]
centre = [0, 0]
radius = 3
[[region]]
[[body]]
name = "rod"
centre = [0, 0]
radius = 1
motion = "oscillating"
amplitude = [0.02, 0]
frequency = 0.0512821
""";

  /** Stokes's drag in that annulus is 4π μ U / (ln(b/a) − (b² − a²)/(b² + a²)). */
  @ParameterizedTest
  @ValueSource(strings = {"wall=no-slip", "wall=frozen wall-factor=2.05"})
  @Tag("long")
  void aRodInAPipeHasItsExactDrag(String walls) {
    History history =
        play(SceneFile.read(new SourceText("rod", ROD), settings(walls)), FAST).result().history();
    double speed = 2 * Math.PI * 0.0512821 * 0.02;
    assertClose(-4 * Math.PI * speed / (Math.log(3) - 0.8), last(history, "rod_force_x"), 0.1);
    assertEquals(0, last(history, "rod_force_y"), 1e-3 * speed);
  }

  /** Newton's second law, for a block of 600 kg/m³ that drops into water. */
  @Test
  void theForceOnAFreeBodyAndItsWeightGiveItsMomentum() {
    Plays.Played played = play(shipped("floating-block", "h=0.04").until(0.3), FAST);
    Particles particles = played.particles();
    int[] block =
        IntStream.range(0, particles.count()).filter(i -> FreeBody.holds(particles, i)).toArray();
    double mass = 600 * 0.04 * 0.04 * block.length;
    double speed =
        Arrays.stream(block).mapToDouble(i -> particles.get(Field.VY, i)).average().orElseThrow();
    double[] force = played.result().history().curve("block_force_y").y();
    double impulse = StatUtils.mean(force, 1, force.length - 1) * 0.3;
    assertTrue(impulse > 0.1 * mass * 9.81 * 0.3);
    assertClose(mass * (speed + 9.81 * 0.3), impulse, 0.005);
  }

  @Test
  void aCheckpointWithoutForcesGoesOnWithThem() {
    Scene scene = shipped("tahini-kitchen", "h=0.004");
    Checkpoint now = play(scene.until(0.04), FAST).checkpoint();
    List<String> columns =
        now.history().columns().stream().filter(name -> !name.contains("force")).toList();
    Checkpoint old =
        new Checkpoint(
            new History(columns, now.history().rowsUnder(columns)), now.steps(), 0, now.fields());
    double whole = last(play(scene.until(0.08), FAST).result().history(), "spoon_force_x");
    History resumed = play(scene.until(0.08), FAST, Optional.of(old)).result().history();
    assertArrayEquals(
        new double[] {Double.NaN, Double.NaN, whole}, resumed.curve("spoon_force_x").y());
    assertTrue(whole < 0);
  }

  /**
   * With lengths over 16 and gravity times 4, speeds halve and times go over 8. The bond goes as a
   * squared speed, diffusion as an area over a time, and the force a metre as a length times that.
   */
  @Test
  @Tag("long")
  void theModelScalesAsItsDimensionsSay() {
    History large = bowl(1, 1, 1);
    History small = bowl(1 / 16.0, 1 / 8.0, 4);
    assertTrue(large.largest("bond_mean") > 0.1);
    assertClose(last(large, "water_mean"), last(small, "water_mean"), 1e-6);
    assertClose(last(large, "spoon_force_x") / 64, last(small, "spoon_force_x"), 1e-6);
  }

  private static History bowl(double length, double time, double gravity) {
    double speed = length / time;
    String text =
"""
until = %s
frame-interval = %1$s
gravity = [0, -%s]
fluid = { scheme = "pysph", h = %s, c0 = %s, q1 = 1, bond-energy = %s }
container = { centre = [0, 0], radius = %s }
region = { below = 0 }
body = { centre = [0, 0], radius = %s, motion = "circular", orbit = %7$s, frequency = %s }
water = { diffusion = %s, faucet = { above = -%7$s, rate = %s, pulse = "sin", period = %1$s } }
"""
            .formatted(
                0.25 * time,
                gravity,
                0.1 * length,
                10 * speed,
                0.5 * speed * speed,
                length,
                0.22 * length,
                0.5 / time,
                0.1 * length * speed,
                6 / time);
    return play(SceneFile.read(new SourceText("bowl", text), Settings.reference()), FAST)
        .result()
        .history();
  }

  private static double last(History history, String column) {
    double[] values = history.curve(column).y();
    return values[values.length - 1];
  }
}
