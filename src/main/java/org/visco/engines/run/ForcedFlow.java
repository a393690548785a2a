package org.visco.engines.run;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.engines.ExportValues;
import org.visco.estimate.Key;
import org.visco.estimate.MomentumBalance;
import org.visco.estimate.Reading;
import org.visco.fluid.Card;
import org.visco.fluid.validate.EngineRun;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.numerics.series.SeriesMean;
import org.visco.physics.Fluid;

/**
 * Particles under a steady force of some shape. Any stretch of their flow gives a viscosity, by its
 * balance of momentum.
 *
 * @param name that of its files
 * @param start makes the particles as they start, the same each time
 */
public record ForcedFlow(
    String name, Box box, Supplier<Particles> start, Drive drive, double duration) {
  /** The intervals of a run's record. */
  static final int SAMPLES = 200;

  private static final int BLOCKS = 20;

  /**
   * The force on unit mass. A Newtonian fluid answers it with the amplitude force / (ν curvature).
   *
   * @param shape along x and y, as formulas in x and y with sin and cos
   * @param weight a further force down y, which drives nothing
   * @param oblique whether the box has longer waves than the shape's, which must be kept down
   */
  public record Drive(
      List<String> shape, double force, double curvature, double weight, boolean oblique) {}

  /** The steps of an interval. */
  long every(double dt) {
    return Math.max(1, Math.round(duration / SAMPLES / dt));
  }

  boolean isWalled() {
    Particles particles = start.get();
    return particles.fluid().count() < particles.count();
  }

  /**
   * The viscosity in a record of the amplitude against time. SPH forgets its lattice slowly. DPD
   * melts at once, and its noise leaves the blocks independent.
   */
  EngineRun.Figure viscosity(Curve amplitude, Fluid fluid) {
    double[] t = amplitude.x();
    double[] a = amplitude.y();
    List<MomentumBalance> intervals =
        IntStream.range(0, SAMPLES)
            .mapToObj(
                k ->
                    MomentumBalance.over(
                        t[k + 1] - t[k],
                        drive.force,
                        a[k + 1] - a[k],
                        drive.curvature * (a[k] + a[k + 1]) / 2))
            .toList();
    int each = SAMPLES / BLOCKS;
    Curve history =
        Curve.of(
            name,
            IntStream.range(0, BLOCKS).boxed().toList(),
            k -> (k + 0.5) / BLOCKS,
            k -> MomentumBalance.viscosity(intervals.subList(k * each, (k + 1) * each)));
    SeriesMean nu =
        fluid.isInSi()
            ? SeriesMean.ofLaterHalf(history.y())
            : SeriesMean.ofIndependent(Arrays.copyOfRange(history.y(), BLOCKS / 10, BLOCKS));
    if (!Arrays.stream(history.y()).allMatch(Double::isFinite)) {
      throw new NoAnswerException("the fluid does not move");
    }
    return new EngineRun.Figure(
        Reading.EMPTY.with(Key.NU, nu.mean()), nu.error() / nu.mean(), history, "");
  }

  /** What the templates of a run of so many intervals are filled with. */
  Map<String, Object> values(Card card, int intervals) {
    Map<String, Object> values = ExportValues.of(card);
    Particles particles = start.get();
    DoubleSummaryStatistics heights =
        IntStream.range(0, particles.count())
            .mapToDouble(i -> particles.get(Field.Y, i))
            .summaryStatistics();
    double margin = card.fluid().reach();
    boolean wraps = box.isPeriodic(1);
    Map.of(
            "length",
            box.x(),
            "floor",
            wraps ? 0 : heights.getMin() - margin,
            "top",
            wraps ? box.y() : heights.getMax() + margin,
            "back",
            box.dim() == 3 ? 0 : -margin,
            "front",
            box.dim() == 3 ? box.z() : margin,
            "force",
            drive.force,
            "curvature",
            drive.curvature,
            "weight",
            drive.weight)
        .forEach((key, value) -> values.put(key, number(value)));
    values.put("name", name);
    values.put("wraps", wraps);
    values.put("is-walled", isWalled());
    values.put("is-oblique", drive.oblique);
    values.put("shape-x", drive.shape.get(0));
    values.put("shape-y", drive.shape.get(1));
    values.put("every", every(card.dt()));
    values.put("steps", intervals * every(card.dt()));
    values.put("count", particles.count());
    values.put(
        "sites", IntStream.range(0, particles.count()).mapToObj(i -> site(particles, i)).toList());
    return values;
  }

  private String site(Particles particles, int i) {
    return (i + 1)
        + (particles.isFluid(i) ? " 1 " : " 2 ")
        + Stream.of(Field.X, Field.Y, Field.Z, Field.VX, Field.VY)
            .map(
                field ->
                    number(field.equals(Field.Z) && box.dim() == 2 ? 0 : particles.get(field, i)))
            .collect(Collectors.joining(" "));
  }

  static String number(double value) {
    return Text.number(value, 12);
  }
}
