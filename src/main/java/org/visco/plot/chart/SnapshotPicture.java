package org.visco.plot.chart;

import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.visco.base.Text;
import org.visco.plot.drawing.Drawing;
import org.visco.plot.drawing.Pen;
import org.visco.plot.drawing.Png;
import org.visco.plot.drawing.Typeface;
import org.visco.result.Snapshot;

/** Draws a flow's velocity field beside its particles, in which strings and voids show. */
public final class SnapshotPicture {
  /** In points. The whole is as wide as a page's text. */
  private static final double SIDE = 216;

  private static final double MARGIN = 7.2;
  private static final double TITLE = 16.8;
  private static final double BAR = 43.2;
  private static final double FONT = 8;

  /** At this resolution a patch is a whole number of pixels, and no seams show. */
  private static final double DPI = 240;

  /** Arrows and patches of colour along each side of the field. */
  private static final int ARROWS = 15;

  private static final int PATCHES = 90;

  /** The field is a mean over this many spacings, which smooths out single particles. */
  private static final double SMOOTHING = 2;

  private static final int FLUID = 0x0072B2;
  private static final int WALL = 0x999999;

  private final Snapshot snapshot;
  private final Drawing drawing;
  private final double fastest;

  private SnapshotPicture(Snapshot snapshot) {
    this.snapshot = snapshot;
    drawing =
        new Drawing(
            2 * SIDE + 2 * MARGIN + BAR,
            TITLE + SIDE + MARGIN,
            Typeface.standard(),
            snapshot.caption());
    double rms =
        Math.sqrt(
            snapshot.dots().stream()
                .mapToDouble(dot -> dot.u() * dot.u() + dot.v() * dot.v())
                .average()
                .orElse(1));
    fastest = Text.roundUp(Math.max(1, 1.35 * rms), 2);
  }

  public static byte[] png(Snapshot snapshot) {
    SnapshotPicture picture = new SnapshotPicture(snapshot);
    picture.field(new Rectangle2D.Double(MARGIN, TITLE, SIDE, SIDE));
    picture.particles(new Rectangle2D.Double(MARGIN + SIDE + BAR, TITLE, SIDE, SIDE));
    return Png.of(picture.drawing, DPI);
  }

  private void field(Rectangle2D box) {
    double patch = SIDE / PATCHES;
    for (int row = 0; row < PATCHES; row++) {
      double y = box.getY() + row * patch;
      for (int column = 0; column < PATCHES; column++) {
        double[] velocity = velocity((column + 0.5) / PATCHES, 1 - (row + 0.5) / PATCHES);
        if (velocity.length > 0) {
          drawing.add(
              new Rectangle2D.Double(box.getX() + column * patch, y, patch, patch),
              Pen.filling(Palette.rgb(Math.hypot(velocity[0], velocity[1]) / fastest)));
        }
      }
      drawing.add(
          new Rectangle2D.Double(box.getMaxX() + MARGIN / 2, y, MARGIN, patch),
          Pen.filling(Palette.rgb(1 - (row + 0.5) / PATCHES)));
    }
    for (int k = 0; k < ARROWS * ARROWS; k++) {
      arrow(box, (k % ARROWS + 0.5) / ARROWS, (Math.floorDiv(k, ARROWS) + 0.5) / ARROWS);
    }
    frame(box, "velocity, coloured by speed / U₀");
    write(Text.number(fastest), box.getMaxX() + 2 * MARGIN, box.getY() + 0.75 * FONT);
    write("0", box.getMaxX() + 2 * MARGIN, box.getMaxY());
  }

  private void arrow(Rectangle2D box, double x, double y) {
    double[] velocity = velocity(x, y);
    if (velocity.length > 0) {
      double share = Math.hypot(velocity[0], velocity[1]) / fastest;
      double half = 0.42 * share * SIDE / ARROWS;
      Path2D arrow = new Path2D.Double(new Line2D.Double(-half, 0, half, 0));
      arrow.moveTo(half / 2, half / 3);
      arrow.lineTo(half, 0);
      arrow.lineTo(half / 2, -half / 3);
      arrow.transform(AffineTransform.getRotateInstance(velocity[0], -velocity[1]));
      arrow.transform(
          AffineTransform.getTranslateInstance(box.getX() + x * SIDE, box.getMaxY() - y * SIDE));
      drawing.add(arrow, Pen.line(share > 0.55 ? Pen.BLACK : Pen.WHITE, 0.75));
    }
  }

  private void particles(Rectangle2D box) {
    dots(box, snapshot.walls(), WALL);
    dots(box, snapshot.dots(), FLUID);
    frame(box, "particles");
  }

  private void dots(Rectangle2D box, List<Snapshot.Dot> dots, int colour) {
    double size = Math.max(0.6, 0.6 * snapshot.spacing() * SIDE);
    drawing.clipped(
        box,
        () ->
            dots.forEach(
                dot ->
                    drawing.add(
                        new Ellipse2D.Double(
                            box.getX() + dot.x() * SIDE - size / 2,
                            box.getMaxY() - dot.y() * SIDE - size / 2,
                            size,
                            size),
                        Pen.filling(colour))));
  }

  private void frame(Rectangle2D box, String title) {
    drawing.add(box, Frame.RULE);
    write(title, box.getX(), box.getY() - 0.6 * FONT);
  }

  private void write(String text, double x, double y) {
    drawing.add(new Drawing.Label(text, x, y, FONT, Drawing.Anchor.START));
  }

  /** The weighted mean of the particles near a point; empty in a void. */
  private double[] velocity(double x, double y) {
    double reach = SMOOTHING * snapshot.spacing();
    double[] sums = new double[3];
    for (Snapshot.Dot dot : snapshot.dots()) {
      double near =
          1 - ((dot.x() - x) * (dot.x() - x) + (dot.y() - y) * (dot.y() - y)) / (reach * reach);
      if (near > 0) {
        sums[0] += near * near * dot.u();
        sums[1] += near * near * dot.v();
        sums[2] += near * near;
      }
    }
    return sums[2] == 0 || isOutside(x, y)
        ? new double[0]
        : new double[] {sums[0] / sums[2], sums[1] / sums[2]};
  }

  /**
   * Among walls, the field ends half-way between their particles and the fluid's, and at its
   * surface.
   */
  private boolean isOutside(double x, double y) {
    return !snapshot.walls().isEmpty()
        && nearest(snapshot.dots(), x, y)
            > Math.min(nearest(snapshot.walls(), x, y), 0.9 * snapshot.spacing());
  }

  private static double nearest(List<Snapshot.Dot> dots, double x, double y) {
    return Math.sqrt(
        dots.stream()
            .mapToDouble(dot -> (dot.x() - x) * (dot.x() - x) + (dot.y() - y) * (dot.y() - y))
            .min()
            .orElse(Double.POSITIVE_INFINITY));
  }
}
