package org.visco.fit.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.fitted;
import static org.visco.Fixtures.write;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.Visco;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fit.Fit;
import org.visco.fit.FitOptions;
import org.visco.fit.FlowKind;

/** Each kind of file gives the viscosity that is in it, or the true reason why it does not. */
class ReadersTest {
  /** A Taylor-Green vortex with ν = 2e-5 m²/s, as VTK 9.1 and PySPH wrote it. */
  private static final Path VORTEX = Path.of("src/test/resources/recordings/vortex");

  private static final FitOptions SPEEDS = FitOptions.NONE.withWallSpeeds(0, 1e-3);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text.vtk",
        "binary.vtk",
        "text.vtu",
        "inline-zlib.vtu",
        "raw-lz4.vtu",
        "base64.vtp",
        "grid.vti",
        "grid.vtr",
        "pysph.npz",
        "pysph.hdf5"
      })
  void filesOfTheRealPrograms(String name) {
    Fit fit = fitted(Disk.list(VORTEX, name.replace(".", "_\\d\\.")), FitOptions.NONE);
    assertEquals(FlowKind.TAYLOR_GREEN, fit.flow());
    assertClose(2e-5, fit.reading().nu(), 1e-5);
    assertClose(0.02, fit.reading().require(Key.MU), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text.vtk",
        "binary.vtk",
        "text.vtu",
        "inline-zlib.vtu",
        "raw-lz4.vtu",
        "base64.vtp",
        "grid.vtr",
        "pysph.npz",
        "pysph.hdf5"
      })
  void aDamagedBinaryFileIsRefusedInWords(String name) {
    byte[] whole = Disk.read(VORTEX.resolve(name.replace(".", "_0.")));
    for (int seed = 0; seed < Integer.getInteger("fuzz", 25); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      byte[] bytes =
          Arrays.copyOf(whole, seed % 3 == 0 ? random.nextInt(1, whole.length) : whole.length);
      random.ints(3, 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt(256));
      Disk.write(folder.resolve("frame"), out -> out.write(bytes));
      RuntimeException refusal =
          assertThrows(
              RuntimeException.class,
              () -> fitted(List.of(folder.resolve("frame")), FitOptions.NONE));
      if (!(refusal instanceof BadInputException || refusal instanceof NoAnswerException)) {
        throw new AssertionError("seed " + seed, refusal);
      }
    }
  }

  @Test
  void anIndexGivesTheTimesAndSurvivesAMissingFrame() {
    String sets =
        IntStream.range(0, 4)
            .mapToObj(
                k ->
                    "<DataSet timestep='"
                        + 4e-4 * k
                        + "' file='"
                        + VORTEX.toAbsolutePath().resolve("text_" + k + ".vtu")
                        + "'/>")
            .collect(Collectors.joining());
    Reading reading =
        Visco.fit(
            List.of(
                write(
                    folder,
                    "all.pvd",
                    "<VTKFile type='Collection'><Collection>" + sets + "</Collection></VTKFile>")),
            FitOptions.NONE);
    assertClose(1e-5, reading.nu(), 1e-5);
    assertHas(reading.warnings().toString(), "text_3.vtu");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'\"Time\",\"U:0\",\"U:1\",\"Points:0\",\"Points:1\"' | TIME,SPEED,0,X,Y | data.K.csv",
        "Velocity_0,Points_0,Points_1 | SPEED,X,Y | flow_tTIME.csv",
        "TimeStep [s];Np~TIME;72~~Pos.x [m];Pos.z [m];Idp;Vel.x [m/s];Type; | X;Y;1;SPEED;MARK; |"
            + " PartFluid_K.csv",
        "# time = TIME s~x y vx | X Y SPEED | run7_K.txt",
        "72~Lattice=\"3e-4 0 0 0 1 0 0 0 1\" pbc=\"T F F\""
            + " Properties=species:S:1:pos:R:3:masses:R:1:momenta:R:3 Time=TIME | Ar X Y 0 1 SPEED"
            + " 0 0 | K.xyz"
      })
  void aFileAFrame(String header, String row, String name) {
    assertClose(Synthetic.NU, Visco.fit(frames(header, row, name), FitOptions.NONE).nu(), 2e-4);
  }

  @Test
  void dualSphysicsFramesTakeTheirTimesFromItsListOrFromTheUser() {
    List<Path> files =
        frames(
            "Pos.x [m];Pos.z [m];Idp;Vel.x [m/s];Type;", "X;Y;1;SPEED;MARK;", "data/PartCsv_K.csv");
    assertHas(refusal(files, FitOptions.NONE), "--dt", "numbered by their files' names");
    assertClose(
        Synthetic.NU,
        Visco.fit(files, SPEEDS.withDt(Synthetic.INTERVAL).withSelection("fluid")).nu(),
        2e-4);
    write(
        folder,
        "RunPARTs.csv",
        "Part;TimeStep [s];Steps\n"
            + Synthetic.frames(k -> k + ";" + 2 * k * Synthetic.INTERVAL + ";7\n"));
    assertClose(Synthetic.NU / 2, Visco.fit(files, FitOptions.NONE).nu(), 2e-4);
    assertHas(refusal(files, FitOptions.NONE.withSelection("Type=7-9")), "picks no particle");
    assertHas(refusal(files, FitOptions.NONE.withSelection("Mk=1")), "no column \"Mk\"");
  }

  @Test
  void selectingLeavesOutWhatIsNotFluid() {
    String dump =
        Synthetic.frames(
            k ->
                Synthetic.dumpFrame(
                    k,
                    "pp ff pp\n0 1\n-2e-4 22e-4\n0 1",
                    "element y vx",
                    (column, y, u) ->
                        (column == 0 || y < 0 || y > 2e-3 ? "Si " + y + " 5" : "Ar " + y + " " + u),
                    0,
                    1e-3));
    assertClose(
        Synthetic.NU,
        Visco.fit(List.of(write(folder, "run", dump)), SPEEDS.withDt(2e-5).withSelection("ar"))
            .nu(),
        2e-4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | t=3,y=4,u=1",
        "a,b,c,d | t=c,y=4,u=A",
        "Run 3~speed [lu],u,when,where | t=when,y=where,u=speed"
      })
  void columnsSettleAnyTable(String header, String columns) {
    List<Path> file =
        List.of(
            write(
                folder,
                "run",
                header.replace('~', '\n')
                    + "\n"
                    + Synthetic.frames(
                        k ->
                            IntStream.range(0, Synthetic.ROWS)
                                .mapToObj(
                                    row ->
                                        Synthetic.velocity(row, k * Synthetic.INTERVAL, 0, 1e-3)
                                            + ",7,"
                                            + k * Synthetic.INTERVAL
                                            + ","
                                            + (row + 0.5) * Synthetic.H
                                            + "\n")
                                .collect(Collectors.joining()))));
    assertClose(Synthetic.NU, Visco.fit(file, SPEEDS.withColumns(columns)).nu(), 2e-4);
    assertHas(refusal(file, SPEEDS), "--columns");
    assertHas(
        refusal(file, SPEEDS.withColumns("t=3,y=9,u=1")),
        "--columns must name columns that it has");
  }

  @Test
  void commentsMayGiveTheTimesWithinOneFile() {
    String text =
        "y u\n"
            + Synthetic.frames(
                k ->
                    "# t = "
                        + 2 * k
                        + " ms\n"
                        + IntStream.range(0, Synthetic.ROWS)
                            .mapToObj(
                                row ->
                                    (row + 0.5) * Synthetic.H
                                        + " "
                                        + Synthetic.velocity(row, k * Synthetic.INTERVAL, 0, 1e-3)
                                        + "\n")
                            .collect(Collectors.joining()));
    assertClose(Synthetic.NU, Visco.fit(List.of(write(folder, "run", text)), SPEEDS).nu(), 2e-4);
  }

  @Test
  void aWorkbookIsReadAsItsTable() {
    assertClose(
        2.0016e-5,
        Visco.fit(List.of(VORTEX.resolveSibling("slash-units.xlsx")), SPEEDS).nu(),
        0.004);
  }

  @Test
  void whatExpandsWithoutEndIsRefused() {
    byte[] lines = "#\n".repeat(1 << 19).getBytes(StandardCharsets.US_ASCII);

    Path zip = folder.resolve("endless.xlsx");
    Disk.write(
        zip,
        out -> {
          ZipOutputStream packed = new ZipOutputStream(out);
          packed.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
          for (int k = 0; k < 40; k++) {
            packed.write(lines);
          }
          packed.finish();
        });
    Path gzip = folder.resolve("endless.gz");
    Disk.write(
        gzip,
        out -> {
          GZIPOutputStream packed = new GZIPOutputStream(out);
          packed.write(Synthetic.dump().getBytes(StandardCharsets.US_ASCII));
          for (int k = 0; k < 50; k++) {
            packed.write(
                (" ".repeat(1023) + "\n").repeat(1024).getBytes(StandardCharsets.US_ASCII));
          }
          packed.finish();
        });
    assertHas(refusal(List.of(zip), FitOptions.NONE), "expands more than");
    assertHas(refusal(List.of(gzip), FitOptions.NONE), "expands more than");
  }

  private static String refusal(List<Path> files, FitOptions options) {
    return assertThrows(BadInputException.class, () -> Visco.fit(files, options)).getMessage();
  }

  /** The Couette flow of {@link Synthetic}, walls included. A ~ is a line end. */
  private List<Path> frames(String header, String row, String name) {
    return IntStream.range(0, Synthetic.FRAMES)
        .mapToObj(
            k -> {
              String time = Text.exact(Text.round(k * Synthetic.INTERVAL, 9));
              StringBuilder text = new StringBuilder(header.replace('~', '\n')).append('\n');
              for (int i = 0; i < 3 * (Synthetic.ROWS + 4); i++) {
                int line = i / 3 - 2;
                text.append(
                        row.replace("X", "" + i % 3 * Synthetic.H)
                            .replace("Y", "" + (line + 0.5) * Synthetic.H)
                            .replace("MARK", line < 0 || line >= Synthetic.ROWS ? "0" : "3")
                            .replace(
                                "SPEED",
                                "" + Synthetic.velocity(line, k * Synthetic.INTERVAL, 0, 1e-3)))
                    .append('\n');
              }
              return write(
                  folder,
                  name.replace("TIME", time).replace("K", "" + k),
                  text.toString().replace("TIME", time));
            })
        .toList();
  }
}
