package org.visco.fit.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.table.Heading;
import org.visco.base.text.Lines;
import org.visco.base.units.Dimension;
import org.visco.fit.data.Role;
import org.visco.fit.read.ColumnChoice;
import org.visco.fit.read.ColumnNames;
import org.visco.fit.read.Intake;
import org.visco.fit.read.ParticleColumns;

/**
 * Tells from a row of headings what a table holds: particles, profiles, or stresses against time.
 */
final class TableHeader {
  private final Lines lines;
  private final Intake intake;
  private final List<String> cells;
  private final List<FlowHeading> headings;
  private final String title;

  /** What to warn of, if this header is taken. */
  final List<Warning> unknownUnits = new ArrayList<>();

  TableHeader(Lines lines, Intake intake, List<String> cells, String title) {
    this.lines = lines;
    this.intake = intake;
    this.cells =
        intake.hasStep() && !intake.columns().namesAny(List.of(Role.TIME)) ? bySteps(cells) : cells;
    this.title = title;
    headings = FlowHeading.all(this.cells);
  }

  /** Empty if these cells are no header, or lack a column that the user names. */
  Optional<RowSink> sink() {
    ColumnChoice flow =
        intake.columns().only(role -> !Role.OF_SERIES.contains(role) || role == Role.DENSITY);
    ColumnChoice series =
        intake
            .columns()
            .only(role -> role == Role.TIME || role == Role.STEP || Role.OF_SERIES.contains(role));
    boolean namesFlow = flow.namesAny(Role.POSITIONS) || flow.namesAny(Role.VELOCITIES);
    boolean namesSeries = series.namesAny(Role.STRESSES) || series.namesAny(Role.RESPONSES);
    Optional<RowSink> ofFlow = !flow.fits(cells) ? Optional.empty() : ofFlow(flow);
    // Numbers that were meant for a profile beside this file may fit it too, and names tell better.
    boolean knownSeries =
        isSeries(ColumnNames.find(cells))
            && !ParticleColumns.hasAny(ColumnNames.find(cells), Role.POSITIONS);
    if (ofFlow.isPresent() && !(knownSeries && namesFlow)) {
      return ofFlow;
    }
    ColumnChoice choice = namesFlow && !namesSeries ? ColumnChoice.NONE : series;
    return choice.fits(cells) ? ofSeries(choice.find(cells, lines.name())) : Optional.empty();
  }

  private Optional<RowSink> ofFlow(ColumnChoice choice) {
    Map<Role, Integer> found = choice.find(cells, lines.name());

    complete(found, List.of(Role.TIME, Role.STEP), Dimension.TIME);
    long positions = Role.POSITIONS.stream().filter(found::containsKey).count();
    boolean hasVelocity = ParticleColumns.hasAny(found, Role.VELOCITIES);
    if (choice.isEmpty() && !(positions > 1 && hasVelocity)) {
      Optional<TableLayout> layout = TableLayout.of(cells, title);
      if (layout.isPresent()) {
        return Optional.of(
            new ProfileRows(lines, intake, cells, layout.get(), stressBeside(layout.get())));
      }
    } else if (!choice.isEmpty()) {
      complete(found, Role.POSITIONS, Dimension.LENGTH);
      complete(found, Role.VELOCITIES, Dimension.SPEED);
    }
    if (!ParticleColumns.hasAny(found, Role.POSITIONS)
        || !ParticleColumns.hasAny(found, Role.VELOCITIES)) {
      return Optional.empty();
    }
    TitleUnits units = new TitleUnits(title);
    double[] factors = factors(found, units);
    if (positions > 1) {
      return Optional.of(new ParticleRows(lines, intake, cells, found, factors));
    }
    TableLayout layout = TableLayout.chosen(found, headings, factors, units);
    return Optional.of(new ProfileRows(lines, intake, cells, layout, stressBeside(layout)));
  }

  /**
   * The shear stress in a profile's own rows: the user's column, or one that a lone profile names.
   */
  private Optional<RowSink> stressBeside(TableLayout layout) {
    Predicate<Role> kept =
        role -> role == Role.TIME || role == Role.STEP || Role.SHEAR_STRESSES.contains(role);
    ColumnChoice choice = intake.columns().only(kept);
    if (!choice.fits(cells)) {
      return Optional.empty();
    }
    Map<Role, Integer> found = choice.find(cells, lines.name());
    found.keySet().removeIf(kept.negate());
    List<String> units =
        Role.SHEAR_STRESSES.stream()
            .filter(found::containsKey)
            .map(role -> headings.get(Objects.requireNonNull(found.get(role))).unit())
            .toList();
    // Among several files, a column's number may be meant for another.
    boolean meant =
        choice.namesAny(Role.SHEAR_STRESSES)
            ? intake.isOneFile() || units.stream().allMatch(Dimension.PRESSURE::isMeantBy)
            : intake.isOneFile()
                && !layout.hasTimes()
                && units.stream().allMatch(unit -> unit.isEmpty() || Dimension.PRESSURE.has(unit));
    return meant ? ofSeries(found) : Optional.empty();
  }

  /** Takes a column by its heading's words or unit, where none has any of these roles. */
  private void complete(Map<Role, Integer> found, List<Role> roles, Dimension dimension) {
    if (!ParticleColumns.hasAny(found, roles)) {
      TableLayout.columns(headings, dimension).stream()
          .filter(column -> !found.containsValue(column))
          .findFirst()
          .ifPresent(column -> found.put(roles.get(0), column));
    }
  }

  private static boolean isSeries(Map<Role, Integer> found) {
    return ParticleColumns.hasAny(found, Role.SHEAR_STRESSES)
        || ParticleColumns.hasAny(found, Role.RESPONSES);
  }

  private Optional<RowSink> ofSeries(Map<Role, Integer> found) {
    if (!isSeries(found)) {
      return Optional.empty();
    }
    found
        .keySet()
        .removeIf(role -> Role.POSITIONS.contains(role) || Role.VELOCITIES.contains(role));
    complete(found, List.of(Role.TIME, Role.STEP), Dimension.TIME);

    boolean statesUnits =
        Role.STRESSES.stream()
            .map(found::get)
            .anyMatch(
                column ->
                    column != null && Dimension.PRESSURE.isMeantBy(headings.get(column).unit()));
    // Without the stress's unit, all stays as it is written, in the style that --units names.
    double[] factors =
        statesUnits
            ? factors(found, new TitleUnits(""))
            : cells.stream().mapToDouble(cell -> 1).toArray();
    return Optional.of(new SeriesRows(intake, found, factors, statesUnits));
  }

  private double[] factors(Map<Role, Integer> found, TitleUnits units) {
    double[] factors = cells.stream().mapToDouble(cell -> 1).toArray();
    found.forEach(
        (role, column) -> {
          String cell = cells.get(column);
          try {
            if (role == Role.TIME
                || Role.POSITIONS.contains(role)
                || Role.VELOCITIES.contains(role)) {
              factors[column] =
                  headings
                      .get(column)
                      .factor(
                          role == Role.TIME
                              ? Dimension.TIME
                              : Role.POSITIONS.contains(role) ? Dimension.LENGTH : Dimension.SPEED,
                          units);
            } else if (Role.STRESSES.contains(role)
                || role == Role.DENSITY
                || role == Role.VOLUME) {
              factors[column] =
                  (role == Role.DENSITY
                          ? Dimension.DENSITY
                          : role == Role.VOLUME ? Dimension.VOLUME : Dimension.PRESSURE)
                      .factor(Heading.of(cell).unit());
            }
          } catch (BadInputException unknown) {
            if (!intake.columns().chosen().containsKey(role)) {
              throw unknown;
            }
            unknownUnits.add(
                new Warning(
                    "unknown_unit",
                    "the unit of "
                        + Text.quote(cell)
                        + " is not known, and its numbers were taken as they are"));
          }
        });
    return factors;
  }

  /** Hides a time that stands beside a step. It may be rounded, and the user's time step is not. */
  private static List<String> bySteps(List<String> cells) {
    Map<Role, Integer> found = ColumnNames.find(cells);
    int time = found.containsKey(Role.STEP) ? found.getOrDefault(Role.TIME, -1) : -1;
    return IntStream.range(0, cells.size())
        .mapToObj(k -> k == time ? "unused" : cells.get(k))
        .toList();
  }
}
