package org.visco.measure.experiment;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.visco.base.Warning;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Schemes;
import org.visco.result.Methods;
import org.visco.result.Section;

/**
 * What an experiment found.
 *
 * @param sections what a report shows of it, made when asked for
 */
public record Measurement(
    Experiment experiment, Reading reading, Supplier<List<Section>> sections) {
  public Settings inputs() {
    return experiment.inputs();
  }

  public boolean isInSi() {
    return Schemes.areInSi(inputs());
  }

  public Measurement warning(List<Warning> more) {
    return new Measurement(experiment, reading.warning(more), sections);
  }

  /** The answer, in one sentence. */
  public String headline() {
    int doubts = reading.doubts().size();
    return experiment.headline(reading)
        + (doubts == 0
            ? "."
            : doubts == 1 ? ", with one warning." : ", with " + doubts + " warnings.");
  }

  /** Says how they were all made: each kind of experiment once, and then the walls. */
  public static void describe(
      List<Measurement> all, Collection<Parameter> varied, Methods methods) {
    all.stream()
        .collect(
            Collectors.groupingBy(
                each -> each.experiment.getClass(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(
            alike ->
                alike
                    .get(0)
                    .experiment
                    .describe(methods, alike.stream().map(Measurement::reading).toList()));
    methods.masses(all.stream().map(Measurement::reading).toList());
    if (!varied.contains(Parameter.WALL)) {
      all.forEach(each -> each.experiment.wall().ifPresent(methods::walls));
    }
  }
}
