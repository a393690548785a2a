package org.visco.measure.specimen;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.visco.base.NoAnswerException;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Measurement;
import org.visco.physics.solver.Execution;

/** Where particles gather in strings, one run is a draw. This runs more, and gives their range. */
public final class Draws {
  private static final int SEEDS = 5;

  /** A run of more particle-steps than this, which is about a minute, is not repeated unasked. */
  private static final double DEAREST = 1e9;

  /** The values that chance can decide, each with its error bar. */
  private static final Map<Key, Key> DRAWN =
      Map.of(
          Key.NU,
          Key.NU_UNCERTAINTY,
          Key.NU_SHEARED,
          Key.NU_SHEARED_UNCERTAINTY,
          Key.NU_APPARENT,
          Key.NU_APPARENT_UNCERTAINTY,
          Key.NU_IN_SHEAR,
          Key.NU_IN_SHEAR_UNCERTAINTY,
          Key.NU_IN_DIAGONAL,
          Key.NU_IN_DIAGONAL_UNCERTAINTY,
          Key.NU_IN_CHANNEL,
          Key.NU_IN_CHANNEL_UNCERTAINTY);

  private Draws() {}

  /** Measures a condition, and again with further seeds if strings form and it names no seed. */
  public static Measurement of(
      Settings condition,
      Execution execution,
      BiFunction<Settings, Execution, Measurement> measure) {
    Measurement first = measure.apply(condition, execution);
    if (condition.has(Parameter.SEED)
        || first.experiment().cost() > DEAREST
        || first.reading().doubts().stream().noneMatch(Strings::isOfStrings)) {
      return first;
    }
    List<Reading> readings = new ArrayList<>(List.of(first.reading()));
    List<Warning> failures = new ArrayList<>();
    for (int k = 1; k < SEEDS; k++) {
      Settings other = condition.with(Parameter.SEED, condition.number(Parameter.SEED) + k);
      try {
        readings.add(measure.apply(other, execution.part(1, 1)).reading());
      } catch (NoAnswerException e) {
        failures.add(
            new Warning(
                "no_value",
                "seed " + other.text(Parameter.SEED) + " gives no viscosity: " + e.getMessage()));
      }
    }
    return new Measurement(
        first.experiment(), combined(readings).warning(failures), first.sections());
  }

  /** The first reading, with error bars that reach to every other draw, and with their range. */
  private static Reading combined(List<Reading> readings) {
    Reading first = readings.get(0);
    Reading all =
        new Reading(
            first.values(),
            first.doubts().stream().filter(each -> !Strings.isOfStrings(each)).toList());
    for (Map.Entry<Key, Key> drawn : DRAWN.entrySet()) {
      if (first.get(drawn.getKey()).isPresent() && first.get(drawn.getValue()).isPresent()) {
        DoubleSummaryStatistics range = range(readings, drawn.getKey());
        double value = first.require(drawn.getKey());
        all =
            all.with(
                drawn.getValue(),
                Math.hypot(
                    first.require(drawn.getValue()),
                    Math.max(range.getMax() - value, value - range.getMin())));
      }
    }
    Key headline =
        first.get(Key.NU_SHEARED).isPresent()
            ? Key.NU_SHEARED
            : Stream.of(Key.NU_IN_SHEAR, Key.NU_IN_DIAGONAL, Key.NU_IN_CHANNEL)
                .filter(key -> first.get(key).isPresent())
                .findFirst()
                .orElse(Key.NU);
    DoubleSummaryStatistics range = range(readings, headline);
    return all.with(Key.LOWEST_DRAW, range.getMin())
        .with(Key.HIGHEST_DRAW, range.getMax())
        .warning(Strings.ranging(headline, range));
  }

  private static DoubleSummaryStatistics range(List<Reading> readings, Key key) {
    return readings.stream().flatMapToDouble(each -> each.get(key).stream()).summaryStatistics();
  }
}
