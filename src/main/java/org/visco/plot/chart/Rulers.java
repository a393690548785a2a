package org.visco.plot.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.visco.plot.drawing.Drawing;
import org.visco.plot.drawing.Pen;
import org.visco.plot.drawing.Typeface;

/** The ticks and the titles of a figure's axes, and the room that they take beside its panels. */
final class Rulers {
  /** From one line of text to the next, in font sizes. */
  static final double LINE = 1.25;

  /** From an axis to its labels, in font sizes. */
  private static final double OFFSET = Frame.TICK + 0.25;

  /** The least distance between labels along the upright axis, and along the other. */
  private static final double UPRIGHT_SPACING = 2.4;

  private static final double LEVEL_SPACING = 3.2;

  /** Of names that are too long to stand side by side, in degrees. */
  private static final double SLANT = 40;

  private static final double BAR_WIDTH = 0.9;
  private static final int BAR_SHADES = 64;

  final List<Scale.Tick> xTicks;
  final List<Scale.Tick> yTicks;

  private final Scale x;
  private final Optional<Scale> levels;
  private final List<Scale.Tick> levelTicks;
  private final List<String> xTitle;
  private final List<String> yTitle;
  private final List<String> levelTitle;
  private final Typeface typeface;
  private final double size;
  private final double panelWidth;
  private final boolean slanted;

  /**
   * @param panel about how large a panel will be
   * @param all about how much room the titles have
   */
  Rulers(Frame panel, Rectangle2D all, Optional<Scale> levels, Typeface typeface) {
    this.levels = levels;
    this.typeface = typeface;
    x = panel.x();
    size = panel.pens().look.fontSize();
    panelWidth = panel.box().getWidth();
    double height = panel.box().getHeight();
    yTicks =
        panel
            .y()
            .ticks((int) (height / size / (panel.y().axis.isListing() ? LINE : UPRIGHT_SPACING)));
    int most = (int) (panelWidth / size / (x.axis.isListing() ? 1.8 : LEVEL_SPACING));
    while (!x.axis.isListing() && most > 2 && collide(x.ticks(most))) {
      most--;
    }
    xTicks = x.ticks(most);
    slanted = collide(xTicks);
    levelTicks =
        levels.map(scale -> scale.ticks((int) (height / size / UPRIGHT_SPACING))).orElse(List.of());
    xTitle = typeface.wrapped(x.title(), size, all.getWidth());
    yTitle = typeface.wrapped(panel.y().title(), size, all.getHeight());
    levelTitle = typeface.wrapped(levels.map(Scale::title).orElse(""), size, all.getHeight());
  }

  double left() {
    double own = (OFFSET + 0.3 + LINE * yTitle.size()) * size + widest(yTicks);
    return Math.max(
        own,
        xTicks.stream()
            .mapToDouble(
                tick ->
                    width(tick) * (slanted ? Math.cos(Math.toRadians(SLANT)) : 0.5)
                        - 0.8 * tick.share() * panelWidth)
            .max()
            .orElse(0));
  }

  double below() {
    double labels =
        slanted ? widest(xTicks) * Math.sin(Math.toRadians(SLANT)) + 0.8 * size : 1.1 * size;
    return labels + (OFFSET + 0.2 + LINE * xTitle.size()) * size;
  }

  /** How far the last label reaches beyond its panel. */
  double overhang() {
    return slanted
        ? 0
        : Math.max(
            0,
            xTicks.stream()
                .mapToDouble(tick -> width(tick) / 2 - 0.8 * (1 - tick.share()) * panelWidth)
                .max()
                .orElse(0));
  }

  double right() {
    return levels.isEmpty()
        ? overhang()
        : Math.max(
            overhang(),
            (1 + BAR_WIDTH + OFFSET + 0.3 + LINE * levelTitle.size()) * size + widest(levelTicks));
  }

  void labelBelow(Drawing drawing, Frame frame) {
    double top = frame.box().getMaxY() + OFFSET * size;
    for (Scale.Tick tick : xTicks) {
      double at = frame.across(tick.share());
      drawing.add(
          slanted
              ? new Drawing.Label(
                  tick.label(),
                  at + 0.25 * size,
                  top + 0.55 * size,
                  size,
                  Drawing.Anchor.END,
                  SLANT,
                  Pen.BLACK)
              : new Drawing.Label(
                  tick.label(), at, top + 0.85 * size, size, Drawing.Anchor.MIDDLE));
    }
  }

  void labelLeft(Drawing drawing, Frame frame) {
    yTicks.forEach(
        tick ->
            drawing.add(
                new Drawing.Label(
                    tick.label(),
                    frame.box().getMinX() - OFFSET * size,
                    frame.up(tick.share()) + Frame.TO_BASELINE * size,
                    size,
                    Drawing.Anchor.END)));
  }

  /** The title under a panel, or under all that share their axis. */
  void titleBelow(Drawing drawing, Rectangle2D all) {
    for (int k = 0; k < xTitle.size(); k++) {
      double baseline = all.getMaxY() + below() - (LINE * (xTitle.size() - 1 - k) + 0.3) * size;
      drawing.add(
          new Drawing.Label(
              xTitle.get(k), all.getCenterX(), baseline, size, Drawing.Anchor.MIDDLE));
    }
  }

  /** The upright title and the bar of colours, once for all panels. */
  void titleBeside(Drawing drawing, Rectangle2D all, Pens pens) {
    upright(
        drawing,
        yTitle,
        all.getMinX() - widest(yTicks) - (OFFSET + 0.3 + LINE * yTitle.size()) * size,
        all);
    if (levels.isPresent()) {
      bar(
          drawing,
          new Rectangle2D.Double(
              all.getMaxX() + size, all.getY(), BAR_WIDTH * size, all.getHeight()),
          pens);
    }
  }

  private void bar(Drawing drawing, Rectangle2D bar, Pens pens) {
    for (int k = 0; k < BAR_SHADES; k++) {
      // Each shade reaches to the top and is painted over, so that no viewer shows seams.
      drawing.add(
          new Rectangle2D.Double(
              bar.getX(),
              bar.getY(),
              bar.getWidth(),
              bar.getHeight() * (BAR_SHADES - k) / BAR_SHADES),
          Pen.filling(pens.shade((k + 0.5) / BAR_SHADES)));
    }
    drawing.add(bar, Frame.RULE);
    for (Scale.Tick tick : levelTicks) {
      double at = bar.getMaxY() - tick.share() * bar.getHeight();
      drawing.add(
          new Line2D.Double(
              bar.getMaxX(),
              at,
              bar.getMaxX() + Frame.TICK * size * (tick.label().isEmpty() ? 0.55 : 1),
              at),
          Frame.RULE);
      drawing.add(
          new Drawing.Label(
              tick.label(),
              bar.getMaxX() + OFFSET * size,
              at + Frame.TO_BASELINE * size,
              size,
              Drawing.Anchor.START));
    }
    upright(drawing, levelTitle, bar.getMaxX() + (OFFSET + 0.3) * size + widest(levelTicks), bar);
  }

  private void upright(Drawing drawing, List<String> lines, double left, Rectangle2D beside) {
    for (int k = 0; k < lines.size(); k++) {
      drawing.add(
          new Drawing.Label(
              lines.get(k),
              left + (LINE * k + 0.9) * size,
              beside.getCenterY(),
              size,
              Drawing.Anchor.MIDDLE,
              90,
              Pen.BLACK));
    }
  }

  private boolean collide(List<Scale.Tick> ticks) {
    List<Scale.Tick> named = ticks.stream().filter(tick -> !tick.label().isEmpty()).toList();
    return IntStream.range(1, named.size())
        .anyMatch(
            k ->
                (width(named.get(k)) + width(named.get(k - 1)) + size) / 2
                    > 0.9 * panelWidth * (named.get(k).share() - named.get(k - 1).share()));
  }

  private double widest(List<Scale.Tick> ticks) {
    return ticks.stream().mapToDouble(this::width).max().orElse(0);
  }

  private double width(Scale.Tick tick) {
    return typeface.width(tick.label(), size);
  }
}
