package org.visco.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Plays.play;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Plays;
import org.visco.base.BadInputException;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.tahini.WaterUptake;
import org.visco.scene.file.SceneFile;

class DropsTest {
  private static final String CUP =
      """
      until = 7
      frame-interval = 0.25
      gravity = [0, -1]
      wall = "frozen"
      fluid = { scheme = "pysph", h = 0.02, c0 = 9.5, gamma = 1, q1 = 1, xsph = 0.5 }
      container = { min = [0, 0], max = [0.24, 0.4] }
      region = [{ below = 0.12 }]

      [water]
      diffusion = 0.1
      q1 = 0.2
      faucet = [{ min = [0.1, 0.24], max = [0.14, 0.26], every = 0.5, stop = 5 }]
      """;

  /** 72 particles of paste take up 20 of water, each of 0.4 kg a metre. */
  @Test
  void thePasteTakesUpAllTheWaterSeizesAndLetsGo() {
    Plays.Played played = play(scene(CUP), SCALAR);
    History history = played.result().history();
    for (int k = 0; k < history.rows().size(); k++) {
      assertClose(
          history.curve("water_poured").y()[k],
          history.curve("water_free").y()[k] + history.curve("water_taken_up").y()[k],
          1e-12);
    }
    Particles particles = played.particles();
    assertEquals(72, particles.fluid().count());
    assertClose(
        92 * 0.4, particles.fluid().mapToDouble(i -> particles.get(Field.MASS, i)).sum(), 1e-12);
    assertClose(20 / (72 * 0.25), last(history, "water_mean"), 1e-3);
    assertTrue(history.largest("bond_mean") > 0.9 && last(history, "bond_mean") < 0.01);
    double middle =
        particles.fluid().mapToDouble(i -> particles.get(Field.Y, i)).average().orElseThrow();
    assertEquals(0.06 * 92 / 72, middle, 0.008);
    assertEquals(List.of(), played.result().warnings());
  }

  @Test
  void takingUpKeepsMomentum() {
    String text =
        CUP.replace("gravity = [0, -1]", "")
            .replace(
                "min = [0, 0], max = [0.24, 0.4]",
                "min = [-1, -1], max = [1, 1], kind = 'reflecting'")
            .replace("below = 0.12", "min = [0, 0.1], max = [0.24, 0.2]")
            .replace("diffusion = 0.1", "")
            .replace("stop = 5", "stop = 0.1, velocity = [0, -0.3]");
    Particles particles = play(scene(text).until(1), SCALAR).particles();
    assertEquals(60, particles.fluid().count());
    assertClose(
        -2 * 0.4 * 0.3,
        particles
            .fluid()
            .mapToDouble(i -> particles.get(Field.MASS, i) * particles.get(Field.VY, i))
            .sum(),
        1e-3);
  }

  /** Six particles of paste have room for two of water, and the rest stays water. */
  @Test
  void pasteTakesNoMoreThanSaturatesIt() {
    Plays.Played played =
        play(
            scene(CUP.replace("below = 0.12", "min = [0.06, 0], max = [0.18, 0.02]")).until(3),
            SCALAR);
    History history = played.result().history();
    assertTrue(
        history.largest("water_mean") > 0.5
            && history.largest("water_mean") <= WaterUptake.SATURATED);
    assertTrue(last(history, "water_free") >= 10 * 0.4 - 1e-9);
  }

  @Test
  void aResumedRunEndsOnTheSameBits() {
    Plays.assertResumes(scene(CUP).until(1.25), 0.75);
  }

  @Test
  void aFaucetUnderThePasteWaitsAndSaysSo() {
    SceneRun.Result result =
        play(
                scene(CUP.replace("0.24], max = [0.14, 0.26", "0.04], max = [0.14, 0.06"))
                    .until(0.75),
                SCALAR)
            .result();
    assertEquals(0, result.history().largest("water_poured"));
    assertHas(result.warnings().toString(), "poured less");
  }

  @ParameterizedTest
  @CsvSource({
    "', stop = 5','',needs a stop",
    "every = 0.5,'every = 0.5, rate = 1',all have a rate",
    "every = 0.5,rate = 1,is for water as particles",
    "q1 = 0.2,share = 2,at most 0.5",
    "every = 0.5,every = 1e-9,the limit is",
    "0.26],0.245],faucet 1 holds no particle"
  })
  void badFaucetsAreRefused(String from, String to, String message) {
    assertHas(
        assertThrows(BadInputException.class, () -> SceneParticles.of(scene(CUP.replace(from, to))))
            .getMessage(),
        message);
  }

  private static Scene scene(String text) {
    return SceneFile.read(new SourceText("s", text), Settings.reference());
  }

  private static double last(History history, String column) {
    return history.curve(column).y()[history.rows().size() - 1];
  }
}
