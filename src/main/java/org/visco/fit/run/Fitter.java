package org.visco.fit.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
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
import org.visco.fit.profile.ProfileRun;
import org.visco.fit.recording.Recording;
import org.visco.fit.stress.GreenKuboFit;
import org.visco.fit.stress.PressureTensor;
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
    try {
      return new Fitter(new FitInputs(data, options)).run();
    } catch (BadInputException e) {
      throw new BadInputException(withHints(e, data), e);
    } catch (NoAnswerException e) {
      throw new NoAnswerException(withHints(e, data));
    }
  }

  private static String withHints(RuntimeException refusal, RunData data) {
    return refusal.getMessage()
        + data.hints().stream().map(hint -> ". " + hint).collect(Collectors.joining());
  }

  private Fit run() {
    Notes notes = inputs.notes();
    FlowKind flow = recognition.flow();
    notes.infer("this is " + flow.description());
    inputs.data().recording().ifPresent(recording -> recording.warnings().forEach(notes::warn));

    FlowFit found = fitted(flow);
    Reading own = withBothViscosities(found.reading(), flow);
    inputs
        .idle()
        .forEach(
            option ->
                notes.warn(
                    Warning.idle(
                        option,
                        option.equals(FitOption.DT.flag())
                                && inputs.data().retimedWindow().isPresent()
                            ? "the time step changes, so the times are from the log"
                            : flow.description() + " does not need it")));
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
                                || hasSeries())))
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
      case LEES_EDWARDS -> deformingBox();
      case STEADY_COUETTE, MULLER_PLATHE -> ShearedFlow.fit(inputs, recognition.profiles(), flow);
      case CHANNEL -> ChannelFlow.fit(inputs, recognition.profiles(), flow);
      case PIPE -> ChannelFlow.fit(inputs, new ProfileRun(inputs, true), flow);
      case PERIODIC_POISEUILLE, SHEAR ->
          flow == FlowKind.SHEAR && inputs.data().recording().isEmpty()
              ? WaveFlow.ofAmplitude(inputs)
              : WaveFlow.fit(inputs, recognition.profiles(), flow);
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
      case GREEN_KUBO -> {
        PressureTensor.requireWhole(inputs);
        yield GreenKuboFit.fit(inputs);
      }
    };
  }

  private FlowFit deformingBox() {
    RunData data = inputs.data();
    data.evidence()
        .difference(Fact.SHEAR_RATE)
        .ifPresent(
            why -> {
              throw new BadInputException("the files hold more than one shear. " + why);
            });
    return data.recording().isPresent()
        ? ShearedFlow.fit(inputs, recognition.profiles(), FlowKind.LEES_EDWARDS)
        : ShearedFlow.ofDeformingBox(
            inputs,
            data.fact(Fact.SHEAR_RATE)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "the files do not tell the shear rate. Give the run's velocity profiles"
                                + " too")));
  }

  private boolean hasSeries() {
    return !inputs.data().series().isEmpty() || !inputs.data().logs().isEmpty();
  }

  private FlowFit startUp() {
    Recording recording = inputs.recording();
    FitOptions options =
        inputs.use(
            FitOption.WALLS,
            FitOption.WALL_SPEEDS,
            FitOption.GAP,
            FitOption.AVERAGED_OVER,
            FitOption.RUNNING_FRAMES,
            FitOption.START);
    OptionalDouble window = inputs.data().retimedWindow();
    OptionalDouble dt;
    if (window.isPresent()) {
      // The window is a time by now.
      dt = OptionalDouble.of(1);
    } else {
      inputs.use(FitOption.DT);
      dt = recording.countsSteps() ? inputs.get(FitOption.DT) : OptionalDouble.empty();
      window = inputs.data().averaging(options.averagedOver(), Fact.AVERAGED_OVER);
      if (window.orElse(0) > 0 && options.averagedOver().isEmpty()) {
        inputs
            .notes()
            .infer(
                "each frame is a mean over "
                    + Text.count(window.getAsDouble())
                    + " steps, by the log");
      }
    }
    OptionalInt running = inputs.runningFrames();
    options = dt.isPresent() ? options.withDt(dt.getAsDouble()) : options;
    options = window.isPresent() ? options.withAveragedOver(window.getAsDouble()) : options;
    options = running.isPresent() ? options.withRunningFrames(running.getAsInt()) : options;
    return CouetteFitter.fit(recording, options, inputs.notes());
  }

  /** A flow gives one viscosity, and the density the other. */
  private Reading withBothViscosities(Reading reading, FlowKind flow) {
    UnitStyle style = inputs.consistentStyle();
    Optional<Double> density = FluidDensity.of(inputs, flow, recognition);
    boolean kinematic = reading.get(Key.NU).isPresent();
    if (density.isEmpty()) {
      if (!kinematic) {
        inputs.notes().infer("the density is not known, so there is no nu. --rho gives it");
      }
      return reading;
    }
    double ratio =
        density.get()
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

  private String ownUnits() {
    String style = inputs.style().map(Text::word).orElse(inputs.data().statedUnits());
    if (style.isEmpty()) {
      return "the file's own units, which it does not state: nu is in its length²/time, so in m²/s"
          + " only if the run was in SI";
    }
    String units =
        "LAMMPS " + Text.quote(style) + " units, not SI: nu is in that style's length²/time";
    if (!inputs.options().has(FitOption.UNITS) && !hasSeries()) {
      inputs.notes().warn("not_si", "the results are in " + units);
    }
    return units;
  }
}
