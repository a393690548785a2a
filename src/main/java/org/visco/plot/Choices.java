package org.visco.plot;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.units.Dimension;
import org.visco.input.Given;
import org.visco.plot.chart.Look;
import org.visco.result.DataColumn;
import org.visco.result.ShownUnit;

/**
 * What a user chose, in a style file and in options. It remembers what was asked of it, so that an
 * option that never acted can be named.
 */
public final class Choices {
  private final List<Given<Choice>> options;
  private final List<Given<Choice>> all;
  private final Set<Given<Choice>> used = new HashSet<>();

  /** An option replaces the style's choice; one of a column, only that column's. */
  public Choices(List<Given<Choice>> style, List<Given<Choice>> options) {
    this.options = options;
    all =
        Stream.concat(
                style.stream()
                    .filter(
                        kept ->
                            options.stream()
                                .noneMatch(
                                    option ->
                                        option.option() == kept.option()
                                            && (!kept.option().isKeyed()
                                                || option.left().equals(kept.left())))),
                options.stream())
            .toList();
    for (Given<Choice> given : all) {
      if (given.option().isKeyed() && (given.left().isEmpty() || given.right().isEmpty())) {
        throw new BadInputException(
            given.place()
                + ": "
                + Text.quote(given.text())
                + " must have the form "
                + given.option().form());
      }
    }
  }

  public static Choices none() {
    return new Choices(List.of(), List.of());
  }

  public boolean has(Choice... any) {
    return all.stream().anyMatch(given -> List.of(any).contains(given.option()));
  }

  public List<Given<Choice>> all(Choice choice) {
    List<Given<Choice>> found = all.stream().filter(given -> given.option() == choice).toList();
    used.addAll(found);
    return found;
  }

  public <T> Optional<T> read(Choice choice, Function<String, T> reader) {
    return all(choice).stream().reduce((first, last) -> last).map(given -> given.read(reader));
  }

  public Optional<String> text(Choice choice) {
    return read(choice, text -> text);
  }

  /** The words between its commas. */
  public List<String> words(Choice choice) {
    return all(choice).stream()
        .flatMap(given -> Stream.of(given.text().split(",", -1)))
        .map(String::strip)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** The words for all the columns that were asked for, in the order in which a table has them. */
  public List<String> columns() {
    return Stream.of(Choice.BY, Choice.PANELS, Choice.X, Choice.COLUMNS, Choice.Y)
        .flatMap(choice -> words(choice).stream())
        .toList();
  }

  /** The one of these words that was chosen. */
  public Optional<String> oneOf(Choice choice, String... known) {
    return read(
        choice,
        text ->
            Stream.of(known)
                .filter(
                    word -> DataColumn.plain(word).equals(DataColumn.plain(text).replace(",", "")))
                .findFirst()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            Text.quote(text)
                                + " is not known: choose from "
                                + String.join(", ", known))));
  }

  public boolean flag(Choice choice, boolean fallback) {
    return oneOf(choice, "true", "false").map(Boolean::parseBoolean).orElse(fallback);
  }

  /** A number within limits, after which {@code unit} may stand. A length may be in any unit. */
  public Optional<Double> number(Choice choice, String unit, double least, double most) {
    return read(
        choice,
        text -> {
          String bare = text.strip().replaceFirst("(?i)\\s*" + unit + "$", "");
          double value =
              !unit.equals("mm") || !bare.matches(".*\\p{L}")
                  ? Dimension.NONE.parse(bare)
                  : bare.endsWith("in")
                      ? 25.4 * Dimension.NONE.parse(bare.substring(0, bare.length() - 2))
                      : 1000 * Dimension.LENGTH.parse(bare);
          if (!(value >= least && value <= most)) {
            throw new BadInputException(
                Text.quote(text)
                    + " is out of range: it must be from "
                    + Text.number(least)
                    + " to "
                    + (Text.number(most) + " " + unit).strip());
          }
          return value;
        });
  }

  /** The unit that was chosen for a column, or else the one that its file had. */
  public Optional<ShownUnit> unit(DataColumn column) {
    return unit(column.unit(), given -> isAbout(given, column))
        .or(
            () ->
                Optional.of(column.written())
                    .filter(unit -> !unit.isEmpty())
                    .map(unit -> ShownUnit.of(unit, column.unit())));
  }

  /**
   * The last chosen unit that passes a test. A style's may not suit this result, and then does not
   * count.
   */
  Optional<ShownUnit> unit(String own, Predicate<Given<Choice>> test) {
    return keyed(
            Choice.UNIT,
            given ->
                test.test(given)
                    && (options.contains(given) || !own.isEmpty() || given.right().equals("%")))
        .map(
            given ->
                new Given<>(
                        Choice.UNIT,
                        given.right(),
                        given.place() + " " + Text.oneLine(given.left()))
                    .read(text -> ShownUnit.of(text, own)));
  }

  public Optional<String> heading(DataColumn column) {
    return keyed(Choice.HEADING, given -> isAbout(given, column)).map(Given::right);
  }

  /** A warning for each option that nothing asked for. */
  public List<Warning> idle() {
    return options.stream()
        .filter(given -> !used.contains(given))
        .map(
            given ->
                Warning.idle(
                    given.place() + " " + Text.quote(given.text()),
                    given.option().isKeyed()
                        ? "no column of that name is shown, or it cannot take that value. An axis"
                            + " is also x or y"
                        : "nothing that is shown has a use for it"))
        .toList();
  }

  /** The rows that {@code --where} keeps. Several values of one column are alternatives. */
  public Dataset selected(Dataset data) {
    Map<String, Predicate<Row>> tests = new LinkedHashMap<>();
    for (Given<Choice> given : all(Choice.WHERE)) {
      DataColumn column = given.read(text -> data.column(given.left()));
      String key = column.key();
      double wanted =
          !data.isNumeric(key)
              ? Double.NaN
              : given.read(
                  text ->
                      Dimension.ofUnit(column.unit()).orElse(Dimension.NONE).parse(given.right()));
      tests.merge(
          key,
          row ->
              Math.abs(row.number(key) - wanted) <= 1e-6 * Math.abs(wanted)
                  || row.get(key).toString().equalsIgnoreCase(given.right()),
          Predicate::or);
    }
    Dataset kept =
        tests.isEmpty()
            ? data
            : data.only(row -> tests.values().stream().allMatch(test -> test.test(row)));
    if (kept.size() == 0 && !tests.isEmpty()) {
      throw new BadInputException(
          "--where leaves no row of "
              + Text.quote(data.name())
              + ". It has "
              + tests.keySet().stream()
                  .map(
                      key ->
                          key
                              + " = "
                              + data.values(key).stream()
                                  .limit(12)
                                  .map(
                                      value ->
                                          value instanceof Double number
                                              ? (Text.number(number, 7)
                                                      + " "
                                                      + data.column(key).unit())
                                                  .strip()
                                              : Text.oneLine(value.toString()))
                                  .collect(Collectors.joining(", ")))
                  .collect(Collectors.joining("; ")));
    }
    return kept;
  }

  /** How plots are to be drawn. */
  public Look look() {
    Look usual = Look.STANDARD;
    return new Look(
        number(Choice.WIDTH, "mm", 20, 1000).map(OptionalDouble::of).orElse(usual.width()),
        number(Choice.HEIGHT, "mm", 20, 1000).map(OptionalDouble::of).orElse(usual.height()),
        number(Choice.FONT_SIZE, "pt", 3, 72).orElse(usual.fontSize()),
        text(Choice.FONT).map(Path::of),
        number(Choice.LINE_WIDTH, "pt", 0.1, 10).orElse(usual.lineWidth()),
        number(Choice.MARKER_SIZE, "pt", 0.5, 30).orElse(usual.markerSize()),
        number(Choice.DPI, "dpi", 30, 2400).orElse(usual.dpi()),
        flag(Choice.GREY, usual.grey()),
        flag(Choice.GRID, usual.grid()),
        oneOf(Choice.LEGEND, "auto", "above", "right", "none")
            .map(word -> Look.LegendPlace.valueOf(word.toUpperCase(Locale.ROOT)))
            .orElse(usual.legend()));
  }

  /** {@code --name}, which must be fit for a file on any system. */
  public Optional<String> stem() {
    return read(
        Choice.NAME,
        text -> {
          if (!text.matches("\\w[\\w.-]{0,79}")) {
            throw new BadInputException(
                Text.quote(text)
                    + " cannot name a file: use up to 80 of the letters a to z, digits, dots and"
                    + " dashes");
          }
          return text.replaceFirst("\\.(png|svg|pdf|md|tex|csv)$", "");
        });
  }

  private Optional<Given<Choice>> keyed(Choice choice, Predicate<Given<Choice>> test) {
    Optional<Given<Choice>> found =
        all.stream()
            .filter(given -> given.option() == choice && test.test(given))
            .reduce((first, last) -> last);
    found.ifPresent(used::add);
    return found;
  }

  /** A unit for {@code nu} is one for {@code nu_sheared} too. */
  private static boolean isAbout(Given<Choice> given, DataColumn column) {
    return column.isCalled(given.left())
        || (given.option() == Choice.UNIT
            && column.key().startsWith(given.left() + "_")
            && ShownUnit.converts(column.unit(), given.right()));
  }
}
