package org.visco.plot.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** A figure that is laid out. Lengths are in points, from the top left corner. */
public final class Drawing {
  public static final double POINTS_PER_INCH = 72;
  public static final double POINTS_PER_MM = POINTS_PER_INCH / 25.4;

  /** Which part of a text is at its position. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  /**
   * A line of text.
   *
   * @param y of its baseline
   * @param angle anticlockwise, in degrees
   */
  public record Label(
      String text, double x, double y, double size, Anchor anchor, double angle, int colour) {
    public Label(String text, double x, double y, double size, Anchor anchor) {
      this(text, x, y, size, anchor, 0, Pen.BLACK);
    }
  }

  /** What a format must be able to paint. */
  interface Canvas {
    void outline(Shape shape, Pen pen) throws IOException;

    void label(Label label) throws IOException;

    void clip(Rectangle2D window) throws IOException;

    void unclip() throws IOException;
  }

  private interface Mark {
    void paintOn(Canvas canvas) throws IOException;
  }

  final String description;
  private final double width;
  private final double height;
  private final Typeface typeface;
  private final List<Mark> marks = new ArrayList<>();
  private final StringBuilder written = new StringBuilder();

  public Drawing(double width, double height, Typeface typeface, String description) {
    this.width = width;
    this.height = height;
    this.typeface = typeface;
    this.description = Run.printable(description);
    add(new Rectangle2D.Double(0, 0, width, height), Pen.filling(Pen.WHITE));
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  public Typeface typeface() {
    return typeface;
  }

  public void add(Shape shape, Pen pen) {
    marks.add(canvas -> canvas.outline(shape, pen));
  }

  public void add(Label label) {
    if (!label.text().isBlank()) {
      written.append(label.text()).append(' ');
      marks.add(canvas -> canvas.label(label));
    }
  }

  /** Of what is added meanwhile, only the part inside the window shows. */
  public void clipped(Rectangle2D window, Runnable adding) {
    marks.add(canvas -> canvas.clip(window));
    adding.run();
    marks.add(Canvas::unclip);
  }

  /** The characters of its text that the font lacks. */
  public String unprintable() {
    return typeface.lacking(written.toString());
  }

  void paintOn(Canvas canvas) {
    try {
      for (Mark mark : marks) {
        mark.paintOn(canvas);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** From a label's own coordinates, in which it starts at the origin, to the drawing's. */
  AffineTransform placing(Label label) {
    AffineTransform placing = AffineTransform.getTranslateInstance(label.x(), label.y());
    placing.rotate(-Math.toRadians(label.angle()));
    double share = label.anchor() == Anchor.START ? 0 : label.anchor() == Anchor.END ? 1 : 0.5;
    placing.translate(-share * typeface.width(label.text(), label.size()), 0);
    return placing;
  }
}
