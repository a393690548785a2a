package org.visco.plot.drawing;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.visco.base.Text;

/** A drawing as SVG, whose text stays text. */
public final class Svg implements Drawing.Canvas {
  private final StringBuilder out = new StringBuilder();
  private int windows;

  private Svg() {}

  public static byte[] of(Drawing drawing) {
    Svg svg = new Svg();
    svg.out.append(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"");
    svg.number(drawing.width() / Drawing.POINTS_PER_MM).append("mm\" height=\"");
    svg.number(drawing.height() / Drawing.POINTS_PER_MM).append("mm\" viewBox=\"0 0 ");
    svg.number(drawing.width()).append(' ');
    svg.number(drawing.height()).append("\" font-family=\"").append(drawing.typeface().families);
    svg.out
        .append("\" stroke-linejoin=\"round\">\n<desc>")
        .append(escaped(drawing.description))
        .append("</desc>\n");
    drawing.paintOn(svg);
    return svg.out.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public void outline(Shape shape, Pen pen) {
    out.append("<path d=\"");
    PathText.svg(shape, out);
    out.append("\" fill=\"").append(colour(pen.fill())).append('"');
    if (pen.stroke() != Pen.NONE) {
      out.append(" stroke=\"").append(colour(pen.stroke())).append('"');
      attribute("stroke-width", pen.width());
    }
    for (int k = 0; k < pen.dashes().length; k++) {
      out.append(k == 0 ? " stroke-dasharray=\"" : ",");
      number(pen.dashes()[k]).append(k == pen.dashes().length - 1 ? "\"" : "");
    }
    out.append("/>\n");
  }

  @Override
  public void label(Drawing.Label label) {
    out.append("<text");
    attribute("x", label.x());
    attribute("y", label.y());
    attribute("font-size", label.size());
    out.append(" text-anchor=\"")
        .append(Text.word(label.anchor()))
        .append("\" fill=\"")
        .append(colour(label.colour()));
    if (label.angle() != 0) {
      out.append("\" transform=\"rotate(");
      number(-label.angle()).append(' ');
      number(label.x()).append(' ');
      number(label.y()).append(')');
    }
    out.append("\">");
    double rise = 0;
    for (Run run : Run.of(label.text())) {
      if (run.rise() == rise) {
        out.append(escaped(run.text()));
      } else {
        out.append("<tspan");
        attribute("dy", (rise - run.rise()) * label.size());
        attribute("font-size", run.scale() * label.size());
        out.append('>').append(escaped(run.text())).append("</tspan>");
      }
      rise = run.rise();
    }
    out.append("</text>\n");
  }

  @Override
  public void clip(Rectangle2D window) {
    windows++;
    out.append("<clipPath id=\"window").append(windows).append("\"><path d=\"");
    PathText.svg(window, out);
    out.append("\"/></clipPath>\n<g clip-path=\"url(#window").append(windows).append(")\">\n");
  }

  @Override
  public void unclip() {
    out.append("</g>\n");
  }

  private void attribute(String name, double value) {
    out.append(' ').append(name).append("=\"");
    number(value).append('"');
  }

  private StringBuilder number(double value) {
    return PathText.number(value, out);
  }

  private static String colour(int rgb) {
    return rgb == Pen.NONE ? "none" : "#" + HexFormat.of().toHexDigits(rgb, 6);
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
