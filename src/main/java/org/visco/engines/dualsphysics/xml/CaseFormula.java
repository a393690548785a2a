package org.visco.engines.dualsphysics.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.Text;

/**
 * A formula in GenCase's language. Its value is NaN if it is broken, or holds a name that is not
 * known.
 */
public final class CaseFormula {
  private static final Pattern TOKEN =
      Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|\\w++|[<>=!]=|&&|\\|\\||\\S");

  /** The operators, the loosest first. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          Set.of("==", "!="),
          Set.of("<", "<=", ">", ">="),
          Set.of("+", "-"),
          Set.of("*", "/"));

  private static final int MOST_TOKENS = 500;

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Map<String, Double> variables;

  private CaseFormula(String text, Map<String, Double> variables) {
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    this.variables = variables;
  }

  static double value(String text, Map<String, Double> variables) {
    CaseFormula formula = new CaseFormula(text, variables);
    double value = formula.tokens.size() > MOST_TOKENS ? Double.NaN : formula.binary(0);
    return formula.tokens.isEmpty() && Double.isFinite(value) ? value : Double.NaN;
  }

  /** Of a small wave on water of some depth. */
  public static double wavelength(double gravity, double depth, double period) {
    double deep = gravity * period * period / (2 * Math.PI);
    double length = deep;
    // The mean of the old and the new value converges in shallow water too.
    for (int step = 0; step < 100; step++) {
      length = (length + deep * Math.tanh(2 * Math.PI * depth / length)) / 2;
    }
    return length;
  }

  private double binary(int level) {
    if (level == LEVELS.size()) {
      return operand();
    }
    double value = binary(level + 1);
    while (!tokens.isEmpty() && LEVELS.get(level).contains(tokens.peek())) {
      value = apply(tokens.pop(), value, binary(level + 1));
    }
    return value;
  }

  private static double apply(String operator, double a, double b) {
    return Double.isNaN(a + b)
        ? Double.NaN
        : switch (operator) {
          case "+" -> a + b;
          case "-" -> a - b;
          case "*" -> a * b;
          case "/" -> a / b;
          case "||" -> a != 0 || b != 0 ? 1 : 0;
          case "&&" -> a != 0 && b != 0 ? 1 : 0;
          case "!=" -> a != b ? 1 : 0;
          default -> operator.contains(a < b ? "<" : a > b ? ">" : "=") ? 1 : 0;
        };
  }

  private double operand() {
    String token = tokens.isEmpty() ? "" : tokens.pop();
    return switch (Text.lower(token)) {
      case "+", "#" -> operand();
      case "-" -> -operand();
      case "!" -> apply("==", operand(), 0);
      case "(" -> before(")");
      case "true" -> 1;
      case "false" -> 0;
      default ->
          token.matches("\\.?\\d.*")
              ? Double.parseDouble(token)
              : take("(")
                  ? call(token)
                  : variable(
                      take("[") ? token + String.format(Locale.ROOT, "%.0f", before("]")) : token);
    };
  }

  private double call(String name) {
    List<Double> all = new ArrayList<>();
    if (!take(")")) {
      do {
        all.add(binary(0));
      } while (take(","));
      if (!take(")")) {
        return Double.NaN;
      }
    }
    double[] given =
        Stream.concat(all.stream(), Stream.of(Double.NaN, Double.NaN, Double.NaN))
            .mapToDouble(each -> each)
            .toArray();
    double a = given[0];
    double b = given[1];
    return switch (name) {
      case "pi" -> Math.PI;
      case "e" -> Math.E;
      case "eval" -> Double.isNaN(a) ? a : given[a != 0 ? 1 : 2];
      case "min", "max" ->
          all.stream().reduce(name.equals("min") ? Math::min : Math::max).orElse(a);
      case "float" -> (float) a;
      case "int" -> a - a % 1;
      case "floor" -> Math.floor(a);
      case "ceil" -> Math.ceil(a);
      case "round" -> Math.signum(a) * Math.floor(Math.abs(a) + 0.5);
      case "abs" -> Math.abs(a);
      case "fmod", "fmodr" -> a % b;
      case "sqrt" -> Math.sqrt(a);
      case "exp" -> Math.exp(a);
      case "log" -> Math.log(a);
      case "log10" -> Math.log10(a);
      case "pow" -> Math.pow(a, b);
      case "sin", "sindg" -> Math.sin(angle(name, a));
      case "cos", "cosdg" -> Math.cos(angle(name, a));
      case "tan", "tandg" -> Math.tan(angle(name, a));
      case "sinh" -> Math.sinh(a);
      case "cosh" -> Math.cosh(a);
      case "tanh" -> Math.tanh(a);
      case "asin" -> Math.asin(a);
      case "acos" -> Math.acos(a);
      case "atan" -> Math.atan(a);
      case "atan2" -> Math.atan2(a, b);
      case "wavelength" -> wavelength(a, b, given[2]);
      case "roundpos" -> nearestSite(a, b, given[2]);
      case "roundposx", "roundposy", "roundposz" ->
          nearestSite(a, variable(name.replace("roundpos", "PosMin_")), variable("Dp"));
      default -> Double.NaN;
    };
  }

  private static double angle(String function, double value) {
    return function.endsWith("dg") ? Math.toRadians(value) : value;
  }

  private static double nearestSite(double at, double origin, double spacing) {
    return origin + Math.floor((at - origin) / spacing + 0.5) * spacing;
  }

  private double variable(String name) {
    return variables.getOrDefault(name, Double.NaN);
  }

  private double before(String mark) {
    double value = binary(0);
    return take(mark) ? value : Double.NaN;
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.poll() != null;
  }
}
