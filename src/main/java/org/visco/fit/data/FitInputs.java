package org.visco.fit.data;

import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.UnitStyle;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.fit.FlowKind;
import org.visco.fit.Notes;
import org.visco.fit.recording.Recording;

/**
 * A run's data with the user's options: what a flow may ask for, and what it then finds missing.
 */
public final class FitInputs {
  private static final Map<FitOption, Fact> FACTS =
      Map.of(FitOption.DT, Fact.DT, FitOption.VOLUME, Fact.VOLUME, FitOption.DENSITY, Fact.DENSITY);
  private static final Map<FitOption, Role> COLUMNS =
      Map.of(
          FitOption.TEMPERATURE,
          Role.TEMPERATURE,
          FitOption.VOLUME,
          Role.VOLUME,
          FitOption.DENSITY,
          Role.DENSITY);

  /**
   * Runs whose mean temperatures, volumes or densities differ by more than this are not replicas.
   */
  private static final double SAME_STATE = 0.05;

  private final RunData data;
  private final FitOptions options;
  private final Optional<UnitStyle> style;
  private final Set<FitOption> used =
      EnumSet.of(FitOption.FLOW, FitOption.UNITS, FitOption.COLUMNS, FitOption.SELECT);
  private final Set<String> needed = new LinkedHashSet<>();

  public FitInputs(RunData data, FitOptions typed) {
    this.data = data;
    String stated = data.statedUnits();
    String given = typed.text(FitOption.UNITS).orElse(stated);
    if (!stated.isEmpty() && !given.equals(stated)) {
      throw new BadInputException(
          "--units "
              + given
              + " differs from the files, which are in "
              + Text.quote(stated)
              + " units. Leave it out");
    }
    style = UnitStyle.find(given.isEmpty() && data.assumesSi() ? "si" : given);
    options = style.map(typed::in).orElse(typed);
  }

  public RunData data() {
    return data;
  }

  public Notes notes() {
    return data.notes();
  }

  /** In the files' units. Asking here does not count as using an option. */
  public FitOptions options() {
    return options;
  }

  public Optional<UnitStyle> style() {
    return style;
  }

  /** Unknown units are taken to be consistent, as SI is. */
  public UnitStyle consistentStyle() {
    return style.orElse(UnitStyle.SI);
  }

  public Recording recording() {
    return data.recording()
        .orElseThrow(
            () ->
                new BadInputException(
                    "this flow needs velocities, and the files hold none. Give its profiles or"
                        + " dumps too"));
  }

  /** Marks options as having acted. */
  public FitOptions use(FitOption... some) {
    used.addAll(List.of(some));
    return options;
  }

  /** An option's number, or else what the files say. */
  public OptionalDouble get(FitOption option) {
    used.add(option);
    if (options.has(option)) {
      return options.number(option);
    }
    Optional<RunData.Stated> found =
        Optional.ofNullable(COLUMNS.get(option))
            .flatMap(this::mean)
            .or(() -> Optional.ofNullable(FACTS.get(option)).flatMap(data::fact));
    found.ifPresent(
        stated ->
            notes()
                .infer(
                    option.flag() + " " + Text.number(stated.value()) + ", from " + stated.file()));
    return found.stream().mapToDouble(RunData.Stated::value).findFirst();
  }

  /** The same; if there is none, it is noted for {@link #requireNeeded}, and 1 stands in for it. */
  public double need(FitOption option, String what) {
    OptionalDouble value = get(option);
    if (value.isEmpty()) {
      lack(option.flag() + " " + what);
    }
    return value.orElse(1);
  }

  /** The time of one tick of a clock. */
  public double tick(boolean countsSteps) {
    return countsSteps
        ? need(FitOption.DT, "X, the time step, since the files have step numbers and no times")
        : 1;
  }

  public void lack(String what) {
    needed.add(what);
  }

  /** Names all that is missing at once. */
  public void requireNeeded(FlowKind flow) {
    if (!needed.isEmpty()) {
      throw new BadInputException(
          "this is "
              + flow.description()
              + ", and the files do not say enough. Give "
              + String.join("; and ", needed));
    }
  }

  /** The options that were given and did not act. */
  public List<String> idle() {
    return options.given().stream()
        .filter(option -> !used.contains(option))
        .map(FitOption::flag)
        .distinct()
        .toList();
  }

  /** The later half of a column, in the last stage of each file that has it. */
  private Optional<RunData.Stated> mean(Role role) {
    Map<String, Double> means = new LinkedHashMap<>();
    data.series().stream()
        .filter(series -> series.has(role))
        .forEach(
            series ->
                means.put(
                    series.file(),
                    StatUtils.mean(
                        series.get(role), series.size() / 2, series.size() - series.size() / 2)));
    DoubleSummaryStatistics all =
        means.values().stream().mapToDouble(each -> each).summaryStatistics();
    if (all.getMax() - all.getMin() > SAME_STATE * all.getAverage()) {
      throw new BadInputException(
          "the files are not runs of one state: their "
              + Text.word(role)
              + " goes from "
              + Text.number(all.getMin())
              + " to "
              + Text.number(all.getMax())
              + ". Fit each on its own");
    }
    return means.keySet().stream()
        .findFirst()
        .filter(file -> all.getAverage() > 0)
        .map(file -> new RunData.Stated(all.getAverage(), file));
  }
}
