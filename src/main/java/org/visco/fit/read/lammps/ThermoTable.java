package org.visco.fit.read.lammps;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.text.Figure;
import org.visco.base.text.Lines;
import org.visco.base.text.Numbers;
import org.visco.fit.data.Role;
import org.visco.fit.read.ColumnChoice;
import org.visco.fit.read.ColumnNames;

/** The columns of one run's thermo output, in plain columns or in YAML. */
final class ThermoTable {
  final List<String> names;

  /** Where each role is in a row. The forces on the walls come after the file's own columns. */
  final Map<Role, Integer> found;

  final double[] row;
  private final Lines lines;
  private final Numbers numbers;
  private final boolean[] wanted;
  private final Map<Role, List<Integer>> forces = new EnumMap<>(Role.class);
  private final boolean showsForce;

  ThermoTable(Lines lines, List<String> names, ColumnChoice chosen, LogScript script) {
    this.lines = lines;
    this.names = names;
    numbers = new Numbers(lines);
    List<LogScript.Column> columns = names.stream().map(script::column).toList();
    ColumnChoice choice = chosen.fits(names) ? chosen : ColumnChoice.NONE;
    found = choice.find(names, lines.name());
    if (choice.isEmpty()) {
      ColumnNames.find(columns.stream().map(LogScript.Column::name).toList())
          .forEach(found::putIfAbsent);
    }
    for (int k = 0; k < names.size(); k++) {
      int column = k;
      script
          .role(columns.get(k).name())
          .filter(role -> !found.containsKey(role))
          .ifPresent(
              role -> {
                if (Role.FORCES.contains(role)) {
                  forces.computeIfAbsent(role, key -> new ArrayList<>()).add(column);
                } else {
                  found.put(role, column);
                }
              });
    }
    // Three groups are no pair of walls, and a force that is shown twice is one wall's.
    forces
        .values()
        .removeIf(
            walls ->
                walls.size() > 2
                    || walls.stream().map(k -> columns.get(k).direct()).distinct().count() > 1);
    showsForce =
        Stream.concat(
                forces.values().stream().flatMap(List::stream),
                Role.FORCES.stream().filter(found::containsKey).map(found::get))
            .anyMatch(k -> names.get(k).matches("[cf]_.*"));
    wanted = new boolean[names.size()];
    Stream.of(
            found.values().stream(),
            forces.values().stream().flatMap(List::stream),
            Stream.concat(Stream.of("Step", "Time"), LogBox.COLUMNS.stream()).map(names::indexOf))
        .flatMap(each -> each)
        .filter(k -> k >= 0)
        .forEach(k -> wanted[k] = true);
    forces.keySet().forEach(role -> found.put(role, names.size() + Role.FORCES.indexOf(role)));
    row = new double[names.size() + Role.FORCES.size()];
  }

  /** The names on a line that heads thermo output in YAML; else none. */
  static List<String> yamlNames(String line) {
    return line.matches("keywords: \\[.*]")
        ? Stream.of(line.substring(line.indexOf('[') + 1, line.length() - 1).split(","))
            .map(name -> name.strip().replace("'", ""))
            .filter(name -> !name.isEmpty())
            .toList()
        : List.of();
  }

  boolean showsForce() {
    return showsForce;
  }

  /** Reads the current line into {@link #row}, if it is a row. */
  boolean read() {
    if (!numbers.readPlain(' ', '.', wanted, row) && !readYaml()) {
      return false;
    }
    // The fluid pulls two walls in opposite directions.
    forces.forEach(
        (role, walls) ->
            row[names.size() + Role.FORCES.indexOf(role)] =
                walls.size() == 1
                    ? row[walls.get(0)]
                    : (row[walls.get(0)] - row[walls.get(1)]) / 2);
    return true;
  }

  /** The last row, by the columns' names. */
  Map<String, Double> byName() {
    return IntStream.range(0, names.size())
        .filter(k -> wanted[k])
        .boxed()
        .collect(Collectors.toMap(names::get, k -> row[k], (first, second) -> first));
  }

  private boolean readYaml() {
    String line = lines.text().strip();
    String[] cells =
        line.startsWith("- [") && line.endsWith("]")
            ? line.substring(3, line.length() - 1).strip().split(" *, *")
            : new String[0];
    if (cells.length != names.size() || !Stream.of(cells).allMatch(Figure::isOne)) {
      return false;
    }
    try {
      IntStream.range(0, cells.length).forEach(k -> row[k] = Double.parseDouble(cells[k]));
      return true;
    } catch (NumberFormatException notPlain) {
      return false;
    }
  }
}
