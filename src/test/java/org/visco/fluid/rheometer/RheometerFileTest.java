package org.visco.fluid.rheometer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.table.Workbooks;
import org.visco.fluid.rheology.CurveColumns;
import org.visco.fluid.rheology.FlowCurve;
import org.visco.fluid.rheology.FlowCurve.Direction;

/** Every file here holds τ = 2 √γ̇ on its way up, in the layout of some instrument. */
class RheometerFileTest {
  private static final double[] UP = {0.25, 1, 4, 16, 64, 256};
  private static final double[] DOWN = {256, 64, 16, 4, 1, 0.25};

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          shear rate (1/s),shear stress (Pa)                       @ R,S
          Viscosity [mPa·s];Shear Rate [s⁻¹]                       @ M;R
          τ in Pa\tη in mPas                                       @ S\tM
          shear_rate_1/s,viscosity_cP,normal stress (Pa)           @ R,M,7
          Scherrate;Schubspannung;Viskosität~[1/s];[Pa];[mPa·s]    @ R;S;M
          №;Что-то;Ещё~;[1/s];[Pa]                                 @ 1;R;S
          Shear rate (1/s)  Shear stress (Pa)                      @ R   S
          せん断速度（1/s）,粘度（mPa·s） @ R,M
          Shear Rate;;;log ramp~~Pts.;Shear Rate;Shear Stress;Viscosity~;[1/s];[Pa];[cP] @ 1;R;S;M
          ;"Á in 1/s";"‚ in Pa";"ƒ in mPas" @ 1;R;S;M
          "rate, 1/s","stress, Pa"                                 @ "R","S"
          Time(s);Shear stress(Pa);Shear rate(s-¹);Frequency(Hz)   @ 1;S;R;
          Stress (step),Stress,Shear rate~Pa,Pa,1/s                @ 9,S,R
          """)
  void plainTablesGiveTheSameCurve(String header, String row) throws IOException {
    assertSquareRoot(
        only(read(header.replace('~', '\n') + "\n" + rows(row, UP, row.contains(";")))));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "Test,Interval and data points,Shear Rate,Shear Stress",
    "Essai,Intervalle et points de données,Gradient de Cisaillement,Contrainte de Cisaillement",
    "テスト,インターバル,せん断速度,せん断応力"
  })
  void antonPaarsIntervalsAreKeptApart(String test, String interval, String rate, String stress)
      throws IOException {
    String head =
        ":\t%d\t6\r\nData:\tNo.\t" + rate + "\t" + stress + "\r\n\t\t\t\r\n\t\t[1/s]\t[Pa]\r\n";
    String text =
        test
            + ":\tsauce\r\n\r\n"
            + interval
            + head.formatted(1)
            + rows("\t1\tR\tS", new double[] {50, 50, 50, 50, 50, 50}, true)
            + interval
            + head.formatted(2)
            + rows("\t1\tR\tS", UP, true)
            + interval
            + head.formatted(3)
            + rows("\t1\tR\tS", DOWN, true);
    List<FlowCurve> curves = read(text, StandardCharsets.UTF_16);
    assertEquals(
        List.of("interval 2, up", "interval 3, down"),
        curves.stream().map(FlowCurve::part).toList());
    curves.forEach(RheometerFileTest::assertSquareRoot);
  }

  @Test
  void triosStepsThatOscillateOrHoldAreLeftOut() throws IOException {
    String steady = "Stress\tShear rate\nMPa\t1/s\n";
    String sweep =
        "[step]\nFrequency sweep - 2\nStorage modulus\tStress\tShear rate\nPa\tPa\t1/s\n"
            + rows("9\tS\tR", UP, false);
    String text =
        "Filename\tgel\n[step]\nPeak hold - 1\n"
            + steady
            + rows("S\tR", UP, false)
            + sweep
            + "[step]\nFlow sweep - 3\n"
            + steady
            + rows("Se-6\tR", DOWN, false);
    FlowCurve curve = only(read(text));
    assertEquals("Flow sweep - 3, down", curve.part());
    assertSquareRoot(curve);
    String message = assertThrows(BadInputException.class, () -> read(sweep)).getMessage();
    assertTrue(message.contains("oscillatory test (\"Frequency sweep - 2\""), message);
  }

  @Test
  void aHaakeWorkbookIsCutAtItsSegments() {
    String text =
        "SegIndex;G' in Pa;τ in Pa;ɣ̇ in 1/s\n"
            + rows("1|1;5;3;R", UP, false)
            + rows("2|1;;S;R", DOWN, false);
    Path file =
        Workbooks.write(
            folder.resolve("a.xlsx"), text.lines().map(line -> List.of(line.split(";"))).toList());
    assertSquareRoot(
        only(
            RheometerFile.read(
                file, "a", CurveColumns.NONE, doubt -> warnings.add(doubt.message()))));
  }

  @Test
  void aLoopInOneTableIsTwoRampsAndShuffledRowsAreOneCurve() throws IOException {
    String head = "rate (1/s),stress (Pa)\n";
    assertEquals(
        List.of(Direction.UP, Direction.DOWN, Direction.DOWN),
        read(head + rows("R,S", UP, false) + rows("R,S", DOWN, false).repeat(2)).stream()
            .map(FlowCurve::direction)
            .toList());
    FlowCurve shuffled =
        only(read(head + rows("R,S", new double[] {4, 64, 0.25, 256, 1, 16}, false)));
    assertEquals(Direction.UNORDERED, shuffled.direction());
    assertSquareRoot(shuffled);
  }

  @Test
  void whatIsLeftOutIsSaid() throws IOException {
    assertSquareRoot(only(read("rate,stress\n0,0\n0.1,-2\n0.2,oops\n" + rows("R,S", UP, false))));
    String said = String.join("\n", warnings);
    assertTrue(
        said.contains("2 of 8 points") && said.contains("line 4") && said.contains("SI is assumed"),
        said);
  }

  @Test
  void aCommaThatCouldMeanEitherIsRefusedUnlessTheFileShowsWhich() throws IOException {
    String table = "rate (1/s);stress (Pa)\n10;1\n100;3\n1,000;";
    assertTrue(
        assertThrows(BadInputException.class, () -> read(table + "9"))
            .getMessage()
            .contains("line 4"));
    assertEquals(1000, only(read(table + "9.5")).rates().high());
    assertEquals(1, only(read(table + "9,5")).rates().low());
  }

  @Test
  void aSweepsTableGivesACurveAFluid() throws IOException {
    StringBuilder table = new StringBuilder("U0,d,q1,nu,nu_apparent,mu\n");
    for (int q1 = 1; q1 <= 2; q1++) {
      for (double rate : UP) {
        table.append(rate / 10 + ",0.1," + q1 + ",3," + 2 / Math.sqrt(rate) / 800 + ",2400\n");
      }
    }
    List<FlowCurve> curves = read(table.toString());
    assertEquals(
        List.of("a, q1 = 1", "a, q1 = 2"), curves.stream().map(FlowCurve::sample).toList());
    curves.forEach(RheometerFileTest::assertSquareRoot);
  }

  /** R, S and M stand for the rate, the stress, and the viscosity in mPa·s. */
  private static String rows(String form, double[] rates, boolean comma) {
    Function<Double, String> text = value -> Text.exact(value).replace('.', comma ? ',' : '.');
    return Arrays.stream(rates)
        .mapToObj(
            rate ->
                form.replace("R", text.apply(rate))
                        .replace("S", text.apply(2 * Math.sqrt(rate)))
                        .replace("M", text.apply(2000 / Math.sqrt(rate)))
                    + "\n")
        .collect(Collectors.joining());
  }

  private List<FlowCurve> read(String text) throws IOException {
    return read(text, StandardCharsets.UTF_8);
  }

  private List<FlowCurve> read(String text, Charset charset) throws IOException {
    return RheometerFile.read(
        Files.writeString(folder.resolve("a"), text, charset),
        "a",
        CurveColumns.NONE,
        doubt -> warnings.add(doubt.message()));
  }

  private static FlowCurve only(List<FlowCurve> curves) {
    assertEquals(1, curves.size());
    return curves.get(0);
  }

  private static void assertSquareRoot(FlowCurve curve) {
    assertEquals(UP.length, curve.points().size());
    assertEquals(256, curve.rates().high(), 1e-9);
    curve.points().forEach(each -> assertEquals(2 * Math.sqrt(each.rate()), each.stress(), 1e-9));
  }
}
