package org.visco.fit.read.pysph;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.fit.particles.ParticleFrame;
import org.visco.fit.read.ColumnChoice;
import org.visco.fit.read.Intake;
import org.visco.fit.read.PointArrays;
import org.visco.fit.read.Selection;
import org.visco.fit.read.Stamp;
import org.visco.fit.recording.Recording;

/** Reads one frame of PySPH: named sets of particles, each with its arrays. */
public final class PysphReader {
  /** An archive is held whole while it is taken apart, in up to this many times its size. */
  private static final int MEMORY_FACTOR = 3;

  private final Intake intake;
  private final List<String> sets = new ArrayList<>();
  private @Nullable ParticleFrame frame;

  private PysphReader(Intake intake) {
    this.intake = intake;
  }

  /** Also reads a plain {@code numpy.savez} of x, y, u and so on, with the time as t. */
  public static void readNpz(Path file, Intake intake) {
    PysphReader reader = new PysphReader(intake);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (MEMORY_FACTOR * zip.stream().mapToLong(ZipEntry::getSize).sum()
          > Runtime.getRuntime().maxMemory()) {
        throw new BadInputException(
            file + " does not fit in memory. Give Java more, as with VISCO_JAVA_OPTS=-Xmx8g");
      }
      Map<String, NumpyFile.Array> entries = new LinkedHashMap<>();
      for (ZipEntry entry : zip.stream().filter(each -> each.getName().endsWith(".npy")).toList()) {
        try (InputStream in = new BufferedInputStream(zip.getInputStream(entry))) {
          entries.put(entry.getName().replaceFirst("\\.npy$", ""), NumpyFile.read(in));
        }
      }
      reader.handOver(reader.addEntries(entries));
    } catch (BadInputException | NoAnswerException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          file + " is a damaged NumPy archive, or holds objects that PySPH does not write", e);
    }
  }

  public static void readHdf5(Path file, Intake intake) {
    PysphReader reader = new PysphReader(intake);
    try (HdfFile hdf = new HdfFile(file)) {
      if (!(hdf.getChild("particles") instanceof Group particles)
          || !(hdf.getChild("solver_data") instanceof Group solver)) {
        throw new BadInputException(
            file
                + " is HDF5, but not PySPH's, which has the groups particles and solver_data. It"
                + " has "
                + ColumnChoice.listed(List.copyOf(hdf.getChildren().keySet())));
      }
      for (Node set : particles) {
        if (set instanceof Group group
            && group.getChild("arrays") instanceof Group arrays
            && reader.picks(set.getName())) {
          reader.add(reader.arraysOf(arrays));
        }
      }
      reader.handOver(
          Optional.ofNullable(solver.getAttribute("t"))
              .map(time -> Stamp.time(((Number) time.getData()).doubleValue())));
    } catch (BadInputException | NoAnswerException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new BadInputException(file + " is a damaged HDF5 file, or one that is cut short", e);
    }
  }

  private PointArrays arraysOf(Group group) {
    PointArrays arrays = new PointArrays(intake);
    for (Node node : group) {
      if (node instanceof Dataset array && array.getSize() > 0) {
        if (arrays.wants(array.getName(), 1, array.getSize())) {
          Object data = array.getDataFlat();
          arrays.add(
              array.getName(),
              1,
              data instanceof double[] numbers
                  ? numbers
                  : IntStream.range(0, (int) array.getSize())
                      .mapToDouble(
                          k -> ((Number) java.lang.reflect.Array.get(data, k)).doubleValue())
                      .toArray());
        } else {
          arrays.skip(array.getName(), 1);
        }
      }
    }
    return arrays;
  }

  /** The first version kept the sets under "arrays". */
  private Optional<Stamp> addEntries(Map<String, NumpyFile.Array> entries) throws IOException {
    NumpyFile.Array solver = entries.get("solver_data");
    NumpyFile.Array all = entries.getOrDefault("particles", entries.get("arrays"));
    if (solver == null || all == null) {
      add(arraysOf(entries));
      return time(entries.getOrDefault("t", entries.get("time")));
    }
    for (Map.Entry<?, ?> set : all.dictionary().entrySet()) {
      if (set.getValue() instanceof Map<?, ?> content && picks(String.valueOf(set.getKey()))) {
        add(arraysOf(content.get("arrays") instanceof Map<?, ?> inner ? inner : content));
      }
    }
    return time(solver.dictionary().get("t"));
  }

  private PointArrays arraysOf(Map<?, ?> named) throws IOException {
    PointArrays arrays = new PointArrays(intake);
    for (Map.Entry<?, ?> each : named.entrySet()) {
      String name = String.valueOf(each.getKey());
      if (each.getValue() instanceof NumpyFile.Array array && array.size() > 1) {
        if (arrays.wants(name, array.columns(), array.size() / array.columns())) {
          arrays.add(name, array.columns(), array.numbers());
        } else {
          arrays.skip(name, array.columns());
        }
      }
    }
    return arrays;
  }

  private static Optional<Stamp> time(@Nullable Object value) throws IOException {
    if (value instanceof NumpyFile.Array array && array.size() == 1) {
      return Optional.of(Stamp.time(array.numbers()[0]));
    }
    return value instanceof Number number
        ? Optional.of(Stamp.time(number.doubleValue()))
        : Optional.empty();
  }

  /** Words alone pick sets by their names. */
  private boolean picks(String set) {
    sets.add(set);
    return !picksSets() || intake.selection().values().stream().anyMatch(set::equalsIgnoreCase);
  }

  private boolean picksSets() {
    Selection selection = intake.selection();
    return !selection.isAll()
        && !sets.isEmpty()
        && selection.column().matches("(?i)|name|array|type");
  }

  private void add(PointArrays arrays) {
    if (!arrays.isEmpty()) {
      frame = arrays.addTo(frame, picksSets() ? Selection.ALL : intake.selection());
    }
  }

  private void handOver(Optional<Stamp> time) {
    if (frame == null) {
      throw new BadInputException(
          intake.name()
              + (picksSets()
                  ? " has nothing that --select names. Its particles are "
                      + ColumnChoice.listed(sets)
                  : " holds no particles: no arrays such as x, y and u"));
    }
    Stamp stamp = intake.stamp(time);
    frame.addTo(intake.recording(Recording.Kind.PARTICLES), stamp.value(), stamp.inSteps());
    intake.data().assumeSi();
  }
}
