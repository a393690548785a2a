package org.visco.fluid.rheology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.visco.base.BadInputException;
import org.visco.base.Warning;
import org.visco.physics.law.Law;

/**
 * What some flow curves say.
 *
 * @param main the curve whose law is the result
 */
public record Rheology(
    List<FittedCurve> curves, FittedCurve main, List<Hysteresis> loops, List<Warning> warnings) {
  /** A ramp that spans this share of the widest one's decades is as good as that. */
  private static final double WIDE = 0.5;

  /**
   * What the user may choose.
   *
   * @param rates the only rates to fit
   * @param curve the number of the main curve, from 1
   */
  public record Choices(
      Optional<Law> law, Optional<RateRange> rates, OptionalInt curve, CurveColumns columns) {
    public static final Choices NONE =
        new Choices(Optional.empty(), Optional.empty(), OptionalInt.empty(), CurveColumns.NONE);
  }

  /** Fits each curve by itself. */
  public static Rheology of(List<FlowCurve> all, Choices choices, List<Warning> fromReading) {
    List<Warning> warnings = new ArrayList<>(fromReading.stream().distinct().toList());
    int fewest =
        Math.max(Ramps.FEWEST, choices.law().map(law -> law.constants().size() + 1).orElse(0));
    List<FlowCurve> kept = new ArrayList<>();
    for (FlowCurve whole : all) {
      FlowCurve curve = choices.rates().map(whole::within).orElse(whole);
      if (curve.points().stream().mapToDouble(FlowCurve.Point::rate).distinct().count() >= fewest) {
        kept.add(curve);
      } else {
        warnings.add(
            new Warning(
                "too_few_rates",
                whole.label()
                    + " runs from "
                    + whole.rates().describe()
                    + ", and has fewer than "
                    + fewest
                    + " rates"
                    + choices.rates().map(rates -> " from " + rates.describe()).orElse("")
                    + ": too few to fit"));
      }
    }
    if (kept.isEmpty()) {
      throw new BadInputException(warnings.get(warnings.size() - 1).message());
    }
    List<FittedCurve> curves =
        kept.stream().map(each -> FittedCurve.of(each, choices.law())).toList();
    FittedCurve main =
        choices.curve().isPresent()
            ? numbered(curves, choices.curve().getAsInt())
            : likeliest(measured(curves, warnings));
    List<Hysteresis> loops = Hysteresis.of(kept);
    warnings.addAll(main.doubts());
    loops.stream()
        .filter(Hysteresis::isNotable)
        .forEach(
            loop ->
                warnings.add(
                    new Warning(
                        "hysteresis",
                        loop.describe()
                            + ". The sample remembers its past, and no law here does")));
    return new Rheology(curves, main, loops, warnings);
  }

  /** The number by which users know a curve. */
  public int number(FlowCurve curve) {
    return 1 + curves.stream().map(FittedCurve::curve).toList().indexOf(curve);
  }

  private static FittedCurve numbered(List<FittedCurve> curves, int number) {
    if (number < 1 || number > curves.size()) {
      throw new BadInputException(
          "--curve " + number + " is out of range: it must be from 1 to " + curves.size());
    }
    return curves.get(number - 1);
  }

  /** Without those at the head that a law gives exactly, beside real readings at the same rates. */
  private static List<FittedCurve> measured(List<FittedCurve> curves, List<Warning> warnings) {
    List<FittedCurve> rest =
        curves.stream().dropWhile(each -> curves.stream().anyMatch(each::isComputedFor)).toList();
    curves
        .subList(0, curves.size() - rest.size())
        .forEach(
            each ->
                warnings.add(
                    new Warning(
                        "computed_column",
                        each.curve().label()
                            + " follows a law to its last digit, so it is taken to be computed, and"
                            + " is not the result. --curve N or --columns chooses it")));
    return rest;
  }

  /**
   * Of the first sample's wide ramps that follow a law, the first down ramp: on the way up, the
   * sample is still being broken in.
   */
  private static FittedCurve likeliest(List<FittedCurve> curves) {
    String sample = curves.get(0).curve().sample();
    List<FittedCurve> own =
        curves.stream().filter(each -> each.curve().sample().equals(sample)).toList();
    double widest =
        own.stream().mapToDouble(each -> each.curve().rates().decades()).max().orElseThrow();
    return Collections.min(
        own,
        Comparator.comparing((FittedCurve each) -> each.chosen().residual() > 2 * FittedCurve.POOR)
            .thenComparing(each -> each.curve().rates().decades() < WIDE * widest)
            .thenComparing(each -> each.curve().direction() != FlowCurve.Direction.DOWN));
  }
}
