package org.visco;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.visco.base.Disk;
import org.visco.base.Progress;
import org.visco.base.Text;
import org.visco.cli.Main;
import org.visco.estimate.Reading;
import org.visco.fit.Fit;
import org.visco.fit.FitOptions;
import org.visco.fit.run.Fitter;
import org.visco.fit.run.Recordings;
import org.visco.fluid.Card;
import org.visco.fluid.Target;
import org.visco.input.Settings;
import org.visco.measure.plates.CouetteCell;
import org.visco.numerics.formula.Backend;
import org.visco.physics.Fluid;
import org.visco.physics.solver.Execution;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;

/** What many tests and checks need. */
public final class Fixtures {
  /** For short runs, which end before the vector code would be compiled. */
  public static final Execution SCALAR = new Execution(1, Backend.SCALAR, Progress.NONE);

  public static final Execution FAST = Execution.standard().withThreads(1);

  /** What a command printed, and its exit status. */
  public record Output(int status, String out, String err) {
    public JsonObject json() {
      assertEquals(0, status, err);
      return JsonParser.parseString(out).getAsJsonObject();
    }

    public double number(String key) {
      return json().get(key).getAsDouble();
    }
  }

  private Fixtures() {}

  /** From words such as {@code q1=10 wall=frozen}. */
  public static Settings settings(String words) {
    Settings settings = Settings.reference();
    for (String word : words.isBlank() ? new String[0] : words.strip().split("\\s+")) {
      settings = settings.with(word.split("=")[0], word.split("=")[1]);
    }
    return settings;
  }

  /** Runs a command in this JVM. */
  public static Output visco(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            Stream.of(words).map(String::valueOf).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Output(status, out.toString(), err.toString());
  }

  /** A command in a JVM of its own, with a small heap. */
  public static ProcessBuilder process(Object... words) {
    Stream<String> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx256m",
            "-XX:+UseSerialGC",
            "--add-modules=jdk.incubator.vector",
            "-cp",
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator)),
            Main.class.getName());
    return new ProcessBuilder(
        new ArrayList<>(Stream.concat(java, Stream.of(words).map(String::valueOf)).toList()));
  }

  /** A card for a fluid as it is, without calibration. */
  public static Card card(Settings given, double dt) {
    Fluid fluid = Fluid.of(given);
    boolean thermal = !fluid.isInSi();
    Settings all =
        fluid
            .settings()
            .overriddenBy(thermal ? given : settings("U0=1e-3 d=1e-3").overriddenBy(given));
    double nu = thermal ? 0.3 : CouetteCell.of(given).predictedViscosity();
    Map<String, Double> derived =
        Map.of(
            "mass",
            Text.round(fluid.mass(), 12),
            "reach",
            Text.round(fluid.reach(), 12),
            "dt",
            dt,
            "contact_stiffness",
            1e9,
            "contact_dt",
            dt);
    return new Card(all, Target.of(nu, given), nu, Reading.EMPTY, derived, Optional.empty());
  }

  public static List<Map<String, String>> csv(String text) {
    Table table =
        Table.read()
            .csv(
                CsvReadOptions.builderFromString(text)
                    .columnTypes(name -> ColumnType.STRING)
                    .maxCharsPerColumn(-1));
    return IntStream.range(0, table.rowCount())
        .<Map<String, String>>mapToObj(
            row ->
                table.columnNames().stream()
                    .collect(
                        Collectors.toMap(
                            name -> name,
                            name -> table.stringColumn(name).get(row),
                            (a, b) -> a,
                            LinkedHashMap::new)))
        .toList();
  }

  public static List<Map<String, String>> reference(String name) {
    return csv(resource("reference/" + name + ".csv"));
  }

  /** The input columns of a reference table's row. */
  public static Settings inputs(Map<String, String> row) {
    return settings(
        row.entrySet().stream()
            .filter(
                cell -> !cell.getValue().isEmpty() && !cell.getKey().matches("nu|nu_.*|tolerance"))
            .map(cell -> cell.getKey() + "=" + cell.getValue())
            .collect(Collectors.joining(" ")));
  }

  public static String resource(String name) {
    try (InputStream in = Fixtures.class.getResourceAsStream("/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path write(Path folder, String name, String text) {
    Disk.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  /** Unpacks the output folders that a release left. */
  public static void unpackFolders(String release, Path into) throws IOException {
    try (ZipFile zip =
        new ZipFile("src/test/resources/formats/" + release + "-folders/folders.zip")) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()) {
          Disk.write(
              into.resolve(entry.getName()), out -> zip.getInputStream(entry).transferTo(out));
        }
      }
    }
  }

  public static String read(Path file) {
    return new String(Disk.read(file), StandardCharsets.UTF_8);
  }

  /** The content of each file in a folder and below, by name, but for Visco's own records. */
  public static Map<String, String> snapshot(Path folder) {
    Map<String, String> files = new TreeMap<>();
    for (Path entry : Disk.list(folder, "[^.].*")) {
      String name = entry.getFileName().toString();
      if (Files.isDirectory(entry)) {
        snapshot(entry).forEach((inner, text) -> files.put(name + "/" + inner, text));
      } else {
        files.put(name, new String(Disk.read(entry), StandardCharsets.ISO_8859_1));
      }
    }
    return files;
  }

  public static void assertClose(double expected, double actual, double relative) {
    assertEquals(expected, actual, Math.abs(expected) * relative);
  }

  public static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(
          text.contains(part),
          () -> "no \"" + part + "\" in: " + text.substring(0, Math.min(2000, text.length())));
    }
  }

  /** The settings with the options at the end of a piece of advice. */
  public static Settings followed(Settings settings, String advice) {
    assertHas(advice, "Try --");
    String options = advice.substring(advice.indexOf("Try --") + 4).replaceFirst("\\.$", "");
    return settings.overriddenBy(settings(options.replaceAll("--(\\S+) ", "$1=")));
  }

  /** Reads and fits the files of a run. */
  public static Fit fitted(List<Path> files, FitOptions options) {
    return Fitter.fit(Recordings.read(files, options, Progress.NONE), options);
  }
}
