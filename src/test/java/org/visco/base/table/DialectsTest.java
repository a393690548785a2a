package org.visco.base.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.csv;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visco.Fixtures;
import org.visco.base.BadInputException;
import org.visco.base.Progress;
import org.visco.base.Text;
import org.visco.fit.FitOptions;
import org.visco.fit.recording.ProfileAxes;
import org.visco.fit.recording.WeightedProfile;
import org.visco.fit.run.Recordings;
import org.visco.fluid.rheology.CurveColumns;
import org.visco.fluid.rheometer.RheometerFile;
import org.visco.plot.data.Sources;

/** One table, saved in many ways, has the same numbers in every command, or is refused by all. */
class DialectsTest {
  private static final List<String> NAMES = List.of("name", "t", "y", "u", "rate", "stress");
  private static final List<String> UNITS = List.of("", "ms", "µm", "mm/s", "1/s", "mPa");
  private static final double[] SIZES = {0, 1e-3, 1e-6, 1e-3, 1, 1e-3};
  private static final List<String> LABELS =
      List.of("007", "NA", "12E3", "#1", "oil, cold", "2\" cone", "a;b");
  private static final int TIMES = 3;
  private static final int PLACES = 5;

  @TempDir Path folder;

  /** The numbers of a kind of table, and whether they show what a comma in them marks. */
  private enum Kind {
    FRACTIONS,
    THOUSANDS,
    THREE_DECIMALS
  }

  private record Dialect(String delimiter, boolean commas, String group, boolean quoted) {
    String number(double value, Kind kind) {
      String text =
          String.format(
              Locale.ROOT,
              kind == Kind.FRACTIONS ? "%,.2f" : kind == Kind.THOUSANDS ? "%,.0f" : "%,.3f",
              value);
      return text.replace(',', '_').replace('.', commas ? ',' : '.').replace("_", group);
    }

    String line(List<String> cells) {
      return cells.stream()
          .map(
              cell ->
                  quoted || cell.contains(delimiter) || (delimiter.equals(" ") && cell.isEmpty())
                      ? '"' + cell.replace("\"", "\"\"") + '"'
                      : cell)
          .collect(Collectors.joining(delimiter));
    }
  }

  @Test
  void everyCommandReadsTheSame() throws IOException {
    int read = 0;
    int refused = 0;
    for (int seed = 0; seed < Integer.getInteger("fuzz", 80); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Kind kind = Kind.values()[Math.max(0, random.nextInt(-1, 3))];
      boolean commas = random.nextBoolean();
      Dialect dialect =
          new Dialect(
              any(random, ",", ";", "\t", "|", " "),
              commas,
              any(random, "", commas ? "." : ",", "'", "\u00a0"),
              random.nextInt(4) == 0);
      double[][] values = values(random, kind);
      List<String> labels =
          IntStream.range(0, values.length)
              .mapToObj(k -> LABELS.get((k + values.length) % LABELS.size()))
              .toList();
      boolean sheet = random.nextInt(8) == 0;
      Path file =
          save(
              random,
              dialect,
              sheet,
              IntStream.range(0, values.length)
                  .mapToObj(
                      k ->
                          IntStream.range(0, NAMES.size())
                              .mapToObj(
                                  c ->
                                      c == 0
                                          ? labels.get(k)
                                          : sheet
                                              ? Text.exact(values[k][c])
                                              : dialect.number(values[k][c], kind))
                              .toList())
                  .toList());
      // Where every number is like 1,250 or 1.250, the file cannot show what was meant.
      boolean unsure =
          !sheet
              && (kind == Kind.THOUSANDS
                  ? dialect.group.matches("[.,]")
                  : kind == Kind.THREE_DECIMALS && commas);
      try {
        Optional<double[][]> table = attempt(() -> inTable(file, labels));
        assertTrue(unsure || table.isPresent(), "refused");
        assertAlike(table, attempt(() -> inPlot(file)), 4, 5);
        assertAlike(table, attempt(() -> inRheology(file)), 4, 5);
        assertAlike(table, attempt(() -> inFit(file)), 1, 3);
        if (!unsure) {
          assertAlike(
              table,
              Optional.of(
                  Stream.of(values)
                      .map(
                          row ->
                              IntStream.range(1, row.length)
                                  .mapToDouble(c -> row[c] * SIZES[c])
                                  .toArray())
                      .toArray(double[][]::new)),
              1,
              5);
        }
        read += table.isPresent() ? 1 : 0;
        refused += table.isPresent() ? 0 : 1;
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ", " + kind + ", " + dialect + ": " + e, e);
      }
    }
    assertTrue(refused > 0 && read > 4 * refused, read + " read, " + refused + " refused");
  }

  /** Only the start of a streamed table is seen before its first row is read. */
  @Test
  void aLongTableIsRefusedIfItsEndChangesWhatItsStartMeant() {
    Path file =
        write(
            folder,
            "a.txt",
            "step;pxy\n"
                + IntStream.range(0, 12_000)
                    .mapToObj(k -> k + ";1.250" + " ".repeat(90) + "\n")
                    .collect(Collectors.joining())
                + "12000;0,5\n");
    assertHas(
        assertThrows(BadInputException.class, () -> inFit(file)).getMessage(),
        "line 2",
        "another decimal mark");
  }

  /** Each column rises, but for y, which does so at each time. */
  private static double[][] values(SplittableRandom random, Kind kind) {
    double over = kind == Kind.FRACTIONS ? 4 : kind == Kind.THOUSANDS ? 1 : 1000;
    int[] steps = random.ints(NAMES.size(), 1001, 9000).toArray();
    return IntStream.range(0, TIMES * PLACES)
        .mapToObj(
            k ->
                IntStream.range(0, NAMES.size())
                    .mapToDouble(
                        c ->
                            steps[c] * (1 + (c == 1 ? k / PLACES : c == 2 ? k % PLACES : k)) / over)
                    .toArray())
        .toArray(double[][]::new);
  }

  private Path save(
      SplittableRandom random, Dialect dialect, boolean sheet, List<List<String>> data)
      throws IOException {
    List<List<String>> rows = new ArrayList<>();
    String form =
        any(random, "%s (%s)", "%s [%s]", "%s / %s", "%s in %s", "%s_%s", "%2$s", "[%2$s]");
    List<String> written =
        IntStream.range(0, NAMES.size())
            .mapToObj(
                c ->
                    c == 0
                        ? form.contains("$") ? "-" : NAMES.get(0)
                        : form.formatted(NAMES.get(c), UNITS.get(c)))
            .toList();
    if (form.contains("$")) {
      rows.add(NAMES);
    }
    rows.add(written);
    rows.addAll(data);
    if (sheet) {
      return Workbooks.write(folder.resolve("a.xlsx"), rows);
    }
    List<String> lines = new ArrayList<>(rows.stream().map(dialect::line).toList());
    lines.add(
        random.nextInt(2, lines.size()),
        any(random, "", "# checked by hand, twice; fine", dialect.delimiter.repeat(3)));
    lines.add(
        0,
        any(random, "", "Sauce, as measured", "# run 3 of 5", "date" + dialect.delimiter + "2024"));
    String end = any(random, "\n", "\r\n", "\r");
    String charset = any(random, "UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1");
    String text =
        (charset.equals("UTF-8") ? any(random, "", "\ufeff") : "") + String.join(end, lines) + end;
    Path file = folder.resolve("a.txt");
    try (OutputStream out =
        random.nextInt(4) == 0
            ? new GZIPOutputStream(Files.newOutputStream(file))
            : Files.newOutputStream(file)) {
      out.write(text.getBytes(Charset.forName(charset)));
    }
    return file;
  }

  private double[][] inTable(Path file, List<String> labels) {
    Fixtures.Output output =
        visco(
            "table",
            file,
            "--unit",
            "t=s,y=m,u=m/s,stress=Pa",
            "--format",
            "csv",
            "--out",
            folder.resolve("out"));
    if (output.status() == 2) {
      throw new BadInputException(output.err());
    }
    List<Map<String, String>> rows =
        csv(output.out().replace("\nNA,", "\nNA.,").replace("\n#", "\n.#"));
    assertEquals(labels, rows.stream().map(row -> row.get("name").replace(".", "")).toList());
    return rows.stream()
        .map(row -> row.values().stream().skip(1).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  private static double[][] inPlot(Path file) {
    return Sources.read(List.of(file), List.of(), List.of(), warning -> {})
        .get(0)
        .main()
        .rows()
        .stream()
        .map(row -> new double[] {row.number("rate"), row.number("stress")})
        .toArray(double[][]::new);
  }

  private static double[][] inRheology(Path file) {
    return RheometerFile.read(file, "a", CurveColumns.NONE, warning -> {}).get(0).points().stream()
        .map(point -> new double[] {point.rate(), point.stress()})
        .toArray(double[][]::new);
  }

  private static double[][] inFit(Path file) {
    return Recordings.read(List.of(file), FitOptions.NONE, Progress.NONE)
        .recording()
        .orElseThrow()
        .weighted(new ProfileAxes("y", "u"))
        .stream()
        .map(WeightedProfile::profile)
        .flatMap(
            profile ->
                IntStream.range(0, profile.y().length)
                    .mapToObj(k -> new double[] {profile.time(), profile.y()[k], profile.u()[k]}))
        .toArray(double[][]::new);
  }

  /** Empty for a refusal, which must name the comma and its line. */
  private static Optional<double[][]> attempt(Supplier<double[][]> reading) {
    try {
      return Optional.of(reading.get());
    } catch (BadInputException refusal) {
      assertHas(refusal.getMessage(), " line ", "could mark thousands or decimals");
      return Optional.empty();
    }
  }

  private static void assertAlike(
      Optional<double[][]> all, Optional<double[][]> part, int first, int last) {
    assertEquals(all.map(rows -> rows.length), part.map(rows -> rows.length));
    all.ifPresent(
        rows ->
            IntStream.range(0, rows.length)
                .forEach(
                    k ->
                        IntStream.rangeClosed(first, last)
                            .forEach(
                                c ->
                                    assertClose(
                                        rows[k][c - 1], part.orElseThrow()[k][c - first], 1e-12))));
  }

  private static String any(SplittableRandom random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
