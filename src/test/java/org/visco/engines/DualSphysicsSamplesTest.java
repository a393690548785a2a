package org.visco.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.settings;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.base.BadInputException;
import org.visco.engines.check.Decks;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;

/** Small cases, each after a fault that a public one or the solver's source showed. */
class DualSphysicsSamplesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inactive|q1=0.1|",
        "fillbox|c0=29.7136332|",
        "sps|mu=1.134 sps=true|",
        "shifting|q1=0.12 shifting=full shift-tfs=1.5|",
        "thin|q1=2e-5|",
        "water|mu=0.001 c0=20|",
        "normals|c0=39.119816|",
        "blank|q1=0.2 c0=39.119816|",
        "stale|h=0.01 c0=39.119816|",
        "refined|q1=0.1|--h 0.005",
        "freeslip|q1=0.12|<normals>",
        "slowsound|c0=3|Mach number of 0.92",
        "dense|rho=1420|RhopOutMax"
      })
  void theSamplesAreRead(String name, String values, @Nullable String trap) {
    DeckFluid found = sample(name);
    assertTrue(found.isComplete());
    assertEquals(settings(values), found.settings().only(settings(values)::has));
    assertEquals(trap == null ? 0 : 1, DualSphysicsCaseTest.traps(found).size());
    assertHas(DualSphysicsCaseTest.traps(found).toString(), trap == null ? "" : trap);
  }

  @Test
  void liquidAndGasAreRefusedByName() {
    assertHas(
        assertThrows(BadInputException.class, () -> sample("liquidgas")).getMessage(),
        "multiphase");
  }

  private static DeckFluid sample(String name) {
    return Decks.read(DeckRequest.of(Path.of("src/test/resources/cases", name + "_Def.xml")))
        .fluids()
        .get(0);
  }
}
