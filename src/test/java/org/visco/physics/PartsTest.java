package org.visco.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.settings;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.base.BadInputException;
import org.visco.estimate.Reading;
import org.visco.measure.Viscometer;
import org.visco.numerics.formula.Expr;
import org.visco.physics.density.DensityBounds;
import org.visco.sweep.ConditionFolder;

/** Parts combine as users choose them. */
class PartsTest {
  @Test
  void oneSchemeCanBeBuiltFromAnother() {
    String parts = "kernel=lucy density=continuity pressure=symmetric viscosity=laminar";
    assertEquals(measure("scheme=lammps-morris").nu(), measure("scheme=monaghan " + parts).nu());
  }

  @Test
  void viscousTermsAdd() {
    assertClose(
        measure("q1=20").nu() + measure("viscosity=laminar mu=0.01").nu(),
        measure("viscosity=artificial+laminar q1=20 mu=0.01").nu(),
        0.002);
  }

  @Test
  void aMixSaysThatItIsNotTheEngines() {
    assertHas(measure("kernel=wendland").warnings().toString(), "not a fluid of that engine");
    assertEquals(
        List.of(),
        Fluid.of(settings("scheme=pysph kernel=wendland viscosity=artificial")).foreignParts());
  }

  @Test
  void namingTheSchemesOwnPartChangesNoSavedCondition() {
    assertEquals(
        ConditionFolder.key(settings("")),
        ConditionFolder.key(settings("eos=tait viscosity=artificial")));
    assertNotEquals(
        ConditionFolder.key(settings("")), ConditionFolder.key(settings("pressure=adami")));
  }

  @ParameterizedTest
  @CsvSource({
    "eos=ideal,choose from tait",
    "viscosity=laminar+morris,two terms",
    "viscosity=muller kernel=lucy,needs the muller",
    "scheme=dpd viscosity=laminar,choose from",
    "kernel=soft,choose from"
  })
  void anImpossibleChoiceIsRefused(String words, String reason) {
    assertHas(
        assertThrows(BadInputException.class, () -> Fluid.of(settings(words))).getMessage(),
        reason);
  }

  private static Reading measure(String words) {
    return Viscometer.read(settings("d=2e-4 " + words), SCALAR);
  }

  @Test
  void aBoundedDensityIsLeftAloneUntilItHalvesOrDoubles() {
    Particle water = field -> Expr.of(1000);
    assertEquals(
        List.of(500.0, 990.0, 2000.0),
        Stream.of(90, 990, 5729)
            .map(rho -> new DensityBounds().bounded(water, Expr.of(rho)).value())
            .toList());
  }
}
