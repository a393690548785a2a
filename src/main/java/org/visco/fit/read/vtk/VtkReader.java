package org.visco.fit.read.vtk;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Progress;
import org.visco.base.Text;
import org.visco.base.text.Compressed;
import org.visco.base.text.Words;
import org.visco.fit.particles.ParticleFrame;
import org.visco.fit.read.Intake;
import org.visco.fit.read.Stamp;
import org.visco.fit.recording.Recording;

/**
 * Reads a VTK file of any kind: a frame, the pieces of one, or a {@code .pvd} that lists frames.
 */
public final class VtkReader {
  /** An index may list files of pieces, and those may list no more. */
  private static final int DEEPEST = 3;

  private final Intake intake;
  private final Progress progress;
  private @Nullable ParticleFrame frame;
  private Optional<Stamp> stated = Optional.empty();

  private VtkReader(Intake intake, Progress progress) {
    this.intake = intake;
    this.progress = progress;
  }

  /** Whether a file begins as a VTK file does. */
  public static boolean startsOne(String head) {
    return head.stripLeading().regionMatches(true, 0, "# vtk DataFile", 0, 14)
        || head.contains("<VTKFile");
  }

  public static void read(Path file, Intake intake, Progress progress) {
    VtkReader reader = new VtkReader(intake, progress);
    reader.add(file, 0);
    reader.handOver();
  }

  private void add(Path file, int depth) {
    try (Words in = new Words(Compressed.open(file))) {
      in.skipBlanks();
      if (in.startsWith("#")) {
        add(LegacyVtk.read(in, intake));
        return;
      }
      XMLStreamReader xml = XmlSource.parser(in);
      while (!xml.isStartElement()) {
        xml.next();
      }
      String type = String.valueOf(xml.getAttributeValue(null, "type"));
      if (type.matches("Collection|P[A-Z].*|vtk.*")) {
        if (depth == DEEPEST) {
          throw new IOException("its lists of files go round in a circle");
        }
        addListed(file, listed(file, xml), depth);
      } else {
        add(new XmlVtk(xml, intake).read(in));
      }
    } catch (EOFException e) {
      throw new BadInputException(
          file + " is cut short: an array has fewer numbers than its header says", e);
    } catch (XMLStreamException e) {
      throw new BadInputException(
          file
              + " is cut short, or is not well-formed XML"
              + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber()),
          e);
    } catch (IOException e) {
      throw Disk.failure("cannot read", file, e);
    } catch (RuntimeException e) {
      // A parser that reads text only when asked for it cannot throw its own exception then.
      throw e.getCause() instanceof XMLStreamException
          ? new BadInputException(file + " is cut short, or is not well-formed XML", e)
          : e;
    }
  }

  private void add(VtkContent content) {
    stated = content.stamp().or(() -> stated);
    for (VtkPiece piece : content.pieces()) {
      frame = piece.addTo(frame);
    }
  }

  /** The files of each time; under NaN, those that have none. */
  private static Map<Double, List<Path>> listed(Path index, XMLStreamReader xml)
      throws XMLStreamException, IOException {
    Map<Double, List<Path>> files = new TreeMap<>();
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        String name =
            xml.getAttributeValue(null, xml.getLocalName().equals("Piece") ? "Source" : "file");
        String time = xml.getAttributeValue(null, "timestep");
        try {
          if (name != null) {
            files
                .computeIfAbsent(
                    time == null || time.isBlank() ? Double.NaN : Double.parseDouble(time),
                    key -> new ArrayList<>())
                .add(index.resolveSibling(name.replace('\\', '/')));
          }
        } catch (NumberFormatException | InvalidPathException e) {
          throw new IOException(
              "it lists "
                  + Text.quote(String.valueOf(name))
                  + " at "
                  + Text.quote(String.valueOf(time)),
              e);
        }
      }
    }
    return files;
  }

  private void addListed(Path index, Map<Double, List<Path>> files, int depth) {
    boolean counts =
        files.size() > 1 && files.keySet().stream().allMatch(time -> time == Math.rint(time));
    int done = 0;
    for (Map.Entry<Double, List<Path>> each : files.entrySet()) {
      if (each.getKey().isNaN()) {
        each.getValue().forEach(piece -> add(piece, depth + 1));
        continue;
      }
      intake.begin(each.getValue().get(0), Optional.of(new Stamp(each.getKey(), counts, false)));
      try {
        each.getValue().forEach(piece -> add(piece, depth + 1));
        handOver();
      } catch (BadInputException damage) {
        intake.damaged().add(damage.at(index.toString()));
        frame = null;
      }
      progress.at((double) ++done / files.size());
    }
  }

  private void handOver() {
    if (frame != null) {
      Stamp stamp = intake.stamp(stated);
      frame.addTo(intake.recording(Recording.Kind.PARTICLES), stamp.value(), stamp.inSteps());
      intake.data().assumeSi();
    }
    frame = null;
    stated = Optional.empty();
  }
}
