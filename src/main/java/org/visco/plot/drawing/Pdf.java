package org.visco.plot.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A drawing as a PDF of its own size, with real text in an embedded font. */
public final class Pdf implements Drawing.Canvas {
  private final Drawing drawing;
  private final PDType0Font font;
  private final String fontName;
  private final StringBuilder out = new StringBuilder();

  private Pdf(Drawing drawing, PDType0Font font, String fontName) {
    this.drawing = drawing;
    this.font = font;
    this.fontName = fontName;
  }

  public static byte[] of(Drawing drawing) {
    synchronized (drawing.typeface().file) {
      try (PDDocument document = new PDDocument()) {
        PDPage page =
            new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
        PDType0Font font = PDType0Font.load(document, drawing.typeface().file, true);
        page.setResources(new PDResources());
        Pdf pdf = new Pdf(drawing, font, page.getResources().add(font).getName());
        pdf.operator("cm 1 j", 1, 0, 0, -1, 0, drawing.height());
        drawing.paintOn(pdf);
        font.subset();
        byte[] content = pdf.out.toString().getBytes(StandardCharsets.US_ASCII);
        page.setContents(
            new PDStream(document, new ByteArrayInputStream(content), COSName.FLATE_DECODE));
        document.addPage(page);
        // The default identifier comes from the clock, and the same plot should be the same file.
        document.setDocumentId((long) Arrays.hashCode(content));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes, CompressParameters.NO_COMPRESSION);
        return bytes.toByteArray();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public void outline(Shape shape, Pen pen) {
    boolean filled = pen.fill() != Pen.NONE;
    boolean stroked = pen.stroke() != Pen.NONE;
    if (filled) {
      colour("rg", pen.fill());
    }
    if (stroked) {
      colour("RG", pen.stroke());
      operator("w [", pen.width());
      for (float length : pen.dashes()) {
        PathText.number(length, out).append(' ');
      }
      operator("] 0 d");
    }
    PathText.pdf(shape, out);
    operator(filled && stroked ? "B" : filled ? "f" : "S");
  }

  @Override
  public void label(Drawing.Label label) throws IOException {
    AffineTransform placing = drawing.placing(label);
    placing.scale(1, -1);
    double[] matrix = new double[6];
    placing.getMatrix(matrix);
    colour("rg BT", label.colour());
    operator("Tm", matrix);
    for (Run run : Run.of(label.text())) {
      String text = drawing.typeface().shown(run.text());
      text.codePoints().forEach(font::addToSubset);
      out.append('/').append(fontName).append(' ');
      operator("Tf", run.scale() * label.size());
      operator(
          "Ts <" + HexFormat.of().formatHex(font.encode(text)) + "> Tj", run.rise() * label.size());
    }
    operator("ET");
  }

  @Override
  public void clip(Rectangle2D window) {
    operator("q");
    PathText.pdf(window, out);
    operator("W n");
  }

  @Override
  public void unclip() {
    operator("Q");
  }

  private void colour(String operator, int rgb) {
    operator(operator, (rgb >> 16) / 255.0, ((rgb >> 8) & 255) / 255.0, (rgb & 255) / 255.0);
  }

  private void operator(String name, double... operands) {
    for (double operand : operands) {
      PathText.number(operand, out).append(' ');
    }
    out.append(name).append('\n');
  }
}
