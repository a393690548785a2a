package org.visco.fit.read;

import java.math.BigDecimal;
import java.util.List;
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
 * @param digit the size of its last digit, where it is a text
 * @param step the step that is stated beside a time; else NaN
 */
public record Stamp(double value, boolean inSteps, boolean inSi, double digit, double step) {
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

  public Stamp(double value, boolean inSteps, boolean inSi) {
    this(value, inSteps, inSi, 0, Double.NaN);
  }

  /** Of two that a file states, a time comes before a count, and the earlier before the later. */
  public Stamp or(Stamp other) {
    return inSteps && !other.inSteps ? other : this;
  }

  public static Stamp time(double value) {
    return new Stamp(value, false, false);
  }

  /** The time in a title or a comment, such as {@code t = 2 ms}; failing that, the step. */
  public static Optional<Stamp> in(String text) {
    List<Stamp> all =
        Stream.concat(HEADED.matcher(text).results(), STATED.matcher(text).results())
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
            .toList();
    double step =
        all.stream()
            .filter(Stamp::inSteps)
            .mapToDouble(Stamp::value)
            .findFirst()
            .orElse(Double.NaN);
    return all.stream()
        .reduce(Stamp::or)
        .map(
            best ->
                best.inSteps ? best : new Stamp(best.value, false, best.inSi, best.digit, step));
  }

  static Stamp of(String label, String number, String unit) {
    String plain = number.replace(',', '.');
    double factor = Dimension.TIME.factor(unit);
    return new Stamp(
        Double.parseDouble(plain) * factor,
        unit.isEmpty() && Text.lower(label).endsWith("step"),
        !unit.isEmpty(),
        Math.pow(10, -new BigDecimal(plain).scale()) * factor,
        Double.NaN);
  }
}
