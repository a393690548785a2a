package org.visco.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.card;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Fixtures.Output;
import org.visco.base.BadInputException;
import org.visco.engines.check.Decks;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Edit;
import org.visco.engines.deck.Finding;
import org.visco.fluid.Card;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.plates.CouetteCell;
import org.visco.physics.Fluid;

/** The tank's speed of sound is the one that GenCase 5.0 writes for it. */
class DualSphysicsCaseTest {
  private static final String TANK =
      """
      <?xml version="1.0" encoding="UTF-8" ?>
      <!------ a rule of hyphens, which XML forbids ------>
      <case><casedef>
        <constantsdef>
          <gravity x="0" y="0" z="-9.81" /> <rhop0 value="1200" /> <gamma value="7" />
          <hswl value="0" auto="true" comment="0 < depth & more" /> <coefsound value="15" />
          <speedsound value="0" auto="true" />
          <coefh value="1.2" /> <_hdp value="9" />
          <cflnumber value="0.2" />
        </constantsdef>
        <mkconfig boundcount="9" fluidcount="9" />
        <geometry>
          <predefinition><newvarcte Deep="0.33" Dp="0.02" /></predefinition>
          <definition dp="#Dp"><pointmin x="-0.1" y="0" z="-0.1" /><pointmax x="2" y="0" z="1" /></definition>
          <commands><mainlist><setdrawmode mode="full" />
            <setmkfluid mk="0" />
            <drawbox><boxfill>solid</boxfill><point x="0" y="-1" z="0" /><size x="1" y="2" z="#(Deep+0.02)*2" /></drawbox>
            <setmkbound mk="0" />
            <drawbox><boxfill>bottom | left</boxfill><point x="0" y="-1" z="0" /><size x="1.5" y="2" z="0.9" /></drawbox>
          </mainlist></commands>
        </geometry>
      </casedef><execution>
        <parameters>
          <parameter key="Kernel" value="1" /> <parameter key="Visco" value="0.05" />
          <parameter key="Shifting" value="0" />
          <parameter key="DensityDT" value="3" /> <parameter key="Visco" value="7" active="false" />
        </parameters>
      </execution></case>
      """;

  @TempDir Path folder;

  @Test
  void readsADefinition() {
    Settings found = fluid(TANK).settings();
    assertClose(15 * Math.sqrt(9.81 * 0.68), found.number(Parameter.C0), 1e-8);
    assertClose(
        0.2 * 1.2 * Math.sqrt(2) * 0.02 / found.number(Parameter.C0),
        found.number(Parameter.DT),
        1e-8);
    assertEquals(
        settings(
            "scheme=dualsphysics kernel=cubic coefh=1.2 dim=2 h=0.02 rho=1200 gamma=7 q1=0.05"
                + " density-diffusion=fourtakas-full"),
        found.without(Parameter.C0, Parameter.DT));
  }

  @Test
  void theSolverTakesGenCasesOutputAsItIs() {
    String written =
        """
        <constants><data2d value="false" /><gamma value="7" /><rhop0 value="1000" /><dp value="0.01" />
        <h value="0.02" /><b value="7000" /><massfluid value="0.001" /><cflnumber value="0.1" /></constants>
        """;
    Path output =
        write(
            folder, "Tank.xml", TANK.replace("<execution>", "<execution><particles />" + written));
    DeckFluid found = Decks.read(DeckRequest.of(output)).fluids().get(0);
    assertHas(found.findings().toString(), "h = 0.01, and the definition 0.02");
    Fluid fluid = Fluid.of(found.settings());
    assertClose(7, fluid.c0(), 1e-9);
    assertClose(0.04, fluid.reach(), 1e-8);
    assertEquals(3, fluid.dim());
  }

  @ParameterizedTest
  @CsvSource({
    "viscosity=laminar mu=0.02 rho=900 sps=true shifting=no-fixed shift-coef=-5 shift-tfs=1.5",
    "dim=3 support=2.5 kernel=cubic q1=3 density-diffusion=molteni"
  })
  void anExportReadsBackAsItsFluid(String words) {
    Card card = card(settings("scheme=dualsphysics " + words), 1e-8);
    for (String text : Engine.exportNamed("dualsphysics").files(card).values()) {
      DeckFluid found = fluid(text);
      assertClose(card.nu(), CouetteCell.of(found.settings()).predictedViscosity(), 1e-7);
      assertTrue(found.settings().number(Parameter.DT) <= card.dt());
      assertEquals(List.of(), found.findings());
      Stream.of(Parameter.SPS, Parameter.SHIFTING, Parameter.SHIFT_COEF, Parameter.SHIFT_TFS)
          .forEach(each -> assertEquals(card.settings().value(each), found.settings().value(each)));
    }
  }

  /** In DualSPHysics 5.4, at its usual step, a Verlet run holds at 0.6 and blows up at 0.8. */
  @ParameterizedTest
  @CsvSource({"0.6,false", "0.8,true"})
  void viscosityBlowsUpVerlet(String alpha, boolean blowsUp) {
    DeckFluid found =
        fluid(
            TANK.replace("0.05", alpha)
                .replace("\"1.2\"", "\"1\"")
                .replace("\"Kernel\" value=\"1", "\"Kernel\" value=\"2"));
    assertEquals(blowsUp, found.findings().toString().contains("StepAlgorithm 2"));
  }

  @Test
  void anEditChangesOneValue() {
    List<Edit> edits = fluid(TANK).edits(Parameter.Q1, 0.125);
    assertEquals(List.of(24), edits.stream().map(edit -> edit.place().line()).toList());
    assertHas(edits.get(0).text(), "\"Kernel\" value=\"1\"", "\"Visco\" value=\"0.125\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Shifting\" value=\"0|ViscoTime\" value=\"nu.dat|line 25|--ignore 25",
        "<setmkfluid mk=\"0\" />|<setmkvoid />|line 15|no fluid",
        "Shifting\" value=\"0|PhaseCount\" value=\"2|line 25|multiphase",
        "<setmkfluid mk=\"0\" />|<setmkfluid mk=\"0\" /><fillbox />|line 7|--c0",
        "Dp=\"0.02\"|Dp=\"Dp*2\"|line 14|--h",
        "Kernel\" value=\"1|Kernel\" value=\"5|line 24|--kernel",
        "</geometry>|</geometri>|line 21|the XML is broken",
        "<execution>|<execution><special><nnphases /></special>|line 22|multiphase"
      })
  void whatIsNotKnownIsAskedFor(String old, String spoiled, String line, String cause) {
    Output output =
        visco(
            "check",
            write(folder, "Tank_Def.xml", TANK.replace(old, spoiled)),
            "--out",
            folder.resolve("out"));
    assertEquals(2, output.status());
    assertHas(output.err(), line, cause);
  }

  @Test
  void damageIsBadInputAndNothingWorse() {
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      StringBuilder text = new StringBuilder(TANK);
      int at = random.nextInt(text.length() - 3);
      String signs = "<>\"#-e90.(*/ ";
      text.replace(
          at, at + random.nextInt(3), String.valueOf(signs.charAt(random.nextInt(signs.length()))));
      try {
        refused += fluid(text.toString()).isComplete() ? 0 : 1;
      } catch (BadInputException named) {
        refused++;
      }
    }
    assertTrue(refused > 100 && refused < 300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Shifting\" value=\"0|ViscoBoundfactor\" value=\"2|25|slip for ViscoBoundFactor",
        "Shifting\" value=\"0|DeltaSPH\" value=\"0.1|25|cannot be combined",
        "Shifting\" value=\"0|StepAlgorithm\" value=\"3|25|from 1 to 2",
        "Shifting\" value=\"0|XYPeriodic\" value=\"0|25|periodic in y",
        "Shifting\" value=\"0|DivCleanKp\" value=\"1|25|no model",
        "\"false\" />|\"#thick\" />|26|active",
        "<_hdp|<hdp|8|only one",
        "<execution>|<execution><special><damping><dampingzone /></damping></special>|22|slows",
        "<execution>|<execution><special><inuot /></special>|22|<inuot>",
        "</mainlist>|<drawfilevtk file=\"a.vtk\" /></mainlist>|20|not followed"
      })
  void whatIsNotUnderstoodIsATrap(String old, String spoiled, int line, String cause) {
    DeckFluid found = fluid(TANK.replace(old, spoiled));
    assertTrue(found.isComplete());
    assertEquals(
        List.of(line),
        traps(found).stream()
            .filter(each -> each.message().contains(cause))
            .map(each -> each.place().line())
            .toList());
  }

  /** Each height is GenCase's: the longest unbroken column, with floating bodies, up to a lid. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<setmkfluid mk='1' />|0.8|0.1|0.68",
        "<setmkbound mk='0' />|0.4|0|0.38",
        "<setmkvoid />|0.5|0.3|0.46",
        "<setmkbound mk='4' />|0.6|0.3|0.88",
        "<move x='0' y='0' z='0.2' /><setmkfluid mk='1' />|0.4|0.2|0.78"
      })
  void theHeightFollowsWhatIsDrawn(String ink, double from, double size, double height) {
    String box =
        "<drawbox><boxfill>solid</boxfill><point x='0' y='-1' z='"
            + from
            + "' /><size x='1' y='2' z='"
            + size
            + "' /></drawbox></mainlist>";
    DeckFluid found =
        fluid(
            TANK.replace("</mainlist>", ink + box)
                .replace(
                    "</casedef>", "<floatings><floating mkbound='3-5' /></floatings></casedef>"));
    assertClose(15 * Math.sqrt(9.81 * height), found.settings().number(Parameter.C0), 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<mvrect id='1' duration='1' next='2'><vel x='0.3' y='0' z='0.4' /></mvrect><mvrect"
            + " id='3'><vel x='9' y='0' z='0' /></mvrect>||0.5",
        "<mvrectace id='1' duration='2'><ace x='0.5' y='0' z='0' /><velini x='1' y='0' z='0'"
            + " /></mvrectace>||2",
        "<mvrot id='1' anglesunits='radians'><vel ang='2' /><axisp1 x='0' y='0' z='0' /><axisp2"
            + " x='0' y='1' z='0' /></mvrot>||3",
        "<mvrectsinu id='1'><freq x='2' y='0' z='0' /><ampl x='0.1' y='0' z='0'"
            + " /></mvrectsinu>||1.25664",
        "<mvrectfile id='1'><file name='x.dat' fieldtime='0' fieldx='1' /></mvrectfile>||0.4",
        "|<inout><inoutzone><imposevelocity><velocity2 v='1' v2='-2.5'"
            + " /></imposevelocity></inoutzone></inout>|2.5",
        "|<wavepaddles><piston><depth value='50' /><waveheight value='0.2' /><waveperiod value='2'"
            + " /></piston></wavepaddles>|0.314159"
      })
  void theTopSpeedIsTheHighestThatIsPrescribed(
      @Nullable String move, @Nullable String special, double speed) {
    write(folder, "x.dat", "0 0\n0.5 0.1\n1.0 0.3\n");
    DeckFluid found =
        fluid(
            TANK.replace(
                "</casedef><execution>",
                "<initials><velocity mkfluid='0' x='0.1' y='0' z='0' /></initials><motion><objreal"
                    + " ref='0'><begin mov='1' start='0' />"
                    + Objects.toString(move, "")
                    + "</objreal></motion></casedef><execution><special>"
                    + Objects.toString(special, "")
                    + "</special>"));
    assertEquals(speed, found.settings().number(Parameter.U0));
  }

  @Test
  void gravityDrivesWhatIsNotAtRest() {
    assertClose(
        Math.sqrt(2 * 9.81 * 0.7), fluid(TANK).drives().get(0).speed().applyAsDouble(1), 1e-9);
    assertEquals(
        List.of(),
        fluid(TANK.replace("bottom | left", "bottom | left | right").replace("1.5", "1")).drives());
    DeckFluid channel =
        fluid(
            TANK.replace("bottom | left", "bottom | top")
                .replace("0.9", "0.7")
                .replace("x=\"0\" y=\"0\" z=\"-9.81\"", "x=\"0.8\" y=\"0\" z=\"0\"")
                .replace("Shifting", "XPeriodicIncZ"));
    assertClose(
        0.8 * 0.68 * 0.68 / (8 * 0.1), channel.drives().get(0).speed().applyAsDouble(0.1), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "value=\"0.05\"|value=\"#Deep/6\"",
        "\"Visco\" value=\"0.05\"|'Visco' comment='value=\"1\"'\tvalue = '0.05'",
        "<parameter key=\"Kernel\"|<parameter key=\"Visco\" value=\"0.05\" /><parameter"
            + " key=\"Kernel\"",
        "value=\"0.05\" />|NL value=\"0.05\" NL />",
        "<parameters>|<parameters><parameter key=\"DtMin\" value=\"#Dp\" />"
      },
      quoteCharacter = '`')
  void editsReadBack(String old, String written) {
    String text = TANK.replace(old, written.replace("NL", "\n"));
    DeckFluid thicker = edited(text, fluid(text).edits(Parameter.Q1, 2));
    assertEquals(2, thicker.settings().number(Parameter.Q1));
    assertClose(
        1e-5,
        edited(text, fluid(text).edits(Parameter.DT, 1e-5)).settings().number(Parameter.DT),
        0.05);
    assertEquals(
        2.5,
        edited(text, fluid(text).confines().walls().get(0).mender().edits(1, 2.5))
            .confines()
            .walls()
            .get(0)
            .settings()
            .number(Parameter.WALL_FACTOR));
  }

  @Test
  void aSlipInTheDrawingIsATrapWhateverTheSound() {
    String text =
        TANK.replace("<speedsound value=\"0\" auto=\"true\"", "<speedsound value=\"40\"")
            .replace("</mainlist>", "<drawbx /></mainlist>");
    assertHas(traps(fluid(text)).toString(), "line 20", "<drawbx>");
  }

  /** The wavelength is the one that GenCase prints. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "wavelength(9.81,1,2);5.21537",
        "eval(Deep>0.3&&!(Dp==1),2*-3+7,9);1",
        "max(1,pow(2,3),H)-round(-2.5);11",
        "x[1+1]*sindg(30);2"
      })
  void formulasAreGenCases(String formula, double value) {
    String text =
        TANK.replace(
                "</mainlist>",
                "<newvar x2='1' /><setvar x2='x2*4' /><setvar if='Dp>1' x2='0' /></mainlist>")
            .replace("0.05", "#" + formula);
    assertClose(value, fluid(text).settings().number(Parameter.Q1), 1e-6);
  }

  @Test
  void aDensityOutOfBoundsIsMended() {
    String text = TANK.replace("1200", "1420");
    assertEquals(List.of(), traps(edited(text, traps(fluid(text)).get(0).remedy())));
  }

  private DeckFluid edited(String text, List<Edit> edits) {
    String[] lines = text.split("\n", -1);
    edits.forEach(
        edit ->
            lines[edit.place().line() - 1] =
                (edit.adds() ? lines[edit.place().line() - 1] + "\n" : "") + edit.text());
    return fluid(String.join("\n", lines));
  }

  static List<Finding> traps(DeckFluid found) {
    return found.findings().stream().filter(each -> each.kind() == Finding.Kind.TRAP).toList();
  }

  private DeckFluid fluid(String text) {
    return Decks.read(DeckRequest.of(write(folder, "Tank_Def.xml", text))).fluids().get(0);
  }
}
