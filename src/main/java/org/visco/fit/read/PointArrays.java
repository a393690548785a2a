package org.visco.fit.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.fit.data.Role;
import org.visco.fit.particles.ParticleFrame;

/** The named arrays of some points, as binary formats hold them: one after the other. */
public final class PointArrays {
  /** The arrays that are kept may take this share of the heap. */
  private static final double HEAP_SHARE = 0.6;

  private record Column(double[] values, int components, int component) {}

  private final Intake intake;
  private final List<String> names = new ArrayList<>();
  private final Map<Integer, Column> kept = new HashMap<>();
  private long numbers;
  private int count = -1;

  public PointArrays(Intake intake) {
    this.intake = intake;
  }

  /** Whether an array is worth reading. If it is, there is room for it. */
  public boolean wants(String name, int components, long points) {
    List<String> own = columnNames(name, components);
    List<String> mentioned = new ArrayList<>(intake.columns().chosen().values());
    if (!intake.selection().isAll()) {
      mentioned.add(intake.selection().column());
      mentioned.addAll(Selection.MARKERS);
    }

    Map<Role, Integer> roles = ColumnNames.find(own);
    boolean wanted =
        components <= 3
            && (roles.keySet().stream()
                    .anyMatch(
                        role ->
                            role == Role.ID
                                || role == Role.DENSITY
                                || Role.POSITIONS.contains(role)
                                || Role.VELOCITIES.contains(role))
                || mentioned.stream()
                    .map(ColumnNames::plain)
                    .anyMatch(
                        each ->
                            each.equals(ColumnNames.plain(name))
                                || own.stream().map(ColumnNames::plain).anyMatch(each::equals)));
    if (wanted
        && (points < 0
            || (double) (numbers + points * components) * Double.BYTES
                > HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()
            || points * components > Integer.MAX_VALUE / 2)) {
      throw new BadInputException(
          intake.name()
              + " claims "
              + Text.count((double) points)
              + " points, which do not fit in memory. If it has them, give Java more, as with"
              + " VISCO_JAVA_OPTS=-Xmx8g");
    }
    return wanted;
  }

  /** Notes an array that was not read, so that messages can name it. */
  public void skip(String name, int components) {
    names.addAll(components <= 3 ? columnNames(name, components) : List.of(name + "..."));
  }

  public void add(String name, int components, double[] values) {
    if (count >= 0 && values.length != count * components) {
      throw new BadInputException(
          intake.name()
              + ": "
              + Text.quote(name)
              + " has "
              + Text.count(values.length)
              + " numbers for "
              + Text.count(count)
              + " points");
    }
    count = values.length / components;
    numbers += values.length;
    for (int component = 0; component < components; component++) {
      kept.put(names.size() + component, new Column(values, components, component));
    }
    skip(name, components);
  }

  public boolean isEmpty() {
    return count <= 0;
  }

  public boolean hasVelocities() {
    return ParticleColumns.hasAny(roles(), Role.VELOCITIES);
  }

  /** Adds the picked points to a frame, or to a new one. */
  public ParticleFrame addTo(@Nullable ParticleFrame earlier, Selection selection) {
    ParticleColumns columns = ParticleColumns.plain(names, roles(), selection, intake.name());
    ParticleFrame frame = earlier == null ? columns.newFrame() : earlier;
    int[] at =
        kept.keySet().stream()
            .mapToInt(each -> each)
            .filter(each -> columns.wanted[each])
            .toArray();
    Column[] sources = Arrays.stream(at).mapToObj(kept::get).toArray(Column[]::new);
    double[] row = new double[names.size()];
    Arrays.fill(row, Double.NaN);
    for (int point = 0; point < count; point++) {
      for (int k = 0; k < at.length; k++) {
        row[at[k]] = sources[k].values[point * sources[k].components + sources[k].component];
      }
      if (!columns.add(row, frame)) {
        throw new BadInputException(
            intake.name()
                + ": point "
                + Text.count(point)
                + " is not a finite number: the run had blown up");
      }
    }
    return frame;
  }

  private Map<Role, Integer> roles() {
    return intake.columns().ofParticles().find(names, intake.name());
  }

  private static List<String> columnNames(String name, int components) {
    return components == 1
        ? List.of(name)
        : IntStream.range(0, Math.min(3, components)).mapToObj(k -> name + ":" + k).toList();
  }
}
