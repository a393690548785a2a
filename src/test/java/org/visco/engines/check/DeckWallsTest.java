package org.visco.engines.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Fixtures.Output;
import org.visco.engines.deck.Confines;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.DeckWalls;
import org.visco.engines.deck.Edit;
import org.visco.engines.deck.Finding;
import org.visco.input.Parameter;

/** What check finds of a deck's walls and surface, and what its gate makes of them. */
class DeckWallsTest {
  private static final String TANK =
      """
      units si
      dimension 2
      boundary p f p
      atom_style sph
      lattice sq 1e-3 origin 0.5 0.5 0
      region box block 0 24 -4 24 -0.5 0.5
      create_box 2 box
      create_atoms 2 box
      region inside block INF INF 0 %d INF INF
      set region inside type 1
      %s
      group water type 1
      group walls type 2
      mass * 1e-3
      set type * sph/rho 1000
      pair_style sph/taitwater/morris
      pair_coeff * * 1000 1 1.0 3e-3
      fix 1 water sph
      fix 2 walls sph/stationary
      %s
      timestep 5e-5
      run 0
      """;

  @TempDir Path folder;

  private Confines confines(int rows, String atoms, String more) {
    return Decks.read(DeckRequest.of(write(folder, "in.tank", TANK.formatted(rows, atoms, more))))
        .fluids()
        .get(0)
        .confines();
  }

  @Test
  void theNarrowestGapIsThatOfAThroat() {
    assertEquals(0.02, confines(20, "", "").gap().orElseThrow(), 1e-9);
    assertEquals(
        0.008,
        confines(20, "region bump block 5 15 0 12 INF INF\nset region bump type 2", "")
            .gap()
            .orElseThrow(),
        1e-9);
  }

  @Test
  void aRoundVesselsStepsAreNoGap() {
    assertEquals(
        0.018,
        confines(20, "set type 1 type 2\nregion pot sphere 12 10 0 9\nset region pot type 1", "")
            .gap()
            .orElseThrow(),
        0.0015);
  }

  @Test
  void aSurfaceTakesGravityAndRoom() {
    String open = "region air block INF INF 10 INF INF INF\ndelete_atoms region air";
    assertTrue(confines(10, open, "fix g water gravity 0.5 vector 0.1 -1 0").surface().isPresent());
    assertTrue(confines(10, open, "").surface().isEmpty());
    assertTrue(confines(10, "", "fix g water gravity 0.5 vector 0 -1 0").surface().isEmpty());
    assertTrue(confines(10, "", "fix g water gravity 0.5 vector 1 0 0").surface().isEmpty());
  }

  @Test
  void theFactorIsThatOfTheLineBetweenFluidAndWall() {
    assertEquals(
        2.5,
        confines(20, "", "pair_coeff 1 2 1000 1 2.5 3e-3")
            .walls()
            .get(0)
            .settings()
            .number(Parameter.WALL_FACTOR));
  }

  @Test
  void theGateFailsPlainWallsAndPassesThoseOfItsDiff() {
    Function<String, Output> gate =
        more ->
            visco(
                "check",
                write(folder, "in.tank", TANK.formatted(12, "", more)),
                "--nu=1e-3",
                "--U0=0.02",
                "--quick",
                "--json",
                "--out",
                folder.resolve("out"));
    Output failed = gate.apply("");
    assertEquals(1, failed.status());
    JsonObject json = JsonParser.parseString(failed.out()).getAsJsonObject();
    assertHas(
        json.get("coverage").getAsString(),
        "frozen walls, 12 spacings apart",
        "leaves out",
        "a free surface");
    assertTrue(
        json.getAsJsonArray("fluids").get(0).getAsJsonObject().get("nu_apparent").getAsDouble()
            < 0.8e-3);
    String added =
        json.get("diff").getAsString().replaceFirst("(?s).*\n\\+(pair_coeff 1 2 [^\n]*).*", "$1");
    assertClose(
        1e-3,
        gate.apply(added)
            .json()
            .getAsJsonArray("fluids")
            .get(0)
            .getAsJsonObject()
            .get("nu_apparent")
            .getAsDouble(),
        0.03);
  }

  @ParameterizedTest
  @CsvSource({
    "1 1,leaves out the walls of type 2",
    "1 *,no line for type 2 with itself",
    "* 2,no line for type 1 with itself",
    "* *,"
  })
  void aDensitySumTakesInTheWalls(String pairs, String trap) {
    String lines =
        "pair_style hybrid/overlay sph/rhosum 1 sph/taitwater/morris\n"
            + "pair_coeff * * sph/taitwater/morris 1000 1 1.0 3e-3\n"
            + "pair_coeff "
            + pairs
            + " sph/rhosum $(3*1e-3)";
    List<Finding> traps =
        Decks.read(DeckRequest.of(write(folder, "in.tank", TANK.formatted(20, "", lines))))
            .fluids()
            .get(0)
            .findings()
            .stream()
            .filter(each -> each.kind() == Finding.Kind.TRAP)
            .toList();
    assertEquals(trap == null ? 0 : 1, traps.size());
    for (Finding each : traps) {
      assertHas(each.message(), trap);
      assertEquals("pair_coeff * * sph/rhosum $(3*1e-3)", each.remedy().get(0).text());
    }
  }

  @Test
  void wallsOfOneKindAreMendedTogether() {
    String deck =
        TANK.formatted(20, "region lid block INF INF 20 INF INF INF\nset region lid type 3", "")
            .replace("create_box 2", "create_box 3")
            .replace("walls type 2", "walls type 2 3");
    DeckWalls both =
        Decks.read(DeckRequest.of(write(folder, "in.tank", deck)))
            .fluids()
            .get(0)
            .confines()
            .walls()
            .stream()
            .reduce(DeckWalls::and)
            .orElseThrow();
    assertEquals(
        List.of("pair_coeff 1 2 1000 1 2 3e-3", "pair_coeff 1 3 1000 1 2 3e-3"),
        both.mender().edits(1, 2).stream().map(Edit::text).sorted().toList());
  }

  @Test
  void aMassOfAnotherDimensionGetsNoCoefficientToSuitIt() {
    Output output =
        visco(
            "check",
            write(folder, "in.tank", TANK.formatted(10, "", "mass * 1e-6")),
            "--nu=1e-3",
            "--U0=0.02",
            "--quick",
            "--out",
            folder.resolve("out"));
    assertEquals(1, output.status());
    assertHas(output.out(), "in 2D, it is 0.001 kg");
    assertFalse(output.out().contains("+++"));
  }

  @Test
  @Tag("long")
  void anotherSchemeGetsNoDiff() {
    Output output =
        visco(
            "check",
            write(folder, "in.tank", TANK.formatted(10, "", "")),
            "--nu=1e-3",
            "--scheme=lammps-sdpd",
            "--d=8e-3",
            "--U0=0.02",
            "--quick",
            "--out",
            folder.resolve("out"));
    assertHas(output.out(), "--scheme replaces this line's lammps-morris");
    assertFalse(output.out().contains("+++"));
  }
}
