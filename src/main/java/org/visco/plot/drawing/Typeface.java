package org.visco.plot.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.visco.base.BadInputException;
import org.visco.base.Disk;

/**
 * A TrueType font. All formats measure and draw with its file, so a plot is the same on every
 * machine, and needs none of the system's fonts.
 */
public final class Typeface {
  /** What stands for a character that the font lacks. */
  private static final int UNKNOWN = '?';

  /** Liberation Sans has the widths of Arial and Helvetica. PDFBox brings it. */
  private static final class Standard {
    static final Typeface FACE = read();

    private static Typeface read() {
      try (InputStream in =
          Typeface.class.getResourceAsStream(
              "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
        return new Typeface(Objects.requireNonNull(in).readAllBytes(), "Arial, Helvetica, ");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Its lock is held by whoever reads from it. */
  final TrueTypeFont file;

  /** The fonts that an SVG asks for. */
  final String families;

  private final CmapLookup glyphs;
  private final double em;
  private final double[] advances;
  private final Map<Integer, Shape> outlines = new ConcurrentHashMap<>();

  private Typeface(byte[] bytes, String alike) throws IOException {
    file = new TTFParser().parse(new RandomAccessReadBuffer(bytes));
    glyphs = file.getUnicodeCmapLookup();
    em = file.getUnitsPerEm();
    advances = new double[file.getNumberOfGlyphs()];
    for (int glyph = 0; glyph < advances.length; glyph++) {
      advances[glyph] = file.getAdvanceWidth(glyph) / em;
    }
    families =
        "'"
            + file.getNaming().getFontFamily().replaceAll("[^\\w -]", "")
            + "', "
            + alike
            + "sans-serif";
  }

  public static Typeface standard() {
    return Standard.FACE;
  }

  public static Typeface of(Path font) {
    byte[] bytes = Disk.read(font);
    try {
      Typeface face = new Typeface(bytes, "");
      Drawing trial = new Drawing(1, 1, face, "");
      trial.add(new Drawing.Label("0?", 0, 0, 1, Drawing.Anchor.START));
      Pdf.of(trial);
      return face;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          font + " is not a TrueType font (.ttf) that may be put into a PDF", e);
    }
  }

  public double width(String text, double size) {
    double width = 0;
    for (Run run : Run.of(text)) {
      for (int letter : shown(run.text()).codePoints().toArray()) {
        width += advances[glyphs.getGlyphId(letter)] * run.scale() * size;
      }
    }
    return width;
  }

  /** The text in lines no wider than this. A word that is too long is broken. */
  public List<String> wrapped(String text, double size, double most) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (width(rest, size) > most) {
      int end = rest.offsetByCodePoints(0, 1);
      while (width(
              rest.substring(0, rest.offsetByCodePoints(end, end < rest.length() ? 1 : 0)), size)
          <= most) {
        end = rest.offsetByCodePoints(end, 1);
      }
      int space = rest.lastIndexOf(' ', end);
      lines.add(rest.substring(0, space > 0 ? space : end));
      rest = rest.substring(space > 0 ? space : end).strip();
    }
    if (!rest.isEmpty()) {
      lines.add(rest);
    }
    return lines;
  }

  /** The shapes of a text that starts at the origin, with y downwards. */
  Shape outline(String text, double size) {
    Path2D all = new Path2D.Float();
    double x = 0;
    for (Run run : Run.of(text)) {
      double scale = run.scale() * size;
      for (int letter : shown(run.text()).codePoints().toArray()) {
        int glyph = glyphs.getGlyphId(letter);
        AffineTransform placed =
            new AffineTransform(scale / em, 0, 0, -scale / em, x, -run.rise() * size);
        all.append(outlines.computeIfAbsent(glyph, this::outline).getPathIterator(placed), false);
        x += advances[glyph] * scale;
      }
    }
    return all;
  }

  /** The text as far as this font can show it. */
  String shown(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int letter = text.codePointAt(i);
      shown.appendCodePoint(glyphs.getGlyphId(letter) == 0 ? UNKNOWN : letter);
    }
    return shown.toString();
  }

  String lacking(String text) {
    return Run.of(text).stream()
        .flatMapToInt(run -> run.text().codePoints())
        .distinct()
        .filter(letter -> glyphs.getGlyphId(letter) == 0)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private Shape outline(int glyph) {
    synchronized (file) {
      try {
        GlyphData data = file.getGlyph().getGlyph(glyph);
        return data == null ? new Path2D.Float() : data.getPath();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
