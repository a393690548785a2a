package org.visco.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.visco;
import static org.visco.Plays.play;
import static org.visco.Plays.shipped;
import static org.visco.Plays.worstFrontError;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.Plays.Played;
import org.visco.input.Examples;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.tahini.WaterBond;
import org.visco.scene.file.SceneFile;

class SceneTest {
  @ParameterizedTest
  @CsvSource({"0,1406", "1,900", "2,230"})
  void theBowlHasTheOriginalsParticles(int body, int count) {
    Particles particles = SceneParticles.of(shipped("tahini-2d", ""));
    assertEquals(
        count,
        IntStream.range(0, particles.count())
            .filter(i -> particles.get(Field.BODY, i) == body)
            .count());
  }

  @Test
  void waterSpreadsAndIsConservedOnceTheFaucetIsOff() {
    SourceText source = Examples.at("scenes/tahini-2d");
    Played played =
        play(
            SceneFile.read(
                    new SourceText("s", source.text().replace("start = 4", "stop = 0.4")),
                    Settings.reference())
                .until(1),
            FAST);
    double[] water = played.result().history().curve("water_mean").y();
    assertTrue(water[2] > 0.01);
    assertClose(water[2], water[5], 1e-12);
    assertTrue(
        played.particles().fluid().allMatch(i -> played.particles().get(WaterBond.WATER, i) > 0));
  }

  @ParameterizedTest
  @CsvSource({"tahini-solid,0.99,1", "tahini-viscous-50,0,1e-4"})
  @Tag("long")
  void fixedWaterSetsTheBondsAndNothingBlowsUp(String name, double least, double most) {
    SceneRun.Result result = play(shipped(name, "").until(0.3), FAST).result();
    assertTrue(
        result.history().largest("bond_mean") >= least
            && result.history().largest("bond_mean") <= most + 1e-9);
    assertTrue(result.history().largest("speed_max") < 1);
  }

  @Test
  void stillLiquidIsHydrostatic() {
    Particles particles = play(shipped("still-tank", ""), FAST).particles();
    particles
        .fluid()
        .filter(i -> particles.get(Field.Y, i) < 0.3)
        .forEach(
            i ->
                assertClose(
                    9810 * (0.6 - particles.get(Field.Y, i)),
                    particles.get(Field.PRESSURE, i),
                    0.03));
  }

  /** The tank holds 0.22 m² of liquid, whose centre of mass at rest is 0.19 m above the bottom. */
  @Test
  void aSplashingLiquidKeepsItsVolumeAndStaysIn() {
    Played played = play(shipped("circular-tank", "h=0.025 q1=0.2").until(3), FAST);
    assertEquals(0, played.result().escaped());
    assertEquals(
        0.19,
        played
            .particles()
            .fluid()
            .mapToDouble(i -> played.particles().get(Field.Y, i))
            .average()
            .orElseThrow(),
        0.02);
  }

  @Test
  void theSurgeFrontIsNearBothExperiments() {
    Scene scene = shipped("martin-moyce", "h=0.0028575").until(0.155);
    assertTrue(worstFrontError(scene, play(scene, FAST).result().history()) < 0.25);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min = [-1, -1]\nmax = [1, 1]",
        "centre = [0, 0]\nradius = 1",
        "min = [-1, -2]\nmax = [1, 1]\nplane = { point = [0, -1], inward = [0, 3] }"
      })
  void aReflectingWallKeepsItsShareOfTheSpeed(String shape) {
    String text =
        "until = 0.6\n"
            + "[fluid]\n"
            + "scheme = 'muller'\n"
            + "h = 0.1\n"
            + "c0 = 20\n"
            + "[container]\n"
            + "kind = 'reflecting'\n"
            + shape
            + "\n[[region]]\ncentre = [0, 0]\nradius = 1e-4\ncount = 1\nvelocity = [0, -2]";
    Particles particles =
        play(SceneFile.read(new SourceText("s", text), Settings.reference()), SCALAR).particles();
    assertEquals(0.8, particles.get(Field.VY, 0), 1e-6);
    assertEquals(-0.92, particles.get(Field.Y, 0), 0.005);
  }

  @Test
  void particlesThatLeaveAreCountedAndNamed() {
    String text =
        "until = 1\n"
            + "gravity = [0, -10]\n"
            + "[fluid]\n"
            + "h = 0.1\n"
            + "c0 = 50\n"
            + "q1 = 1\n"
            + "[container]\n"
            + "min = [0, 0]\n"
            + "max = [1, 1]\n"
            + "rim = 0.3\n"
            + "[[region]]\n"
            + "min = [0.7, 0.8]\n"
            + "velocity = [4, 0]";
    SceneRun.Result result =
        play(SceneFile.read(new SourceText("s", text), Settings.reference()), SCALAR).result();
    assertEquals(6, result.escaped());
    assertHas(result.warnings().toString(), "left the container");
    SourceText covered = new SourceText("s", text.replace("rim = 0.3", "rim = 0.3\nlid = true"));
    assertEquals(0, play(SceneFile.read(covered, Settings.reference()), SCALAR).result().escaped());
  }

  @Test
  void randomStirringIsSeededAndBounded() {
    double[] amplitude = {0.3, 0.1, 0};
    assertEquals(
        Motion.random(amplitude, 1, 5).displacement(2, 0),
        Motion.random(amplitude, 1, 5).displacement(2, 0));
    assertNotEquals(
        Motion.random(amplitude, 1, 5).displacement(2, 0),
        Motion.random(amplitude, 1, 6).displacement(2, 0));
    assertTrue(
        IntStream.range(0, 1000)
            .allMatch(
                k -> Math.abs(Motion.random(amplitude, 1, 5).displacement(0.03 * k, 1)) <= 0.1));
  }

  @ParameterizedTest
  @CsvSource({"dam-break,0.1,0.3", "tahini-2d-no-slip,0.3,0.6"})
  void aResumedRunEndsOnTheSameBits(String name, double stop, double end, @TempDir Path folder) {
    visco("run", name, "--until", end, "--out", folder.resolve("whole"), "--json").json();
    visco("run", name, "--until", stop, "--out", folder.resolve("parts"), "--json", "--threads", 1)
        .json();
    assertHas(
        visco("run", name, "--until", end, "--out", folder.resolve("parts"), "--resume").err(),
        "resuming after frame");
    assertEquals(
        read(folder.resolve("whole/history.csv")), read(folder.resolve("parts/history.csv")));
    assertHas(
        visco("run", name, "--seed", 9, "--out", folder.resolve("parts"), "--resume").err(),
        "belongs to another scene");
  }
}
