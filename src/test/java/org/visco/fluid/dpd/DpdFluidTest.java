package org.visco.fluid.dpd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.settings;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.visco.base.NoAnswerException;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Card;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Preset;
import org.visco.fluid.Target;
import org.visco.fluid.UnitMap;
import org.visco.fluid.Validation;
import org.visco.input.Parameter;
import org.visco.input.Settings;

class DpdFluidTest {
  @Test
  @Tag("long")
  void eachDpdCheckCanFail() {
    Settings crude = settings("scheme=dpd dt=0.07 precision=0.5 U0=4 d=3 length=3 depth=3");
    Validation validation =
        DpdChecks.validate(new FluidClaim(crude, OptionalDouble.of(5), Target.Match.STARTUP), FAST);
    assertEquals(
        List.of(),
        validation.checks().stream()
            .filter(
                check ->
                    check.passed()
                        && !check.name().equals("error_bar")
                        && !check.name().equals("green_kubo"))
            .toList());
    Validation noisy =
        DpdChecks.validate(
            new FluidClaim(
                crude.with("U0", 0.5).without(Parameter.DT),
                OptionalDouble.empty(),
                Target.Match.STARTUP),
            FAST);
    assertTrue(
        noisy.checks().stream()
            .anyMatch(check -> check.name().equals("error_bar") && !check.passed()));
  }

  @Test
  @Tag("long")
  void aDpdTargetBelowTheLeastIsRefusedWithIt() {
    Target thin = Target.of(0.05, settings("scheme=dpd precision=0.1 d=4 length=3 depth=3"));
    assertHas(
        assertThrows(NoAnswerException.class, () -> DpdGenerator.generate(thin, FAST)).getMessage(),
        "below the least viscosity of this model: 0.2");
  }

  /** The search alone, against a stand-in with the standard fluid's trend and a run's noise. */
  @Property(seed = "1", tries = 60)
  void theDpdSearchSettlesDespiteNoise(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.28, max = 2) double nu) {
    DpdGenerator search =
        new DpdGenerator(
            settings("scheme=dpd"),
            SCALAR,
            (cell, execution) -> {
              double friction = cell.fluid().get(Parameter.FRICTION);
              double noise = new SplittableRandom(seed + Double.hashCode(friction)).nextGaussian();
              return Reading.EMPTY.with(Key.NU, (0.25 + 0.007 * friction) * (1 + 0.015 * noise));
            });
    assertClose(nu, 0.25 + 0.007 * search.calibrate(nu, Optional.empty()).at(), 0.07);
  }

  @Test
  @Tag("long")
  void aLargeDpdBeadKeepsItsViscosityThroughTheUnits() {
    Card card =
        DpdGenerator.generate(
            Preset.WATER.target(settings("scheme=dpd h=1e-6 precision=0.1 length=3 depth=3")),
            FAST);
    UnitMap units = card.units().orElseThrow();
    assertClose(1.004e-6, card.nu() * units.viscosity(), 1e-9);
    assertClose(998, 3 * units.mass() / Math.pow(units.length(), 3), 1e-9);
    assertHas(card.warnings().toString(), "time unit is set by the viscosity");
  }
}
