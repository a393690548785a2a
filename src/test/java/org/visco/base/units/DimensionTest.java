package org.visco.base.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.base.BadInputException;

class DimensionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mPa                    | PRESSURE            | 1e-3
          MPa                    | PRESSURE            | 1e6
          KPA                    | PRESSURE            | 1e3
          mN/m²                  | PRESSURE            | 1e-3
          dynes/cm^2             | PRESSURE            | 0.1
          D/cm2                  | PRESSURE            | 0.1
          lb/100 ft²             | PRESSURE            | 0.4788026
          millipascals           | PRESSURE            | 1e-3
          mPas                   | DYNAMIC_VISCOSITY   | 1e-3
          MPAS                   | DYNAMIC_VISCOSITY   | 1e-3
          MPa.s                  | DYNAMIC_VISCOSITY   | 1e6
          Pa-sec                 | DYNAMIC_VISCOSITY   | 1
          мПа·с                  | DYNAMIC_VISCOSITY   | 1e-3
          N s/m2                 | DYNAMIC_VISCOSITY   | 1
          kg/(m s)               | DYNAMIC_VISCOSITY   | 1
          cps                    | DYNAMIC_VISCOSITY   | 1e-3
          mm2 s-1                | KINEMATIC_VISCOSITY | 1e-6
          m2_s                   | KINEMATIC_VISCOSITY | 1
          mm/s                   | SPEED               | 1e-3
          ms-1                   | SPEED               | 1
          Å/ps                   | SPEED               | 100
          millimetres per second | SPEED               | 1e-3
          m s-2                  | ACCELERATION        | 1
          s⁻¹                    | SHEAR_RATE          | 1
          per sec                | SHEAR_RATE          | 1
          kHz                    | FREQUENCY           | 1e3
          kg m-3                 | DENSITY             | 1
          g/ml                   | DENSITY             | 1e3
          A3                     | VOLUME              | 1e-30
          msec                   | TIME                | 1e-3
          """)
  void aUnitHasOneKindAndSize(String unit, Dimension kind, double size) {
    assertEquals(Optional.of(kind), Dimension.ofUnit(unit));
    assertEquals(size, kind.factor(unit));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "mpa", "MPA", "Mm", "Ms", "mM", "mS", "Nm", "mNm", "up", "mass", "m/", "p[1]"})
  void otherWordsAreNoUnits(String word) {
    assertEquals(Optional.empty(), Dimension.ofUnit(word));
  }

  @Test
  void aMillipascalIsNoMegapascal() {
    assertEquals(5e-3, Dimension.PRESSURE.parse("5 mPa"));
    assertEquals(5e6, Dimension.PRESSURE.parse("5 MPa"));
    assertHas(
        assertThrows(BadInputException.class, () -> Dimension.PRESSURE.parse("5 mpa")).getMessage(),
        "Letter case");
  }

  /** LAMMPS's two constants of each style must give Boltzmann's constant in SI. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"LJ", "ELECTRON"})
  void aStylesConstantsAgreeWithItsSizes(UnitStyle style) {
    double energy = style.mass() * Math.pow(style.coherent(Dimension.SPEED, 3), 2);
    assertClose(1.380649e-23, style.degree() * style.force() * energy, 1e-5);
  }
}
