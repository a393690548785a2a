package org.visco.fluid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.followed;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Fixtures;
import org.visco.base.Progress;
import org.visco.base.Stages;
import org.visco.engines.Engine;
import org.visco.fluid.validate.BoundaryChecks;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.physics.wall.Wall;
import org.visco.physics.wall.Walls;

/** A card records its walls, its exports write them, and its validation tries them. */
class CardWallsTest {
  @TempDir Path folder;

  private static Card card(String fluid, String walls) {
    Card plain = Fixtures.card(settings(fluid + " h=1e-4 c0=0.5"), 5e-6);
    return new Card(
        plain.settings(),
        plain.target().fixing(Settings.reference()).within(Boundaries.of(settings(walls), false)),
        plain.nu(),
        plain.measured(),
        plain.derived(),
        Optional.empty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "lammps; scheme=lammps-morris mu=0.05; frozen; pair_coeff 1 2 1000 0.5 0.1 3e-4",
        "lammps; scheme=lammps-smd q1=4; frozen; pair_coeff 2 2 *COMMON 1000 0.5 12 1 0",
        "lammps; scheme=lammps-rheo mu=0.05; frozen; * constant 0.05 2 constant 0.15",
        "lammps; scheme=lammps-rheo mu=0.05; reconstructed; quintic 0 interface/reconstruct",
        "dualsphysics; scheme=dualsphysics q1=1 rho=1420; frozen; \"ViscoBoundFactor\" value=\"2\"",
        "dualsphysics; scheme=dualsphysics q1=1 rho=1420; frozen; \"RhopOutMax\" value=\"1846\"",
        "pysph; scheme=pysph q1=1; frozen; WALL_FACTOR = float(2)"
      })
  void anExportWritesTheCardsWalls(String name, String fluid, String wall, String line) {
    Export export =
        name.equals("lammps")
            ? Engine.exportNamed(name).at(new Placement(1, List.of(2), false))
            : Engine.exportNamed(name);
    assertHas(
        export.files(card(fluid, "wall-factor=2 wall=" + wall)).get(export.names().get(0)), line);
  }

  @Test
  void aCardOfAnOlderReleaseHasPlainFrozenWalls() {
    FluidClaim claim =
        CardFile.claim(
            SourceText.of(Path.of("src/test/resources/formats/1/fluid.toml")),
            Settings.reference());
    assertEquals(Walls.FROZEN, Walls.of(claim.walled()));
  }

  @Test
  void aCardKeepsItsWalls() {
    Path saved =
        write(
            folder,
            "fluid.toml",
            CardFile.text(
                "oil", card("scheme=lammps-morris mu=0.05", "wall=frozen wall-factor=2.05")));
    for (Path file : List.of(saved, Path.of("src/test/resources/formats/1.2/fluid.toml"))) {
      Wall wall = Walls.of(CardFile.claim(SourceText.of(file), Settings.reference()).walled());
      assertEquals("frozen", wall.name());
      assertEquals(2, wall.factor(), 0.1);
    }
  }

  @Test
  void plainWallsFailInANarrowGapAndTheAdviceMendsThem() {
    FluidClaim claim =
        new FluidClaim(
            settings("scheme=lammps-morris support=3.5 mu=0.049 c0=0.633 h=1e-4 U0=0.012 d=1e-3"),
            OptionalDouble.of(5e-5),
            Target.Match.FLOWS);
    Function<FluidClaim, Check> check =
        each ->
            new BoundaryChecks(each, () -> 5e-5, FAST, new Stages(Progress.NONE, 1)).run().get(0);
    Check failed = check.apply(claim);
    assertEquals(0.661 - 1, failed.value().orElseThrow(), 0.02);
    Settings advised = followed(Settings.reference(), failed.advice());
    assertEquals(
        0, check.apply(claim.within(Boundaries.of(advised, false))).value().orElseThrow(), 0.02);
  }

  @Test
  void validateTriesTheFlowThatIsAskedFor() {
    Path saved =
        write(
            folder,
            "fluid.toml",
            CardFile.text(
                "oil", card("scheme=lammps-morris mu=0.05 U0=0.05", "wall=frozen wall-factor=2")));
    FluidClaim film =
        CardFile.claim(SourceText.of(saved), Settings.reference())
            .within(Boundaries.of(settings("flow=film"), false));
    List<Check> checks =
        new BoundaryChecks(film, () -> 5e-5, FAST, new Stages(Progress.NONE, 1)).run();
    assertEquals(
        List.of("between_walls", "in_film"),
        checks.stream().filter(Check::passed).map(Check::name).toList());
    Fixtures.Output unknown = Fixtures.visco("validate", saved, "--flow=mill");
    assertEquals(2, unknown.status());
    assertHas(unknown.err(), "squeeze");
  }
}
