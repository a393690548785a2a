package org.visco.fit.read.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.table.Notation;
import org.visco.base.table.TableRow;
import org.visco.base.table.TableSource;
import org.visco.base.text.Lines;
import org.visco.fit.read.Intake;
import org.visco.fit.recording.ProfileAxes;
import org.visco.fit.recording.ProfileBuilder;
import org.visco.fit.recording.Recording;
import org.visco.fit.recording.WeightedProfile;

/**
 * Reads the table of DualSPHysics's MeasureTool: the probes' positions, and then a row of their
 * velocities a time.
 */
public final class ProbeReader {
  private static final Pattern POSITIONS = Pattern.compile("(?i)Pos ?\\.?([XYZ]|X/Y/Z) ?\\[m]:?");
  private static final Pattern VELOCITY =
      Pattern.compile("(?i)Vel(?:_\\d+)?\\.([xyz])(?:_\\d+)?(?: ?\\[m/s])?");

  /** The cells before the probes': the part and the time. */
  private static final int LEADING = 2;

  private final TableSource source;
  private final Lines lines;
  private final Notation notation;
  private final Map<String, double[]> positions = new TreeMap<>();

  public ProbeReader(TableSource source) {
    this.source = source;
    lines = source.lines();
    notation = new Notation(source.delimiter());
  }

  public static boolean startsOne(String line) {
    return line.matches("(?i)\\s*[;,]\\s*Pos ?\\.?X.{0,10}]:?[;,].*");
  }

  /** Reads from the current line to the end, and gives whether the last row was whole. */
  public boolean read(Intake intake) {
    TableRow header = readPositions();
    Map<String, List<Integer>> velocities = new TreeMap<>();
    for (int column = LEADING; column < header.size(); column++) {
      Matcher name = VELOCITY.matcher(header.cell(column));
      if (name.matches()) {
        velocities
            .computeIfAbsent("v" + Text.lower(name.group(1)), key -> new ArrayList<>())
            .add(column);
      }
    }
    if (velocities.isEmpty()) {
      throw new NoAnswerException(
          lines.name() + " has no velocities. Run MeasureTool with -vars:-all,+vel");
    }
    Recording recording = intake.recording(Recording.Kind.TABLE);
    intake.data().stateUnits("si", lines.name());
    while (lines.nextFilled()) {
      if (lines.isUnfinished()) {
        return false;
      }
      TableRow row = source.row();
      double time = number(row, 1);
      Map<ProfileAxes, WeightedProfile> profiles = new LinkedHashMap<>();
      positions.forEach(
          (axis, places) ->
              velocities.forEach(
                  (velocity, columns) -> {
                    if (places.length != columns.size()
                        && places.length != header.size() - LEADING) {
                      throw header.error("the probes' positions and velocities differ in number");
                    }
                    ProfileBuilder points = new ProfileBuilder();
                    for (int k = 0; k < columns.size(); k++) {
                      points.add(
                          places[places.length == columns.size() ? k : columns.get(k) - LEADING],
                          number(row, columns.get(k)),
                          1);
                    }
                    profiles.put(new ProfileAxes(axis, velocity), points.profile(time, 0));
                  }));
      recording.add(time, false, profiles, List.of());
    }
    return true;
  }

  /** There is a row an axis, or one row with all three of each probe. Gives the row after them. */
  private TableRow readPositions() {
    do {
      TableRow row = source.row();
      Matcher label = POSITIONS.matcher(row.cell(1));
      if (!label.matches()) {
        return row;
      }
      String[] axes = Text.lower(label.group(1)).split("/", -1);
      for (int axis = 0; axis < axes.length; axis++) {
        positions.put(
            axes[axis],
            IntStream.iterate(LEADING + axis, k -> k < row.size(), k -> k + axes.length)
                .mapToDouble(k -> number(row, k) + 0.0)
                .toArray());
      }
    } while (lines.nextFilled());
    throw lines.error("the probes have positions, and no values");
  }

  private double number(TableRow row, int column) {
    double value = notation.number(row, column);
    if (Double.isNaN(value)) {
      throw row.error(
          "a number is expected in column "
              + (column + 1)
              + ", not "
              + Text.quote(row.cell(column)));
    }
    return value;
  }
}
