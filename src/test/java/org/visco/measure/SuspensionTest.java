package org.visco.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.settings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.base.BadInputException;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Target;
import org.visco.input.Parameter;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.CouetteSimulation;
import org.visco.measure.specimen.Beads;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.wall.FreeBody;

class SuspensionTest {
  private static CouetteSimulation apparatus(String words) {
    return new CouetteSimulation(CouetteCell.of(settings(words)), 0, SCALAR);
  }

  /** A free disc in creeping shear turns at half the shear rate, whatever the viscous term. */
  @ParameterizedTest
  @ValueSource(strings = {"q1=10", "scheme=lammps-morris mu=4e-3"})
  void aDiscTurnsWithTheFlow(String fluid) {
    try (CouetteSimulation apparatus =
        apparatus(fluid + " d=2.8e-4 length=2.8e-4 U0=1e-4 bead-size=6e-5 solid-fraction=0.036")) {
      apparatus.shearSteadily();
      apparatus.loop().advanceTo(2e-3);
      assertClose(-0.5e-4 / 2.8e-4, apparatus.simulation().bodies().state(3).spin()[2], 0.08);
    }
  }

  @Test
  void aDiscThickensAsEinsteinSays() {
    Reading reading =
        Viscometer.read(
            settings("q1=10 d=2.8e-4 length=2.4e-4 U0=1e-4 bead-size=6e-5 solid-fraction=0.042"),
            SCALAR);
    assertClose(0.042, reading.require(Key.BEAD_FRACTION), 0.02);
    assertClose(2, (reading.require(Key.RELATIVE_VISCOSITY) - 1) / 0.042, 0.15);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"d=4e-4 length=4e-4 solid-fraction=0.55", "dim=3 d=1.8e-4 solid-fraction=0.35"})
  void crowdedBeadsHaveTheirVolumeAndKeepApart(String words) {
    CouetteCell cell = CouetteCell.of(settings(words));
    Beads beads = cell.beads().orElseThrow();
    int dim = cell.fluid().dim();
    try (CouetteSimulation apparatus = new CouetteSimulation(cell, 0, SCALAR)) {
      Particles particles = apparatus.simulation().particles();
      List<double[]> centres = beads.centres(particles);
      double one = Math.PI * Math.pow(beads.diameter(), dim) / (dim == 2 ? 4 : 6);
      double share = centres.size() * one / (cell.area() * cell.gap());
      assertClose(cell.settings().number(Parameter.SOLID_FRACTION), share, 0.01);
      assertClose(
          1 - share,
          (double) particles.fluid().count() / (double) FreeBody.flowing(particles).count(),
          1e-9);
      for (int a = 0; a < centres.size(); a++) {
        assertTrue(
            Math.abs(centres.get(a)[1] - cell.gap() / 2) < (cell.gap() - beads.diameter()) / 2);
        for (int b = 0; b < a; b++) {
          assertTrue(distance(cell, centres.get(a), centres.get(b)) > beads.diameter());
        }
      }
    }
  }

  private static double distance(CouetteCell cell, double[] one, double[] other) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double period = cell.box().period(axis);
      double apart = one[axis] - other[axis];
      sum += Math.pow(period > 0 ? Math.IEEEremainder(apart, period) : apart, 2);
    }
    return Math.sqrt(sum);
  }

  @Test
  void saltHasItsSizeAndLeavesTheMassOfTheFluid() {
    try (CouetteSimulation apparatus =
        apparatus("d=1e-4 length=1e-4 salt-fraction=0.2 salt-size=1.5")) {
      Particles particles = apparatus.simulation().particles();
      double[] masses =
          particles.fluid().mapToDouble(i -> particles.get(Field.MASS, i)).sorted().toArray();
      assertClose(100 * apparatus.cell().fluid().mass(), 80 * masses[79] + 20 * masses[80], 1e-12);
      assertClose(2.25, masses[99] / masses[0], 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"d=1e-4", "d=6e-5 dim=3"})
  void aHexagonalWallHasTheFluidsDensity(String words) {
    try (CouetteSimulation apparatus = apparatus(words + " wall-packing=hexagonal")) {
      Particles particles = apparatus.simulation().particles();
      CouetteCell cell = apparatus.cell();
      double mass = 0;
      double depths = 0;
      for (int i = 0; i < particles.count(); i++) {
        if (particles.get(Field.Y, i) < 0) {
          mass += particles.get(Field.MASS, i);
          depths -= particles.get(Field.MASS, i) * particles.get(Field.Y, i);
        }
      }
      assertEquals(1000, mass / (cell.area() * 2 * depths / mass), 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "solid-fraction=0.1 bead-size=8, It is a length",
    "solid-fraction=0.1 d=1e-4, needs a larger cell",
    "solid-fraction=0.1 bead-size=1e-5, too small a diameter",
    "solid-fraction=1e-4, far less than one bead",
    "solid-fraction=0.6 dim=3, would jam",
    "solid-fraction=0.1 wall=hertz, does not go with solid-fraction",
    "solid-fraction=0.1 scheme=monaghan, Add --sheared",
    "solid-fraction=0.1 scheme=dpd, not for dpd",
    "wall-roughness=1, is too much for the gap",
    "wall-roughness=1e-5 length=2e-5, too short for these walls",
    "wall-packing=round, 'choose from square, hexagonal'"
  })
  void whatCannotBeBuiltIsRefusedByName(String words, String reason) {
    assertHas(
        assertThrows(BadInputException.class, () -> Viscometer.cost(settings(words))).getMessage(),
        reason);
  }

  @Test
  void aCardHoldsNoBeads() {
    assertHas(
        assertThrows(BadInputException.class, () -> Target.of(1e-5, settings("solid-fraction=0.1")))
            .getMessage(),
        "solid-fraction",
        "visco measure");
  }
}
