package org.visco.fluid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.fluid.generate.Generator;
import org.visco.fluid.generate.Translation;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;

class TranslationTest {
  private static final String SOURCE =
      "scheme=lammps-rheo mu=0.04 h=1e-4 rho=800 c0=0.3 shift=true U0=0.01 d=2e-3";

  @ParameterizedTest
  @ValueSource(strings = {"dualsphysics", "lammps-sdpd", "pysph-wcsph", "lammps-smd"})
  void theOtherEngineHasTheSameViscosity(String scheme) {
    Translation translation = translate(SOURCE, OptionalDouble.empty(), "scheme=" + scheme);
    Settings fluid = Generator.parameters(translation.target(), SCALAR);
    assertClose(5e-5, Viscometer.startUp(fluid, SCALAR).reading().nu(), 0.006);
    assertEquals(800, fluid.number(Parameter.RHO));
    assertEquals(1e-4, fluid.number(Parameter.H));
    assertHas(translation.remarks().toString(), "no target", "shift = \"true\" is left behind");
  }

  @Test
  void theSpeedOfSoundStaysUnlessItIsTooSlow() {
    assertEquals(
        0.3,
        translate(SOURCE, OptionalDouble.of(5e-5), "scheme=lammps-morris")
            .target()
            .settings()
            .number(Parameter.C0));
    assertHas(
        translate(SOURCE, OptionalDouble.of(5e-5), "scheme=pysph").remarks().toString(),
        "c0 is raised");
  }

  @Test
  void anEditedCardIsTakenAtItsMeasure() {
    Translation translation = translate(SOURCE, OptionalDouble.of(2e-5), "scheme=lammps-morris");
    assertClose(5e-5, translation.target().nu(), 0.005);
    assertHas(translation.remarks().toString(), "does not meet its target");
  }

  @Test
  void theCardIsNeverReplaced(@TempDir Path out) {
    String text = "[fluid]\nq1 = 10\n[cell]\nd = 1e-4\n";
    Path card = write(out, "fluid.toml", text);
    assertEquals(
        2,
        visco("fluid", "--from", card, "--scheme", "lammps-morris", "--out", out, "--overwrite")
            .status());
    assertEquals(text, read(card));
    assertHas(visco("fluid", "--from", card, "--nu", 1).err(), "give one of");
  }

  private static Translation translate(String card, OptionalDouble nu, String options) {
    return Translation.of(
        new FluidClaim(settings(card), nu, Target.Match.STARTUP),
        settings(options),
        Target.Match.STARTUP,
        SCALAR);
  }
}
