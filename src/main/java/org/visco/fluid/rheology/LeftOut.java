package org.visco.fluid.rheology;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.visco.base.Warning;

/** Says which rows of a file were not used. */
public final class LeftOut {
  private static final int MOST_NAMED = 5;

  private LeftOut() {}

  /** Such as "lines 2 to 7, 9". */
  public static String lines(List<Long> lines) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int k = 1; k <= lines.size(); k++) {
      if (k == lines.size() || lines.get(k) != lines.get(k - 1) + 1) {
        runs.add(lines.get(start) + (k - start > 1 ? " to " + lines.get(k - 1) : ""));
        start = k;
      }
    }
    return (lines.size() > 1 ? "lines " : "line ")
        + String.join(", ", runs.subList(0, Math.min(MOST_NAMED, runs.size())))
        + (runs.size() > MOST_NAMED ? " and others, " + lines.size() + " in all" : "");
  }

  static Warning warning(String code, String what, Stream<FlowCurve.Point> points) {
    return new Warning(code, what + " (" + lines(points.map(FlowCurve.Point::line).toList()) + ")");
  }
}
