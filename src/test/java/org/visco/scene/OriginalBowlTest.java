package org.visco.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.reference;
import static org.visco.Plays.play;
import static org.visco.Plays.shipped;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Variable;
import org.visco.physics.solver.Simulation;
import org.visco.physics.tahini.WaterBond;
import org.visco.scene.file.SceneFile;

/** The bowl against the tahini model's own program, run in PySPH. */
class OriginalBowlTest {
  @ParameterizedTest
  @CsvSource({
    "tahini-2d,tahini-step,au,AX,water",
    "tahini-2d,tahini-step,av,AY,water",
    "tahini-2d,tahini-step,arho,DENSITY_RATE,water",
    "tahini-2d,tahini-step,drift_x,DRIFT_X,water",
    "tahini-2d,tahini-step,water_rate,WATER_RATE,water_before",
    "tahini-2d-monaghan-kajtar,tahini-kajtar-step,au,AX,water",
    "tahini-2d-monaghan-kajtar,tahini-kajtar-step,av,AY,water",
    "tahini-2d-monaghan-kajtar,tahini-kajtar-step,arho,DENSITY_RATE,water"
  })
  void oneStepHasTheOriginalsRates(
      String name, String step, String column, String field, String water) {
    List<Map<String, String>> rows = reference(step);
    Scene scene = shipped(name, "c0=" + 10 * Math.sqrt(0.9));
    Particles.Builder builder = new Particles.Builder(2);
    for (Map<String, String> row : rows) {
      double[] place = {number(row, "x"), number(row, "y"), 0};
      builder.add(place, scene.fluid().mass(), 1000, (int) number(row, "body"));
    }
    Particles particles = builder.build();
    for (int i = 0; i < rows.size(); i++) {
      particles.set(Field.VX, i, number(rows.get(i), "u"));
      particles.set(Field.VY, i, number(rows.get(i), "v"));
      particles.set(Field.DENSITY, i, number(rows.get(i), "rho"));
      particles.set(WaterBond.WATER, i, number(rows.get(i), water));
    }
    try (Simulation simulation = new Simulation(scene.model(), particles, SCALAR)) {
      simulation.set(Variable.GRAVITY_Y, -1);
      simulation.refresh();
    }
    int compared = 0;
    for (int i = 0; i < rows.size(); i++) {
      Map<String, String> row = rows.get((int) particles.get(Field.ID, i));
      if (!row.getOrDefault(column, "").isEmpty()) {
        assertClose(number(row, column), particles.get(Field.named(field).orElseThrow(), i), 1e-6);
        compared++;
      }
    }
    assertTrue(compared >= 7);
  }

  /** For its first two seconds of water the flow is not yet chaotic. */
  @Test
  @Tag("long")
  void theBowlFollowsTheOriginalForSixSeconds() {
    SceneRun.Result result = play(shipped("tahini-2d", "").until(6), FAST).result();
    History history = result.history();
    for (int k = 1; k <= 3; k++) {
      Map<String, String> row = reference("tahini-2d").get(k);
      assertClose(number(row, "speed_rms"), history.curve("speed_rms").y()[10 * k], 0.01);
      assertEquals(number(row, "spoon_x"), history.curve("spoon_x").y()[10 * k], 0.005);
      assertEquals(number(row, "water_mean"), history.curve("water_mean").y()[10 * k], 0.002);
    }
    assertEquals(0, result.escaped());
  }

  /** A wall of fixed density has no pressure, and so does little to stop a lone particle. */
  @ParameterizedTest
  @CsvSource({"'[0, 0]', '[3, -9]'", "'[0, 0, 0]', '[3, -9, 2]'"})
  void nothingGoesThroughAWallWithoutPressure(String centre, String velocity) {
    String text =
        """
        until = 0.5
        wall = "frozen"
        fluid = { scheme = "pysph", h = 0.1, c0 = 5, gamma = 1, q1 = 0.01, dim = %d }
        container = { centre = %s, radius = 0.5, fixed-density = true }
        region = [{ centre = %s, radius = 0.1, velocity = %s }]
        """
            .formatted(centre.split(",", -1).length, centre, centre, velocity);
    Scene scene = SceneFile.read(new SourceText("s", text), Settings.reference());
    assertEquals(0, play(scene, SCALAR).result().escaped());
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
