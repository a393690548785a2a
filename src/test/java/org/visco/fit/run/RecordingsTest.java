package org.visco.fit.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.fitted;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.NoAnswerException;
import org.visco.estimate.Reading;
import org.visco.fit.Fit;
import org.visco.fit.FitOptions;
import org.visco.numerics.exact.CouetteSeries;

class RecordingsTest {
  private static final String CHUNK =
      "# Chunk-averaged data\n# Timestep Number-of-chunks\n# Chunk Coord1 Ncount vx\n";

  @TempDir Path folder;

  @Test
  void aDumpNeedsNoOptionsWholeOrAFileAFrame() {
    Fit fit = fit(Synthetic.dump(), FitOptions.NONE);
    assertExact(fit);
    assertHas(fit.inferred().toString(), "vx", "0 and 0.002", "move at 0 and 0.001");
    List<Path> files =
        new ArrayList<>(
            IntStream.range(0, Synthetic.FRAMES)
                .mapToObj(k -> write(folder, "frame " + k, Synthetic.timedFrame(k)))
                .toList());
    Collections.sort(files);
    assertEquals(fit.reading().nu(), fitted(files, FitOptions.NONE).reading().nu());
  }

  @ParameterizedTest
  @CsvSource({"0,1e-3", "-2e-3,0", "-1,1", "1,1", "1,3"})
  void eitherWallMayMoveAlongAnyAxis(double low, double high) {
    String dump =
        Synthetic.frames(
            k ->
                Synthetic.dumpFrame(
                    k,
                    "ff pp pp\n-2e-4 22e-4\n0 1e-4\n0 3e-4",
                    "vz element zu vx xu",
                    (column, y, u) -> u + " Ar " + (column + 3.5) * Synthetic.H + " 0 " + y,
                    low,
                    high));
    assertHas(
        assertThrows(BadInputException.class, () -> fit(dump, FitOptions.NONE)).getMessage(),
        "--dt");
    assertExact(fit(dump, options(2e-5, null, 0)));
  }

  @Test
  void scaledCoordinatesInATriclinicBoxAreUnscaled() {
    String box = "xy xz yz pp ff pp\n0 4e-4 1e-4\n-2e-4 27e-4 0\n0 1e-4 5e-4";
    Synthetic.Atom atom =
        (column, y, u) ->
            column / 3.0
                + " "
                + (y + 2e-4 - 5e-4 * column / 3) / 24e-4
                + " "
                + column / 3.0
                + " "
                + u;
    assertExact(
        fit(
            Synthetic.frames(k -> Synthetic.dumpFrame(k, box, "xs ys zs vx", atom, 0, 1)),
            options(2e-5, null, 0)));
  }

  @Test
  void aThermalDumpIsAveragedIntoBins() {
    Random random = new Random(1);
    String dump =
        Synthetic.frames(
            k ->
                "ITEM: TIME\n"
                    + 0.01 * k
                    + "\n"
                    + "ITEM: NUMBER OF ATOMS\n"
                    + "4000\n"
                    + "ITEM: BOX BOUNDS pp ff pp\n"
                    + "0 1\n"
                    + "0 1\n"
                    + "-1 1\n"
                    + "ITEM: ATOMS x y vx vy\n"
                    + random
                        .doubles(4000)
                        .mapToObj(
                            y ->
                                random.nextDouble()
                                    + " "
                                    + y
                                    + " "
                                    + (CouetteSeries.velocity(y, 0.02 * k)
                                        + 0.3 * random.nextGaussian())
                                    + " "
                                    + 0.3 * random.nextGaussian()
                                    + "\n")
                        .collect(Collectors.joining()));
    Fit fit = fit(dump, options(0, new double[] {1, 0}, 0));
    assertClose(2, fit.reading().nu(), 0.1);
    assertHas(fit.inferred().toString(), "noisy");
  }

  @Test
  void otherUnitsAreLabelled() {
    Fit fit = fit(Synthetic.dump().replace("\nsi\n", "\nmetal\n"), FitOptions.NONE);
    assertHas(fit.reading().warnings().toString(), "\"metal\" units, not SI");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CHUNK,
        "# Spatial-averaged data\n# Timestep Number-of-bins\n# Bin Coord Ncount vx\n"
      })
  void binsAreFittedToTheAveragedSeries(String header) {
    assertExact(fit(Synthetic.bins(header), options(2e-5, new double[] {0, 1e-3}, 100)));
    assertHas(
        fit(Synthetic.bins(header), options(2e-5, new double[] {0, 1e-3}, 0))
            .reading()
            .warnings()
            .toString(),
        "--averaged-over",
        "probably 100");
    assertHas(
        assertThrows(
                BadInputException.class,
                () -> fit(Synthetic.bins(header), options(2e-5, null, 100)))
            .getMessage(),
        "--wall-speeds");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void wideTablesCarryTheirUnits(boolean rowsAreTimes) {
    assertExact(fit(Synthetic.wideTable(rowsAreTimes), options(0, new double[] {0, 1e-3}, 0)));
  }

  static Stream<byte[]> savedOtherwise() throws IOException {
    String clean = Synthetic.longTable();
    Stream<String> texts =
        Stream.of(
            "\uFEFF" + clean,
            clean.replace("\n", "\r\n"),
            clean.replace("\n", "\r"),
            clean.replace(',', ';').replace('.', ','),
            clean.replace(',', '\t'),
            clean.replace(',', ' '),
            "Run 3, as measured\n\n" + clean.replace("\n2,", "\n,,\n\n2,"),
            clean.replace("t (ms),y (µm),u (mm/s)", "TIME_MS,Y [UM],Velocity in MM/S"),
            clean.replace("t (ms),y (µm),u (mm/s)", "t,y,u\nms,µm,mm/s"),
            clean.replaceAll("[^,\n]+", "\"$0\""),
            clean.replace("u (mm/s)\n", "u (mm/s)\n-,,\n"),
            clean.replace("u (mm/s)\n", "u (mm/s)\nms,-,-\n"),
            clean.strip());
    Stream<byte[]> encoded =
        Stream.of("UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")
            .map(name -> clean.getBytes(Charset.forName(name)));
    return Stream.of(
            texts.map(text -> text.getBytes(StandardCharsets.UTF_8)),
            encoded,
            Stream.of(gzip(clean)))
        .flatMap(each -> each);
  }

  @ParameterizedTest
  @MethodSource("savedOtherwise")
  void aTableSavedAnotherWayGivesTheSameResult(byte[] bytes) {
    Reading clean = fit(Synthetic.longTable(), FitOptions.NONE).reading();
    assertClose(Synthetic.NU, clean.nu(), 1e-5);
    assertEquals(clean, fit(bytes, FitOptions.NONE).reading());
  }

  /** Wherever the last frame is cut, the result is that of the frames before it. */
  @Test
  void aCutFrameIsDroppedWithAWarning() throws IOException {
    String dump = Synthetic.dump();
    int start = dump.length() - Synthetic.timedFrame(Synthetic.FRAMES - 1).length();
    double expected = fit(dump.substring(0, start), FitOptions.NONE).reading().nu();
    for (int end = dump.length() - 1;
        end > start;
        end -= end > dump.length() - 30 || end < start + 200 ? 7 : 211) {
      Reading reading = fit(dump.substring(0, end), FitOptions.NONE).reading();
      assertEquals(expected, reading.nu());
      assertHas(reading.warnings().toString(), "cut short");
    }
    byte[] zipped = gzip(dump);
    Fit fit = fit(Arrays.copyOf(zipped, zipped.length * 4 / 5), FitOptions.NONE);
    assertExact(fit);
    assertHas(fit.reading().warnings().toString(), "cut short");
    String table = Synthetic.longTable();
    assertEquals(
        Synthetic.FRAMES - 1,
        fit(table.substring(0, table.length() - 4), FitOptions.NONE)
            .found()
            .startUp()
            .orElseThrow()
            .flow()
            .profiles()
            .size());
  }

  @Test
  void aLongRecordIsThinnedAndKeepsItsStart() {
    Fit fit =
        fit(
            IntStream.range(0, 9000).mapToObj(Synthetic::timedFrame).collect(Collectors.joining()),
            FitOptions.NONE);
    assertExact(fit);
    assertTrue(fit.found().startUp().orElseThrow().flow().profiles().size() <= 4000);
  }

  static Stream<Arguments> withoutAViscosity() {
    Random noise = new Random(1);
    return Stream.of(
        Arguments.of("steady", (BiFunction<Double, Integer, Double>) (s, k) -> s),
        Arguments.of(
            "nothing is sheared",
            (BiFunction<Double, Integer, Double>) (s, k) -> noise.nextGaussian()),
        Arguments.of("nothing is sheared", (BiFunction<Double, Integer, Double>) (s, k) -> 0.0),
        Arguments.of(
            "channel flow", (BiFunction<Double, Integer, Double>) (s, k) -> k * s * (1 - s)),
        Arguments.of(
            "V-shaped", (BiFunction<Double, Integer, Double>) (s, k) -> Math.abs(4 * s - 2) - 1),
        Arguments.of(
            "poor",
            (BiFunction<Double, Integer, Double>)
                (s, k) -> (1 + Math.tanh(12 * (s - 1 + k / 20.0))) / 2));
  }

  @ParameterizedTest
  @MethodSource("withoutAViscosity")
  void dataWithoutAViscosityIsRefused(String reason, BiFunction<Double, Integer, Double> velocity) {
    String table =
        "t,y,u\n"
            + Synthetic.frames(
                k ->
                    IntStream.range(0, 30)
                        .mapToObj(i -> k + "," + i + "," + velocity.apply((i + 0.5) / 30, k) + "\n")
                        .collect(Collectors.joining()));
    assertHas(
        assertThrows(NoAnswerException.class, () -> fit(table, options(0, new double[] {0, 1}, 0)))
            .getMessage(),
        reason);
  }

  static Stream<Arguments> malformed() {
    String dump = Synthetic.dump();
    return Stream.of(
        Arguments.of("is empty", ""),
        Arguments.of("not a text file", "ITEM\0\0\0"),
        Arguments.of("longer than the limit", "x".repeat(3_000_000)),
        Arguments.of(
            "header says 99999999999999", dump.replace("ATOMS\n72", "ATOMS\n99999999999999")),
        Arguments.of("the limit is 200,000", CHUNK + "100 2000000000\n"),
        Arguments.of("blown up", dump.replace("0.001 0\n", "-nan 0\n")),
        Arguments.of("line 3: \"1.2.3\" under \"y\"", "t,y,u\n0,1,1\n0,1.2.3,1\n0,2,1\n"),
        Arguments.of("thousands or decimals", "t\ty\tu\n1\t1,050\t1\n"),
        Arguments.of("no row with a time", "t,y,u\n0,1,\n"),
        Arguments.of("separate the values by semicolons", "t,y,u\n0,1,0,2,0,3\n"),
        Arguments.of("not a unit of length", "t,y (inch),u\n0,1,1\n"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("malformed")
  void aMalformedFileNamesItsFault(String cause, String text) {
    assertHas(
        assertThrows(BadInputException.class, () -> fit(text, FitOptions.NONE)).getMessage(),
        cause);
  }

  /** Other people's files, from the folder that VISCO_SAMPLES names. */
  @ParameterizedTest
  @CsvSource({
    "lj-wall.profile,",
    "lj-wall-2014.profile,",
    "shearing-water.dat,steady",
    "nacl.lammpstrj,nothing is sheared",
    "image_vf.lammpstrj,nothing is sheared",
    "albite_triclinic.dump,no velocities",
    "chain_dump_1.lammpstrj,no velocities"
  })
  void publicSamples(String name, String refusal) {
    assumeTrue(System.getenv("VISCO_SAMPLES") != null);
    Path file = Path.of(System.getenv("VISCO_SAMPLES"), name);
    if (refusal == null) {
      assertClose(
          1.58,
          visco(
                  "fit",
                  file,
                  "--dt",
                  0.005,
                  "--walls",
                  "0.098,0.8824",
                  "--d",
                  36.5148,
                  "--wall-speeds",
                  "0,2.7",
                  "--averaged-over",
                  10000,
                  "--out",
                  folder,
                  "--json")
              .number("nu"),
          0.15);
    } else {
      assertHas(
          assertThrows(NoAnswerException.class, () -> fit(Disk.read(file), FitOptions.NONE))
              .getMessage(),
          refusal);
    }
  }

  private static void assertExact(Fit fit) {
    assertClose(Synthetic.NU, fit.reading().nu(), 2e-4);
  }

  private static FitOptions options(double dt, double[] speeds, double window) {
    FitOptions options = dt > 0 ? FitOptions.NONE.withDt(dt) : FitOptions.NONE;
    options = speeds == null ? options : options.withWallSpeeds(speeds[0], speeds[1]);
    return window > 0 ? options.withAveragedOver(window) : options;
  }

  private Fit fit(String text, FitOptions options) {
    return fit(text.getBytes(StandardCharsets.UTF_8), options);
  }

  private Fit fit(byte[] bytes, FitOptions options) {
    Disk.write(folder.resolve("a run"), out -> out.write(bytes));
    return fitted(List.of(folder.resolve("a run")), options);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }
}
