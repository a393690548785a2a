package org.visco.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;

/** A table of a TOML file. Keys match in any letter case, and every error names its line. */
public final class Toml {
  /** The version of studies, cards and scenes. */
  public static final int FORMAT = 1;

  private static final int DEEPEST = 16;
  private static final Pattern STRINGS_AND_COMMENTS =
      Pattern.compile("\"[^\"\n]*+\"|'[^'\n]*+'|#[^\n]*+");
  private static final Pattern DOTTED = Pattern.compile("^[^=\n]*+", Pattern.MULTILINE);

  private final String file;
  private final TomlTable table;
  private final int line;
  private final Map<String, String> spelling = new LinkedHashMap<>();

  private Toml(String file, TomlTable table, int line) {
    this.file = file;
    this.table = table;
    this.line = line;
    List<String> inOrder =
        table.keySet().stream()
            .sorted(Comparator.comparingInt(this::lineOf).thenComparing(key -> key))
            .toList();
    for (String key : inOrder) {
      if (spelling.put(plain(key), key) != null) {
        throw error(key, Text.quote(key) + " is given twice, in different letter case");
      }
    }
  }

  public static Toml parse(SourceText source) {
    requireShallow(source);
    TomlParseResult result;
    try {
      result = org.tomlj.Toml.parse(source.text().replace('\u00a0', ' '));
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      throw new BadInputException(source.name() + " is not valid TOML", e);
    }
    if (result.hasErrors()) {
      throw syntaxError(source, result.errors().get(0));
    }
    Toml root = new Toml(source.name(), result, 1);
    if (root.number("format", Dimension.NONE, FORMAT) != FORMAT) {
      throw root.error(
          "format",
          "this version of Visco reads format = " + FORMAT + " only; the file needs a newer one");
    }
    return root;
  }

  /** The keys as they are written, in the order of their lines. */
  public List<String> keys() {
    return List.copyOf(spelling.values());
  }

  public boolean has(String key) {
    return spelling.containsKey(plain(key));
  }

  /** Refuses any key but these. */
  public Toml only(String... known) {
    for (String key : keys()) {
      if (Stream.of(known).noneMatch(each -> plain(each).equals(plain(key)))) {
        throw error(
            key,
            "unknown key "
                + Text.quote(key)
                + "; the nearest is \""
                + Text.nearest(key, List.of(known))
                + "\". Known here: "
                + String.join(", ", known));
      }
    }
    return this;
  }

  /** The file and line of a key, or of this table if it lacks the key. */
  public String place(String key) {
    return file
        + " line "
        + (has(key) ? lineOf(Objects.requireNonNull(spelling.get(plain(key)))) : line);
  }

  public BadInputException error(String key, String message) {
    return new BadInputException(place(key) + ": " + message);
  }

  /** Runs something that reads a key's value, and gives its errors the key's line. */
  public <T> T at(String key, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInputException e) {
      throw e.at(place(key));
    }
  }

  /** A single value: a number, a text or a boolean. */
  public Object scalar(String key) {
    return scalarOf(key, value(key));
  }

  public String text(String key, String fallback) {
    return has(key) ? scalar(key).toString() : fallback;
  }

  public boolean flag(String key, boolean fallback) {
    return choice(key, List.of(fallback, !fallback), String::valueOf);
  }

  /** The option that a word names; the first in the list where the key is absent. */
  public <T> T choice(String key, List<T> options, Function<T, String> name) {
    String word = text(key, name.apply(options.get(0)));
    return options.stream()
        .filter(option -> name.apply(option).equalsIgnoreCase(word.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                error(
                    key,
                    key
                        + " = "
                        + Text.quote(word)
                        + " is not possible: choose from "
                        + options.stream().map(name).collect(Collectors.joining(", "))));
  }

  public double number(String key, Dimension dimension) {
    return quantity(key, scalar(key), dimension);
  }

  public double number(String key, Dimension dimension, double fallback) {
    return has(key) ? number(key, dimension) : fallback;
  }

  public double positive(String key, Dimension dimension) {
    double value = number(key, dimension);
    if (value <= 0) {
      throw error(key, key + " = " + Text.exact(value) + " is out of range: it must be above 0");
    }
    return value;
  }

  public double positive(String key, Dimension dimension, double fallback) {
    return has(key) ? positive(key, dimension) : fallback;
  }

  /** The values of a list that is not empty; a single value counts as a list of one. */
  public List<Object> list(String key) {
    List<Object> values =
        value(key) instanceof TomlArray array ? array.toList() : List.of(value(key));
    if (values.isEmpty()) {
      throw error(key, key + " is an empty list");
    }
    return values.stream().map(each -> scalarOf(key, each)).toList();
  }

  /** The texts of a list, which may be empty or absent. */
  public List<String> texts(String key) {
    return !has(key) || (value(key) instanceof TomlArray array && array.isEmpty())
        ? List.of()
        : list(key).stream().map(Object::toString).toList();
  }

  /** The lists of texts in a list, which may be absent. */
  public List<List<String>> textLists(String key) {
    if (!has(key)) {
      return List.of();
    }
    if (!(value(key) instanceof TomlArray lists
        && lists.toList().stream().allMatch(TomlArray.class::isInstance))) {
      throw error(key, key + " must be a list of lists");
    }
    return lists.toList().stream()
        .map(
            list ->
                ((TomlArray) list)
                    .toList().stream().map(each -> scalarOf(key, each).toString()).toList())
        .toList();
  }

  public double[] numbers(String key, Dimension dimension) {
    return list(key).stream().mapToDouble(each -> quantity(key, each, dimension)).toArray();
  }

  public Optional<Toml> table(String key) {
    List<Toml> tables = tables(key);
    if (tables.size() > 1) {
      throw error(key, "there may be only one [" + key + "]");
    }
    return tables.stream().findFirst();
  }

  /** The tables under a key: none, one, or a list of them. */
  public List<Toml> tables(String key) {
    if (!has(key)) {
      return List.of();
    }
    List<Object> values =
        value(key) instanceof TomlArray array ? array.toList() : List.of(value(key));
    List<Toml> tables = new ArrayList<>();
    for (Object each : values) {
      if (!(each instanceof TomlTable inner)) {
        throw error(key, key + " must be a table, such as [" + key + "]");
      }
      int first =
          value(key) instanceof TomlArray array
              ? array.inputPositionOf(tables.size()).line()
              : lineOf(Objects.requireNonNull(spelling.get(plain(key))));
      tables.add(new Toml(file, inner, first));
    }
    return tables;
  }

  /** Every key of this table as a parameter. */
  public Settings settings() {
    Settings settings = Settings.reference();
    for (String key : keys()) {
      settings = settings.with(at(key, () -> Parameter.named(key)), scalar(key), place(key));
    }
    return settings;
  }

  /** Those of these parameters that this table has. */
  public Settings settings(List<Parameter> wanted) {
    return Given.settings(
        wanted.stream().flatMap(each -> Given.in(this, each.key(), each).stream()).toList());
  }

  /** A text as a TOML string. */
  public static String quoted(String text) {
    return "\"" + org.tomlj.Toml.tomlEscape(text) + "\"";
  }

  /** Settings as the lines of a table. */
  public static String lines(Settings settings, boolean withUnits) {
    StringBuilder lines = new StringBuilder();
    for (Parameter parameter : settings.keys()) {
      String text = settings.text(parameter);
      String unit = parameter.dimension().symbol();
      lines
          .append(parameter.key())
          .append(" = ")
          .append(parameter.kind() == Parameter.Kind.WORD ? quoted(text) : text);
      lines.append(unit.isEmpty() || !withUnits ? "\n" : "  # " + unit + "\n");
    }
    return lines.toString();
  }

  Object value(String key) {
    if (!has(key)) {
      throw error(key, "the key " + Text.quote(key) + " is missing from this table");
    }
    return Objects.requireNonNull(
        table.get(List.of(Objects.requireNonNull(spelling.get(plain(key))))));
  }

  private Object scalarOf(String key, Object value) {
    if (value instanceof TomlArray || value instanceof TomlTable) {
      throw error(key, key + " needs a single value here, not a list or a table");
    }
    return value;
  }

  private double quantity(String key, Object value, Dimension dimension) {
    double number =
        value instanceof Number given
            ? given.doubleValue()
            : at(key, () -> dimension.parse(value.toString()));
    if (!(Math.abs(number) < 1e30)) {
      throw error(key, key + " must be a finite number under 1e30");
    }
    return number;
  }

  private int lineOf(String written) {
    TomlPosition position = table.inputPositionOf(List.of(written));
    return position == null ? line : position.line();
  }

  static String plain(String key) {
    return Text.lower(key.strip()).replace('_', '-');
  }

  /** The parser recurses, so depth is refused before it is met. */
  private static void requireShallow(SourceText source) {
    String bare = STRINGS_AND_COMMENTS.matcher(source.text()).replaceAll("");
    int depth = 0;
    int deepest =
        DOTTED
            .matcher(bare)
            .results()
            .map(MatchResult::group)
            .filter(key -> !key.contains(","))
            .mapToInt(key -> (int) key.chars().filter(c -> c == '.').count())
            .max()
            .orElse(0);
    for (int at = 0; at < bare.length(); at++) {
      depth =
          Math.max(
              0,
              depth
                  + ("[{".indexOf(bare.charAt(at)) >= 0
                      ? 1
                      : "]}".indexOf(bare.charAt(at)) >= 0 ? -1 : 0));
      deepest = Math.max(deepest, depth);
    }
    if (deepest > DEEPEST) {
      throw new BadInputException(
          source.name() + " nests lists or tables " + deepest + " deep; the limit is " + DEEPEST);
    }
  }

  private static BadInputException syntaxError(SourceText source, TomlParseError error) {
    int number = error.position().line();
    String line = source.text().lines().skip(number - 1L).findFirst().orElse("").strip();
    String hint = "";
    if (line.matches(".*[“”‘’].*")) {
      hint = ". Use straight quotes";
    } else if (line.matches("[^\\[]*=\\s*-?\\d+,\\d.*")) {
      hint = ". Write a decimal point, not a comma";
    } else if (line.contains(";")) {
      hint = ". TOML separates with commas, not semicolons, and has decimal points";
    } else if (line.matches("[^\\[\"]*=\\s*[^\\[\"].*")) {
      hint =
          ". A word, or a number with a unit, goes in quotes, such as \"10 um\"; a number starts"
              + " with a digit";
    } else if (!line.contains("=") && !line.startsWith("[")) {
      hint = ". A title or a remark needs a # in front";
    }
    String cause = String.valueOf(error.getMessage()).replaceFirst(", expected.*", "");
    return new BadInputException(
        source.name()
            + " line "
            + number
            + ": "
            + Text.quote(line)
            + " is not valid TOML: "
            + Text.quote(cause).replace("\"", "")
            + hint);
  }
}
