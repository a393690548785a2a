package org.visco.plot.chart;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.visco.base.Numerals;
import org.visco.plot.drawing.Drawing;
import org.visco.plot.drawing.Typeface;
import org.visco.result.Doubts;
import org.visco.result.Plot;

/** What stands under a figure: how its doubtful results are marked, and why they are doubtful. */
record Footnote(List<String> lines, double size) {
  /** Its size over that of the other text. */
  private static final double SMALL = 0.85;

  private static final int MOST_REASONS = 4;
  private static final int LONGEST_REASON = 300;

  static Footnote of(Plot plot, Look look, Typeface typeface, double width) {
    double size = SMALL * look.fontSize();
    return new Footnote(
        look.legend() == Look.LegendPlace.NONE
            ? List.of()
            : typeface.wrapped(text(plot), size, width),
        size);
  }

  /** With some room above it. */
  double height() {
    return lines.isEmpty() ? 0 : (0.7 + Rulers.LINE * lines.size()) * size;
  }

  void draw(Drawing drawing, double left, double bottom) {
    for (int k = 0; k < lines.size(); k++) {
      drawing.add(
          new Drawing.Label(
              lines.get(k),
              left,
              bottom - (Rulers.LINE * (lines.size() - 1 - k) + 0.3) * size,
              size,
              Drawing.Anchor.START));
    }
  }

  private static String text(Plot plot) {
    boolean ringed = plot.cells.stream().anyMatch(Plot.Cell::doubtful);
    if (!ringed
        && plot.traces.stream()
            .noneMatch(trace -> trace.style().hasPoints() && !trace.doubtful().isEmpty())) {
      return "";
    }
    Collection<String> reasons = Doubts.merged(plot.doubts).values();
    return (ringed ? "Ringed cells" : "Hollow points")
        + " are doubtful: "
        + (reasons.isEmpty()
            ? "their report says why"
            : reasons.stream()
                .limit(MOST_REASONS)
                .map(reason -> Numerals.shortened(reason, LONGEST_REASON))
                .collect(Collectors.joining("; or ")))
        + (reasons.size() > MOST_REASONS ? "; visco table gives the other reasons." : ".");
  }
}
