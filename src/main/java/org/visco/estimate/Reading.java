package org.visco.estimate;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.visco.base.NoAnswerException;
import org.visco.base.Warning;

/** The numbers of one measurement, in SI, with every reason to doubt them. Immutable. */
public record Reading(Map<Key, Double> values, List<Warning> doubts) {
  public static final Reading EMPTY = new Reading(Map.of(), List.of());

  public Reading {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
    doubts = List.copyOf(doubts);
  }

  /** The doubts in words. */
  public List<String> warnings() {
    return Warning.messages(doubts);
  }

  /**
   * The kinematic viscosity in m²/s.
   *
   * @throws NoAnswerException if only the steady-shear run gave one
   */
  public double nu() {
    return require(Key.NU);
  }

  public OptionalDouble get(Key key) {
    Double value = values.get(key);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  public double require(Key key) {
    return get(key)
        .orElseThrow(
            () ->
                new NoAnswerException(
                    "there is no " + key.key() + ". " + String.join(". ", warnings())));
  }

  /** Adds a value, unless it is not finite. */
  public Reading with(Key key, double value) {
    return Double.isFinite(value) ? plus(new Reading(Map.of(key, value), List.of())) : this;
  }

  public Reading with(Key key, OptionalDouble value) {
    return with(key, value.orElse(Double.NaN));
  }

  public Reading without(Key key) {
    Map<Key, Double> rest = new TreeMap<>(values);
    rest.remove(key);
    return new Reading(rest, doubts);
  }

  public Reading warning(Warning more) {
    return warning(List.of(more));
  }

  public Reading warning(List<Warning> more) {
    return plus(new Reading(Map.of(), more));
  }

  public Reading plus(Reading that) {
    Map<Key, Double> all = new TreeMap<>(values);
    all.putAll(that.values);
    return new Reading(
        all, Stream.concat(doubts.stream(), that.doubts.stream()).distinct().toList());
  }
}
