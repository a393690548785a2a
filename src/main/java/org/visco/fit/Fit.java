package org.visco.fit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.visco.base.units.UnitStyle;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;

/**
 * The viscosity in somebody else's run.
 *
 * @param reading the result, in {@code units}
 * @param units {@code SI}, or what else the numbers are in
 * @param style the files' units, if they are known
 * @param found the result and its data, in the files' units
 * @param inferred what was taken from the files and not from options, in words
 */
public record Fit(
    FlowKind flow,
    Reading reading,
    String units,
    Optional<UnitStyle> style,
    FlowFit found,
    List<String> inferred) {
  public static final String SI = "SI";

  public boolean isSi() {
    return units.equals(SI);
  }

  /** The result in SI, unless the files' units are reduced or not known. */
  public Optional<Reading> inSi() {
    return style
        .filter(known -> known != UnitStyle.LJ)
        .map(known -> converted(found.reading(), known));
  }

  /** A reading in a style's units, in SI. */
  public static Reading converted(Reading reading, UnitStyle style) {
    Map<Key, Double> values = new EnumMap<>(Key.class);
    reading.values().forEach((key, value) -> values.put(key, value * style.size(key.dimension())));
    return new Reading(values, reading.doubts());
  }
}
