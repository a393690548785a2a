package org.visco.plot.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.visco.base.BadInputException;

/** A drawing as a PNG that knows its resolution, so that it has its size in a document. */
public final class Png implements Drawing.Canvas {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final double METRES_PER_INCH = 0.0254;

  /** A picture of more pixels would take most of a gigabyte. */
  private static final double MOST_PIXELS = 1e8;

  /** Higher levels take twice the time, and save a tenth. */
  private static final int COMPRESSION = 3;

  private final Drawing drawing;
  private final Graphics2D graphics;

  private Png(Drawing drawing, Graphics2D graphics) {
    this.drawing = drawing;
    this.graphics = graphics;
  }

  public static byte[] of(Drawing drawing, double dpi) {
    double scale = dpi / Drawing.POINTS_PER_INCH;
    int width = (int) Math.round(scale * drawing.width());
    int height = (int) Math.round(scale * drawing.height());
    if ((double) width * height > MOST_PIXELS) {
      throw new BadInputException(
          "a PNG of " + width + " × " + height + " pixels is too large: lower --dpi, or the size");
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    Arrays.fill(pixels, (byte) -1);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scale, scale);
    drawing.paintOn(new Png(drawing, graphics));
    graphics.dispose();
    return encoded(pixels, width, height, (int) Math.round(dpi / METRES_PER_INCH));
  }

  @Override
  public void outline(Shape shape, Pen pen) {
    if (pen.fill() != Pen.NONE) {
      graphics.setColor(swapped(pen.fill()));
      graphics.fill(shape);
    }
    if (pen.stroke() != Pen.NONE) {
      graphics.setColor(swapped(pen.stroke()));
      graphics.setStroke(
          new BasicStroke(
              (float) pen.width(),
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              pen.dashes().length == 0 ? null : pen.dashes(),
              0));
      graphics.draw(shape);
    }
  }

  @Override
  public void label(Drawing.Label label) {
    Shape letters = drawing.typeface().outline(label.text(), label.size());
    outline(drawing.placing(label).createTransformedShape(letters), Pen.filling(label.colour()));
  }

  @Override
  public void clip(Rectangle2D window) {
    graphics.setClip(window);
  }

  @Override
  public void unclip() {
    graphics.setClip(null);
  }

  /** Java keeps blue first and PNG red, so with the two swapped the rows are PNG's as they are. */
  private static Color swapped(int rgb) {
    return new Color(Integer.reverseBytes(rgb) >>> 8);
  }

  /** ImageIO tries five filters on each row, which takes longer than all the drawing. */
  private static byte[] encoded(byte[] pixels, int width, int height, int pixelsPerMetre) {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(COMPRESSION);
    try (OutputStream out = new DeflaterOutputStream(rows, deflater, 1 << 16)) {
      byte[] unfiltered = new byte[1 + 3 * width];
      for (int row = 0; row < height; row++) {
        System.arraycopy(pixels, 3 * width * row, unfiltered, 1, 3 * width);
        out.write(unfiltered);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
    chunk(
        file,
        "IHDR",
        ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8).put((byte) 2).array());
    chunk(
        file,
        "pHYs",
        ByteBuffer.allocate(9).putInt(pixelsPerMetre).putInt(pixelsPerMetre).put((byte) 1).array());
    chunk(file, "IDAT", rows.toByteArray());
    chunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 check = new CRC32();
    check.update(chunk.array(), 4, data.length + 4);
    file.writeBytes(chunk.putInt((int) check.getValue()).array());
  }
}
