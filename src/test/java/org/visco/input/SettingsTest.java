package org.visco.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.visco.Fixtures.assertHas;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;

class SettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "h|10 um|1e-5",
        "h|10µm|1e-5",
        "H|10 μM|1e-5",
        "h|0,5 mm|5e-4",
        "U0|1 MM/S|1e-3",
        "c0|2 m s-1|2",
        "mu|84 mPa.s|0.084",
        "mu|84 mPa·s|0.084",
        "mu|1 cP|1e-3",
        "rho|1.26 g/cm³|1260",
        "rho|1 kg/m^3|1",
        "q1| 5E1 |50"
      })
  void readsQuantities(String key, String text, double expected) {
    assertEquals(expected, Settings.reference().with(key, text).number(Parameter.named(key)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "h|-1|from 1e-12 to",
        "h|1 m/s|not a unit of length",
        "h|1 Mm|not a unit",
        "mu|1 MPa.s|not a unit",
        "rho|1,000|thousands or decimals",
        "h|NaN|not a number",
        "h|1e999|too large",
        "q1|1.2.3|not a number",
        "dim|2.5|whole number",
        "sheared|maybe|true or false",
        "suport|3|nearest is \"support\""
      })
  void refusesWithTheCause(String key, String text, String cause) {
    assertHas(
        assertThrows(BadInputException.class, () -> Settings.reference().with(key, text))
            .getMessage(),
        cause);
  }

  @Property(seed = "1", tries = 300)
  void exactTextLosesNothing(@ForAll long seed) {
    double value = Math.pow(10, new SplittableRandom(seed).nextDouble(-30, 30));
    assertEquals(value, Dimension.NONE.parse(Text.exact(value)));
  }
}
