package org.visco.fit.read;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.text.Numbers;

/**
 * The user's {@code --select}, such as {@code type=1,2}, {@code Mk=11-13} or {@code fluid}.
 *
 * @param column empty for the file's usual marker
 */
public record Selection(String column, List<String> values) {
  public static final Selection ALL = new Selection("", List.of());

  /** The usual markers, the likeliest first. */
  static final List<String> MARKERS =
      List.of(
          "type",
          "body",
          "mk",
          "marker",
          "species",
          "element",
          "material",
          "phase",
          "group",
          "tag");

  private static final Pattern RANGE =
      Pattern.compile("(-?\\d{1,9}(?:\\.\\d+)?)(?:(?:-|:|\\.\\.)(\\d{1,9}))?");

  /** The markers of fluid in DualSPHysics's Type, and in Visco's body. */
  private static final double DUALSPHYSICS_FLUID = 3;

  private static final double VISCO_FLUID = 0;

  public static Selection parse(String text) {
    String[] parts = text.split("==?", 2);
    List<String> values =
        Stream.of(parts[parts.length - 1].split("[,;\\s]+"))
            .filter(value -> !value.isEmpty())
            .toList();
    if (values.isEmpty()) {
      throw new BadInputException(
          "--select " + Text.quote(text) + " picks nothing. Write it as type=1, Mk=11,12 or fluid");
    }
    return new Selection(parts.length == 2 ? parts[0].strip() : "", values);
  }

  public boolean isAll() {
    return values.isEmpty();
  }

  /** The column to look at; −1 if all is taken. */
  public int columnIn(List<String> names, String file) {
    if (isAll()) {
      return -1;
    }
    boolean words =
        values.stream()
            .noneMatch(value -> RANGE.matcher(value).matches() || value.equalsIgnoreCase("fluid"));
    return (column.isEmpty()
            ? Stream.concat(
                words ? Stream.of("species", "element") : Stream.empty(), MARKERS.stream())
            : Stream.of(column))
        .mapToInt(name -> ColumnChoice.indexOf(name, names))
        .filter(at -> at >= 0)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--select: "
                        + file
                        + " has no "
                        + (column.isEmpty() ? "type or marker" : "column " + Text.quote(column))
                        + ". It has "
                        + ColumnChoice.listed(names)));
  }

  /** Which values of that column are picked. Words come as their {@link Numbers#code}. */
  public DoublePredicate test(List<String> names, int at) {
    DoublePredicate picked = value -> isAll();
    for (String text : values) {
      Matcher range = RANGE.matcher(text);
      double low = range.matches() ? Double.parseDouble(range.group(1)) : code(text, names, at);
      double high =
          range.matches() && range.group(2) != null ? Double.parseDouble(range.group(2)) : low;
      picked = picked.or(value -> value >= low && value <= high);
    }
    return picked;
  }

  private static double code(String word, List<String> names, int at) {
    String marker = ColumnNames.plain(names.get(at));
    if (word.equalsIgnoreCase("fluid")
        && marker.equals("type")
        && ColumnChoice.indexOf("idp", names) >= 0) {
      return DUALSPHYSICS_FLUID;
    }
    return word.equalsIgnoreCase("fluid") && marker.equals("body")
        ? VISCO_FLUID
        : Numbers.code(word);
  }
}
