package org.visco.fit.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.fitted;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.Fixtures.Output;
import org.visco.Visco;
import org.visco.base.BadInputException;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fit.Fit;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.fit.FlowKind;
import org.visco.fit.SeededFlows;

/** Each flow against its exact solution, or against a run of LAMMPS. */
class FlowsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/recordings");
  private static final int ROWS = 40;
  private static final double K = 2 * Math.PI;

  @TempDir Path folder;

  /** {@code scripts/check fit-errors} runs a hundred seeds of each. */
  @ParameterizedTest
  @EnumSource(SeededFlows.class)
  void aThermalFlowIsRecognisedAndCoversTheTruth(SeededFlows kind) {
    Fit fit = kind.fit(1, folder);
    assertEquals(kind.flow(), fit.flow());
    assertEquals(1, fit.reading().nu(), 2 * fit.reading().require(Key.NU_UNCERTAINTY));
    assertTrue(fit.reading().require(Key.NU_UNCERTAINTY) < 0.15);
  }

  /** Written by LAMMPS for a fluid whose lattice sum is 2.0016e-5 m²/s. */
  @ParameterizedTest
  @ValueSource(strings = {"channel-startup.dump", "channel-steady.profile"})
  void poiseuilleFlowOfLammps(String name) {
    List<Path> file = List.of(SAMPLES.resolve(name));
    assertHas(
        assertThrows(BadInputException.class, () -> fitted(file, FitOptions.NONE)).getMessage(),
        "Poiseuille",
        "--acceleration");
    Reading reading = Visco.fit(file, FitOptions.NONE.withAcceleration(1.8));
    assertEquals(2.0016e-5, reading.nu(), reading.require(Key.NU_UNCERTAINTY));
    assertClose(2.0016e-5, reading.nu(), 0.003);
  }

  @ParameterizedTest
  @CsvSource({"1,0.001", "1,0.03", "2,0.002", "0.5,0.01"})
  void aShearWaveIsExactHoweverSparseItsFrames(double waves, double interval) {
    double k = waves * K;
    Fit fit =
        fit(
            table(
                6,
                interval,
                (t, y) -> Math.exp(-k * k * t) * Math.cos(k * y + (waves < 1 ? 0 : 0.7))),
            FitOptions.NONE);
    assertEquals(FlowKind.SHEAR_WAVE, fit.flow());
    assertClose(1, fit.reading().nu(), 1e-6);
  }

  @Test
  void aHumpBetweenWallsDecays() {
    Fit fit =
        fit(
            table(10, 0.01, (t, y) -> Math.exp(-Math.PI * Math.PI * t) * Math.sin(Math.PI * y)),
            FitOptions.NONE);
    assertEquals(FlowKind.SHEAR_WAVE, fit.flow());
    assertClose(1, fit.reading().nu(), 0.002);
  }

  @Test
  void aSineAndOpposedForcesAreToldApartAndCanBeNamed() {
    String sine = table(8, 0.01, (t, y) -> 3 / (K * K) * -Math.expm1(-K * K * t) * Math.sin(K * y));
    String parabolas =
        table(1, 1, (t, y) -> 1.5 * Math.signum(0.5 - y) * (y % 0.5) * (0.5 - y % 0.5));
    FitOptions forced = FitOptions.NONE.withAcceleration(-3);
    assertClose(1, fit(sine, forced).reading().nu(), 1e-6);
    assertClose(1, fit(parabolas, forced).reading().nu(), 1e-4);
    assertClose(Math.PI / 4, fit(parabolas, forced.withFlow("sinusoidal")).reading().nu(), 1e-4);
  }

  @Test
  void slipAndAMovingWallLeaveAChannelAsItIs() {
    Fit fit =
        fit(
            table(3, 1, (t, y) -> 0.3 + 2 * y + y * (1 - y)),
            FitOptions.NONE.withAcceleration(2).withStress(1));
    assertClose(1, fit.reading().nu(), 1e-9);
    assertHas(fit.reading().warnings().toString(), "--stress does nothing");
  }

  @ParameterizedTest
  @CsvSource({
    "MILL,true,true",
    "DIAGONAL,false,true",
    "TAYLOR_GREEN,true,false",
    "SHEAR_WAVE,false,false"
  })
  void flowsInAPlaneOfScatteredParticles(FlowKind kind, boolean rolls, boolean forced) {
    SplittableRandom random = new SplittableRandom(3);
    StringBuilder dump = new StringBuilder();
    for (int frame = 0; frame < 5; frame++) {
      double decay = Math.exp(-2 * K * K * 0.005 * frame);
      double size = forced ? 7 * (1 - decay) / (2 * K * K) : decay;
      dump.append(
          "ITEM: TIMESTEP\n"
              + frame
              + "\n"
              + "ITEM: NUMBER OF ATOMS\n"
              + "400\n"
              + "ITEM: BOX BOUNDS pp pp pp\n"
              + "0 1\n"
              + "-1 1\n"
              + "0 1\n"
              + "ITEM: ATOMS x z vx vz\n");
      for (int i = 0; i < 400; i++) {
        double x = K * random.nextDouble();
        double z = K * random.nextDouble();
        double u = rolls ? Math.sin(x) * Math.cos(z) : Math.sqrt(0.5) * Math.cos(z - x);
        dump.append(
            x / K
                + " "
                + z / K
                + " "
                + size * u
                + " "
                + size * (rolls ? -Math.cos(x) * Math.sin(z) : u)
                + "\n");
      }
    }
    FitOptions options = FitOptions.NONE.withDt(0.005);
    Fit fit = fit(dump.toString(), forced ? options.withAcceleration(7) : options);
    assertEquals(kind, fit.flow());
    assertClose(1, fit.reading().nu(), 0.001);
  }

  /** Water-like numbers: 0.75 mPa·s at 1 g/cm³, sheared at 1e10 /s. */
  @ParameterizedTest
  @CsvSource({
    "real,1e-10,1e-15,101325",
    "metal,1e-10,1e-12,1e5",
    "si,1,1,1",
    "cgs,1e-2,1,0.1",
    "micro,1e-6,1e-6,1e3",
    "nano,1e-9,1e-9,1e6"
  })
  void everyUnitStyleGivesTheSameResultInSi(
      String style, double length, double time, double pressure) {
    String bins =
        "# Chunk Coord1 Ncount vx\n1000 10 500\n"
            + IntStream.range(0, 10)
                .mapToObj(
                    i ->
                        "  "
                            + (i + 1)
                            + " "
                            + (i + 0.5) / 10
                            + " 50 "
                            + 1e10 * 4e-9 * (i + 0.5) / 10 * time / length
                            + "\n")
                .collect(Collectors.joining());
    FitOptions options =
        FitOptions.NONE
            .withUnits(style)
            .withStress(7.5e6 / pressure)
            .withGap(4e-9)
            .typedInSi(FitOption.GAP)
            .withDensity(1000)
            .typedInSi(FitOption.DENSITY);
    JsonObject json = new FitReport(fit(bins, options), List.of()).json().tree();
    assertClose(0.75e-3, json.get("mu").getAsDouble(), 1e-9);
    assertClose(0.75e-6, json.get("nu").getAsDouble(), 1e-9);
    assertClose(
        0.75e-3 / (pressure * time),
        json.getAsJsonObject("file_units").get("mu").getAsDouble(),
        1e-9);
    assertEquals("lees-edwards", json.get("flow").getAsString());
  }

  @Test
  void theCommandConvertsWhatHasAUnit() {
    Path file = write(folder, "run", table(1, 1, (t, y) -> 2e-5 * y));
    Output output =
        visco(
            "fit",
            file,
            "--units",
            "real",
            "--stress",
            "4 MPa",
            "--rho",
            2,
            "--json",
            "--out",
            folder.resolve("out"));
    assertClose(2e-4, output.number("mu"), 1e-9);
    assertClose(1e-7, output.number("nu"), 1e-9);
    assertHas(read(folder.resolve("out/report.html")), "steady Couette flow", "in real units");
  }

  /**
   * LAMMPS's own examples, from the folder that VISCO_SAMPLES names, with the stress in their logs.
   */
  @ParameterizedTest
  @CsvSource({"lj-nemd.profile,0.0873,1.18", "lj-mp.profile,0.0744,0.997"})
  void publicSamples(String name, double stress, double stated) {
    assumeTrue(System.getenv("VISCO_SAMPLES") != null);
    List<Path> file = List.of(Path.of(System.getenv("VISCO_SAMPLES"), name));
    assertHas(
        assertThrows(BadInputException.class, () -> fitted(file, FitOptions.NONE)).getMessage(),
        "--stress");
    assertClose(
        stated,
        Visco.fit(file, FitOptions.NONE.withStress(stress).withGap(36.5148)).require(Key.MU),
        0.07);
  }

  private Fit fit(String text, FitOptions options) {
    return fitted(List.of(write(folder, "run", text)), options);
  }

  private static String table(int frames, double interval, DoubleBinaryOperator velocity) {
    return "t,y,u\n"
        + IntStream.range(0, frames * ROWS)
            .mapToObj(
                k -> {
                  double t = interval * Math.floorDiv(k, ROWS);
                  double y = (k % ROWS + 0.5) / ROWS;
                  return t + "," + y + "," + velocity.applyAsDouble(t, y) + "\n";
                })
            .collect(Collectors.joining());
  }

  @Test
  void aStartUpContradictsAWrongAcceleration() {
    String run = table(30, 0.01, (t, y) -> -Math.expm1(-K * K * t) * Math.sin(K * y) / (K * K));
    assertClose(1, fit(run, FitOptions.NONE.withAcceleration(1)).reading().nu(), 0.001);
    for (double wrong : new double[] {0.5, 2, 9.81}) {
      assertHas(
          assertThrows(
                  BadInputException.class, () -> fit(run, FitOptions.NONE.withAcceleration(wrong)))
              .getMessage(),
          "as under about 1.");
    }
  }

  @Test
  void aBluntProfileIsCalledShearThinning() {
    FitOptions forced = FitOptions.NONE.withAcceleration(1).withFlow("channel");
    String blunt = table(1, 1, (t, y) -> 1 - Math.pow(Math.abs(2 * y - 1), 3));
    assertHas(fit(blunt, forced).reading().warnings().toString(), "thins under shear");
    assertEquals(
        List.of(), fit(table(3, 1, (t, y) -> y * (1 - y) / 2), forced).reading().warnings());
  }
}
