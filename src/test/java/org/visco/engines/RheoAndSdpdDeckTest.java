package org.visco.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.card;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.base.BadInputException;
import org.visco.engines.check.Decks;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Finding;
import org.visco.fluid.Card;
import org.visco.input.Parameter;
import org.visco.physics.Fluid;

class RheoAndSdpdDeckTest {
  private static final String ATOMS =
      """
      dimension 2
      units micro
      lattice sq 2
      region all block 0 10 0 10 -0.5 0.5
      create_box 2 all
      create_atoms 2 box
      mass * 6
      """;

  private static final String RHEO =
      ATOMS
          + """
          set group all rheo/rho 1.5
          pair_style rheo 6 rho/damp 0.25 artificial/visc 0.5
          pair_coeff * *
          fix a all rheo 6 wendland/c4 0 density 9 1.5 shift speed/sound 9 30
          fix b all rheo/viscosity 1 power 1 1 1 1 2* constant 4
          fix c all rheo/pressure * linear 2 tait/general 3 0
          run 1
          """;

  @TempDir Path folder;

  @Test
  void rheosFluidIsInItsFixes() {
    DeckFluid found = fluid(RHEO);
    assertEquals(
        settings(
            "scheme=lammps-rheo kernel=wendland-c4 eos=tait gamma=3 dim=2 h=2e-6 support=3 rho=1500"
                + " c0=30 mu=0.004 shift=true artificial-visc=0.5 rho-damp=2.5e-7"),
        found.settings().only(Parameter::ofFluid));
    assertHas(found.edits(Parameter.MU, 0.007).get(0).text(), "2* constant 7");
  }

  @Test
  void rheosPowerModelIsItsLaw() {
    Fluid fluid = Fluid.of(fluid(RHEO.replace("constant 4", "power 4 0.01 0.2 0.5")).settings());
    assertClose(4e-3, fluid.law().orElseThrow().atRest(), 1e-9);
    assertClose(
        1e-3 * (0.2 / Math.sqrt(0.25) + 0.02 / 0.25),
        fluid.law().orElseThrow().viscosity(0.25e6),
        1e-9);
  }

  @Test
  void whatCannotBeModelledIsNamed() {
    DeckFluid found = fluid(RHEO.replace("general 3 0", "general 3 5"));
    assertFalse(found.isComplete());
    assertHas(found.findings().toString(), "line 13", "background pressure");
    assertHas(
        assertThrows(BadInputException.class, () -> fluid(RHEO.replace("fix c", "# fix c")))
            .getMessage(),
        "line 9",
        "needs a fix rheo/pressure");
  }

  @Test
  void sdpdKeepsItsThermalSpeed() {
    Fluid fluid =
        Fluid.of(
            fluid(
                    ATOMS
                        + """
                        set group all sph/rho 1.5
                        pair_style sdpd/taitwater/isothermal 300 4 1
                        pair_coeff * * 1.5 30 6
                        fix a all sph
                        run 1
                        """)
                .settings());
    assertClose(Math.sqrt(1.380649e-23 * 300 / 6e-15), fluid.thermalSpeed(), 1e-5);
    assertClose(0.004, fluid.get(Parameter.MU), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lammps-rheo shift=true rho-damp=1e-6 eos=tait",
        "lammps-rheo dim=3 density=summation",
        "lammps-sdpd",
        "lammps-sdpd dim=3 temperature=300"
      })
  void anExportReadsBackAsItsFluid(String words) {
    Card card = card(settings("mu=0.02 scheme=" + words), 1e-8);
    for (String text : Engine.exportNamed("lammps").files(card).values()) {
      DeckFluid found = fluid(text);
      assertEquals(card.fluid().settings(), Fluid.of(found.settings()).settings());
      assertEquals(
          List.of(),
          found.findings().stream().filter(each -> each.kind() != Finding.Kind.NOTE).toList());
    }
  }

  private DeckFluid fluid(String text) {
    return Decks.read(DeckRequest.of(write(folder, "in.deck", text))).fluids().get(0);
  }
}
