package org.visco.fit.read.vtk;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.visco.base.Text;
import org.visco.base.text.Words;
import org.visco.fit.read.Intake;
import org.visco.fit.read.NumberType;
import org.visco.fit.read.Stamp;

/** Reads a legacy {@code .vtk} file, in text or binary. Cells and their data are passed over. */
final class LegacyVtk {
  private static final Map<String, NumberType> TYPES =
      Map.ofEntries(
          Map.entry("char", NumberType.INT8),
          Map.entry("signed_char", NumberType.INT8),
          Map.entry("unsigned_char", NumberType.UINT8),
          Map.entry("short", NumberType.INT16),
          Map.entry("unsigned_short", NumberType.UINT16),
          Map.entry("int", NumberType.INT32),
          Map.entry("vtkidtype", NumberType.INT32),
          Map.entry("unsigned_int", NumberType.UINT32),
          Map.entry("long", NumberType.INT64),
          Map.entry("unsigned_long", NumberType.UINT64),
          Map.entry("float", NumberType.FLOAT32),
          Map.entry("double", NumberType.FLOAT64));

  /** A grid has no more nodes along one axis. */
  private static final int MOST_NODES = 1_000_000;

  /** Whose data the arrays are. */
  private enum Owner {
    DATASET,
    POINTS,
    CELLS
  }

  private final Words in;
  private final VtkPiece piece;
  private boolean binary;
  private Owner owner = Owner.DATASET;
  private long tuples;
  private int lastComponents;
  private Optional<Stamp> stamp = Optional.empty();

  private LegacyVtk(Words in, Intake intake) {
    this.in = in;
    piece = new VtkPiece(intake);
  }

  static VtkContent read(Words in, Intake intake) throws IOException {
    LegacyVtk file = new LegacyVtk(in, intake);
    in.line();
    file.stamp = Stamp.in(in.line());
    file.binary = in.word().equalsIgnoreCase("binary");
    for (String word = in.word(); !word.isEmpty(); word = in.word()) {
      file.section(Text.lower(word));
    }
    return new VtkContent(List.of(file.piece), file.stamp);
  }

  private void section(String keyword) throws IOException {
    switch (keyword) {
      case "dataset" -> in.word();
      case "points" -> {
        piece.hasPoints = true;
        array(Owner.POINTS, VtkPiece.POINTS, 3, count(), rest().get(0));
      }
      case "dimensions" -> piece.nodes = new int[] {nodes(), nodes(), nodes()};
      case "origin" -> piece.origin = new double[] {in.number(), in.number(), in.number()};
      case "spacing", "aspect_ratio" ->
          piece.spacing = new double[] {in.number(), in.number(), in.number()};
      case "x_coordinates", "y_coordinates", "z_coordinates" ->
          piece.coordinates.add(values(nodes(), rest().get(0)));
      case "vertices", "lines", "polygons", "triangle_strips", "cells" -> skipCells();
      case "cell_types" -> {
        long count = count();
        in.line();
        skip(count, "int");
      }
      case "point_data", "cell_data" -> {
        owner = keyword.equals("point_data") ? Owner.POINTS : Owner.CELLS;
        tuples = count();
      }
      case "field" -> fields();
      case "metadata" -> skipMetadata();
      default -> attribute(keyword);
    }
  }

  private void attribute(String keyword) throws IOException {
    List<String> words = rest();
    if (words.size() < 2) {
      throw new IOException(
          Text.quote(keyword) + " is not a section of a VTK file, or is cut short");
    }
    String name = words.get(0);
    String colour = binary ? "unsigned_char" : "float";
    switch (keyword) {
      case "scalars" -> {
        if (!binary) {
          in.skipBlanks();
        }
        if (in.startsWith("LOOKUP_TABLE")) {
          in.line();
        }
        array(owner, name, words.size() > 2 ? (int) whole(words.get(2)) : 1, tuples, words.get(1));
      }
      case "vectors", "normals" -> array(owner, name, 3, tuples, words.get(1));
      case "global_ids", "pedigree_ids", "edge_flags" ->
          array(owner, name, 1, tuples, words.get(1));
      case "tensors" -> skip(9 * tuples, words.get(1));
      case "tensors6" -> skip(6 * tuples, words.get(1));
      case "texture_coordinates" -> skip(whole(words.get(1)) * tuples, words.get(words.size() - 1));
      case "color_scalars" -> skip(whole(words.get(1)) * tuples, colour);
      case "lookup_table" -> skip(4 * whole(words.get(1)), colour);
      default -> throw new IOException(Text.quote(keyword) + " is not a section of a VTK file");
    }
  }

  private void fields() throws IOException {
    in.word();
    for (long left = count(); left > 0; left--) {
      String name = in.word();
      if (name.equals("METADATA")) {
        skipMetadata();
        name = in.word();
      }
      if (!name.equals("NULL_ARRAY")) {
        array(owner, name, (int) count(), count(), rest().get(0));
      }
    }
  }

  private void array(Owner of, String name, int components, long count, String type)
      throws IOException {
    String plain = name.replace("%20", " ");
    lastComponents = components;
    if (VtkPiece.isTime(plain) && components * count == 1 && of == Owner.DATASET) {
      stamp = VtkPiece.stamp(stamp, plain, known(type), values(1, type)[0]);
    } else if (of == Owner.POINTS
        && components > 0
        && type(type).isPresent()
        && piece.arrays.wants(plain, components, count)) {
      piece.arrays.add(plain, components, values((int) count * components, type));
    } else {
      if (of == Owner.POINTS) {
        piece.arrays.skip(plain, components);
      } else if (of == Owner.CELLS) {
        piece.noteCellArray(plain);
      }
      skip(components * count, type);
    }
  }

  /** Since version 5, cells are two arrays with headings of their own. */
  private void skipCells() throws IOException {
    long first = count();
    long second = count();
    in.line();
    if (!in.startsWith("OFFSETS")) {
      skip(second, "int");
      return;
    }
    for (long count : new long[] {first, second}) {
      in.word();
      skip(count, rest().get(0));
    }
  }

  private void skipMetadata() throws IOException {
    in.line();
    String line = in.line();
    while (!line.isEmpty()) {
      // A component with no name has an empty line, which does not end the metadata.
      for (int k = 0; line.equals("COMPONENT_NAMES") && k < lastComponents; k++) {
        in.line();
      }
      line = in.line();
    }
  }

  private double[] values(int count, String type) throws IOException {
    if (binary) {
      return known(type).read(in, ByteOrder.BIG_ENDIAN, count);
    }
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      values[k] = in.number();
    }
    return values;
  }

  private void skip(long count, String type) throws IOException {
    boolean text = type.toLowerCase(Locale.ROOT).endsWith("string");
    if (binary && !text) {
      in.skipNBytes(type.equals("bit") ? (count + 7) / 8 : count * known(type).size());
      return;
    }
    for (long k = 0; k < count; k++) {
      if (!text) {
        in.number();
      } else if (binary) {
        skipString();
      } else if (in.line().isEmpty() && !in.skipBlanks()) {
        throw new EOFException();
      }
    }
  }

  /** The top two bits say whether its length takes 8, 4, 2 or 1 bytes. */
  private void skipString() throws IOException {
    int first = in.read();
    if (first < 0) {
      throw new EOFException();
    }
    long length = first & 0x3f;
    for (int more = (8 >> (first >> 6)) - 1; more > 0; more--) {
      length = length << 8 | (in.read() & 0xff);
    }
    in.skipNBytes(length);
  }

  private static Optional<NumberType> type(String name) {
    return Optional.ofNullable(TYPES.get(Text.lower(name)))
        .or(() -> NumberType.named(name.replaceFirst("(?i)^vtktype", "")));
  }

  private static NumberType known(String name) throws IOException {
    return type(name)
        .orElseThrow(() -> new IOException(Text.quote(name) + " is not a type of number in VTK"));
  }

  /** The words on the rest of the line, after which binary data begins. */
  private List<String> rest() throws IOException {
    return List.of(in.line().split("\\s+"));
  }

  private long count() throws IOException {
    return whole(in.word());
  }

  private int nodes() throws IOException {
    long count = count();
    if (count > MOST_NODES) {
      throw new IOException(
          "a grid claims " + Text.count((double) count) + " nodes along one axis");
    }
    return (int) count;
  }

  private static long whole(String word) throws IOException {
    if (!word.matches("\\d{1,12}")) {
      throw word.isEmpty()
          ? new EOFException()
          : new IOException("a count is expected, not " + Text.quote(word));
    }
    return Long.parseLong(word);
  }
}
