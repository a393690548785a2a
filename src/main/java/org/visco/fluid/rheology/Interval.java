package org.visco.fluid.rheology;

import java.util.List;

/**
 * One step of a rheometer's programme in steady rotation, as recorded: a ramp, several, a held
 * rate, or a rest. Its readings may have any sign.
 */
public record Interval(String sample, String step, List<FlowCurve.Point> points) {
  public String label() {
    return step.isEmpty() ? sample : sample + ", " + step;
  }
}
