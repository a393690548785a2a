package org.visco.measure.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.inputs;
import static org.visco.Fixtures.reference;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.visco;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.base.Curve;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Field;
import org.visco.physics.Part;
import org.visco.physics.solver.Simulation;

/** The forced flows, against LAMMPS and against exact solutions. */
class FlowTest {
  private static final String MORRIS = "scheme=lammps-morris mu=0.05 c0=0.5 h=1e-4 U0=0.05 d=3e-3";

  /** A row of each flow, the last with the strings of a one-sided force. */
  @ParameterizedTest
  @ValueSource(ints = {1, 8, 17})
  void agreesWithLammps(int index) {
    Map<String, String> row = reference("flows").get(index);
    assertClose(
        Double.parseDouble(row.get("nu")),
        Viscometer.read(inputs(row), FAST).nu(),
        Double.parseDouble(row.get("tolerance")));
  }

  /** The no-slip wall acts a tenth of a spacing behind its plane, so 1% takes 40 rows. */
  @Test
  void aChannelHasPoiseuillesProfile() {
    SphFlowCell vessel = new SphFlowCell(settings(MORRIS + " d=5e-3 length=4e-4"));
    FlowResult result = FlowRun.run(vessel, Flow.CHANNEL, OptionalDouble.of(20), FAST);
    assertClose(5e-5, result.nu().mean(), 0.005);
    double force = 8 * 0.05 * vessel.predictedViscosity() / 25e-6;
    Curve profile = result.profile();
    for (int k = 0; k < profile.size(); k++) {
      double y = profile.x()[k];
      assertEquals(force * y * (5e-3 - y) / (2 * 5e-5), profile.y()[k], 0.01 * 0.05);
    }
  }

  @Test
  void heavierParticlesChangeNothingInACreepingFlow() {
    Settings slow = settings(MORRIS + " d=1.6e-3 mu=0.1 U0=0.025 flow=mill strain=30");
    Reading scaled = Viscometer.read(slow, FAST);
    Reading plain = Viscometer.read(slow.with("dt", 6e-6), FAST);
    assertTrue(scaled.require(Key.MASS_SCALE) >= 2 && plain.get(Key.MASS_SCALE).isEmpty());
    assertEquals(
        plain.nu(),
        scaled.nu(),
        3 * Math.hypot(plain.require(Key.NU_UNCERTAINTY), scaled.require(Key.NU_UNCERTAINTY)));
  }

  @Property(seed = "1", tries = 20)
  void theForceHasTheShapeOfTheFlow(
      @ForAll @DoubleRange(min = -0.05, max = 1.05) double x,
      @ForAll @DoubleRange(min = -0.05, max = 1.05) double y) {
    for (Flow flow : Flow.PERIODIC) {
      WavePattern pattern = new WavePattern(flow, 1);
      Vec force = pattern.force(field -> Expr.of(field.equals(Field.X) ? x : y));
      assertEquals(pattern.velocity(x, y, 0), force.x().value(), 1e-6);
      assertEquals(pattern.velocity(x, y, 1), force.y().value(), 1e-6);
    }
  }

  @Property(seed = "1", tries = 15)
  void aTiltedLatticeFillsItsBox(@ForAll @DoubleRange(min = 0, max = 0.78) double tilt) {
    SphFlowCell vessel = new SphFlowCell(settings(MORRIS + " d=1.5e-3"), tilt);
    try (Simulation simulation = vessel.fill(Flow.SHEAR, new Part() {}, SCALAR)) {
      assertEquals(Math.pow(vessel.side() / 1e-4, 2), simulation.particles().count(), 1e-6);
    }
  }

  @Test
  void allFlowsAreReportedAndDrawn(@TempDir Path out) {
    JsonObject result =
        visco(
                "measure",
                "--flow",
                "all",
                "--scheme",
                "lammps-morris",
                "--q1",
                5,
                "--d",
                1.4e-4,
                "--U0",
                0.02,
                "--strain",
                20,
                "--packing",
                "hexagonal",
                "--out",
                out,
                "--json")
            .json();
    assertEquals(
        Set.of("shear", "diagonal", "mill", "channel"), result.getAsJsonObject("flows").keySet());
    assertHas(result.get("warnings").toString(), "packing has no effect", "so small a box");
    assertTrue(
        Files.exists(out.resolve("flow-mill.png"))
            && Files.exists(out.resolve("channel-profile.csv")));
  }

  @Test
  void whereStringsFormTheErrorBarReachesToEverySeed() {
    Settings fluid =
        settings(
            "scheme=lammps-taitwater q1=1.168 c0=0.5 h=1e-4 d=1.6e-3 U0=0.05 flow=shear strain=40");
    Reading all = Viscometer.read(fluid, FAST);
    Reading third = Viscometer.read(fluid.with(Parameter.SEED, 3), FAST);
    assertTrue(third.get(Key.LOWEST_DRAW).isEmpty());
    assertTrue(
        all.require(Key.LOWEST_DRAW) <= third.nu() && third.nu() <= all.require(Key.HIGHEST_DRAW));
    assertTrue(all.require(Key.LOWEST_DRAW) < all.require(Key.HIGHEST_DRAW));
    assertTrue(Math.abs(third.nu() - all.nu()) < all.require(Key.NU_UNCERTAINTY));
    assertHas(String.join("", all.warnings()), "over 5 seeds");
  }
}
