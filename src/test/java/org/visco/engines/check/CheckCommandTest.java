package org.visco.engines.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Fixtures;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Finding;
import org.visco.fluid.CardFile;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.measure.Viscometer;
import org.visco.physics.Fluid;
import org.visco.result.ConditionFile;

class CheckCommandTest {
  /** The lattice sum of lammps-smd at support 3, 0.2232 q1 c0 h, for the slab. */
  private static final double SLAB_NU = 0.2232 * 4 * 0.5 * 1e-4;

  @TempDir Path folder;

  private Fixtures.Output check(String changes, Object... options) {
    Path deck =
        write(folder, "in.slab", DeckReadingTest.changed(resource("decks/in.slab"), changes));
    return visco(
        Stream.concat(
                Stream.of(
                    "check",
                    deck,
                    "--quick",
                    "--json",
                    "--d",
                    "3e-3",
                    "--out",
                    folder.resolve("out")),
                Stream.of(options))
            .toArray());
  }

  private static double nu(JsonObject result) {
    return result.getAsJsonArray("fluids").get(0).getAsJsonObject().get("nu").getAsDouble();
  }

  @Test
  void measuresAndWritesACardThatMeasuresTheSame() {
    JsonObject result = check("", "--var", "alpha=8").json();
    assertClose(2 * SLAB_NU, nu(result), 0.005);
    assertTrue(result.get("passed").isJsonNull());
    Settings card = ConditionFile.read(SourceText.of(folder.resolve("out/fluid.toml"))).settings();
    assertClose(nu(result), Viscometer.read(card, SCALAR).nu(), 1e-9);
  }

  @Test
  void aCardHasTheRunsSpeedAndNotTheViscometers() {
    check("setvel 0.01=>setvel 0").json();
    Settings production =
        CardFile.claim(SourceText.of(folder.resolve("out/fluid.toml")), Settings.reference())
            .production();
    assertEquals(0.05, production.number(Parameter.U0));
  }

  @Test
  @Tag("long")
  void theGatesDiffMakesADeckThatPasses() {
    Fixtures.Output failed =
        check("neighbor=>fix again syrup smd/integrate_ulsph~neighbor", "--nu", "2 St");
    JsonObject result = JsonParser.parseString(failed.out()).getAsJsonObject();
    assertEquals(1, failed.status());
    assertClose(2 * SLAB_NU, nu(result), 0.005);
    String diff = result.get("diff").getAsString();
    assertHas(
        diff, "+# fix again syrup", "+timestep ", " 1 0 *EOS_TAIT 7 *END # q1 is on this line\n");
    List<String> lines =
        diff.lines()
            .skip(2)
            .filter(line -> line.matches("[-+].*"))
            .map(line -> line.substring(1))
            .toList();
    String changes =
        IntStream.range(0, lines.size() / 2)
            .mapToObj(k -> lines.get(2 * k) + "=>" + lines.get(2 * k + 1))
            .collect(Collectors.joining("|"));
    JsonObject mended =
        check("neighbor=>fix again syrup smd/integrate_ulsph~neighbor|" + changes, "--nu", "2e-4")
            .json();
    assertTrue(mended.get("passed").getAsBoolean());
    assertClose(2e-4, nu(mended), 0.01);
  }

  /** LAMMPS runs the slab at a step of 2.8e-5 s, and blows up at 3e-5 s. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "timestep 1e-5=>timestep 3e-5;29;viscous limit",
        "timestep 1e-5=>timestep 2.8e-5;0;",
        "equal 4=>equal 0.02;29;half a step old",
        "$(3*v_dx)=>$(1.8*v_dx);20;too few neighbours",
        "setvel 0.01=>setvel 0.06;27;Mach number is 0.12"
      })
  void aTrapIsFoundOnItsLine(String changes, int line, String message) {
    Path deck =
        write(folder, "in.slab", DeckReadingTest.changed(resource("decks/in.slab"), changes));
    DeckFluid found = Decks.read(DeckRequest.of(deck)).fluids().get(0);
    List<Finding> traps =
        Traps.of(found, Fluid.of(found.settings())).stream()
            .filter(each -> each.kind() == Finding.Kind.TRAP)
            .toList();
    assertEquals(
        line == 0 ? List.of() : List.of(line),
        traps.stream().map(trap -> trap.place().line()).toList());
    traps.forEach(trap -> assertHas(trap.message(), message));
  }

  @Test
  void whatCannotBeModelledIsRefusedUntilItIsIgnored() {
    String hourglass = "1 0 *EOS=>1 10 *EOS";
    Fixtures.Output refused = check(hourglass);
    assertEquals(2, refused.status());
    assertHas(refused.err(), "line 23", "hourglass", "--ignore 23");
    assertHas(
        check(hourglass, "--ignore", 23).json().get("findings").toString(),
        "the real viscosity may differ");
  }
}
