package org.visco.result;

import java.util.List;

/**
 * An axis of a plot.
 *
 * @param unit the SI unit; lengths, times and speeds get the prefix that suits the data
 * @param names where the axis lists things, their names at 0, 1, 2 and so on
 * @param literal whether the numbers are shown as they are, with no prefix or power taken out
 * @param from where the axis begins; NaN leaves that to the data, as it does for {@code to}
 */
public record Axis(
    String quantity,
    String unit,
    boolean logarithmic,
    List<String> names,
    boolean literal,
    double from,
    double to) {
  public Axis(String quantity, String unit, boolean logarithmic, List<String> names) {
    this(quantity, unit, logarithmic, names, false, Double.NaN, Double.NaN);
  }

  public static Axis of(String quantity) {
    return of(quantity, "");
  }

  public static Axis of(String quantity, String unit) {
    return new Axis(quantity, unit, false, List.of());
  }

  public static Axis listing(String quantity, List<String> names) {
    return new Axis(quantity, "", false, names);
  }

  public Axis log() {
    return log(true);
  }

  public Axis log(boolean on) {
    return new Axis(quantity, unit, on, names, literal, from, to);
  }

  public Axis named(String other) {
    return new Axis(other, unit, logarithmic, names, literal, from, to);
  }

  /** For numbers that are in this unit already, and are to be shown in it. */
  public Axis in(String chosen) {
    return new Axis(quantity, chosen, logarithmic, names, true, from, to);
  }

  public Axis between(double low, double high) {
    return new Axis(quantity, unit, logarithmic, names, literal, low, high);
  }

  public boolean isListing() {
    return !names.isEmpty();
  }

  /** Whether a value has a place on it. */
  public boolean shows(double value) {
    return Double.isFinite(value) && (value > 0 || !logarithmic);
  }

  /** Such as {@code h (m)}. */
  public String heading() {
    return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
  }
}
