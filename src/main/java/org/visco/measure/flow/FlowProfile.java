package org.visco.measure.flow;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.visco.base.Curve;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.wall.FreeBody;

/** Gathers the mean velocity along x in bins across y, one a spacing. */
final class FlowProfile {
  private final double width;
  private final double[] count;
  private final double[] position;
  private final double[] speed;

  FlowProfile(FlowCell cell) {
    count = new double[(int) Math.rint(cell.side() / cell.fluid().spacing())];
    position = new double[count.length];
    speed = new double[count.length];
    width = cell.side() / count.length;
  }

  void add(Particles particles) {
    FreeBody.flowing(particles)
        .forEach(
            i -> {
              int bin = (int) Math.floor(particles.get(Field.Y, i) / width);
              if (bin >= 0 && bin < count.length) {
                count[bin]++;
                position[bin] += particles.get(Field.Y, i);
                speed[bin] += particles.get(Field.VX, i);
              }
            });
  }

  static Curve mean(List<FlowProfile> profiles) {
    ToDoubleBiFunction<Function<FlowProfile, double[]>, Integer> total =
        (sums, bin) -> profiles.stream().mapToDouble(each -> sums.apply(each)[bin]).sum();
    List<Integer> filled =
        IntStream.range(0, profiles.get(0).count.length)
            .boxed()
            .filter(bin -> total.applyAsDouble(each -> each.count, bin) > 0)
            .toList();
    return Curve.of(
        "measured",
        filled,
        bin ->
            total.applyAsDouble(each -> each.position, bin)
                / total.applyAsDouble(each -> each.count, bin),
        bin ->
            total.applyAsDouble(each -> each.speed, bin)
                / total.applyAsDouble(each -> each.count, bin));
  }
}
