package org.visco.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.inputs;
import static org.visco.Fixtures.reference;
import static org.visco.Fixtures.settings;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.base.BadInputException;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.duct.Duct;
import org.visco.measure.duct.DuctExperiment;
import org.visco.measure.experiment.Detail;
import org.visco.numerics.exact.GravityWave;

/** Flows between walls and at a free surface, against LAMMPS and against theory. */
class WallsTest {
  private static final String MORRIS =
      "scheme=lammps-morris support=3.5 mu=0.048756 c0=0.633 h=1e-4 U0=0.012 ";

  private static double apparent(Duct duct, String words) {
    return DuctExperiment.of(duct, settings(words))
            .brief()
            .run(Detail.NUMBERS, FAST)
            .reading()
            .require(Key.NU_APPARENT)
        / 5e-5;
  }

  @ParameterizedTest
  @CsvSource({"1, 0.661", "2.05, 0.990"})
  void aNarrowChannelCarriesWhatItDoesInLammps(double factor, double inLammps) {
    assertEquals(
        inLammps,
        apparent(Duct.CHANNEL, MORRIS + "d=1e-3 wall=frozen wall-factor=" + factor),
        0.015);
  }

  @Test
  void aFilmCarriesWhatItDoesInLammps() {
    assertEquals(0.883, apparent(Duct.FILM, MORRIS + "wall=frozen"), 0.015);
  }

  @Test
  @Tag("long")
  void reconstructedWallsNeedNoFactor() {
    Settings channel = inputs(reference("walls").get(13));
    assertEquals("reconstructed", channel.text(Parameter.WALL));
    assertClose(5e-5, Viscometer.read(channel, FAST).require(Key.NU_APPARENT), 0.015);
  }

  @Test
  @Tag("long")
  void aPipeWithoutSlipCarriesPoiseuillesFlow() {
    Reading pipe =
        Viscometer.read(
            settings("scheme=lammps-morris mu=0.05 c0=0.633 h=1e-4 U0=0.03 flow=pipe strain=10"),
            FAST);
    assertClose(5e-5, pipe.nu(), 0.03);
    assertClose(5e-5, pipe.require(Key.NU_APPARENT), 0.05);
  }

  @ParameterizedTest
  @CsvSource({"0", "1", "3"})
  @Tag("long")
  void wavesAndSqueezesAreThoseOfLammps(int index) {
    Map<String, String> row = reference("surfaces").get(index);
    Reading reading = Viscometer.read(inputs(row), FAST);
    assertEquals(
        Double.parseDouble(row.get("nu_over_target")),
        reading.get(Key.NU_APPARENT).orElseGet(reading::nu)
            / Double.parseDouble(row.get("nu_target")),
        Double.parseDouble(row.get("tolerance")));
  }

  @Test
  void aThinWaveIsDampedAtStokessRate() {
    GravityWave wave = new GravityWave(3, 9.81);
    assertClose(2 * 1e-8 * 9, -wave.rate(1e-8).getReal(), 1e-3);
    assertClose(Math.sqrt(3 * 9.81), wave.rate(1e-8).getImaginary(), 1e-5);
  }

  @Test
  void aWavesDampingGivesBackItsViscosity() {
    Random random = new Random(3);
    for (int trial = 0; trial < 50; trial++) {
      GravityWave wave =
          new GravityWave(Math.exp(8 * random.nextDouble()), Math.exp(4 * random.nextDouble()));
      double nu = 0.25 * random.nextDouble() / wave.thickness(1);
      assertClose(nu, wave.viscosity(-wave.rate(nu).getReal()).orElseThrow(), 1e-5);
    }
  }

  @Test
  void aPipeIn2dIsRefused() {
    assertHas(
        assertThrows(BadInputException.class, () -> Viscometer.cost(settings("flow=pipe dim=2")))
            .getMessage(),
        "a pipe is 3D");
  }
}
