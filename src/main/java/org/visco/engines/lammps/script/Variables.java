package org.visco.engines.lammps.script;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.engines.deck.Place;

/** A deck's variables. One that cannot be evaluated is {@link Unknown}, and no error. */
public final class Variables {
  private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Za-z]\\w*");
  private static final String UNDEFINED = " is not defined (--var ";

  /** Variables may refer to each other so deep. */
  private static final int DEEPEST = 20;

  /** The characters of all formulas that may be evaluated: about a second's work. */
  private static final long MOST_WORK = 10_000_000;

  /**
   * @param values the text for each step of a loop; for a formula, the formula
   * @param step which of them counts now
   */
  private record Variable(
      String style, Place place, IntFunction<String> values, int count, int step) {}

  private final Map<String, String> given;
  private final ToDoubleFunction<String> keywords;
  private final boolean inLog;
  private final Map<String, Variable> defined = new HashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> missed = new HashSet<>();
  private final Formula.Names names =
      new Formula.Names() {
        @Override
        public double variable(String name) {
          return local("v_" + name).orElseGet(() -> number(name));
        }

        @Override
        public double keyword(String word) {
          return word.startsWith("is_defined(variable,")
              ? (isDefined(word.replaceAll(".*,|\\)", "")) ? 1 : 0)
              : local(word).orElseGet(() -> keywords.applyAsDouble(word));
        }
      };

  /** The words of one atom or site, while a formula is evaluated there. */
  private Optional<Function<String, OptionalDouble>> site = Optional.empty();

  private Optional<String> objection = Optional.empty();
  private int depth;
  private long work;

  /**
   * Starts without definitions.
   *
   * @param given the values of {@code --var}, which no definition replaces
   * @param inLog whether the commands come from a log, which does not show the values of {@code
   *     -var}
   */
  public Variables(Map<String, String> given, ToDoubleFunction<String> keywords, boolean inLog) {
    this.given = given;
    this.keywords = keywords;
    this.inLog = inLog;
  }

  /** The names of {@code --var} that nothing has asked for. */
  public List<String> unused() {
    return given.keySet().stream().filter(name -> !used.contains(name)).toList();
  }

  /** An argument that is a number, or {@code v_} and the name of a variable. */
  public double number(Command command, int index) {
    String word = command.word(index);
    return word.startsWith("v_") ? number(word.substring(2)) : command.number(index);
  }

  /** Whether a variable has a value for each atom. */
  public boolean isPerAtom(String name) {
    return !given.containsKey(name)
        && defined.containsKey(name)
        && defined.get(name).style.equals("atom");
  }

  /**
   * A variable's value at an atom or a site. The caller bounds the work.
   *
   * @param words gives the likes of {@code x} and {@code v_x} there
   */
  public double at(String name, Function<String, OptionalDouble> words) {
    site = Optional.of(words);
    try {
      return number(name);
    } finally {
      site = Optional.empty();
    }
  }

  /**
   * The names that the variables among a command's words depend on. One without a formula gives its
   * style.
   */
  public Set<String> mentioned(Command command) {
    Set<String> found = new HashSet<>();
    Deque<String> texts =
        new ArrayDeque<>(
            IntStream.range(0, command.size())
                .mapToObj(command::raw)
                .filter(word -> word.startsWith("v_"))
                .toList());
    while (!texts.isEmpty()) {
      NAME.matcher(texts.pop())
          .results()
          .map(MatchResult::group)
          .filter(found::add)
          .filter(name -> name.startsWith("v_"))
          .flatMap(name -> Stream.ofNullable(defined.get(name.substring(2))))
          .forEach(
              variable ->
                  texts.add(
                      variable.style.matches("equal|atom")
                          ? variable.values.apply(0)
                          : variable.style));
    }
    return found;
  }

  /** Why LAMMPS would have stopped since this was last asked. */
  Optional<String> objection() {
    Optional<String> why = objection;
    objection = Optional.empty();
    return why;
  }

  private OptionalDouble local(String word) {
    return site.map(words -> words.apply(word)).orElse(OptionalDouble.empty());
  }

  /** Follows the {@code variable} command. */
  void define(Command command) {
    String name = command.word(1);
    String style = command.word(2);
    if (style.equals("delete")) {
      defined.remove(name);
      return;
    }
    if (style.matches("index|loop|world|universe|uloop|file") && defined.containsKey(name)) {
      return;
    }
    if (style.equals("timer")) {
      defined.put(name, unknown(command));
      return;
    }
    boolean single = style.matches("equal|atom|vector|string|internal");
    String first =
        IntStream.range(3, single ? Math.max(4, command.size()) : 4)
            .mapToObj(command::raw)
            .collect(Collectors.joining(" "));
    if (single && command.size() > 4) {
      objection = Optional.of("a value with spaces needs quotes. It is read as if it had them");
    } else if (defined.containsKey(name)
        && !defined.get(name).style.equals(style)
        && !(style + defined.get(name).style).matches("getenvstring|stringgetenv")) {
      objection =
          Optional.of(
              "the variable " + name + " has another style since " + defined.get(name).place);
    }
    defined.put(
        name,
        switch (style) {
          case "index", "universe" ->
              new Variable(
                  style, command.place(), step -> command.raw(3 + step), command.size() - 3, 0);
          case "loop", "uloop" -> loop(command);
          case "string" -> single(command, () -> substituted(first));
          case "format" -> {
            String format = command.raw(4);
            yield new Variable(
                style, command.place(), step -> Printf.formatted(number(first), format), 1, 0);
          }
          case "world" -> command.size() == 4 ? single(command, () -> first) : unknown(command);
          case "equal", "internal", "atom" ->
              new Variable(style, command.place(), step -> first, 1, 0);
          default -> unknown(command);
        });
  }

  /** Follows {@code next} for one variable, and says whether it had another value. */
  boolean next(String name) {
    Variable variable = defined.get(name);
    if (given.containsKey(name)) {
      return false;
    }
    if (variable == null || !variable.style.matches("index|loop|universe|uloop")) {
      throw new Unknown("the steps of " + Text.quote(name) + " are not known");
    }
    if (variable.step + 1 >= variable.count) {
      defined.remove(name);
      return false;
    }
    defined.put(
        name,
        new Variable(
            variable.style, variable.place, variable.values, variable.count, variable.step + 1));
    return true;
  }

  /** The line with each $ replaced, by a stand-in where its value is unknown. */
  String substituted(String line) {
    return Words.substituted(
        line,
        use -> {
          try {
            return use.startsWith("(")
                ? immediate(use.substring(1, Math.max(1, use.length() - 1)))
                : text(use);
          } catch (Unknown e) {
            objection =
                objection.or(
                    () ->
                        Optional.of(e.reason())
                            .filter(why -> why.contains(UNDEFINED) && missed.add(why)));
            return e.asWord();
          }
        });
  }

  boolean isTrue(String condition) {
    return Formula.isTrue(substituted(condition), names);
  }

  private boolean isDefined(String name) {
    return given.containsKey(name) || defined.containsKey(name);
  }

  private String immediate(String formula) {
    int colon = formula.lastIndexOf(":%");
    return colon < 0
        ? Printf.general(evaluate(formula), 20)
        : Printf.formatted(evaluate(formula.substring(0, colon)), formula.substring(colon + 1));
  }

  private String text(String name) {
    return isFormula(name) ? Printf.general(number(name), 15) : stored(name);
  }

  private double number(String name) {
    if (!isFormula(name)) {
      String text = Unknown.require(stored(name)).strip();
      if (!Command.isNumber(text)) {
        throw new Unknown(
            "the variable " + name + " is " + Text.quote(text) + ", which is not a number");
      }
      return Double.parseDouble(text);
    }
    try {
      return evaluate(stored(name));
    } catch (Unknown e) {
      throw e.reason().contains("--var") ? e : new Unknown(e.reason() + ", in " + origin(name));
    }
  }

  private boolean isFormula(String name) {
    return !given.containsKey(name)
        && defined.containsKey(name)
        && defined
            .get(name)
            .style
            .matches(site.isPresent() ? "equal|internal|atom" : "equal|internal");
  }

  private String stored(String name) {
    used.add(name);
    if (given.containsKey(name)) {
      return given.get(name);
    }
    Variable variable = defined.get(name);
    if (variable == null) {
      throw new Unknown(
          "the variable "
              + Text.quote(name)
              + UNDEFINED
              + Text.oneLine(name)
              + "=VALUE defines it)");
    }
    if (site.isEmpty() && variable.style.equals("atom")) {
      throw new Unknown("there is a value for each atom in " + origin(name));
    }
    if (inLog && variable.style.matches("index|loop|universe|uloop")) {
      throw new Unknown("a log does not show the value of " + origin(name));
    }
    return nested(() -> variable.values.apply(variable.step));
  }

  private String origin(String name) {
    return "the variable "
        + name
        + " of "
        + Objects.requireNonNull(defined.get(name)).place
        + " (--var "
        + name
        + "=VALUE sets it)";
  }

  private double evaluate(String formula) {
    work += site.isPresent() && depth < 3 ? 0 : formula.length() + 10;
    if (work > MOST_WORK) {
      throw new BadInputException("the deck's formulas take too long to evaluate");
    }
    return nested(() -> Formula.evaluate(formula, names));
  }

  private <T> T nested(Supplier<T> evaluation) {
    if (depth >= DEEPEST) {
      throw new Unknown(
          "variables refer to each other in a circle, or more than " + DEEPEST + " deep");
    }
    depth++;
    try {
      return evaluation.get();
    } finally {
      depth--;
    }
  }

  private static Variable single(Command command, Supplier<String> value) {
    String text = value.get();
    return new Variable(command.word(2), command.place(), step -> text, 1, 0);
  }

  private Variable unknown(Command command) {
    String name = command.word(1);
    String style = command.word(2);
    return new Variable(
        style,
        command.place(),
        step -> {
          throw new Unknown("Visco does not evaluate the " + style + " style of " + origin(name));
        },
        1,
        0);
  }

  private Variable loop(Command command) {
    try {
      boolean padded = command.is(command.size() - 1, "pad");
      boolean range = command.size() - (padded ? 1 : 0) > 4;
      int first = range ? command.whole(3) : 1;
      int last = command.whole(range ? 4 : 3);
      String format = padded ? "%0" + String.valueOf(last).length() + "d" : "%d";
      return new Variable(
          "loop",
          command.place(),
          step -> String.format(Locale.ROOT, format, first + step),
          last - first + 1,
          0);
    } catch (Unknown e) {
      return new Variable("string", command.place(), step -> e.asWord(), 1, 0);
    }
  }
}
