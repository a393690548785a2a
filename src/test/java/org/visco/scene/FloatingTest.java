package org.visco.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertHas;
import static org.visco.Plays.play;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.Plays;
import org.visco.base.BadInputException;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.scene.file.SceneFile;

class FloatingTest {
  private static final String TANK =
      """
      until = 3
      frame-interval = 0.25
      gravity = [0, -9.81]
      tension = false
      fluid = { scheme = "pysph", h = 0.04, c0 = 25, q1 = 0.5 }
      container = { min = [0, 0], max = [0.8, 0.8] }
      region = [{ below = 0.32, hydrostatic = true }]
      body = [{ name = "block", motion = "free", rho = 600, min = [0.2, 0.32], max = [0.6, 0.52] }]
      """;

  /**
   * By Archimedes its draught is 0.2 m times its share of the density, half of which lifts the
   * level.
   */
  @ParameterizedTest
  @CsvSource({"250,no-slip", "600,frozen"})
  @Tag("long")
  void aBlockSettlesAtItsDraught(int rho, String wall) {
    History history = run("wall = '" + wall + "'\n" + TANK.replace("600", "" + rho));
    double draught = 0.2 * rho / 1000;
    assertEquals(0.32 + draught / 2 - draught + 0.1, history.curve("block_y").y()[12], 0.04);
    assertEquals(0, history.curve("block_angle").y()[12], 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"particles", "reflecting"})
  void aStoneFallsFreelyAndRestsOnTheFloor(String kind) {
    History history =
        run(
            TANK.replace("below = 0.32", "max = [0.04, 0.04]")
                .replace("0.8] }", "0.8], kind = '" + kind + "' }")
                .replace("until = 3", "until = 1.5"));
    assertEquals(0.42 - 9.81 * 0.25 * 0.25 / 2, history.curve("block_y").y()[1], 1e-9);
    assertEquals(0.1, history.curve("block_y").y()[6], 0.005);
  }

  @Test
  void aResumedRunEndsOnTheSameBits() {
    Plays.assertResumes(
        scene(TANK.replace("rho = 600", "rho = 600, velocity = [0.5, 0]")).until(0.5), 0.25);
  }

  @ParameterizedTest
  @CsvSource({
    "'rho = 600,','',needs its density",
    "free,still,rho is for a body with",
    "rho = 600,'rho = 600, frequency = 1',is for a driven body",
    "'[0.2, 0.32]','[-0.1, 0.32]',starts in the container's wall"
  })
  void badBodiesAreRefused(String from, String to, String message) {
    assertHas(
        assertThrows(BadInputException.class, () -> run(TANK.replace(from, to))).getMessage(),
        message);
  }

  private static History run(String text) {
    return play(scene(text), SCALAR).result().history();
  }

  private static Scene scene(String text) {
    return SceneFile.read(new SourceText("s", text), Settings.reference());
  }
}
