package org.visco.plot;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.visco.base.BadInputException;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.result.DataColumn;
import org.visco.result.Plot;

/** Decides what {@code visco plot} draws, from its sources and from what was chosen. */
public final class PlotChooser {
  private static final int LONGEST_STEM = 60;

  private final List<DataSource> sources;
  private final Choices choices;
  private final Consumer<Warning> warnings;

  /** The results, or else the first of the user's tables: what names the columns. */
  private final List<DataSource> leading;

  public PlotChooser(List<DataSource> sources, Choices choices, Consumer<Warning> warnings) {
    this.sources = sources;
    this.choices = choices;
    this.warnings = warnings;
    List<DataSource> results = sources.stream().filter(source -> !source.usersOwn()).toList();
    leading = results.isEmpty() ? sources.subList(0, 1) : results;
  }

  /** Words as the name of a file. */
  public static String stem(String... words) {
    String stem =
        Normalizer.normalize(String.join("-", words), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^\\w.-]+", "-")
            .replaceAll("^[.-]+|[.-]+$", "");
    return stem.isEmpty() ? "figure" : stem.substring(0, Math.min(LONGEST_STEM, stem.length()));
  }

  public List<Plot> plots() {
    Optional<String> kind =
        choices.has(Choice.FIGURE)
            ? Optional.empty()
            : choices.oneOf(Choice.KIND, "points", "lines", "joined", "heatmap");
    boolean chosen =
        choices.has(Choice.X, Choice.Y, Choice.BY, Choice.PANELS, Choice.WHERE) || kind.isPresent();
    DataSource first = leading.get(0);
    boolean study = first.hasConditions() && !first.main().varied(List.of()).isEmpty();
    boolean compared =
        leading.stream().allMatch(DataSource::hasConditions)
            && (study
                || leading.size() > 1
                || sources.stream()
                    .anyMatch(
                        source ->
                            source.usersOwn()
                                && source.main().columns().stream()
                                    .anyMatch(column -> column.role() == DataColumn.Role.INPUT)));
    if (choices
        .text(Choice.FIGURE)
        .filter(name -> study && name.startsWith(Panels.OF_A_SWEEP.stem()))
        .isPresent()) {
      return ofColumns(false, false, true);
    }
    if (choices.has(Choice.FIGURE) || !(chosen || compared || SavedPlots.of(first).isEmpty())) {
      return new SavedPlots(sources, choices, warnings).plots();
    }
    // The name or the range of an axis is meant for one plot, and not for all that a report has.
    boolean everything =
        !chosen && sources.size() == 1 && !choices.has(Choice.XLABEL, Choice.XLIM, Choice.NAME);
    boolean heat = kind.equals(Optional.of("heatmap"));
    boolean joined = choices.has(Choice.PANELS) && choices.words(Choice.PANELS).isEmpty();
    if (joined && heat) {
      throw new BadInputException("--panels needs a KEY for a heat map");
    }
    List<Plot> plots = new ArrayList<>(ofColumns(heat, everything, joined));
    if (everything) {
      first.plots().stream()
          .filter(plot -> !plot.name.startsWith("nu-"))
          .map(new PlotStyler(choices, warnings)::of)
          .forEach(plots::add);
    }
    return plots;
  }

  private List<Plot> ofColumns(boolean heat, boolean everything, boolean joined) {
    List<String> words =
        choices.columns().stream().filter(word -> !word.equals(DataColumn.RESULT)).toList();
    List<Dataset> tables =
        leading.stream().map(source -> choices.selected(source.having(words))).toList();
    Dataset all = Dataset.joined(tables);
    boolean conditions =
        !leading.get(0).usersOwn()
            && all.columns().stream().anyMatch(column -> column.role() == DataColumn.Role.RESULT);
    PlotColumns roles =
        conditions
            ? PlotColumns.ofConditions(tables, choices, usersInput(all).orElse(DataColumn.RESULT))
            : PlotColumns.ofTable(tables, choices);
    String y = roles.ys().get(0);
    boolean guided = conditions && !choices.has(Choice.Y) && !y.equals(Key.MU.key());
    List<Plot> plots = new ArrayList<>();
    for (String x : heat ? List.<String>of() : roles.xs()) {
      plots.add(
          drawing(tables, all, x, roles.ys(), roles.groups())
              .curves(stem(y, x), x, roles.ys(), roles.groups(), guided));
    }
    if (joined && plots.size() > 1) {
      return List.of(Panels.of(stem(y, "panels"), plots));
    }
    if (joined) {
      warnings.accept(
          Warning.idle("--panels", "there is one plot. Give several --x, or --panels KEY"));
    }
    if (everything && all.variesOneAtATime() && plots.size() > 1) {
      plots.add(Panels.of(stem(y, "panels"), plots));
    }
    if (heat && sources.size() > leading.size()) {
      throw new BadInputException("a table of your own cannot be laid over a heat map");
    }
    if (heat || (everything && HeatMap.suits(all, roles.varied()))) {
      plots.add(
          new HeatMap(all, choices, warnings).of(stem(y, "map"), roles.ofMap(all, choices), y));
    }
    return plots;
  }

  /** Results of one condition each make one curve together. */
  private ColumnPlots drawing(
      List<Dataset> tables, Dataset all, String x, List<String> ys, List<String> groups) {
    List<Dataset> single = tables.stream().filter(table -> table.size() == 1).toList();
    List<ColumnPlots.Part> parts = new ArrayList<>();
    boolean results = !leading.get(0).usersOwn();
    tables.stream()
        .filter(table -> results && table.size() != 1)
        .forEach(table -> parts.add(new ColumnPlots.Part(Dataset.joined(List.of(table)), false)));
    if (results && !single.isEmpty()) {
      parts.add(new ColumnPlots.Part(Dataset.joined(single), false));
    }
    for (DataSource source : sources.stream().filter(DataSource::usersOwn).toList()) {
      Dataset own = leading.contains(source) ? tables.get(0) : source.main();
      Dataset matched =
          ColumnMatcher.of(
              own,
              all.column(x),
              ys.stream().map(all::column).toList(),
              groups.stream().map(all::column).toList(),
              warnings);
      parts.add(new ColumnPlots.Part(matched, true));
    }
    return new ColumnPlots(parts, choices, warnings);
  }

  /** Where nothing varies among the results, a user's table says what to plot against. */
  private Optional<String> usersInput(Dataset all) {
    return sources.stream()
        .filter(DataSource::usersOwn)
        .flatMap(source -> source.main().columns().stream())
        .filter(column -> column.role() == DataColumn.Role.INPUT)
        .map(DataColumn::key)
        .filter(all::has)
        .findFirst();
  }
}
