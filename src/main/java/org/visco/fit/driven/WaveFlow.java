package org.visco.fit.driven;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.estimate.Profile;
import org.visco.fit.Comparison;
import org.visco.fit.FitOption;
import org.visco.fit.FlowFit;
import org.visco.fit.FlowKind;
import org.visco.fit.data.Evidence;
import org.visco.fit.data.Fact;
import org.visco.fit.data.FitInputs;
import org.visco.fit.data.Role;
import org.visco.fit.data.TimeSeries;
import org.visco.fit.profile.ProfileRun;
import org.visco.fit.profile.ShapeFit;
import org.visco.fit.profile.Wave;

/**
 * A periodic shear flow, read by its longest wave: under a sine, under opposed forces, or under
 * none.
 */
public final class WaveFlow {
  /** Files hold about six digits, so no result is better than this share. */
  private static final double DIGITS = 1e-5;

  private static final int FEWEST_AMPLITUDES = 10;

  private WaveFlow() {}

  /** Whether the flow dies away. */
  public static boolean decays(ProfileRun run, Wave wave) {
    return history(
            run.frames(), run.frames().stream().mapToDouble(Profile::time).toArray(), wave, 1, 1)
        .decays();
  }

  public static FlowFit fit(FitInputs inputs, ProfileRun run, FlowKind flow) {
    run.report();
    Wave wave = run.wave();
    if (!(wave.unexplained() < Wave.POOR)) {
      throw new NoAnswerException(
          "the profile is no periodic wave: the best one leaves "
              + Text.percent(wave.unexplained())
              + " of its amplitude unexplained. If it is another flow, name it with --flow");
    }
    double scale = run.scale(run.span(), "the side of the box");
    // The longest wave of a force that is +g in one half and −g in the other has the peak 4 g / π.
    Forcing forcing =
        new Forcing(
            inputs,
            flow,
            run.countsSteps(),
            flow == FlowKind.PERIODIC_POISEUILLE ? 4 / Math.PI : 1);
    double half = wave.wavenumber() * run.binWidth() / 2;
    double flattening = half == 0 ? 1 : Math.sin(half) / half;
    // A bin flattens a wave, unless it holds a single row. The counts do not tell one row from
    // several.
    double kept = run.keepsItsRows() ? 1 : flattening;
    List<Profile> frames =
        run.outputs(
            some -> forcing.surprise(history(some, forcing.times(some), wave, scale, kept)));
    inputs.notes().infer("the wavelength is " + Text.number(scale * wave.period()));
    Profile shown =
        ProfileRun.meanOf(
            forcing.isDecay()
                ? frames.subList(0, 1)
                : frames.subList(frames.size() / 2, frames.size()));
    ShapeFit shape = wave.fit(shown);
    double noise = wave.fit(frames.get(frames.size() - 1)).noiseAt(2 * run.span() / wave.period());
    BalanceFit fit = forcing.fit(history(frames, forcing.times(frames), wave, scale, kept), noise);
    return forcing.result(
        fit,
        Math.hypot(forcing.isDecay() ? 0 : kept - flattening, DIGITS),
        new Comparison(
            Comparison.Subject.PROFILE,
            (forcing.isDecay() ? "The first profile" : "The mean of the later profiles")
                + ", and its longest waves.",
            shown.scaled(1, scale).curve("measured"),
            Curve.of("fitted", shown.y()[0], shown.y()[shown.size() - 1], shape::at)
                .scaled(scale, 1)));
  }

  private static PatternHistory history(
      List<Profile> frames, double[] times, Wave wave, double scale, double kept) {
    return PatternHistory.ofWave(
        times,
        frames.stream().mapToDouble(frame -> wave.fit(frame).sizes()[1] / kept).toArray(),
        wave.wavenumber() / scale);
  }

  /** Without profiles, from the amplitude that {@code compute viscosity/cos} gives. */
  public static FlowFit ofAmplitude(FitInputs inputs) {
    TimeSeries series =
        inputs.data().series().stream()
            .filter(each -> each.has(Role.AMPLITUDE))
            .max(Comparator.comparingInt(TimeSeries::size))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "this is "
                            + FlowKind.SHEAR.description()
                            + ". Give its velocity profiles too, or record the seventh value of"
                            + " compute viscosity/cos. --columns amplitude=NAME names that"));
    Optional<Evidence.Claim> stated =
        inputs.options().has(FitOption.GAP) ? Optional.empty() : inputs.data().fact(Fact.SIDE_Z);
    double side =
        stated
            .map(Evidence.Claim::value)
            .orElseGet(() -> inputs.need(FitOption.GAP, "X, the box's side along z"));
    Forcing forcing = new Forcing(inputs, FlowKind.SHEAR, series.countsSteps(), 1);
    inputs
        .notes()
        .infer(
            "the wavelength is "
                + Text.number(side)
                + ", and the amplitude is from "
                + series.file());
    if (series.size() < FEWEST_AMPLITUDES) {
      throw new NoAnswerException(
          series.file()
              + " has only "
              + series.size()
              + " values of the amplitude, too few to tell its noise. Write it more often");
    }
    double[] amplitude =
        MathArrays.scale(Math.signum(series.laterMean(Role.AMPLITUDE)), series.get(Role.AMPLITUDE));
    return forcing.result(
        forcing.fit(
            PatternHistory.ofWave(
                forcing.times(Arrays.stream(series.times())), amplitude, 2 * Math.PI / side),
            0),
        DIGITS);
  }
}
