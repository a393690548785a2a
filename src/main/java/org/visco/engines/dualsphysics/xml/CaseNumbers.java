package org.visco.engines.dualsphysics.xml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.scene.mesh.Point;

/**
 * The numbers in a case's attributes, and its variables as they now stand. What cannot be worked
 * out is NaN.
 */
public final class CaseNumbers {
  private static final Pattern PLAIN =
      Pattern.compile("(?i)#.*|true|false|[-+]?[\\d.]+(e[-+]?\\d+)?");

  private final Map<String, Double> variables = new HashMap<>();
  private final Map<String, String> given;

  /**
   * @param given formulas that take the place of the case's own
   */
  public CaseNumbers(Map<String, String> given) {
    this.given = given;
    given.forEach((name, formula) -> variables.put(name, CaseFormula.value(formula, variables)));
  }

  /** Runs a {@code newvar} or its like. */
  public void declare(CaseElement command) {
    double condition = condition(command);
    command
        .attributes()
        .forEach(
            (name, formula) -> {
              if (condition != 0 && !name.equals("if")) {
                variables.put(
                    name,
                    Double.isNaN(condition)
                        ? condition
                        : CaseFormula.value(given.getOrDefault(name, formula), variables));
              }
            });
  }

  /** Sets one of GenCase's own variables. */
  public void put(String name, double value) {
    variables.put(name, value);
  }

  /** Zero if a command's {@code if} leaves it out. */
  public double condition(CaseElement command) {
    return command.attribute("if").isEmpty()
        ? 1
        : CaseFormula.value(command.attribute("if"), variables);
  }

  /** A number, true or false as 1 or 0, or a formula after a #. */
  public double of(CaseElement element, String attribute) {
    return of(element.attribute(attribute));
  }

  public double of(String text) {
    return PLAIN.matcher(text).matches() ? CaseFormula.value(text, variables) : Double.NaN;
  }

  public double or(CaseElement element, String attribute, double usual) {
    return element.attribute(attribute).isEmpty() ? usual : of(element, attribute);
  }

  /** The value of a child. */
  public double value(CaseElement parent, String name) {
    return of(parent.at(name), "value");
  }

  public Point point(CaseElement element) {
    return new Point(of(element, "x"), of(element, "y"), of(element, "z"));
  }

  public Point point(CaseElement parent, String name) {
    return point(parent.at(name));
  }

  /** The values of mk in a list such as 1,4-6. */
  public IntPredicate marks(String list) {
    List<double[]> ranges =
        Stream.of(list.split(","))
            .map(
                each ->
                    Stream.of(each.strip().split(list.startsWith("#") ? "," : "-", -1))
                        .mapToDouble(this::of)
                        .toArray())
            .toList();
    return mk -> ranges.stream().anyMatch(range -> range[0] <= mk && mk <= range[range.length - 1]);
  }
}
