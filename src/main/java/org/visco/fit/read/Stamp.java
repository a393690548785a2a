package org.visco.fit.read;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.units.Dimension;

/**
 * When a frame is.
 *
 * @param inSteps whether it is a number of steps or of frames, and not a time
 * @param inSi whether it came with a unit
 */
public record Stamp(double value, boolean inSteps, boolean inSi) {
  private static final String NUMBER =
      "([-+]?(?:\\d{1,30}(?:[.,]\\d{1,30}|\\.)?|\\.\\d{1,30})(?:[eE][-+]?\\d{1,3})?)";
  private static final String UNIT = "([mµμunpf]?s)";

  private static final Pattern STATED =
      Pattern.compile(
          "(?<![\\p{L}\\d_])(t(?=\\s*[=:(\\[])|(?i:time|timestep|step))\\s*(?:[(\\[]"
              + UNIT
              + "[)\\]])?\\s*[=:]?[\\s\",;]*"
              + NUMBER
              + "(?![\\d.])\\s*(?:"
              + UNIT
              + "(?![\\p{L}=]))?");

  /**
   * A row of headings that starts with the time, over a row of numbers, as DualSPHysics's PartVTK
   * writes.
   */
  private static final Pattern HEADED =
      Pattern.compile(
          "(?im)^(time(?:step)?) ?\\[" + UNIT + "][;,].*\\R([-+]?[\\d.]+(?:e[-+]?\\d+)?)()");

  public static Stamp time(double value) {
    return new Stamp(value, false, false);
  }

  /** The time in a title or a comment, such as {@code t = 2 ms}; failing that, the step. */
  public static Optional<Stamp> in(String text) {
    return Stream.concat(HEADED.matcher(text).results(), STATED.matcher(text).results())
        .map(
            match ->
                of(
                    match.group(1),
                    match.group(3),
                    Objects.requireNonNullElse(
                        match.group(2), Objects.requireNonNullElse(match.group(4), ""))))
        .filter(
            stamp ->
                Double.isFinite(stamp.value)
                    && (!stamp.inSteps || stamp.value == Math.rint(stamp.value)))
        .min(Comparator.comparing(Stamp::inSteps));
  }

  static Stamp of(String label, String number, String unit) {
    return new Stamp(
        Double.parseDouble(number.replace(',', '.')) * Dimension.TIME.factor(unit),
        unit.isEmpty() && Text.lower(label).endsWith("step"),
        !unit.isEmpty());
  }
}
