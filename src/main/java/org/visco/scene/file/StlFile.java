package org.visco.scene.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Text;
import org.visco.base.text.Compressed;
import org.visco.base.text.Lines;
import org.visco.scene.mesh.Mesh;
import org.visco.scene.mesh.Point;
import org.visco.scene.mesh.Triangle;

/** Reads an STL file. Only its corners count: their order says which way a triangle faces. */
public final class StlFile {
  /** Far more than any scene's particles can follow, and what a small heap still holds. */
  private static final int MOST_TRIANGLES = 1_000_000;

  /** That many triangles as text. */
  private static final int MOST_BYTES = 300 * MOST_TRIANGLES;

  /** A binary file has a title of 80 bytes and a count. */
  private static final int HEADER = 84;

  /** Then for each triangle a normal and three corners of three floats, and two spare bytes. */
  private static final int RECORD = 50;

  private static final int POINT = 3 * Float.BYTES;
  private static final String SIMPLIFY =
      ". Simplify it: particles cannot follow detail finer than h";

  private StlFile() {}

  /** A file's bytes, unpacked if it is gzip. */
  public static byte[] bytes(Path file) {
    try (InputStream in = Compressed.open(file)) {
      byte[] bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
      if (bytes == null || bytes.length > MOST_BYTES) {
        throw new BadInputException(
            file + " is larger than the limit of " + Text.count(MOST_BYTES) + " bytes" + SIMPLIFY);
      }
      return bytes;
    } catch (IOException e) {
      throw Disk.failure("cannot read", file, e);
    }
  }

  /**
   * The mesh in the bytes of a file with this name.
   *
   * @throws BadInputException if it is damaged, too large, or has no inside
   */
  public static Mesh read(String name, byte[] bytes) {
    List<Triangle> triangles = triangles(name, bytes);
    try {
      return Mesh.of(triangles);
    } catch (BadInputException e) {
      throw e.at(name);
    }
  }

  /** Its triangles, whether or not they close. */
  public static List<Triangle> triangles(String name, byte[] bytes) {
    return isBinary(bytes) ? binary(name, bytes) : text(name, bytes);
  }

  /**
   * Many binary files begin with "solid" too. But the top byte of their count is zero, which plain
   * text has not, and in UTF-16 the keywords would show.
   */
  private static boolean isBinary(byte[] bytes) {
    if (bytes.length < HEADER) {
      return false;
    }
    String start =
        new String(bytes, 0, Math.min(bytes.length, 16 * HEADER), StandardCharsets.ISO_8859_1);
    return HEADER + RECORD * count(bytes) == bytes.length
        || (start.indexOf(0) >= 0 && !Text.lower(start.replace("\0", "")).contains("vertex"));
  }

  private static long count(byte[] bytes) {
    return Integer.toUnsignedLong(littleEndian(bytes).getInt(HEADER - Integer.BYTES));
  }

  private static List<Triangle> binary(String name, byte[] bytes) {
    int present = (bytes.length - HEADER) / RECORD;
    if (count(bytes) != present) {
      throw new BadInputException(
          name
              + " is damaged, or is not an STL file: it promises "
              + Text.count((double) count(bytes))
              + " triangles, and has room for "
              + Text.count(present));
    }
    requireFew(name, present);
    ByteBuffer buffer = littleEndian(bytes);
    List<Triangle> triangles = new ArrayList<>();
    for (int k = 0; k < present; k++) {
      Point[] corners = new Point[3];
      for (int corner = 0; corner < 3; corner++) {
        buffer.position(HEADER + RECORD * k + POINT * (corner + 1));
        corners[corner] = point(buffer.getFloat(), buffer.getFloat(), buffer.getFloat());
        if (!Double.isFinite(corners[corner].length())) {
          throw new BadInputException(
              name + " is damaged: a corner of triangle " + (k + 1) + " is not a number");
        }
      }
      triangles.add(new Triangle(corners[0], corners[1], corners[2]));
    }
    return triangles;
  }

  private static List<Triangle> text(String name, byte[] bytes) {
    List<Triangle> triangles = new ArrayList<>();
    List<Point> corners = new ArrayList<>();
    try (Lines lines = new Lines(name, new ByteArrayInputStream(bytes))) {
      boolean begun = false;
      while (lines.nextFilled()) {
        StringTokenizer words = new StringTokenizer(Text.lower(lines.text()), " \t\f\u00a0\u001a");
        while (words.hasMoreTokens()) {
          String word = words.nextToken();
          if (word.equals("solid") || word.equals("endsolid") || word.startsWith("#")) {
            break;
          }
          switch (word) {
            case "facet", "outer", "loop", "endloop" -> begun = true;
            case "normal", "color" -> IntStream.range(0, 3).forEach(k -> next(words, lines));
            case "vertex" ->
                corners.add(
                    point(number(words, lines), number(words, lines), number(words, lines)));
            case "endfacet" -> {
              if (corners.size() != 3) {
                throw lines.error("a facet needs 3 vertices, and this one has " + corners.size());
              }
              triangles.add(new Triangle(corners.get(0), corners.get(1), corners.get(2)));
              requireFew(name, triangles.size());
              corners.clear();
            }
            default ->
                throw lines.error(
                    Text.quote(word)
                        + " is no word of STL: the file is "
                        + (begun ? "damaged" : "of another kind"));
          }
        }
      }
    } catch (IOException e) {
      throw new BadInputException(name + " is damaged: " + e.getMessage(), e);
    }
    if (!corners.isEmpty()) {
      throw new BadInputException(name + " is cut short: it ends within a facet");
    }
    return triangles;
  }

  private static String next(StringTokenizer words, Lines lines) {
    if (!words.hasMoreTokens()) {
      throw lines.error("three numbers are needed here: the file is damaged, or cut short");
    }
    return words.nextToken();
  }

  /** A decimal comma is what some programs write, and can mean nothing else here. */
  private static double number(StringTokenizer words, Lines lines) {
    String word = next(words, lines);
    try {
      double value = new BigDecimal(word.replace(',', '.').replace('−', '-')).doubleValue();
      if (Math.abs(value) > Float.MAX_VALUE) {
        throw lines.error(Text.quote(word) + " is too large for a coordinate");
      }
      return value;
    } catch (NumberFormatException e) {
      throw lines.error("a number is expected, not " + Text.quote(word));
    }
  }

  /** Adding zero makes −0 the same corner as 0. */
  private static Point point(double x, double y, double z) {
    return new Point(x + 0.0, y + 0.0, z + 0.0);
  }

  private static void requireFew(String name, long triangles) {
    if (triangles > MOST_TRIANGLES) {
      throw new BadInputException(
          name
              + " has more than the limit of "
              + Text.count(MOST_TRIANGLES)
              + " triangles"
              + SIMPLIFY);
    }
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
