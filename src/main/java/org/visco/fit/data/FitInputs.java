package org.visco.fit.data;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.UnitStyle;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.fit.FlowKind;
import org.visco.fit.Notes;
import org.visco.fit.recording.Recording;
import org.visco.fit.search.RunningMean;

/**
 * A run's data with the user's options: what a flow may ask for, and what it then finds missing.
 */
public final class FitInputs {
  private static final Map<FitOption, Fact> FACTS =
      Map.of(
          FitOption.DT,
          Fact.DT,
          FitOption.VOLUME,
          Fact.VOLUME,
          FitOption.TEMPERATURE,
          Fact.TEMPERATURE,
          FitOption.ACCELERATION,
          Fact.COSINE);

  /** No box of molecules has this many m³, so a volume above it is in the program's own unit. */
  private static final double LARGEST_BOX = 1e-9;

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
    options = inOwnVolume(style.map(typed::in).orElse(typed));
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

  /** An option's number, with a warning if the files say otherwise; or else what they agree on. */
  public OptionalDouble get(FitOption option) {
    used.add(option);
    Optional<Fact> fact = Optional.ofNullable(FACTS.get(option));
    if (options.has(option)) {
      double given = options.number(option).orElseThrow();
      fact.flatMap(this::objection)
          .or(
              () ->
                  fact.flatMap(
                          known ->
                              data.evidence()
                                  .agreed(known)
                                  .filter(
                                      claim ->
                                          !known.isSame(Math.abs(claim.value()), Math.abs(given))))
                      .map(claim -> claim.file() + " has " + Text.number(claim.value())))
          .ifPresent(
              other ->
                  notes()
                      .warn(
                          "option_overrides",
                          option.flag()
                              + " "
                              + Text.number(given)
                              + " was taken, against the files. "
                              + other));
      return OptionalDouble.of(given);
    }
    Optional<Evidence.Claim> found = fact.flatMap(data::fact);
    found.ifPresent(
        claim ->
            notes()
                .infer(
                    option.flag() + " " + Text.number(claim.value()) + ", from " + claim.file()));
    return found.stream().mapToDouble(Evidence.Claim::value).findFirst();
  }

  /** The same; if there is none, it is noted for {@link #requireNeeded}, and 1 stands in for it. */
  public double need(FitOption option, String what) {
    OptionalDouble value = get(option);
    if (value.isEmpty()) {
      lack(option.flag() + " " + what);
    }
    return value.orElse(1);
  }

  /** How many outputs each frame is the mean of, by the user or else by the log. */
  public OptionalInt runningFrames() {
    OptionalDouble given = use(FitOption.RUNNING_FRAMES).number(FitOption.RUNNING_FRAMES);
    data.averaging(OptionalDouble.empty(), Fact.RUNNING_FRAMES)
        .ifPresent(
            logged -> {
              String shown = "the log shows that " + new RunningMean((int) logged).description();
              if (given.orElse(logged) != logged) {
                notes().warn("option_overrides", "--averaged-over was taken, though " + shown);
              } else if (logged > 1) {
                notes().infer(shown);
              }
            });
    return data.averaging(given, Fact.RUNNING_FRAMES).stream()
        .mapToInt(frames -> (int) frames)
        .findFirst();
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

  /**
   * An option mends what the files cannot tell, but no one number stands for a time step that a log
   * shows to change.
   */
  private Optional<String> objection(Fact fact) {
    return fact == Fact.DT && !data.logs().isEmpty()
        ? data.evidence().dispute(fact)
        : data.evidence().difference(fact);
  }

  private FitOptions inOwnVolume(FitOptions given) {
    double volume = given.number(FitOption.VOLUME).orElse(0);
    Optional<Evidence.Claim> unit =
        data.fact(Fact.VOLUME_UNIT).filter(claim -> volume > LARGEST_BOX);
    unit.ifPresent(
        claim ->
            notes()
                .infer(
                    "--volume is in the units of "
                        + claim.file()
                        + ", and so "
                        + Text.number(volume * claim.value())
                        + " m³"));
    return unit.map(claim -> given.withVolume(volume * claim.value())).orElse(given);
  }
}
