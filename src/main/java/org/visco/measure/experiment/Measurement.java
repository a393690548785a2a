package org.visco.measure.experiment;

import java.util.List;
import java.util.function.Supplier;
import org.visco.estimate.Reading;
import org.visco.input.Settings;
import org.visco.physics.Schemes;
import org.visco.result.Section;

/**
 * What an experiment found.
 *
 * @param sections what a report shows of it, made when asked for
 */
public record Measurement(Settings inputs, Reading reading, Supplier<List<Section>> sections) {
  public boolean isInSi() {
    return Schemes.areInSi(inputs);
  }

  public Measurement withWarning(String warning) {
    return new Measurement(inputs, reading.uncoded(List.of(warning)), sections);
  }
}
