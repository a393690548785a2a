package org.visco.fluid.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visco.Fixtures;
import org.visco.Plays;
import org.visco.fluid.CardFile;
import org.visco.fluid.Check;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.generate.SceneFluid;
import org.visco.fluid.rheology.CurveTarget;
import org.visco.fluid.rheology.RateRange;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.physics.Fluid;
import org.visco.physics.law.Law;
import org.visco.physics.law.RegularisedLaw;

class CurveFluidTest {
  private static final Path CARD = Path.of("src/test/resources/formats/1.1/fluid-with-law.toml");

  @Test
  void aFileBecomesACardThatFollowsIt(@TempDir Path out) {
    StringBuilder table = new StringBuilder("rate (1/s),stress (Pa)\n");
    new RateRange(0.1, 100)
        .spread(40)
        .forEach(rate -> table.append(rate + "," + 5 * Math.pow(rate, 0.8) + "\n"));
    Path file = write(out, "sauce.csv", table.toString());
    JsonObject curve =
        visco(
                "fluid",
                "--rheology",
                file,
                "--rates",
                "1,2",
                "--h",
                "1mm",
                "--export",
                "lammps",
                "--out",
                out,
                "--json")
            .json()
            .getAsJsonObject("flow_curve");
    for (JsonElement point : curve.getAsJsonArray("points")) {
      double rate = point.getAsJsonObject().get("rate").getAsDouble();
      assertClose(
          5 * Math.pow(rate, 0.8), point.getAsJsonObject().get("stress").getAsDouble(), 0.02);
    }
    FluidClaim claim =
        CardFile.claim(SourceText.of(out.resolve("fluid.toml")), Settings.reference());
    assertEquals(Law.POWER.with(5, 0.8), claim.curve().orElseThrow().law());
    // RHEO's yield stress is ETA GD0 − K GD0^N, which must come out as none.
    double[] power =
        Stream.of(
                read(out.resolve("in.fluid"))
                    .split("\\* power ", -1)[1]
                    .lines()
                    .findFirst()
                    .orElseThrow()
                    .split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertClose(power[0] * power[1], power[2] * Math.pow(power[1], power[3]), 1e-9);
  }

  @Test
  void aStoredCardOpensAndFailsOnceItIsTooStiff() {
    FluidClaim claim = CardFile.claim(SourceText.of(CARD), settings("K=5 d=0.01"));
    CurveTarget target = claim.curve().orElseThrow();
    assertEquals(Law.HERSCHEL_BULKLEY.with(3.5, 3.7, 0.5), target.law());
    assertEquals(
        List.of(new RateRange(1, 4), 3), List.of(target.rates(), target.readings().size()));
    List<Check> failed =
        new CurveProcedure().validate(claim, FAST).checks().stream().filter(Check::fails).toList();
    assertEquals(List.of("flow_curve"), failed.stream().map(Check::name).toList());
    assertTrue(failed.get(0).value().orElseThrow() > 0.15);
  }

  @Test
  void aSceneTakesTheLawAtItsOwnSpacing() {
    Fluid scene = Plays.shipped("slump", "").fluid();
    Fluid filled =
        Fluid.of(
            SceneFluid.of(
                    CardFile.claim(SourceText.of(CARD), Settings.reference()), scene, 0.1, FAST)
                .fluid());
    assertEquals(
        new RegularisedLaw(Law.HERSCHEL_BULKLEY.with(3.5, 3.7, 0.5), 0.25),
        filled.law().orElseThrow());
    assertEquals(List.of(scene.spacing(), scene.c0()), List.of(filled.spacing(), filled.c0()));
  }

  @Test
  void coarseParticlesAreToldTheSpacingThatItTakes(@TempDir Path out) {
    Fixtures.Output output =
        visco(
            "fluid", "--law", "power", "--K", 1, "--n", 0.5, "--rates", "1,100", "--h", "1cm",
            "--out", out);
    assertEquals(1, output.status());
    assertHas(output.err(), "h = 0.001 m or less");
  }

  @Test
  void anEngineWithOneLawGetsTheNearest() {
    CurveTarget casson =
        new CurveTarget(Law.CASSON.with(9, 0.25), new RateRange(1, 100), List.of());
    RegularisedLaw standIn = casson.asHerschelBulkley();
    assertEquals(Law.HERSCHEL_BULKLEY, standIn.law().law());
    assertClose(Math.pow(3 + Math.sqrt(2.5), 2), standIn.stress(10), 0.02);
  }
}
