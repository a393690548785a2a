package org.visco.input;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;

/**
 * One value of an option.
 *
 * @param value a text, a number or a boolean
 * @param place the option as it is typed, or the line of a file
 */
public record Given<O extends Option>(O option, Object value, String place) {
  /**
   * The values that a table has for an option, under a key. The items of a list are joined by
   * commas, unless each is a text of its own.
   */
  public static <O extends Option> List<Given<O>> in(Toml table, String key, O option) {
    if (!table.has(key)) {
      return List.of();
    }
    if (option.isKeyed()) {
      Toml named = table.table(key).orElseThrow();
      return named.keys().stream()
          .flatMap(
              name ->
                  named.list(name).stream()
                      .map(value -> new Given<>(option, name + "=" + value, named.place(name))))
          .toList();
    }
    List<Object> values = option.takesList() ? table.list(key) : List.of(table.scalar(key));
    boolean apart = option.isRepeated() && !option.form().contains(",");
    if (values.size() > 1 && !apart) {
      values = List.of(values.stream().map(Object::toString).collect(Collectors.joining(",")));
    }
    return values.stream().map(value -> new Given<>(option, value, table.place(key))).toList();
  }

  public static Settings settings(List<Given<Parameter>> all) {
    Settings settings = Settings.reference();
    for (Given<Parameter> given : all) {
      settings = settings.with(given.option, given.value, given.place);
    }
    return settings;
  }

  /** A number in SI, from what was typed after a flag. */
  public static double quantity(String flag, String text, Dimension dimension) {
    try {
      return dimension.parse(text);
    } catch (BadInputException e) {
      throw e.at(flag);
    }
  }

  /** Refuses a value that is not above 0. */
  public static double positive(String flag, double value) {
    if (!(value >= 1e-30 && value <= 1e30)) {
      throw new BadInputException(
          flag
              + " "
              + Text.exact(value)
              + " is out of range: it must be above 0, from 1e-30 to 1e30");
    }
    return value;
  }

  public String text() {
    return value.toString();
  }

  /** The same option and place, with another value. */
  public Given<O> as(String other) {
    return new Given<>(option, other, place);
  }

  /** Reads the value, and gives any error its place. */
  public <T> T read(Function<String, T> reader) {
    try {
      return reader.apply(text());
    } catch (BadInputException e) {
      throw e.at(place);
    }
  }

  /** What comes before the sign of {@code KEY=VALUE}. */
  public String left() {
    return text().substring(0, Math.max(0, text().indexOf('='))).strip();
  }

  public String right() {
    return text().substring(text().indexOf('=') + 1).strip();
  }
}
