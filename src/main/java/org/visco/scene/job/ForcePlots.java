package org.visco.scene.job;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.base.Curve;
import org.visco.result.Axis;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.scene.Body;
import org.visco.scene.History;
import org.visco.scene.Scene;

/** The plots of the force on a scene's bodies. */
record ForcePlots(Scene scene, History history) {
  static final ReportFile FORCE = ReportFile.plot("force");
  static final ReportFile AGAINST_WATER = ReportFile.plot("force-water");

  List<Plot> plots() {
    List<Body> bodies = scene.layout().bodies();
    String unit = scene.fluid().dim() == 2 ? "N/m" : "N";
    List<Curve> forces =
        bodies.stream()
            .flatMap(
                body ->
                    IntStream.range(0, scene.fluid().dim())
                        .mapToObj(
                            axis ->
                                known(
                                    history
                                        .curve(body.forceColumn(axis))
                                        .named(body.name() + ", along " + "xyz".charAt(axis)))))
            .toList();
    Plot inTime =
        new Plot(
                FORCE,
                "The force on each body without its weight, as the mean since the frame before.",
                Axis.of("t", "s"),
                Axis.of("force", unit))
            .addEach(forces, Plot.Style.LINE);
    Plot againstWater =
        new Plot(
            AGAINST_WATER,
            "How hard it is to stir as the water rises: the size of the horizontal force, as its"
                + " mean over a stroke.",
            Axis.of("mean water content"),
            Axis.of("force", unit));
    if (scene.fluid().holdsWater()
        && !(scene.forces().water().faucets().isEmpty()
            && scene.forces().water().drops().isEmpty())) {
      againstWater.addEach(
          bodies.stream().filter(body -> body.motion().frequency() > 0).map(this::effort).toList(),
          Plot.Style.LINE);
    }
    return List.of(inTime, againstWater);
  }

  /** Both are means over each run of frames that lasts a stroke. */
  private Curve effort(Body body) {
    double[] water = history.curve("water_mean").y();
    double[] x = history.curve(body.forceColumn(0)).y();
    double[] z =
        scene.fluid().dim() == 3 ? history.curve(body.forceColumn(2)).y() : new double[x.length];
    double[] size = IntStream.range(0, x.length).mapToDouble(k -> Math.hypot(x[k], z[k])).toArray();
    int stroke =
        (int)
            Math.max(1, Math.rint(1 / (body.motion().frequency() * scene.clock().frameInterval())));
    List<Integer> starts = IntStream.rangeClosed(1, x.length - stroke).boxed().toList();
    return known(
        Curve.of(
            body.name(),
            starts,
            k -> StatUtils.mean(water, k, stroke),
            k -> StatUtils.mean(size, k, stroke)));
  }

  /** A run that an earlier release began has no forces for its first frames. */
  private static Curve known(Curve curve) {
    List<Integer> kept =
        IntStream.range(0, curve.size())
            .filter(k -> Double.isFinite(curve.y()[k]))
            .boxed()
            .toList();
    return Curve.of(curve.label(), kept, k -> curve.x()[k], k -> curve.y()[k]);
  }
}
