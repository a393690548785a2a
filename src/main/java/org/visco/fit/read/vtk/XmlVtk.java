package org.visco.fit.read.vtk;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.visco.base.Text;
import org.visco.base.text.Words;
import org.visco.fit.read.Intake;
import org.visco.fit.read.NumberType;
import org.visco.fit.read.Stamp;

/**
 * Reads the points of an XML VTK file: {@code .vtu}, {@code .vtp}, {@code .vts}, {@code .vti} or
 * {@code .vtr}.
 */
final class XmlVtk {
  private static final Set<String> SECTIONS =
      Set.of(
          "FieldData",
          "PointData",
          "CellData",
          "Points",
          "Coordinates",
          "Cells",
          "Verts",
          "Lines",
          "Strips",
          "Polys");

  /** An array that is still to come, after the XML. */
  private record Appended(long offset, NumberType type, int count, Consumer<double[]> use) {}

  private final XMLStreamReader xml;
  private final Intake intake;
  private final ArrayCoding coding;
  private final List<VtkPiece> pieces = new ArrayList<>();
  private final List<Appended> appended = new ArrayList<>();
  private double[] origin = {0, 0, 0};
  private double[] spacing = {1, 1, 1};
  private long points;
  private int axis;
  private String section = "";
  private Optional<Stamp> stamp = Optional.empty();

  /** Starts at the element VTKFile. */
  XmlVtk(XMLStreamReader xml, Intake intake) {
    this.xml = xml;
    this.intake = intake;
    coding =
        new ArrayCoding(
            attribute("byte_order").equals("BigEndian")
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN,
            NumberType.named(attribute("header_type")).orElse(NumberType.UINT32),
            attribute("compressor"));
  }

  /**
   * @param rest the stream under the parser
   */
  VtkContent read(Words rest) throws IOException, XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      String element = xml.getLocalName();
      if (element.equals("AppendedData")) {
        readAppended(rest, attribute("encoding").equals("base64"));
        break;
      } else if (element.equals("ImageData")) {
        origin = numbers("Origin", origin);
        spacing = numbers("Spacing", spacing);
      } else if (element.equals("Piece")) {
        beginPiece();
      } else if (element.equals("DataArray")) {
        array();
      } else if (SECTIONS.contains(element)) {
        section = element;
      }
    }
    return new VtkContent(pieces, stamp);
  }

  private void beginPiece() throws IOException {
    VtkPiece piece = new VtkPiece(intake);
    pieces.add(piece);
    axis = 0;
    if (attribute("Extent").isEmpty()) {
      points = (long) numbers("NumberOfPoints", new double[1])[0];
      return;
    }
    double[] extent = numbers("Extent", new double[6]);
    piece.nodes =
        IntStream.range(0, 3)
            .map(k -> (int) Math.max(0, extent[2 * k + 1] - extent[2 * k] + 1))
            .toArray();
    piece.origin =
        IntStream.range(0, 3).mapToDouble(k -> origin[k] + extent[2 * k] * spacing[k]).toArray();
    piece.spacing = spacing;
    points = piece.gridSize();
  }

  private void array() throws IOException {
    String name = section.equals("Points") ? VtkPiece.POINTS : attribute("Name");
    int components = (int) Math.max(1, numbers("NumberOfComponents", new double[] {1})[0]);
    if (section.equals("FieldData") && VtkPiece.isTime(name)) {
      NumberType type = type();
      values(1, time -> stamp = VtkPiece.stamp(stamp, name, type, time[0]));
    }
    if (pieces.isEmpty() || points == 0) {
      return;
    }
    VtkPiece piece = pieces.get(pieces.size() - 1);
    if (section.equals("CellData")) {
      piece.noteCellArray(name);
    } else if (section.equals("Coordinates")
        && axis < piece.nodes.length
        && piece.arrays.wants(VtkPiece.POINTS, 3, points)) {
      values(piece.nodes[axis++], piece.coordinates::add);
    } else if (section.equals("Points") || section.equals("PointData")) {
      piece.hasPoints |= section.equals("Points");
      if (piece.arrays.wants(name, components, points)) {
        values((int) points * components, values -> piece.arrays.add(name, components, values));
      } else {
        piece.arrays.skip(name, components);
      }
    }
  }

  private void values(int count, Consumer<double[]> use) throws IOException {
    NumberType type = type();
    switch (attribute("format")) {
      case "appended" ->
          appended.add(new Appended((long) numbers("offset", new double[1])[0], type, count, use));
      case "binary" -> use.accept(coding.read(new Base64Stream(XmlSource.text(xml)), type, count));
      default -> {
        Words text = XmlSource.text(xml);
        double[] values = new double[count];
        for (int k = 0; k < count; k++) {
          values[k] = text.number();
        }
        use.accept(values);
      }
    }
  }

  private void readAppended(Words rest, boolean base64) throws IOException {
    if (!rest.skipBlanks() || rest.read() != '_') {
      throw new EOFException();
    }
    long start = rest.position();
    appended.sort(Comparator.comparingLong(Appended::offset));
    for (Appended array : appended) {
      if (start + array.offset < rest.position()) {
        throw new IOException("its appended arrays overlap");
      }
      rest.skipNBytes(start + array.offset - rest.position());
      array.use.accept(
          coding.read(base64 ? new Base64Stream(rest) : rest, array.type, array.count));
    }
  }

  private String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").strip();
  }

  private double[] numbers(String name, double[] fallback) throws IOException {
    if (attribute(name).isEmpty()) {
      return fallback;
    }
    try {
      String[] words = attribute(name).split("\\s+", -1);
      return IntStream.range(0, fallback.length)
          .mapToDouble(k -> Double.parseDouble(k < words.length ? words[k] : ""))
          .toArray();
    } catch (NumberFormatException e) {
      throw new IOException(name + " is " + Text.quote(attribute(name)), e);
    }
  }

  private NumberType type() throws IOException {
    return NumberType.named(attribute("type"))
        .orElseThrow(
            () ->
                new IOException(Text.quote(attribute("type")) + " is not a type of number in VTK"));
  }
}
