package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.CouetteSimulation;
import org.visco.measure.specimen.Beads;
import org.visco.numerics.exact.SuspensionLaws;

/** Beads, salt and walls in the viscometer. Arguments choose among its parts. */
final class Suspensions {
  private static final Scorecard CARD = new Scorecard();
  private static final double SLOPE_TOLERANCE = 0.15;

  private Suspensions() {}

  public static void main(String[] args) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("discs", Suspensions::discs);
    parts.put("flows", Suspensions::flows);
    parts.put("spheres", Suspensions::spheres);
    parts.put("seeds", Suspensions::seeds);
    parts.put("crowd", Suspensions::crowd);
    parts.put("salt", Suspensions::salt);
    parts.put("walls", Suspensions::walls);
    parts.put("kajtar", () -> KajtarWalls.check(CARD));
    parts.forEach(
        (name, part) -> {
          if (args.length == 0 || List.of(args).contains(name)) {
            part.run();
          }
        });
    CARD.exit();
  }

  private static void discs() {
    einstein("q1=10", "", "scheme=lammps-morris mu=4e-3", "bead-size=6e-5", "wall=frozen");
  }

  private static void flows() {
    einstein(
        "q1=5 U0=0.02 d=6.4e-4 strain=20 solid-fraction=0.075",
        "flow=shear",
        "flow=diagonal",
        "flow=mill",
        "flow=channel");
  }

  private static void spheres() {
    einstein("dim=3 q1=10 d=3.2e-4", "solid-fraction=0.044");
  }

  private static void einstein(String cell, String... cases) {
    CARD.table(cell, "beads", "slope", "against Einstein's");
    for (String each : cases) {
      Settings settings = settings("solid-fraction=0.05 " + cell + " " + each);
      Reading reading = Viscometer.read(settings, FAST);
      double exact = new SuspensionLaws((int) settings.number(Parameter.DIM)).intrinsicViscosity();
      CARD.row(
          each,
          reading.require(Key.BEADS),
          plusMinus(slope(reading), slopeError(reading)),
          CARD.versus(slope(reading), exact, SLOPE_TOLERANCE));
    }
  }

  private static void seeds() {
    CARD.table("six seeds", "mean slope", "their scatter", "mean error bar");
    for (String cell : List.of("q1=10 d=4.8e-4 length=4.8e-4 solid-fraction=0.11")) {
      SummaryStatistics slopes = new SummaryStatistics();
      SummaryStatistics errors = new SummaryStatistics();
      for (int seed = 1; seed <= 6; seed++) {
        Reading reading = Viscometer.read(settings(cell + " seed=" + seed), FAST);
        slopes.addValue(slope(reading));
        errors.addValue(slopeError(reading));
      }
      double scatter = slopes.getStandardDeviation();
      CARD.row(
          cell,
          slopes.getMean(),
          scatter,
          CARD.judge(scatter < 1.5 * errors.getMean(), Text.number(errors.getMean(), 2)));
    }
  }

  private static void crowd() {
    CouetteCell cell =
        CouetteCell.sheared(settings("q1=5 U0=0.01 d=4e-4 length=4e-4 solid-fraction=0.5"));
    Beads beads = cell.beads().orElseThrow();
    try (CouetteSimulation apparatus = new CouetteSimulation(cell, 0.02, FAST)) {
      apparatus.shearSteadily();
      double least = Double.POSITIVE_INFINITY;
      for (int look = 1; look <= 500; look++) {
        apparatus.loop().advanceTo(0.01 * look * cell.gap() / cell.speed());
        least = Math.min(least, beads.leastGap(apparatus.simulation().particles()));
      }
      CARD.table("half solid, 5 strain units: least gap / h", "warnings");
      CARD.row(
          CARD.judge(least > 0, Text.number(least / cell.fluid().spacing(), 2)),
          apparatus.ofBeads().warnings());
    }
  }

  private static void salt() {
    CARD.table("salt-fraction, salt-size", "shear", "mill", "shear over mill");
    for (String salt : List.of("0 1.4", "0.1 1.4", "0.5 1.4", "0.1 2", "0.3 2", "0.5 0.5")) {
      Settings fluid =
          settings(
              "scheme=lammps-taitwater q1=5.84 c0=0.5 h=1e-4 U0=0.05 salt-fraction="
                  + salt.replace(" ", " salt-size="));
      Reading shear = Viscometer.read(fluid.overriddenBy(settings("flow=shear strain=80")), FAST);
      Reading mill = Viscometer.read(fluid.overriddenBy(settings("flow=mill strain=30")), FAST);
      CARD.row(
          salt,
          plusMinus(1e5 * shear.nu(), 1e5 * shear.require(Key.NU_UNCERTAINTY)),
          plusMinus(1e5 * mill.nu(), 1e5 * mill.require(Key.NU_UNCERTAINTY)),
          Text.number(shear.nu() / mill.nu(), 2));
    }
  }

  private static void walls() {
    CARD.table("walls", "slip length / h", "nu_apparent over the lattice's");
    for (String wall : List.of("no-slip", "frozen", "hertz", "monaghan-kajtar")) {
      for (String shape :
          List.of("wall-packing=square", "wall-packing=hexagonal", "wall-roughness=1e-5")) {
        slip("wall=" + wall + " " + shape);
      }
    }
    for (String wall : List.of("no-slip", "hertz")) {
      for (String packing : List.of("square", "hexagonal")) {
        slip("dim=3 d=1.2e-4 U0=0.006 strain=10 wall=" + wall + " wall-packing=" + packing);
      }
    }
  }

  private static void slip(String words) {
    Settings settings = settings("q1=2 d=2e-4 U0=0.01 sheared=true strain=20 " + words);
    if (words.contains("hertz")) {
      settings = settings.with(Parameter.STIFFNESS, words.contains("dim=3") ? 1e3 : 1e8);
    }
    Reading reading = Viscometer.shear(settings, FAST);
    double h = settings.number(Parameter.H);
    CARD.row(
        words,
        reading.get(Key.SLIP_LENGTH).isPresent()
            ? plusMinus(
                reading.require(Key.SLIP_LENGTH) / h,
                reading.require(Key.SLIP_LENGTH_UNCERTAINTY) / h)
            : "a plug",
        Text.number(
            reading.require(Key.NU_APPARENT) / CouetteCell.of(settings).predictedViscosity(), 3));
  }

  private static double slope(Reading reading) {
    return (reading.require(Key.RELATIVE_VISCOSITY) - 1)
        / reading.get(Key.FELT_FRACTION).orElse(reading.require(Key.BEAD_FRACTION));
  }

  private static double slopeError(Reading reading) {
    return reading.require(Key.RELATIVE_VISCOSITY_UNCERTAINTY) / reading.require(Key.BEAD_FRACTION);
  }

  private static String plusMinus(double value, double error) {
    return String.format(Locale.ROOT, "%.2f ± %.2f", value, error);
  }
}
