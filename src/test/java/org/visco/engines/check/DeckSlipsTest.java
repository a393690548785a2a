package org.visco.engines.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.write;
import static org.visco.engines.check.DeckReadingTest.changed;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Edit;
import org.visco.engines.deck.Finding;
import org.visco.input.Parameter;

/** What is easily overlooked in a deck is named, and a diff leaves nothing behind. */
class DeckSlipsTest {
  private static final String SLAB = resource("decks/in.slab");

  @TempDir Path folder;

  private Deck deck(String text) {
    return Decks.read(DeckRequest.of(write(folder, "in.deck", text)));
  }

  @Test
  void aNewViscosityReachesTheLinesOfTheWalls() {
    String walled =
        changed(SLAB, "create_box 1=>create_box 3|atom_style smd=>atom_style sph")
            .replaceAll(
                "(?s)set group all diam.*neighbor",
                """
                set group lid type 2
                set group floor type 3
                set group all sph/rho 1000
                mass * 1e-5
                pair_style sph/taitwater/morris
                pair_coeff * * 1000 0.5 0.05 3e-4
                pair_coeff 1 1 1000 0.5 0.05 3e-4
                pair_coeff 1 3 1000 0.5 0.01 3e-4
                fix move syrup sph
                neighbor\
                """);
    DeckFluid fluid = deck(walled).fluids().get(0);
    assertEquals(
        List.of("pair_coeff 1 1 1000 0.5 2 3e-4", "pair_coeff * * 1000 0.5 2 3e-4"),
        fluid.edits(Parameter.MU, 2).stream().map(Edit::text).toList());
    assertEquals(
        List.of(1.0, 0.2),
        fluid.confines().walls().stream()
            .map(each -> each.settings().number(Parameter.WALL_FACTOR))
            .toList());
  }

  @Test
  void aMistypedCommandIsNamed() {
    List<Finding> findings =
        deck(changed(SLAB, "timestep=>timestpe|neighbor=>neighbour|newton off=>quantum on"))
            .findings();
    assertEquals(
        List.of(Finding.Kind.TRAP, Finding.Kind.TRAP, Finding.Kind.TRAP),
        findings.stream().map(Finding::kind).toList());
    assertHas(findings.get(2).message(), "a slip for timestep");
  }

  @Test
  void aSpeedThatIsNotKnownIsNamed() {
    String deck =
        changed(SLAB, "run 100=>variable u atom random(0,1,1)~velocity all set v_u 0 0~run 100");
    assertHas(deck(deck).fluids().get(0).findings().toString(), "unless you give --U0");
  }
}
