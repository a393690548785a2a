package org.visco.fluid.rheology;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.visco.base.Text;

/**
 * How an up ramp and a down ramp of one sample differ, over the rates that they share.
 *
 * @param gap the mean of (up − down) over their mean stress, on a logarithmic axis of rates
 * @param largest that share where it is largest in size
 * @param area of the loop between the two, in Pa/s
 */
public record Hysteresis(FlowCurve up, FlowCurve down, double gap, double largest, double area) {
  /** Repeated runs of a simple fluid agree to about this share. */
  private static final double NOTABLE = 0.05;

  private static final int SAMPLES = 200;

  /** The loops that successive ramps make. */
  static List<Hysteresis> of(List<FlowCurve> curves) {
    List<Hysteresis> loops = new ArrayList<>();
    int next = 1;
    while (next < curves.size()) {
      FlowCurve a = curves.get(next - 1);
      FlowCurve b = curves.get(next);
      RateRange shared =
          new RateRange(
              Math.max(a.rates().low(), b.rates().low()),
              Math.min(a.rates().high(), b.rates().high()));
      boolean loop =
          a.sample().equals(b.sample())
              && shared.decades() > 0
              && EnumSet.of(a.direction(), b.direction())
                  .equals(EnumSet.of(FlowCurve.Direction.UP, FlowCurve.Direction.DOWN));
      if (loop) {
        loops.add(
            a.direction() == FlowCurve.Direction.UP
                ? between(a, b, shared)
                : between(b, a, shared));
      }
      next += loop ? 2 : 1;
    }
    return loops;
  }

  private static Hysteresis between(FlowCurve up, FlowCurve down, RateRange shared) {
    List<Double> edges = shared.spread(SAMPLES + 1);
    double gap = 0;
    double largest = 0;
    double area = 0;
    for (int k = 0; k < SAMPLES; k++) {
      double rate = Math.sqrt(edges.get(k) * edges.get(k + 1));
      double rising = up.stressAt(rate);
      double falling = down.stressAt(rate);
      double share = 2 * (rising - falling) / (rising + falling);
      gap += share / SAMPLES;
      largest = Math.abs(share) > Math.abs(largest) ? share : largest;
      area += (rising - falling) * (edges.get(k + 1) - edges.get(k));
    }
    return new Hysteresis(up, down, gap, largest, area);
  }

  public boolean isNotable() {
    return Math.abs(gap) > NOTABLE || Math.abs(largest) > 2 * NOTABLE;
  }

  public String describe() {
    return "hysteresis in "
        + up.sample()
        + ": the up ramp lies "
        + Text.percent(Math.abs(gap))
        + (gap < 0 ? " below" : " above")
        + " the down ramp on average, and they are at most "
        + Text.percent(Math.abs(largest))
        + " apart; the loop's area is "
        + Text.number(area, 3)
        + " Pa/s";
  }
}
