package org.visco.fit.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.visco.base.BadInputException;
import org.visco.base.Memory;
import org.visco.base.Progress;
import org.visco.base.Text;
import org.visco.base.table.TableSource;
import org.visco.base.table.Workbook;
import org.visco.base.text.Compressed;
import org.visco.base.text.Lines;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.fit.data.RunData;
import org.visco.fit.read.FrameNames;
import org.visco.fit.read.Intake;
import org.visco.fit.read.pysph.PysphReader;
import org.visco.fit.read.vtk.VtkReader;
import org.visco.fit.recording.Recording;

/** Reads the files of a run, and tells their kind from their content. */
public final class Recordings {
  /** So many bytes tell a file's kind. */
  private static final int HEAD = 2000;

  /** What is known by its first bytes and cannot be read, and what to do about it. */
  private static final Map<String, String> UNREAD =
      Map.of(
          "#FileJBD",
              "is DualSPHysics's own binary format. Run with -sv:csv or -sv:vtk, or convert it with"
                  + " PartVTK",
          "BZh", "is packed with bzip2. Unpack it, or use gzip",
          "\u00fd7zXZ", "is packed with xz. Unpack it, or use gzip",
          "(\u00b5/\u00fd", "is packed with zstd. Unpack it, or use gzip",
          "CDF", "is a NetCDF file, which is not read. Dump the run as text",
          "\u0093NUMPY",
              "is a single NumPy array, which names no columns. Save it with numpy.savetxt, or its"
                  + " columns with numpy.savez");

  private final Intake intake;
  private final boolean oneOfMany;
  private final List<String> cut = new ArrayList<>();

  private Recordings(Intake intake, boolean oneOfMany) {
    this.intake = intake;
    this.oneOfMany = oneOfMany;
  }

  public static RunData read(List<Path> given, FitOptions options, Progress progress) {
    // DualSPHysics's list of times is found beside its frames, and is no frame itself.
    List<Path> files =
        given.stream()
            .filter(file -> given.size() == 1 || !file.endsWith(FrameNames.PARTS))
            .toList();
    Intake intake = new Intake(files.isEmpty() ? given : files, options);
    Recordings reader = new Recordings(intake, files.size() > 1);
    for (int k = 0; k < files.size(); k++) {
      intake.begin(files.get(k), Optional.empty());
      Path file = files.get(k);
      Progress part = progress.part((double) k / files.size(), (k + 1.0) / files.size());
      Memory.reading(
          file.toString(),
          () -> {
            reader.readFile(file, part);
            return file;
          });
      progress.at((k + 1.0) / files.size());
    }
    RunData data = intake.data();
    intake.damaged().report(data);
    data.settle(options);
    if (data.recording().isEmpty() && data.series().isEmpty() && data.correlations().isEmpty()) {
      throw new BadInputException(
          given.get(0)
              + " holds no whole frame"
              + (reader.cut.isEmpty()
                  ? ", and no thermo output in columns"
                  : ": it is cut short, or its header claims more than it has"));
    }
    if (!intake.selection().isAll() && data.recording().filter(Recording::isEmpty).isPresent()) {
      throw new BadInputException(
          "--select "
              + options.text(FitOption.SELECT).orElseThrow()
              + " picks no particle of "
              + given.get(0));
    }
    reader.cut.forEach(
        name ->
            data.notes()
                .warn(
                    "cut_short",
                    name
                        + " is cut short, as by a killed job: what was left of its last frame was"
                        + " dropped"));
    return data;
  }

  private void readFile(Path file, Progress progress) {
    try (Lines lines = Lines.open(file, progress)) {
      String head = lines.peek(HEAD);
      UNREAD.forEach(
          (mark, cause) -> {
            if (head.startsWith(mark)
                && !head.chars().allMatch(letter -> letter >= '\t' && letter < 0x7f)) {
              throw new BadInputException(file + " " + cause);
            }
          });
      if (head.startsWith("\u0089HDF")) {
        readFrame(() -> PysphReader.readHdf5(file, intake));
      } else if (VtkReader.startsOne(head)) {
        readFrame(() -> VtkReader.read(file, intake, progress));
      } else if (Workbook.isOne(file)) {
        readArchive(file, head.contains(".npy"));
      } else if (!TextFile.read(new TableSource(lines), intake, oneOfMany) || lines.isStreamCut()) {
        cut.add(lines.name());
      }
    }
  }

  /** Of many files that are a frame each, a damaged one does not cost the rest. */
  private void readFrame(Runnable reading) {
    try {
      reading.run();
    } catch (BadInputException damage) {
      if (!oneOfMany) {
        throw damage;
      }
      intake.damaged().add(damage);
    }
  }

  private void readArchive(Path file, boolean ofNumpy) {
    if (ofNumpy) {
      readFrame(
          () -> {
            Compressed.requireEnd(file);
            PysphReader.readNpz(file, intake);
          });
      return;
    }
    try (Workbook book = Workbook.open(file)) {
      readFirstTable(file, book);
    }
  }

  private void readFirstTable(Path file, Workbook book) {
    List<String> names = book.names();
    // If none is read, the one that was read furthest is the one that was meant.
    long furthest = 0;
    BadInputException failure = new BadInputException(file + " has no filled sheet");
    for (int k = 0; k < names.size(); k++) {
      TableSource sheet = book.sheet(k);
      try {
        if (!TextFile.read(sheet, intake, false)) {
          cut.add(sheet.lines().name());
        }
        if (names.size() > 1) {
          intake
              .data()
              .notes()
              .infer(
                  "of the "
                      + names.size()
                      + " sheets of "
                      + file
                      + ", "
                      + Text.quote(names.get(k))
                      + " is the first with a table, and was read");
        }
        return;
      } catch (BadInputException noTable) {
        failure = sheet.lines().number() > furthest ? noTable : failure;
        furthest = Math.max(furthest, sheet.lines().number());
      }
    }
    throw failure;
  }
}
