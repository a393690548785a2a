package org.visco.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Fixtures;
import org.visco.base.BadInputException;
import org.visco.base.units.UnitStyle;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.plot.Choice;

/** Options of every kind, from a file or as they are typed. */
class GivenTest {
  private static final Toml FILE =
      Toml.parse(
          new SourceText(
              "a.toml",
              "h = [1, 2]\n"
                  + "xlim = [0, 2.5]\n"
                  + "label = [\"a, b\", \"c\"]\n"
                  + "[units]\n"
                  + "nu = \"cSt\"\n"
                  + "h = \"um\"\n"));

  @Test
  void aListIsJoinedUnlessEachItemIsATextOfItsOwn() {
    assertEquals(
        List.of(new Given<>(Choice.XLIM, "0,2.5", "a.toml line 2")),
        Given.in(FILE, "xlim", Choice.XLIM));
    assertEquals(
        List.of("a, b", "c"),
        Given.in(FILE, "label", Choice.LABEL).stream().map(Given::text).toList());
    assertEquals(
        List.of(
            new Given<>(Choice.UNIT, "nu=cSt", "a.toml line 5"),
            new Given<>(Choice.UNIT, "h=um", "a.toml line 6")),
        Given.in(FILE, "units", Choice.UNIT));
  }

  /** Joined, it would read as 1.2. */
  @Test
  void aListIsNoValueOfAParameter() {
    Fixtures.assertHas(
        assertThrows(BadInputException.class, () -> Given.in(FILE, "h", Parameter.H)).getMessage(),
        "line 1",
        "needs a single value");
  }

  @Test
  void aTypedUnitIsConvertedToTheFilesAndAPlainNumberIsNot() {
    FitOptions real =
        FitOptions.NONE
            .withTyped(FitOption.WALLS, "1 nm,3 nm")
            .withTyped(FitOption.DT, "2")
            .withTyped(FitOption.AVERAGED_OVER, "1000,window:12")
            .in(UnitStyle.REAL);
    assertArrayEquals(new double[] {10, 30}, real.walls().orElseThrow(), 1e-12);
    assertEquals(2, real.dt().orElseThrow());
    assertEquals(1000, real.averagedOver().orElseThrow());
    assertEquals(12, real.runningFrames().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DT|0|must be above 0",
        "WALLS|2,1|the lower wall comes first",
        "WALL_SPEEDS|1|needs two values",
        "AVERAGED_OVER|-5,running|0 or more",
        "AVERAGED_OVER|often|Give a number of steps"
      })
  void aBadValueIsRefusedWithItsOption(FitOption option, String text, String cause) {
    Fixtures.assertHas(
        assertThrows(BadInputException.class, () -> FitOptions.NONE.withTyped(option, text))
            .getMessage(),
        option.flag(),
        cause);
  }
}
