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
import java.util.SplittableRandom;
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
  void whatGenCaseWroteStandsOverTheDefinition() {
    String written =
        """
        <constants><data2d value="false" /><gamma value="7" /><rhop0 value="1000" /><dp value="0.01" />
        <h value="0.02" /><b value="7000" /><massfluid value="0.001" /><cflnumber value="0.1" /></constants>
        """;
    Fluid fluid = Fluid.of(fluid(TANK.replace("<execution>", "<execution>" + written)).settings());
    assertClose(7, fluid.c0(), 1e-9);
    assertClose(0.04, fluid.reach(), 1e-8);
    assertEquals(3, fluid.dim());
  }

  @ParameterizedTest
  @CsvSource({
    "viscosity=laminar mu=0.02 rho=900",
    "dim=3 support=2.5 kernel=cubic q1=3 density-diffusion=molteni"
  })
  void anExportReadsBackAsItsFluid(String words) {
    Card card = card(settings("scheme=dualsphysics " + words), 1e-8);
    for (String text : Engine.exportNamed("dualsphysics").files(card).values()) {
      DeckFluid found = fluid(text);
      assertClose(card.nu(), CouetteCell.of(found.settings()).predictedViscosity(), 1e-7);
      assertTrue(found.settings().number(Parameter.DT) <= card.dt());
      assertEquals(List.of(), found.findings());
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
        "Shifting\" value=\"0|Shifting\" value=\"3|line 25|--ignore 25",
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

  private DeckFluid fluid(String text) {
    return Decks.read(DeckRequest.of(write(folder, "Tank_Def.xml", text))).fluids().get(0);
  }
}
