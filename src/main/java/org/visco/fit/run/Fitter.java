package org.visco.fit.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.units.Dimension;
import org.visco.base.units.UnitStyle;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fit.Fit;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.fit.FlowFit;
import org.visco.fit.FlowKind;
import org.visco.fit.Notes;
import org.visco.fit.couette.CouetteFitter;
import org.visco.fit.data.Fact;
import org.visco.fit.data.FitInputs;
import org.visco.fit.data.RunData;
import org.visco.fit.driven.ChannelFlow;
import org.visco.fit.driven.WaveFlow;
import org.visco.fit.recording.Recording;
import org.visco.fit.stress.GreenKuboFit;
import org.visco.fit.stress.ShearedFlow;

/** From the data of a run to a viscosity, or to the reason why it holds none. */
public final class Fitter {
  private final FitInputs inputs;
  private final FlowRecognition recognition;

  private Fitter(FitInputs inputs) {
    this.inputs = inputs;
    recognition = new FlowRecognition(inputs);
  }

  /**
   * Fits a run.
   *
   * @throws NoAnswerException if it holds no viscosity
   * @throws BadInputException if an option is needed
   */
  public static Fit fit(RunData data, FitOptions options) {
    String hints = data.hints().stream().map(hint -> ". " + hint).collect(Collectors.joining());
    try {
      return new Fitter(new FitInputs(data, options)).run();
    } catch (BadInputException e) {
      throw hints.isEmpty() ? e : new BadInputException(e.getMessage() + hints, e);
    } catch (NoAnswerException e) {
      throw hints.isEmpty() ? e : new NoAnswerException(e.getMessage() + hints);
    }
  }

  private Fit run() {
    Notes notes = inputs.notes();
    FlowKind flow = recognition.flow();
    notes.infer("this is " + flow.description());
    inputs.data().recording().ifPresent(recording -> recording.warnings().forEach(notes::warn));
    inputs.data().strangeLog().ifPresent(text -> notes.warn("other_run_log", text));
    FlowFit found = fitted(flow);
    Reading own = withBothViscosities(found.reading());
    inputs
        .idle()
        .forEach(
            option -> notes.warn(Warning.idle(option, flow.description() + " does not need it")));
    Optional<UnitStyle> style = inputs.style();
    // Since the first release, a Couette dump that states its units is answered in them.
    boolean converts =
        style
            .filter(
                known ->
                    known == UnitStyle.SI
                        || (known != UnitStyle.LJ
                            && (flow != FlowKind.COUETTE
                                || inputs.options().has(FitOption.UNITS)
                                || !inputs.data().series().isEmpty())))
            .isPresent();
    String units = converts ? Fit.SI : ownUnits();
    own = Reading.EMPTY.warning(notes.warnings()).plus(own);
    return new Fit(
        flow,
        converts ? Fit.converted(own, style.orElseThrow()) : own,
        units,
        style,
        new FlowFit(own, found.comparisons(), found.startUp()),
        List.copyOf(notes.inferred()));
  }

  private FlowFit fitted(FlowKind flow) {
    return switch (flow) {
      case COUETTE -> startUp();
      case LEES_EDWARDS ->
          inputs
              .data()
              .fact(Fact.SHEAR_RATE)
              .filter(rate -> inputs.data().recording().isEmpty())
              .map(rate -> ShearedFlow.ofDeformingBox(inputs, rate))
              .orElseGet(() -> ShearedFlow.fit(inputs, recognition.profiles(), flow));
      case STEADY_COUETTE, MULLER_PLATHE -> ShearedFlow.fit(inputs, recognition.profiles(), flow);
      case CHANNEL -> ChannelFlow.fit(inputs, recognition.profiles(), flow);
      case PERIODIC_POISEUILLE, SHEAR -> WaveFlow.fit(inputs, recognition.profiles(), flow);
      case SHEAR_WAVE ->
          recognition
              .vortex()
              .map(vortex -> vortex.fit(inputs, flow))
              .orElseGet(
                  () ->
                      recognition.isHump()
                          ? ChannelFlow.fit(inputs, recognition.profiles(), flow)
                          : WaveFlow.fit(inputs, recognition.profiles(), flow));
      case DIAGONAL, MILL, TAYLOR_GREEN ->
          recognition
              .vortex()
              .orElseThrow(
                  () ->
                      new NoAnswerException(
                          "no plane of the data holds "
                              + flow.description()
                              + ". It needs both positions and both velocities of a periodic"
                              + " plane"))
              .fit(inputs, flow);
      case GREEN_KUBO -> GreenKuboFit.fit(inputs);
    };
  }

  private FlowFit startUp() {
    Recording recording = inputs.recording();
    FitOptions options =
        inputs.use(
            FitOption.DT,
            FitOption.WALLS,
            FitOption.WALL_SPEEDS,
            FitOption.GAP,
            FitOption.AVERAGED_OVER,
            FitOption.RUNNING_FRAMES,
            FitOption.START);
    OptionalDouble dt = recording.countsSteps() ? inputs.get(FitOption.DT) : OptionalDouble.empty();
    return CouetteFitter.fit(
        recording, dt.isPresent() ? options.withDt(dt.getAsDouble()) : options, inputs.notes());
  }

  /** A flow gives one viscosity, and the density the other. */
  private Reading withBothViscosities(Reading reading) {
    UnitStyle style = inputs.consistentStyle();
    OptionalDouble density = density(style);
    boolean kinematic = reading.get(Key.NU).isPresent();
    if (density.isEmpty()) {
      if (!kinematic) {
        inputs.notes().infer("the density is not known, so there is no nu. --rho gives it");
      }
      return reading;
    }
    double ratio =
        density.getAsDouble()
            * style.size(Dimension.DENSITY)
            * style.size(Dimension.KINEMATIC_VISCOSITY)
            / style.size(Dimension.DYNAMIC_VISCOSITY);
    return kinematic
        ? reading
            .with(Key.MU, reading.nu() * ratio)
            .with(Key.MU_UNCERTAINTY, reading.require(Key.NU_UNCERTAINTY) * ratio)
        : reading
            .with(Key.NU, reading.require(Key.MU) / ratio)
            .with(Key.NU_UNCERTAINTY, reading.require(Key.MU_UNCERTAINTY) / ratio);
  }

  /** The fluid's own comes before a whole box's, which may hold walls. */
  private OptionalDouble density(UnitStyle style) {
    if (inputs.options().has(FitOption.DENSITY)) {
      return inputs.get(FitOption.DENSITY);
    }
    OptionalDouble own =
        inputs.data().recording().map(Recording::density).orElse(OptionalDouble.empty());
    if (own.isPresent()) {
      inputs.notes().infer("the density is " + Text.number(own.getAsDouble()));
      return own;
    }
    OptionalDouble stated = inputs.get(FitOption.DENSITY);
    Optional<RunData.Stated> counted = inputs.data().fact(Fact.MASS_OVER_VOLUME);
    boolean partial =
        inputs.data().recording().filter(recording -> recording.pieces() > 1).isPresent();
    if (stated.isPresent() || counted.isEmpty() || partial) {
      return stated;
    }
    double density =
        counted.get().value()
            * style.mass()
            / (style.size(Dimension.VOLUME) * style.size(Dimension.DENSITY));
    inputs
        .notes()
        .infer(
            "the density is "
                + Text.number(density)
                + ", from the masses in "
                + counted.get().file());
    return OptionalDouble.of(density);
  }

  private String ownUnits() {
    String style = inputs.style().map(Text::word).orElse(inputs.data().statedUnits());
    if (style.isEmpty()) {
      return "the file's own units, which it does not state: nu is in its length²/time, so in m²/s"
          + " only if the run was in SI";
    }
    String units =
        "LAMMPS " + Text.quote(style) + " units, not SI: nu is in that style's length²/time";
    if (!inputs.options().has(FitOption.UNITS) && inputs.data().series().isEmpty()) {
      inputs.notes().warn("not_si", "the results are in " + units);
    }
    return units;
  }
}
