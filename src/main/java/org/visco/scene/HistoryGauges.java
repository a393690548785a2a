package org.visco.scene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.solver.Simulation;
import org.visco.physics.tahini.WaterBond;
import org.visco.physics.tahini.WaterUptake;
import org.visco.physics.wall.FreeBody;

/** The numbers that a scene's history holds for each frame. */
final class HistoryGauges {
  /** Pairs closer than this many spacings count towards the mean bond weight. */
  private static final double BONDED = 1.5;

  private final Simulation simulation;
  private final Particles particles;
  private final Map<String, DoubleSupplier> gauges = new LinkedHashMap<>();

  HistoryGauges(
      Scene scene,
      Simulation simulation,
      Map<String, DoubleSupplier> waterAccounts,
      BodyForces forces) {
    this.simulation = simulation;
    particles = simulation.particles();
    gauges.put("t", simulation::time);
    gauges.put(
        "speed_rms",
        () -> Math.sqrt(ofFluid(i -> Math.pow(particles.speed(i), 2)).average().orElse(0)));
    gauges.put("speed_max", () -> ofFluid(particles::speed).max().orElse(0));
    if (scene.fluid().holdsWater()) {
      gauges.put(
          "water_mean",
          () ->
              particles
                  .fluid()
                  .filter(i -> particles.get(WaterUptake.DROP, i) == 0)
                  .mapToDouble(i -> particles.get(WaterBond.WATER, i))
                  .average()
                  .orElse(0));
      gauges.put(
          "bond_mean", bondMean(Math.min(BONDED * scene.fluid().spacing(), scene.fluid().reach())));
    }
    gauges.putAll(waterAccounts);
    List<Body> bodies = scene.layout().bodies();
    for (int k = 0; k < bodies.size(); k++) {
      int number = SceneParticles.numberOf(k);
      Body body = bodies.get(k);
      for (int axis = 0; axis < (body.free().isPresent() ? scene.fluid().dim() : 1); axis++) {
        Field place = Field.X.along(axis);
        gauges.put(
            body.name() + "_" + "xyz".charAt(axis),
            () -> ofBody(number).mapToDouble(i -> particles.get(place, i)).average().orElse(0));
      }
      if (body.free().isPresent() && scene.fluid().dim() == 2) {
        gauges.put(body.name() + "_angle", angle(number));
      }
    }
    forces.gauges().forEach(gauges::putIfAbsent);
    if (bodies.isEmpty()) {
      double back = scene.layout().container().inside().bound(0, -1);
      double length = scene.layout().container().inside().bound(0, 1) - back;
      gauges.put(
          "front",
          () ->
              Math.min(
                  length,
                  ofFluid(i -> particles.get(Field.X, i)).max().orElse(back)
                      + scene.fluid().spacing() / 2
                      - back));
    }
  }

  List<String> names() {
    return List.copyOf(gauges.keySet());
  }

  double[] read() {
    double[] values = gauges.values().stream().mapToDouble(DoubleSupplier::getAsDouble).toArray();
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw simulation.unstable("its numbers are no longer finite");
    }
    return values;
  }

  private DoubleSupplier bondMean(double range) {
    Runnable probe =
        simulation.probe(
            pair -> {
              Expr paste =
                  particles.has(WaterUptake.DROP) ? WaterUptake.bothPaste(pair) : pair.bothFluid();
              Expr near = Expr.ifLess(pair.distance(), Expr.of(range), paste, Expr.ZERO);
              return List.of(near.times(WaterBond.weight(pair)).sum(), near.sum());
            });
    return () -> {
      probe.run();
      return particles.total(Field.PROBE_0) / Math.max(1, particles.total(Field.PROBE_1));
    };
  }

  /** How far a free body has turned since now, in degrees anticlockwise, from −180 to 180. */
  private DoubleSupplier angle(int number) {
    int farthest =
        ofBody(number)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.hypot(arm(0, i), arm(1, i))))
            .orElseThrow();
    double id = particles.get(Field.ID, farthest);
    double x = arm(0, farthest);
    double y = arm(1, farthest);
    return () -> {
      int i =
          ofBody(number)
              .filter(each -> particles.get(Field.ID, each) == id)
              .findFirst()
              .orElseThrow();
      return Math.toDegrees(
          Math.atan2(x * arm(1, i) - y * arm(0, i), x * arm(0, i) + y * arm(1, i)));
    };
  }

  private double arm(int axis, int i) {
    return particles.get(FreeBody.ARM.along(axis), i);
  }

  private IntStream ofBody(int number) {
    return IntStream.range(0, particles.count())
        .filter(i -> particles.get(Field.BODY, i) == number);
  }

  private DoubleStream ofFluid(IntToDoubleFunction value) {
    return particles.fluid().mapToDouble(value);
  }
}
