package org.visco.sweep;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/**
 * A named set of conditions.
 *
 * @param reference the values that all conditions start from
 * @param varied the parameters in which they differ
 */
public record Study(
    String name, Settings reference, List<Parameter> varied, List<Settings> conditions) {
  /** The most conditions of one study. */
  public static final int LIMIT = 10_000;

  public static Study single(String name, Settings reference) {
    return new Study(name, reference, List.of(), List.of(reference));
  }

  /**
   * The reference, and then each parameter in turn times each factor.
   *
   * @param place where the factors were given
   */
  public static Study oneAtATime(
      String name, Settings reference, List<Parameter> varied, List<Double> factors, String place) {
    requireFew(1 + (double) varied.size() * factors.size(), place);
    Settings inputs = Outcome.possibleInputs(reference);
    Set<Settings> conditions = new LinkedHashSet<>(List.of(reference));
    for (Parameter parameter : varied) {
      if (parameter.kind() != Parameter.Kind.QUANTITY || inputs.numberOr(parameter, 0) == 0) {
        throw new BadInputException(
            place
                + ": "
                + parameter.key()
                + " has no reference value for factors to multiply. Give it one above zero, or list"
                + " its values under [grid]");
      }
      factors.stream()
          .filter(factor -> factor != 1)
          .forEach(
              factor ->
                  conditions.add(
                      reference.with(
                          parameter, Text.round(inputs.number(parameter) * factor, 12), place)));
    }
    return new Study(name, reference, varied, List.copyOf(conditions));
  }

  /**
   * Every combination; the last parameter changes fastest.
   *
   * @param axes for each parameter, its values, each as settings of that parameter alone
   */
  public static Study grid(
      String name, Settings reference, Map<Parameter, List<Settings>> axes, String place) {
    requireFew(axes.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b), place);
    List<Settings> conditions = List.of(reference);
    for (List<Settings> values : axes.values()) {
      conditions =
          conditions.stream()
              .flatMap(each -> values.stream().distinct().map(each::overriddenBy))
              .toList();
    }
    return new Study(name, reference, List.copyOf(axes.keySet()), conditions);
  }

  /** Whether the reference is the first condition, from which the others depart one at a time. */
  public boolean startsAtReference() {
    return conditions.get(0).equals(reference);
  }

  /** Whether its conditions are calibrated to a viscosity. */
  public boolean holdsViscosity() {
    return conditions.get(0).has(Parameter.NU);
  }

  private static void requireFew(double count, String place) {
    if (count > LIMIT) {
      throw new BadInputException(
          place
              + ": that makes "
              + Text.count(count)
              + " conditions; the limit is "
              + Text.count(LIMIT));
    }
  }
}
