package org.visco.fit.read.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.table.Heading;
import org.visco.base.table.TableRow;
import org.visco.base.units.Dimension;
import org.visco.base.units.UnitSpelling;
import org.visco.fit.data.Role;
import org.visco.fit.recording.ProfileAxes;

/** Which cells of a table's row are time, position and velocity, and in which units. */
final class TableLayout {
  /**
   * One velocity in a row, in SI. A time or a position comes from a column, or from the heading.
   */
  record Slot(
      ProfileAxes axes,
      int timeColumn,
      double time,
      int positionColumn,
      double position,
      int velocityColumn,
      double speedUnit) {}

  private static final Pattern LABEL =
      Pattern.compile(
          "(?<![\\p{L}\\d.])([-+]?(?:\\d{1,30}(?:[.,]\\d{0,30})?|\\.\\d{1,30})(?:[eE][-+]?\\d{1,3})?)["
              + " _]?([\\p{L}]*)(?![\\p{L}/])");
  private static final Pattern STATED_UNIT =
      Pattern.compile("(?:[(\\[/]| in ) ?(\\p{L}{1,3}(?:/\\p{L}{1,3})?)(?!\\p{L})");

  final List<Slot> slots = new ArrayList<>();
  final List<Warning> doubts = new ArrayList<>();
  final boolean countsSteps;

  /** Whether a unit other than SI was stated. */
  boolean converts;

  private TableLayout(boolean countsSteps) {
    this.countsSteps = countsSteps;
  }

  /**
   * Empty if these cells are not the header of a table of profiles.
   *
   * @param title the lines above it, which may give the units that the headings lack
   */
  static Optional<TableLayout> of(List<String> cells, String title) {
    if (cells.size() < 2) {
      return Optional.empty();
    }
    TitleUnits units = new TitleUnits(title);
    List<FlowHeading> headings = FlowHeading.all(cells);
    return (cells.size() < 3 ? Optional.<TableLayout>empty() : wide(cells, units))
        .or(() -> narrow(headings, units))
        .map(layout -> layout.finished(units));
  }

  /**
   * A table whose columns are settled.
   *
   * @param factors the size of each column's unit
   */
  static TableLayout chosen(
      Map<Role, Integer> found, List<FlowHeading> headings, double[] factors, TitleUnits units) {
    int clock = found.getOrDefault(Role.TIME, found.getOrDefault(Role.STEP, -1));
    TableLayout layout =
        new TableLayout(found.containsKey(Role.STEP) && !found.containsKey(Role.TIME));
    found.forEach(
        (along, position) ->
            found.forEach(
                (role, speed) -> {
                  if (Role.POSITIONS.contains(along) && Role.VELOCITIES.contains(role)) {
                    layout.slots.add(
                        new Slot(
                            new ProfileAxes(
                                headings.get(position).tellingOr("column " + (position + 1)),
                                "column " + (speed + 1)),
                            clock,
                            clock < 0 ? Double.NaN : factors[clock],
                            position,
                            factors[position],
                            speed,
                            factors[speed]));
                  }
                }));
    return layout.finished(units);
  }

  /** If not, the whole table is one frame, or its comments tell the times. */
  boolean hasTimes() {
    return !Double.isNaN(slots.get(0).time);
  }

  private TableLayout finished(TitleUnits units) {
    doubts.addAll(units.doubts());
    converts =
        slots.stream()
            .anyMatch(
                slot ->
                    slot.speedUnit != 1
                        || (slot.timeColumn >= 0 && slot.time != 1)
                        || (slot.positionColumn >= 0 && slot.position != 1));
    return this;
  }

  /** With more, rows that share one coordinate are different particles. */
  boolean hasOnePosition() {
    return slots.stream().allMatch(slot -> slot.positionColumn == slots.get(0).positionColumn);
  }

  /**
   * A row a point. For a slot that reads a column, {@code time} or {@code position} is its unit.
   */
  private static Optional<TableLayout> narrow(List<FlowHeading> headings, TitleUnits title) {
    List<Integer> times = columns(headings, Dimension.TIME);
    List<Integer> positions = columns(headings, Dimension.LENGTH);
    List<Integer> speeds = columns(headings, Dimension.SPEED);
    if (positions.isEmpty() || speeds.isEmpty()) {
      return Optional.empty();
    }
    Optional<FlowHeading> clock = times.stream().findFirst().map(headings::get);
    TableLayout layout = new TableLayout(clock.filter(FlowHeading::countsSteps).isPresent());
    for (int position : positions) {
      for (int speed : speeds) {
        ProfileAxes axes =
            new ProfileAxes(headings.get(position).name(), headings.get(speed).name());
        if (layout.slots.stream().anyMatch(slot -> slot.axes.equals(axes))) {
          throw new BadInputException(
              "two columns have the same name, "
                  + Text.quote(axes.position())
                  + " or "
                  + Text.quote(axes.velocity()));
        }
        layout.slots.add(
            new Slot(
                axes,
                clock.isEmpty() ? -1 : times.get(0),
                clock.map(heading -> heading.factor(Dimension.TIME, title)).orElse(Double.NaN),
                position,
                headings.get(position).factor(Dimension.LENGTH, title),
                speed,
                headings.get(speed).factor(Dimension.SPEED, title)));
      }
    }
    return Optional.of(layout);
  }

  /** Columns with a known name; failing that, those with the right unit; and last, ratios. */
  static List<Integer> columns(List<FlowHeading> headings, Dimension dimension) {
    List<Integer> all =
        IntStream.range(0, headings.size())
            .filter(k -> headings.get(k).is(dimension))
            .boxed()
            .sorted(Comparator.comparingInt(k -> headings.get(k).rank(dimension)))
            .toList();
    List<Integer> named =
        all.stream().filter(k -> headings.get(k).rank(dimension) < Integer.MAX_VALUE).toList();
    List<Integer> measured = all.stream().filter(k -> !headings.get(k).isReduced()).toList();
    return (!named.isEmpty() ? named : measured.isEmpty() ? all : measured)
        .stream().limit(3).toList();
  }

  /** The first column is time and each other heading holds a position, or the other way round. */
  private static Optional<TableLayout> wide(List<String> cells, TitleUnits title) {
    FlowHeading corner =
        FlowHeading.of(Heading.of(cells.get(0).split("\\\\| / (?=\\p{L}+ ?[(\\[])", 2)[0]));
    boolean rowsAreTimes = corner.is(Dimension.TIME);
    List<String> labels =
        cells.subList(1, cells.size()).stream()
            .map(cell -> cell.substring(0, Math.min(200, cell.length())))
            .toList();
    if ((!rowsAreTimes && !corner.is(Dimension.LENGTH))
        || !labels.stream()
            .allMatch(
                label ->
                    TableRow.isError(label)
                        || (LABEL.matcher(label).find()
                            && !label.matches("[cfv]_\\w+(\\[\\d+])*")))) {
      return Optional.empty();
    }
    Dimension across = rowsAreTimes ? Dimension.LENGTH : Dimension.TIME;
    double rowUnit = corner.factor(rowsAreTimes ? Dimension.TIME : Dimension.LENGTH, title);
    if (labels.stream().allMatch(TableRow::isError)) {
      return Optional.empty();
    }
    TableLayout layout = new TableLayout(corner.countsSteps());
    FlowHeading position =
        rowsAreTimes
            ? FlowHeading.of(
                Heading.of(labels.get(0).replaceFirst("(?s)(?:.*\\s)?(\\S+?)\\s*=.*", "$1")))
            : corner;
    ProfileAxes axes = new ProfileAxes(position.tellingOr("the position"), "the table's velocity");
    for (int k = 0; k < labels.size(); k++) {
      if (TableRow.isError(labels.get(k))) {
        layout.doubts.add(
            new Warning(
                "column_left_out",
                "the column under " + Text.quote(labels.get(k)) + " was left out"));
        continue;
      }
      String context = labels.get(k) + " " + cells.get(0);
      MatchResult label = LABEL.matcher(labels.get(k)).results().findFirst().orElseThrow();
      String unit = label.group(2).isEmpty() ? unitIn(context, across, title) : label.group(2);
      double value = across.parse(label.group(1) + " " + unit);
      double speedUnit = Dimension.SPEED.factor(unitIn(context, Dimension.SPEED, title));
      layout.slots.add(
          rowsAreTimes
              ? new Slot(axes, 0, rowUnit, -1, value, k + 1, speedUnit)
              : new Slot(axes, -1, value, 0, rowUnit, k + 1, speedUnit));
    }
    return Optional.of(layout);
  }

  private static String unitIn(String text, Dimension dimension, TitleUnits title) {
    return STATED_UNIT
        .matcher(UnitSpelling.inProse(text))
        .results()
        .map(match -> match.group(1))
        .filter(dimension::has)
        .findFirst()
        .orElseGet(() -> title.of(dimension));
  }
}
