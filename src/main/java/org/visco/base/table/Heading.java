package org.visco.base.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.visco.base.Text;
import org.visco.base.text.Figure;
import org.visco.base.units.Dimension;

/**
 * The heading of a column as a name and a unit: {@code y (mm)}, {@code nu [cSt]}, {@code t / ms},
 * {@code τ in Pa}, {@code u_mm/s}.
 *
 * @param unit as written, or empty. One in brackets may be unknown
 */
public record Heading(String text, String name, String unit) {
  /** Longer cells are prose. */
  private static final int LONGEST = 200;

  /** An index or a place, as in c_p[4] and u(0.5), is no unit. */
  private static final Pattern BRACKETED =
      Pattern.compile(
          "(.+?)\\s*(?:/\\s*)?(?:\\(1\\)|[(\\[](?![-+]?[\\d.,]+[)\\]])([^()\\[\\]]*)[)\\]])");

  private static final Pattern BEFORE_UNIT =
      Pattern.compile(
          "(?i)(?<sure>\\s*(?:/\\s*)?(?=[(\\[])|\\s+in\\s+|\\s+/\\s*|,\\s*)|/\\s*|[\\s_]+");

  /** Units that are as often subscripts or words, and the names after which they are units. */
  private static final Map<String, String> ALSO_WORDS =
      Map.of(
          "min|sec|second|minute", "t|(?i:.*(time|zeit|duration|elapsed|period).*|age)",
          "bar|atm|psi", "(?i)d?p|.*(press|stress|druck).*",
          "p|st", "(?i).*vis[ck].*",
          "a3", "(?i)v|.*vol.*");

  private static final Pattern OF_NAMES =
      Pattern.compile(
          "(?i)(?:(?:.*["
              + " _-])?(?:name|label|id|lot|batch|serial)|sample|specimen|code|tag|case|run)(?:["
              + " _-]?(?:no\\.?|nr\\.?|number|code|#))?");

  /** The headings of a header. Beside t_max, t_min is no time in minutes. */
  public static List<Heading> all(List<String> cells) {
    Set<String> lower = cells.stream().map(Text::lower).collect(Collectors.toSet());
    return cells.stream()
        .map(
            cell ->
                Text.lower(cell).endsWith("min")
                        && lower.contains(Text.lower(cell).replaceFirst("min$", "max"))
                    ? inBrackets(cell)
                    : of(cell))
        .toList();
  }

  public static Heading of(String cell) {
    String text = cleaned(cell);
    for (Matcher gap = BEFORE_UNIT.matcher(text); text.length() <= LONGEST && gap.find(); ) {
      String name = text.substring(0, gap.start());
      String rest = text.substring(gap.end());
      if (!name.isEmpty()
          && Dimension.isUnit(rest)
          && !Figure.isOne(name)
          && (gap.group("sure") != null || !couldBeWord(name, rest))) {
        return new Heading(text, name, bare(rest));
      }
    }
    return inBrackets(cell);
  }

  /** Takes only a unit in brackets, as for the names of a program's arrays. */
  public static Heading inBrackets(String cell) {
    String text = cleaned(cell);
    Matcher match = BRACKETED.matcher(text);
    return text.length() <= LONGEST && match.matches()
        ? new Heading(text, match.group(1), bare(Objects.requireNonNullElse(match.group(2), "")))
        : new Heading(text, text, "");
  }

  /** Whether a row holds units, and so belongs to the names above it. */
  public static boolean areUnits(TableRow row) {
    List<String> cells =
        row.cells().stream().filter(cell -> !cell.isEmpty()).map(Heading::cleaned).toList();
    List<String> units =
        cells.stream()
            .filter(cell -> cell.matches("[(\\[].*[)\\]]|[-–%]|°.?") || Dimension.isUnit(cell))
            .toList();
    return !row.hasNumber()
        && (2 * units.size() > cells.size()
            || units.stream().anyMatch(unit -> !couldBeWord("", unit)));
  }

  /** The names, each with the unit that stands below it. */
  public static List<String> withUnits(List<String> names, TableRow units) {
    return IntStream.range(0, names.size())
        .mapToObj(
            k -> {
              String unit = bare(cleaned(units.cell(k)));
              String own = of(names.get(k)).unit;
              Optional<Dimension> kind = Dimension.ofUnit(own);
              if (kind.isPresent()
                  && Dimension.ofUnit(unit).isPresent()
                  && !(kind.get().has(unit) && kind.get().factor(unit) == kind.get().factor(own))) {
                throw units.error(
                    "numbers or the same unit are expected under "
                        + Text.quote(names.get(k))
                        + ", not "
                        + Text.quote(units.cell(k)));
              }
              return unit.isEmpty()
                      || unit.equals(own)
                      || kind.isPresent()
                      || names.get(k).isEmpty()
                  ? names.get(k)
                  : names.get(k) + " (" + unit + ")";
            })
        .toList();
  }

  /** Whether its column holds names, however like numbers they look. */
  public boolean isOfNames() {
    return unit.isEmpty() && OF_NAMES.matcher(name).matches();
  }

  private static boolean couldBeWord(String name, String unit) {
    return ALSO_WORDS.entrySet().stream()
        .filter(each -> Text.lower(unit).matches(each.getKey()))
        .findFirst()
        .map(
            each ->
                !name.matches(each.getValue())
                    && !(name.matches("(?i)t|eta|mu|nu|[ημµν]") && unit.matches("MIN|SEC|P|St")))
        .orElse(unit.length() == 1);
  }

  /** On one line, and without the mark of a comment. */
  private static String cleaned(String cell) {
    String text = Text.oneLine(cell).replace('（', '(').replace('）', ')').strip();
    return text.startsWith("#") ? text.replaceFirst("^#+\\s*(?:\"(.*)\"$|(?=[^#]))", "$1") : text;
  }

  /** Without its brackets; empty for a sign that there is no unit. */
  private static String bare(String unit) {
    return unit.replaceFirst("^[(\\[](.*)[)\\]]$", "$1").strip().replaceFirst("^[-–1]$", "");
  }
}
