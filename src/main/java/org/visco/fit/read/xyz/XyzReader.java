package org.visco.fit.read.xyz;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.text.Lines;
import org.visco.base.text.Numbers;
import org.visco.fit.data.Role;
import org.visco.fit.particles.ParticleFrame;
import org.visco.fit.read.Intake;
import org.visco.fit.read.ParticleColumns;
import org.visco.fit.read.Stamp;
import org.visco.fit.recording.Recording;

/**
 * Reads frames of a count, a comment and a row a particle. An extended comment names the columns.
 */
public final class XyzReader {
  /** A count, any comment, and a row of a species or a number and three more numbers. */
  private static final Pattern START =
      Pattern.compile(
          "\\s*\\d{1,12}\\h*\\R(?:.*(?i:properties)\\s*=|.*\\R\\h*\\S+(?:\\h+[-+]?\\.?\\d\\S*){3})");

  private static final Pattern PROPERTY = Pattern.compile("([^:]+):[SRILsril]:(\\d{1,2})(?::|$)");

  private static final String NUMBER = "-?\\d{1,30}\\.?\\d*([eE][-+]?\\d{1,2})?";

  private final Lines lines;
  private final Intake intake;
  private final Numbers numbers;
  private final Recording recording;
  private List<String> names = List.of();
  private @Nullable ParticleColumns columns;
  private int momentum = -1;
  private int mass = -1;
  private int frames;

  public XyzReader(Lines lines, Intake intake) {
    this.lines = lines;
    this.intake = intake;
    numbers = new Numbers(lines);
    recording = intake.recording(Recording.Kind.PARTICLES);
  }

  public static boolean startsOne(String head) {
    return START.matcher(head).lookingAt();
  }

  /** Reads to the end, and gives whether the last frame was whole. */
  public boolean read() {
    while (lines.nextFilled()) {
      try {
        if (lines.isUnfinished() || !readFrame()) {
          return false;
        }
      } catch (BadInputException damage) {
        if (columns == null) {
          throw damage;
        }
        intake.damaged().add(damage);
        skipToCount();
      }
    }
    return true;
  }

  private void skipToCount() {
    do {
      if (lines.text().strip().matches("\\d{1,12}")) {
        lines.hold();
        return;
      }
    } while (lines.nextFilled());
  }

  private boolean readFrame() {
    if (!lines.text().strip().matches("\\d{1,12}")) {
      throw lines.error(
          "the number of particles is expected here, not " + Text.quote(lines.text()));
    }
    long count = Long.parseLong(lines.text().strip());
    if (!lines.next()) {
      return false;
    }
    String comment = lines.text();
    if (count == 0) {
      return true;
    }
    if (!lines.nextFilled()) {
      return false;
    }
    lines.hold();
    ParticleColumns layout = layout(comment);
    ParticleFrame frame = layout.newFrame();
    double[] periods = periods(comment);
    frame.setPeriods(periods);

    double[] row = new double[names.size()];
    int[] coordinates = IntStream.range(0, 3).map(axis -> names.indexOf("pos:" + axis)).toArray();
    double[] origin = origin(comment);
    for (long k = 0; k < count; k++) {
      if (!lines.nextFilled()) {
        return false;
      }
      if (lines.isUnfinished()
          && (k + 1 < count || lines.text().strip().split("\\s+").length < names.size())) {
        return false;
      }
      numbers.read(layout.wanted, row);
      for (int axis = 0; axis < 3; axis++) {
        if (momentum >= 0 && mass >= 0) {
          row[momentum + axis] /= row[mass];
        }
        if (periods[axis] > 0
            && coordinates[axis] >= 0
            && Math.abs(row[coordinates[axis]] - origin[axis]) > periods[axis]) {
          // Cells start at their origin or are centred on it, so only what is further off was
          // unwrapped.
          row[coordinates[axis]] -=
              periods[axis] * Math.floor((row[coordinates[axis]] - origin[axis]) / periods[axis]);
        }
      }
      layout.add(row, frame);
    }
    Stamp stamp = stamp(comment);
    frame.addTo(recording, stamp.value(), stamp.inSteps());
    frames++;
    return true;
  }

  /** A trajectory whose frames state no time counts them. */
  private Stamp stamp(String comment) {
    Optional<Stamp> stated =
        Stamp.in(
            comment.replaceAll(
                "(?i)(?:lattice|properties|origin)\\s*=\\s*(?:\"[^\"]*\"|\\S+)", ""));
    if (stated.isEmpty() && (frames > 0 || hasMore())) {
      intake
          .data()
          .hints()
          .add(
              "The frames state no time and were counted, so --dt is the time from one to the"
                  + " next");
      return new Stamp(frames, true, false);
    }
    return intake.stamp(stated);
  }

  private boolean hasMore() {
    boolean more = lines.nextFilled();
    if (more) {
      lines.hold();
    }
    return more;
  }

  private ParticleColumns layout(String comment) {
    List<String> found =
        value(comment, "properties")
            .map(XyzReader::properties)
            .orElseGet(() -> columns == null ? plainNames() : names);
    if (columns == null || !found.equals(names)) {
      Map<Role, Integer> roles = intake.columns().ofParticles().find(found, lines.name());
      momentum =
          ParticleColumns.hasAny(roles, Role.VELOCITIES) || !found.contains("momenta:2")
              ? -1
              : found.indexOf("momenta:0");
      mass = roles.getOrDefault(Role.MASS, -1);
      if (momentum >= 0) {
        IntStream.range(0, 3)
            .forEach(axis -> roles.put(Role.VELOCITIES.get(axis), momentum + axis));
        if (mass < 0) {
          recording.warn(
              new Warning(
                  "momenta_as_velocities",
                  lines.name()
                      + " has momenta and no masses, so they were taken as velocities. A decay is"
                      + " not changed by that; speeds, forces and stresses must be given times the"
                      + " mass"));
        }
      }
      columns = ParticleColumns.plain(found, roles, intake.selection(), lines.name());
      names = found;
      numbers.allowWordsIn(columns.marker);
    }
    return columns;
  }

  /**
   * Without Properties, three numbers after the position are the velocity, as most codes write it.
   */
  private List<String> plainNames() {
    int count = lines.text().strip().split("\\s+").length;
    List<String> usual = List.of("species", "pos:0", "pos:1", "pos:2", "vel:0", "vel:1", "vel:2");
    if (count == usual.size()) {
      intake
          .data()
          .notes()
          .infer("the last three columns of " + lines.name() + " are the velocity");
    }
    return IntStream.range(0, count)
        .mapToObj(k -> k < 4 || count == usual.size() ? usual.get(k) : "column" + (k + 1))
        .toList();
  }

  private static List<String> properties(String text) {
    return PROPERTY
        .matcher(text)
        .results()
        .flatMap(
            property -> {
              int count = Integer.parseInt(property.group(2));
              return IntStream.range(0, count)
                  .mapToObj(k -> Text.lower(property.group(1)) + (count == 1 ? "" : ":" + k));
            })
        .toList();
  }

  /** The cell's diagonal, along the axes on which it repeats. */
  private static double[] periods(String comment) {
    String[] cell = value(comment, "lattice").orElse("").strip().split("[\\s,]+", -1);
    String[] repeats = value(comment, "pbc").orElse("T T T").strip().split("[\\s,]+", -1);
    return IntStream.range(0, 3)
        .mapToDouble(
            axis ->
                cell.length == 9
                        && repeats.length == 3
                        && repeats[axis].matches("(?i)t|true|1")
                        && cell[4 * axis].matches(NUMBER)
                    ? Double.parseDouble(cell[4 * axis])
                    : 0)
        .toArray();
  }

  private static double[] origin(String comment) {
    String[] parts = value(comment, "origin").orElse("").strip().split("[\\s,]+", -1);
    return IntStream.range(0, 3)
        .mapToDouble(
            axis ->
                parts.length == 3 && parts[axis].matches(NUMBER)
                    ? Double.parseDouble(parts[axis])
                    : 0)
        .toArray();
  }

  private static Optional<String> value(String comment, String key) {
    return Pattern.compile("(?i)(?<!\\S)\"?" + key + "\"?\\s*=\\s*(?:\"([^\"]*)\"|(\\S+))")
        .matcher(comment)
        .results()
        .findFirst()
        .map(match -> Objects.requireNonNullElse(match.group(1), match.group(2)));
  }
}
