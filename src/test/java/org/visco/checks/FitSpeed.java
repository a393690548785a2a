package org.visco.checks;

import static org.visco.Fixtures.process;
import static org.visco.Fixtures.write;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.visco.base.Disk;
import org.visco.base.Progress;
import org.visco.base.Text;
import org.visco.fit.FitOptions;
import org.visco.fit.run.Recordings;
import org.visco.numerics.exact.CouetteSeries;

/** Times {@code visco fit} on large dumps in a 256 MB heap, process start and plots included. */
final class FitSpeed {
  private static final int ROWS = 100;
  private static final int COLUMNS = 1000;
  private static final double NU = 2e-5;

  private static final int HEADER_LINES = 11;
  private static final int FILES = 60;

  private FitSpeed() {}

  public static void main(String[] args) throws Exception {
    Scorecard card = new Scorecard();
    card.table("dump, MB", "seconds", "MB/s", "error of nu");
    Path folder = Engines.folder("fit");
    for (int frames : List.of(args).contains("readers") ? new int[0] : new int[] {15, 75, 150}) {
      Path dump = folder.resolve("large.dump");
      Disk.write(
          dump,
          out -> {
            for (int frame = 0; frame < frames; frame++) {
              out.write(frame(0.01 * frame / frames).getBytes(StandardCharsets.US_ASCII));
            }
          });
      long started = System.nanoTime();
      String printed =
          Engines.run(
              folder,
              process("fit", dump, "--json").command().stream().map(FitSpeed::absolute).toList());
      double seconds = (System.nanoTime() - started) * 1e-9;
      double size = Files.size(dump) / 1e6;
      String speed = Text.number(size / seconds, 3);
      card.row(
          Text.count(size),
          Text.number(seconds, 3),
          frames < 150 ? speed : card.judge(size / seconds >= 100, speed),
          card.versus(Engines.find(printed, "\"nu\": ([^,]+)"), NU, 0.001));
      Files.delete(dump);
    }
    otherKinds(card, folder);
    card.exit();
  }

  /** The readers alone, in CPU time, which a busy machine does not inflate. */
  private static void otherKinds(Scorecard card, Path folder) throws IOException {
    card.table("kind", "MB", "MB/s of CPU time");
    String[] rows = frame(0.005).lines().skip(HEADER_LINES).toArray(String[]::new);
    Function<IntFunction<String>, String> each =
        row ->
            IntStream.range(0, rows.length)
                .mapToObj(row)
                .collect(Collectors.joining("\n", "", "\n"));
    Function<String, String> columns =
        kept -> each.apply(i -> rows[i].replaceFirst("\\S+ \\S+ (\\S+ \\S+ \\S+) (.*)", kept));
    String points = columns.apply("$1");
    String speeds = columns.apply("$2");
    String body = String.join("\n", rows) + "\n";
    String commas = body.replace(' ', ',');
    Map<String, IntFunction<String>> kinds = new LinkedHashMap<>();
    String header =
        frame(0).lines().limit(HEADER_LINES).collect(Collectors.joining("\n", "", "\n"));
    kinds.put("dump", k -> header.replace("TIME\n0.0", "TIME\n" + k) + body);
    kinds.put("CSV", k -> "id,type,Points:0,Points:1,Points:2,U:0,U:1,U:2\n" + commas);
    kinds.put("XYZ", k -> rows.length + "\nProperties=id:I:1:type:I:1:pos:R:3:vel:R:3\n" + body);
    kinds.put(
        "legacy VTK",
        k ->
            "# vtk DataFile Version 3.0\n\nASCII\nDATASET POLYDATA\nPOINTS "
                + rows.length
                + " float\n"
                + points
                + "POINT_DATA "
                + rows.length
                + "\nVECTORS U float\n"
                + speeds);
    String array = "<DataArray type='Float32' Name='U' NumberOfComponents='3' format='ascii'>";
    kinds.put(
        "XML VTK",
        k ->
            "<VTKFile type='PolyData'><PolyData><Piece NumberOfPoints='"
                + rows.length
                + "'><Points>"
                + array
                + points
                + "</DataArray></Points><PointData>"
                + array
                + speeds
                + "</DataArray></PointData></Piece></PolyData></VTKFile>");
    kinds.put("fix ave/time", k -> "# TimeStep v_n v_pxx v_pyy v_pzz v_pxy v_pxz v_pyz\n" + body);
    kinds.put(
        "log", k -> "Per MPI rank memory\nStep N Pxx Pyy Pzz Pxy Pxz Pyz\n" + body + "Loop time\n");
    for (Map.Entry<String, IntFunction<String>> kind : kinds.entrySet()) {
      List<Path> files =
          IntStream.range(0, FILES)
              .mapToObj(k -> write(folder, "frame_" + k, kind.getValue().apply(k)))
              .toList();
      long started = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Recordings.read(files, FitOptions.NONE, Progress.NONE);
      double seconds =
          (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - started) * 1e-9;
      double size = FILES * Files.size(files.get(0)) / 1e6;
      card.row(
          kind.getKey(),
          Text.count(size),
          card.judge(size / seconds >= 100, Text.number(size / seconds, 3)));
      for (Path file : files) {
        Files.delete(file);
      }
    }
  }

  private static String absolute(String word) {
    return word.replaceAll("(^|:)target/", "$1" + Path.of("target").toAbsolutePath() + "/");
  }

  private static String frame(double time) {
    StringBuilder text =
        new StringBuilder(
            "ITEM: TIME\n"
                + time
                + "\nITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n"
                + (ROWS + 6) * COLUMNS
                + "\n"
                + "ITEM: BOX BOUNDS pp ff pp\n"
                + "0 0.01\n"
                + "-3e-5 103e-5\n"
                + "-1 1\n"
                + "ITEM: ATOMS id type x y z vx vy vz\n");
    String[] xs =
        IntStream.range(0, COLUMNS)
            .mapToObj(k -> String.format(Locale.ROOT, " 1 %.6e", (k + 0.5) * 1e-5))
            .toArray(String[]::new);
    for (int row = -3; row < ROWS + 3; row++) {
      double u =
          row < 0
              ? 0
              : row >= ROWS ? 1 : CouetteSeries.velocity(1 - (row + 0.5) / ROWS, NU * time / 1e-6);
      String rest =
          String.format(Locale.ROOT, " %.6e 0 %.8e %.6e 0%n", (row + 0.5) * 1e-5, 1e-3 * u, 1e-12);
      for (int column = 0; column < COLUMNS; column++) {
        text.append((row + 3) * COLUMNS + column + 1).append(xs[column]).append(rest);
      }
    }
    return text.toString();
  }
}
