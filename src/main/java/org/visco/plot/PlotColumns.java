package org.visco.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.input.Parameter;
import org.visco.result.DataColumn;

/**
 * Which columns a plot is of: those that were chosen, and else those that its data suggest.
 *
 * @param xs each gets a plot
 * @param groups the key for the curves, and then those for the panels
 * @param varied the inputs that vary, beside the groups
 */
record PlotColumns(List<String> xs, List<String> ys, List<String> groups, List<String> varied) {
  /**
   * For the conditions of results.
   *
   * @param fallback what to plot against where nothing varies
   */
  static PlotColumns ofConditions(List<Dataset> tables, Choices choices, String fallback) {
    Dataset all = Dataset.joined(tables);
    List<String> groups = groups(all, choices);
    List<String> varied =
        Stream.concat(tables.stream(), Stream.of(all))
            .map(table -> table.varied(groups))
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(List.of(fallback));
    // Where a quantity varies, its plot has a curve for each scheme or wall.
    List<String> quantities =
        varied.stream()
            .filter(key -> all.isNumeric(key) && !key.equals(Parameter.DIM.key()))
            .toList();
    // Separate results are shown by name, unless just one input that they all have tells them
    // apart.
    boolean byName =
        tables.size() > 1
            && tables.stream().allMatch(table -> table.size() == 1)
            && (varied.size() > 1 || !tables.stream().allMatch(table -> table.has(varied.get(0))));
    List<String> xs =
        choices.has(Choice.X)
            ? keys(all, choices, Choice.X)
            : byName ? List.of(DataColumn.RESULT) : quantities.isEmpty() ? varied : quantities;
    if (choices.has(Choice.LABEL)
        && groups.isEmpty()
        && tables.size() > 1
        && !xs.contains(DataColumn.RESULT)
        && tables.stream().allMatch(table -> table.size() == 1)) {
      groups.add(DataColumn.RESULT);
    }
    return new PlotColumns(
            xs,
            choices.has(Choice.Y) ? keys(all, choices, Choice.Y) : List.of(viscosity(all)),
            groups,
            varied)
        .checked(tables);
  }

  /** For any other table, whose columns come in the order of curve, x and y. */
  static PlotColumns ofTable(List<Dataset> tables, Choices choices) {
    Dataset all = Dataset.joined(tables);
    List<String> groups = groups(all, choices);
    List<String> xs = new ArrayList<>(keys(all, choices, Choice.X));
    List<String> ys = new ArrayList<>(keys(all, choices, Choice.Y));
    Collection<DataColumn> bars = ColumnMatcher.errorBars(tables.get(0)).values();
    List<String> free =
        new ArrayList<>(
            tables.get(0).columns().stream()
                .filter(column -> !bars.contains(column))
                .map(DataColumn::key)
                .filter(all::has)
                .toList());
    Stream.of(groups, xs, ys).forEach(free::removeAll);
    if (!choices.has(Choice.BY)
        && SavedPlots.isLong(tables.get(0))
        && free.indexOf(tables.get(0).columns().get(0).key()) == 0
        && (all.isNumeric(free.get(0)) || all.values(free.get(0)).size() < all.size())) {
      groups.add(0, free.remove(0));
    }
    if (xs.isEmpty() && !free.isEmpty()) {
      xs.add(free.remove(0));
    }
    if (ys.isEmpty()) {
      free.stream().filter(all::isNumeric).limit(1).forEach(ys::add);
    }
    return new PlotColumns(xs, ys, groups, List.of()).checked(tables);
  }

  /** The keys of a heat map: its two sides, and then its panels'. */
  List<String> ofMap(Dataset all, Choices choices) {
    List<String> panels = keys(all, choices, Choice.PANELS);
    List<String> sides =
        Stream.of(xs.subList(0, 1), groups, xs, varied)
            .flatMap(List::stream)
            .distinct()
            .filter(key -> !panels.contains(key))
            .limit(2)
            .toList();
    if (sides.size() < 2 || ys.size() > 1) {
      throw new BadInputException(
          "a heat map has one --y as its colour, over the two columns --x and --by");
    }
    return Stream.concat(sides.stream(), groups.stream()).distinct().toList();
  }

  /**
   * The viscosity that a study is about: the apparent one if every condition is in steady shear.
   */
  private static String viscosity(Dataset data) {
    boolean sheared =
        data.values(Parameter.SHEARED.key()).equals(List.of("true"))
            && List.of("couette").containsAll(data.values(Parameter.FLOW.key()));
    return Stream.of(sheared ? Key.NU_APPARENT : Key.NU, Key.NU, Key.NU_APPARENT, Key.MU)
        .map(Key::key)
        .filter(data::has)
        .findFirst()
        .orElse(Key.NU.key());
  }

  private PlotColumns checked(List<Dataset> tables) {
    Dataset all = Dataset.joined(tables);
    if (xs.isEmpty() || ys.isEmpty()) {
      throw new BadInputException(
          Text.quote(all.name())
              + " has no two columns of numbers to draw. Choose them with --x and --y");
    }
    for (String y : ys) {
      if (!all.isNumeric(y)) {
        throw new BadInputException(
            "the column " + Text.quote(y) + " of " + Text.quote(all.name()) + " holds no numbers");
      }
      if (!all.column(y).unit().equals(all.column(ys.get(0)).unit())) {
        throw new BadInputException(
            ys.get(0) + " and " + y + " have different units, and cannot share an axis");
      }
    }
    Stream.concat(xs.stream(), ys.stream()).forEach(key -> Dataset.requireOneUnit(tables, key));
    return this;
  }

  private static List<String> groups(Dataset all, Choices choices) {
    return Stream.of(Choice.BY, Choice.PANELS)
        .flatMap(choice -> keys(all, choices, choice).stream())
        .distinct()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<String> keys(Dataset all, Choices choices, Choice choice) {
    return choices.words(choice).stream().map(word -> all.column(word).key()).distinct().toList();
  }
}
