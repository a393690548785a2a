package org.visco.fluid.job;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.fluid.Target;
import org.visco.fluid.rheology.CurveColumns;
import org.visco.fluid.rheology.CurveTarget;
import org.visco.fluid.rheology.FittedCurve;
import org.visco.fluid.rheology.FlowCurve;
import org.visco.fluid.rheology.RateRange;
import org.visco.fluid.rheology.Rheology;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.law.Constant;
import org.visco.physics.law.FlowLaw;
import org.visco.physics.law.RegularisedLaw;

/**
 * Where the flow curve of {@code visco fluid} comes from: a rheometer's file, or else the law and
 * constants in the settings.
 *
 * @param choices which curve of the file, and over which rates
 */
public record CurveRequest(Optional<Path> file, Rheology.Choices choices, Settings settings) {
  /** The card keeps at most about this many of the instrument's points. */
  private static final int MOST_READINGS = 60;

  /** Rates this far past the readings are extrapolated. */
  private static final double BEYOND = 1.1;

  /**
   * A sample this many times stiffer than the law at its slowest reading has a yield stress that
   * the law lacks.
   */
  private static final double LOST_YIELD = 1.5;

  /** The target. An exported fluid must have a law that its engine has. */
  public Target target(boolean exported, Consumer<Warning> warnings) {
    CurveTarget curve = file.isPresent() ? fitted(file.get(), warnings) : given();
    RegularisedLaw first = exported ? curve.asHerschelBulkley() : curve.regularised();
    return Target.of(curve, first, settings)
        .from(file.map(each -> "fitted to " + each.getFileName()).orElse(""));
  }

  private CurveTarget given() {
    if (!choices.columns().equals(CurveColumns.NONE)) {
      throw new BadInputException("--columns needs --rheology FILE");
    }
    FlowLaw law =
        FlowLaw.of(settings)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--rates and --curve need --rheology FILE, or a --law with its constants."
                            + " For a Newtonian fluid, give --mu alone"));
    RateRange rates =
        choices
            .rates()
            .orElseThrow(
                () ->
                    settings.refuse(
                        Parameter.LAW, "needs --rates LO,HI: the shear rates of your run, in 1/s"));
    return new CurveTarget(law, rates, List.of());
  }

  private CurveTarget fitted(Path path, Consumer<Warning> warnings) {
    for (Constant each : Constant.values()) {
      if (settings.has(each.parameter())) {
        throw settings.refuse(
            each.parameter(), "is what the fit to --rheology finds: leave out one of the two");
      }
    }
    List<FlowCurve> curves = new RheologyJob(List.of(path), choices).curves(warnings);
    Rheology rheology = Rheology.of(curves, choices, List.of());
    FittedCurve main = rheology.main();
    RateRange read = main.curve().rates();
    RateRange rates = choices.rates().orElse(read);
    rheology.warnings().forEach(warnings);
    if (rheology.curves().size() > 1 && choices.curve().isEmpty()) {
      warnings.accept(
          new Warning(
              "several_curves",
              "of "
                  + rheology.curves().size()
                  + " flow curves, the target is number "
                  + (rheology.curves().indexOf(main) + 1)
                  + ", "
                  + main.curve().label()
                  + ". --curve N takes another, as visco rheology numbers them"));
    }
    FlowCurve complete =
        curves.stream()
            .filter(each -> Set.copyOf(each.points()).containsAll(main.curve().points()))
            .findFirst()
            .orElseThrow();
    RateRange whole = complete.rates();
    if (rates.low() * BEYOND < whole.low() || rates.high() > whole.high() * BEYOND) {
      warnings.accept(
          new Warning(
              "extrapolated",
              "the readings run from "
                  + whole.describe()
                  + " only, so the law is extrapolated to "
                  + rates.describe()));
    }
    List<FlowCurve.Point> points = main.curve().points();
    FlowLaw law = main.chosen().law().rounded();
    double worst =
        points.stream()
            .mapToDouble(each -> Math.abs(law.stress(each.rate()) / each.stress() - 1))
            .max()
            .orElseThrow();
    if (worst > CurveTarget.TOLERANCE) {
      warnings.accept(
          new Warning(
              "poor_fit",
              "the target is the fitted law, which is up to "
                  + Text.percent(worst)
                  + " from the readings themselves. Narrower --rates bring it closer"));
    }
    FlowCurve.Point slowest =
        Collections.min(complete.points(), Comparator.comparingDouble(FlowCurve.Point::rate));
    if (slowest.stress() > LOST_YIELD * law.stress(slowest.rate())) {
      warnings.accept(
          new Warning(
              "yield_stress_lost",
              "the law holds for these --rates only. At "
                  + Text.number(slowest.rate(), 3)
                  + " 1/s the sample takes "
                  + Text.number(slowest.stress(), 3)
                  + " Pa and the law "
                  + Text.number(law.stress(slowest.rate()), 3)
                  + " Pa, so the fluid will creep where the sample would stand. Lower the first"
                  + " rate if your run has slow places"));
    }
    int stride = (points.size() + MOST_READINGS - 1) / MOST_READINGS;
    return new CurveTarget(
        law,
        rates,
        IntStream.range(0, points.size())
            .filter(k -> k % stride == 0)
            .mapToObj(points::get)
            .toList());
  }
}
