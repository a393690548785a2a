package org.visco.fit.read.lammps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.text.Lines;
import org.visco.base.text.Numbers;
import org.visco.fit.data.Role;
import org.visco.fit.read.DamagedFrames;
import org.visco.fit.read.Intake;
import org.visco.fit.recording.Noise;
import org.visco.fit.recording.ProfileAxes;
import org.visco.fit.recording.ProfileBuilder;
import org.visco.fit.recording.Recording;
import org.visco.fit.recording.WeightedProfile;

/** Reads the profiles of LAMMPS's {@code fix ave/chunk} and of the older {@code ave/spatial}. */
public final class BinsReader {
  /** The most bins of one frame. */
  private static final int MOST_BINS = 200_000;

  private static final Pattern HEADER =
      Pattern.compile(
          "#\\s*((chunk|bin|layer)\\s+(origid\\s+)?(coord|ncount)|row\\s+[cfv]_).*",
          Pattern.CASE_INSENSITIVE);

  /** A step number, a count of bins, and perhaps one of atoms. Rows of bins are indented. */
  private static final Pattern FRAME_START = Pattern.compile("\\d+\\s+\\d+(\\s+\\S+)?\\s*");

  private final Lines lines;
  private final Numbers numbers;
  private final Recording recording;
  private final DamagedFrames damaged;
  private final List<String> columns;
  private final List<ProfileAxes> allAxes = new ArrayList<>();
  private final int countColumn;
  private final int densityColumn;
  private final List<Double> firstSteps = new ArrayList<>();
  private boolean anyEmpty;
  private boolean fractional = true;

  /** Starts at the line that names the columns. */
  public BinsReader(Lines lines, Intake intake) {
    this.lines = lines;
    damaged = intake.damaged();
    lines.tolerateZeros();
    recording = intake.recording(Recording.Kind.BINS);
    numbers = new Numbers(lines);
    columns = List.of(Text.lower(lines.text().strip().substring(1)).strip().split("\\s+"));
    countColumn = columns.indexOf("ncount");
    Map<Role, Integer> chosen = intake.columns().ofParticles().among(columns, lines.name());
    densityColumn = chosen.getOrDefault(Role.DENSITY, columns.indexOf("density/mass"));
    List<String> velocities = named(chosen, Role.VELOCITIES, "v[xyz]|[vcf]_.*(v[xyz]|vel).*");
    named(chosen, Role.POSITIONS, "coord.*")
        .forEach(
            position ->
                velocities.forEach(velocity -> allAxes.add(new ProfileAxes(position, velocity))));
    if (!intake.selection().isAll()) {
      recording.warn(
          new Warning("idle_option", "--select does nothing here: bins hold no single particles"));
    }
    if (allAxes.isEmpty()) {
      throw new NoAnswerException(
          lines.name()
              + " has no "
              + (velocities.isEmpty() ? "velocities" : "positions")
              + ": its columns are "
              + Text.quote(String.join(" ", columns))
              + ". Average vx, vy or vz in spatial bins, or name them, as in --columns y=2,u=4");
    }
  }

  private List<String> named(Map<Role, Integer> chosen, List<Role> roles, String pattern) {
    List<String> names =
        roles.stream().map(chosen::get).filter(Objects::nonNull).map(columns::get).toList();
    return names.isEmpty()
        ? columns.stream().filter(name -> name.matches(pattern)).limit(3).toList()
        : names;
  }

  public static boolean isHeader(String line) {
    return HEADER.matcher(line.strip()).matches();
  }

  /** Reads to the end, and gives whether the last frame was whole. */
  public boolean read() {
    boolean whole = true;
    while (whole && lines.nextFilled()) {
      long frameLine = lines.number();
      try {
        whole = lines.text().strip().startsWith("#") || (!lines.isUnfinished() && readFrame());
      } catch (BadInputException damage) {
        damaged.add(damage);
        skipToNextFrame(frameLine);
      }
    }
    if (fractional && !firstSteps.isEmpty()) {
      recording.markFractional();
      allAxes.stream()
          .filter(axes -> !anyEmpty)
          .forEach(axes -> recording.markBoundless(axes.position()));
    }
    // A snapshot is also written at step 0; an average has to wait for its first window.
    if (firstSteps.size() > 1 && firstSteps.get(0) > 0) {
      recording.markAveraged();
    }
    return whole;
  }

  private void skipToNextFrame(long frameLine) {
    boolean more = lines.number() > frameLine || lines.nextFilled();
    while (more && !FRAME_START.matcher(lines.text()).matches()) {
      more = lines.nextFilled();
    }
    if (more) {
      lines.hold();
    }
  }

  private boolean readFrame() {
    long zeros = lines.zeros();
    double[] header = numbers.all(2);
    if (header.length > 3) {
      throw lines.error(
          "a step number and a count of bins are expected here, not " + Text.quote(lines.text()));
    }
    long count = numbers.count(header[1], "bins");
    if (count > MOST_BINS) {
      throw lines.error(
          "the frame claims "
              + Text.count((double) count)
              + " bins; the limit is "
              + Text.count(MOST_BINS));
    }
    boolean[] wanted = new boolean[columns.size()];
    Arrays.fill(wanted, true);
    double[] row = new double[columns.size()];
    List<ProfileBuilder> points = allAxes.stream().map(axes -> new ProfileBuilder()).toList();
    DoubleSummaryStatistics coordinates = new DoubleSummaryStatistics();
    DoubleStream.Builder densities = DoubleStream.builder();
    double bin = Double.NEGATIVE_INFINITY;
    for (long k = 0; k < count; k++) {
      if (!lines.nextFilled() || lines.isUnfinished()) {
        return false;
      }
      numbers.read(wanted, row);
      if (row[0] <= bin || lines.zeros() > zeros) {
        throw lines.error("the frame breaks off after " + k + " of its " + count + " bins");
      }
      bin = row[0];
      coordinates.accept(row[columns.indexOf(allAxes.get(0).position())]);
      addBin(row, points);
      if (densityColumn >= 0 && row[densityColumn] > 0) {
        densities.add(row[densityColumn]);
      }
    }
    // The median is the bulk's, whatever the bins at the walls hold.
    recording.addDensity(Noise.median(densities.build()));
    // Bins of reduced coordinates have centres from half a width to half a width short of 1.
    fractional &=
        coordinates.getMin() > 0
            && Math.abs(coordinates.getMin() + coordinates.getMax() - 1)
                <= 1.01 * coordinates.getMin() + 1e-4
            && coordinates.getMin() < 0.2;
    Map<ProfileAxes, WeightedProfile> profiles = new LinkedHashMap<>();
    IntStream.range(0, allAxes.size())
        .forEach(v -> profiles.put(allAxes.get(v), points.get(v).profile(header[0], 0)));
    recording.add(header[0], true, profiles, List.of());
    if (firstSteps.size() < 2) {
      firstSteps.add(header[0]);
    }
    return true;
  }

  private void addBin(double[] row, List<ProfileBuilder> points) {
    double atoms = countColumn < 0 ? 1 : row[countColumn];
    if (atoms <= 0) {
      anyEmpty = true;
      return;
    }
    if (atoms != Math.rint(atoms)) {
      recording.markAveraged();
    }
    for (int v = 0; v < allAxes.size(); v++) {
      points
          .get(v)
          .add(
              row[columns.indexOf(allAxes.get(v).position())],
              row[columns.indexOf(allAxes.get(v).velocity())],
              atoms);
    }
  }
}
