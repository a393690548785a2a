package org.visco.fit.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.Visco;
import org.visco.estimate.Reading;
import org.visco.fit.FitOptions;

/** What crashes and parallel jobs leave of a record. Each must still give the exact viscosity. */
class DamagedRecordsTest {
  private static final String CHUNK = "# Chunk Coord1 Ncount vx\n";
  private static final FitOptions BINS =
      FitOptions.NONE.withDt(2e-5).withWallSpeeds(0, 1e-3).withAveragedOver(100);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"3,true", "4,false", "8,true"})
  void theDumpsOfManyProcessorsAreJoined(int processors, boolean ids) {
    List<Path> files =
        IntStream.range(0, processors)
            .mapToObj(
                p -> write(folder, "dump." + p, Synthetic.frames(k -> slab(k, p, processors, ids))))
            .toList();
    assertClose(Synthetic.NU, Visco.fit(files, FitOptions.NONE).nu(), 2e-4);
  }

  @Test
  void aFrameThatOneProcessorLacksIsSkipped() {
    List<Path> files =
        IntStream.range(0, 4)
            .mapToObj(
                p ->
                    write(
                        folder,
                        "dump." + p,
                        Synthetic.frames(k -> p == 1 && k == 6 ? "" : slab(k, p, 4, true))))
            .toList();
    assertMended(Visco.fit(files, FitOptions.NONE), "lack the part of some processor");
  }

  @ParameterizedTest
  @CsvSource({"0.4,1", "0.4,4096", "0.55,300"})
  void aHoleOfZeroBytesCostsOnlyItsFrames(double place, int length) {
    assertMended(fit(holed(Synthetic.dump(), place, length), FitOptions.NONE), "damaged frame");
    assertMended(
        fit(holed(Synthetic.bins(CHUNK), place, Math.min(length, 900)), BINS), "damaged frame");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "  9 0.00075 3 nan\n", "  9 0.00075\n", "  9 0.0007700 22\n"})
  void aDamagedProfileFrameIsSkipped(String row) {
    String bins = Synthetic.bins(CHUNK);
    int from = bins.indexOf("  9 ", bins.indexOf("\n600 22"));
    assertMended(
        fit(bins.substring(0, from) + row + bins.substring(bins.indexOf('\n', from) + 1), BINS),
        "damaged frame");
  }

  @Test
  void aStrayFrameIsSkipped() {
    String dump =
        Synthetic.frames(
            k ->
                k == 7
                    ? Synthetic.timedFrame(0)
                        .replace("TIME\n0.0", "TIME\n" + 7 * Synthetic.INTERVAL)
                    : Synthetic.timedFrame(k));
    assertMended(fit(dump, FitOptions.NONE), "jump away");
  }

  /** Bins of 2.7 spacings hold two or three rows, of a spacing that is no round number. */
  @Test
  void givingTheWallsEndsTheComplaintOfUnequalBins() {
    double h = 1.37 * Synthetic.H;
    Map<Integer, List<Integer>> bins =
        IntStream.range(0, Synthetic.ROWS)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> (int) ((row + 0.5) / 2.7), TreeMap::new, Collectors.toList()));
    String text =
        CHUNK
            + Synthetic.frames(
                k ->
                    100 * k
                        + " "
                        + bins.size()
                        + "\n"
                        + bins.entrySet().stream()
                            .map(
                                bin ->
                                    "  "
                                        + (bin.getKey() + 1)
                                        + " "
                                        + (bin.getKey() + 0.5) * 2.7 * h
                                        + " "
                                        + bin.getValue().size()
                                        + " "
                                        + bin.getValue().stream()
                                            .mapToDouble(
                                                row ->
                                                    Synthetic.velocity(
                                                        row, k * Synthetic.INTERVAL, 0, 1e-3))
                                            .average()
                                            .orElseThrow()
                                        + "\n")
                            .collect(Collectors.joining()));
    FitOptions options = BINS.withAveragedOver(0);
    assertHas(fit(text, options).warnings().toString(), "Give --walls");
    Reading walled = fit(text, options.withWalls(0, Synthetic.ROWS * h));
    assertEquals(List.of(), walled.warnings());
    assertClose(1.37 * 1.37 * Synthetic.NU, walled.nu(), 0.005);
  }

  private static void assertMended(Reading reading, String warning) {
    assertClose(Synthetic.NU, reading.nu(), 5e-4);
    assertHas(reading.warnings().toString(), warning);
  }

  private Reading fit(String text, FitOptions options) {
    return Visco.fit(List.of(write(folder, "run", text)), options);
  }

  private static String holed(String text, double place, int length) {
    int from = (int) (place * text.length());
    return text.substring(0, from) + "\0".repeat(length) + text.substring(from + length);
  }

  /** One processor's rows of a frame. */
  private static String slab(int frame, int processor, int processors, boolean ids) {
    int rows = (Synthetic.ROWS + 4) / processors;
    return "ITEM: TIME\n"
        + frame * Synthetic.INTERVAL
        + "\nITEM: NUMBER OF ATOMS\n"
        + rows
        + "\nITEM: BOX BOUNDS pp ff pp\n0 1e-4\n-2e-4 22e-4\n-1 1\nITEM: ATOMS "
        + (ids ? "id" : "type")
        + " y vx\n"
        + IntStream.range(processor * rows - 2, (processor + 1) * rows - 2)
            .mapToObj(
                row ->
                    (ids ? row + 3 : 1)
                        + " "
                        + (row + 0.5) * Synthetic.H
                        + " "
                        + Synthetic.velocity(row, frame * Synthetic.INTERVAL, 0, 1e-3)
                        + "\n")
            .collect(Collectors.joining());
  }
}
