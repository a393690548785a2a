package org.visco.base.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Fixtures;

/** What {@code visco table} makes of awkward files. A slash with blanks stands for a line end. */
class TablesTest {
  private static final Path SAMPLES = Path.of("src/test/resources/tables");
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          millipascal.csv --unit stress=Pa @ rate (1/s),stress (Pa) / 1,0.2 / 2,0.39 / 5,1.02 / 10,1.98
          sigma.csv      @ rate,sigma / 1,2.1 / 2,3.9 / 5,10.2 / 10,19.8 / 20,40.5 / 50,99
          extremes.csv   @ t,u_min,u_max / 1,0.21,0.5 / 2,0.39,0.8 / 5,1.02,2
          semi-mixed.csv @ name,q1,nu (cSt) / oil, cold,10,4.625 / water,50,1.002
          hash.csv       @ sample,q1,nu (cSt) / #1,10,4.6 / #2,50,21.9 / water,5,1 / #3,100,44.2
          names.csv      @ name,q1,nu (cSt) / 1½ cups,1,2 / 007,2,3 / NA,3,4 / 1E5,4,5
          lots.csv       @ lot,q1,nu (cSt) / 20240517,10,4.6 / 20240518,50,21.9 / 0071,100,44.2
          """)
  void samplesAreShownAsTheyAre(String words, String shown) {
    assertEquals(shown, shown(table((SAMPLES + "/" + words).split(" "))));
  }

  @ParameterizedTest
  @CsvSource({"commas.tsv,line 2: the comma in", "inch.csv,line 5: a quote is opened"})
  void samplesThatNothingDecidesAreRefusedByEveryCommand(String name, String cause) {
    for (String command : List.of("table", "plot", "rheology", "fit")) {
      Fixtures.Output output = visco(command, SAMPLES.resolve(name), "--out", folder);
      assertEquals(2, output.status());
      assertHas(output.err(), name, cause);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          a;b / 1,250;0,5               @ a,b / 1.25,0.5
          a;b / 1,250;0.5               @ a,b / 1250,0.5
          a;b / 1.250;0,5               @ a,b / 1250,0.5
          a;b / 1,250;1,250 / 0,5;0.5   @ a,b / 1.25,1250 / 0.5,0.5
          a b / 1,5 200 / 2,5 300       @ a,b / 1.5,200 / 2.5,300
          sample name,b / run 10,5      @ sample name,b / run 10,5
          nu / 1,5 / 2,5                @ nu / 1.5 / 2.5
          T_min,T_max / 1,2             @ T_min,T_max / 1,2
          t_min,u_bar,p_bar / 1,2,3     @ t (min),u_bar,p (bar) / 1,2,3
          c (mM),M (Nm) / 1,2           @ c (mM),M (Nm) / 1,2
          t,x,msd / 1,2,3               @ t,x,msd / 1,2,3
          h,error / 1,0.5               @ h,error / 1,0.5
          a,b,sigma / 10,2,20           @ a,b,sigma / 10,2,20
          a,b,sigma / 10,2,0.25         @ a,b,b_uncertainty / 10,2.00,0.25
          order,b / 20240517,1          @ order,b / 20240517,1
          charge,b / 12E3,1 / 14E2,2    @ charge,b / 12E3,1 / 14E2,2
          oil,b / #1,1 / #2,2           @ oil,b / #1,1 / #2,2
          oil,a,b / x,NA,NA / y,1,2     @ oil,a,b / x,, / y,1,2
          "a / (mm)",b / 1,2            @ a (mm),b / 1,2
          a,b / # by hand, twice / 1,2  @ a,b / 1,2
          t,0.1,0.2 / 1,2,3             @ t,0.1,0.2 / 1,2,3
          """)
  void theFileDecides(String text, String shown) {
    Fixtures.Output output = table(file(text));
    assertEquals(shown, shown(output));
    assertFalse(output.err().contains("warning"), output.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
              a;b / 1,250;2,500            @ 0 @ "1,250" is read as 1.25
              a,b / "1,250",2              @ 0 @ "1,250" is read as 1250
              a,b / 1,2 / #3,4 / 5,6       @ 0 @ line 3 starts with #
              a,b / 1,2 / 3,<4 / 5,6       @ 0 @ line 3: "<4" under "b"
              a;b / 2;3;4                  @ 0 @ line 2 has 3 values under 2 headings
          a b / "1" 3 4 / "2" 5 6      @ 2 @ line 2: has 3 values under 2 headings
          a;b / 1,250;2.500            @ 2 @ line 2: the comma
              a,b / 1,5,2,5                @ 2 @ line 2: has 4 values under 2 headings
              a,b / "x,1 / y",2            @ 2 @ line 2: a quote
              a (mm),b / um,s / 1,2        @ 2 @ line 2: numbers or the same unit
          """)
  void nothingHappensInSilence(String text, int status, String said) {
    Fixtures.Output output = table(file(text));
    assertEquals(status, output.status(), output.err());
    assertHas(output.err(), said);
  }

  private String file(String text) {
    return write(folder, "a.txt", text.replace(" / ", "\n") + "\n").toString();
  }

  private Fixtures.Output table(String... words) {
    return visco(
        Stream.concat(
                Stream.of("table", "--format", "csv", "--out", folder.resolve("out")),
                Stream.of(words))
            .toArray());
  }

  private static String shown(Fixtures.Output output) {
    assertEquals(0, output.status(), output.err());
    return output.out().replace("\"", "").strip().replace("\n", " / ");
  }
}
