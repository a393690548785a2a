package org.visco.fluid.rheology;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.table.Heading;

/**
 * The user's {@code --columns}, such as {@code rate=1,stress=2}.
 *
 * @param chosen for each role, a number from 1 or a heading
 */
public record CurveColumns(Map<CurveColumns.Holds, String> chosen) {
  public static final CurveColumns NONE = new CurveColumns(Map.of());

  /** What a column may be chosen as. */
  public enum Holds {
    RATE,
    STRESS,
    VISCOSITY,
    SAMPLE,
    TEMPERATURE,
    TIME
  }

  public static CurveColumns parse(String text) {
    Map<Holds, String> chosen = new EnumMap<>(Holds.class);
    for (String item : text.split("[,;](?=\\s*\\w+\\s*=)", -1)) {
      String[] parts = item.split("=", 2);
      String column = parts.length < 2 ? "" : parts[1].strip();
      Holds key =
          Stream.of(Holds.values())
              .filter(
                  each ->
                      Text.word(each).equals(Text.lower(parts[0].strip()))
                          && !column.matches("0*|-\\d+|\\d{7,}"))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "--columns: "
                              + Text.quote(item)
                              + " is not KEY=COLUMN, with a heading or a number from 1. The keys"
                              + " are rate, stress, viscosity, sample, temperature and time"));
      if (chosen.containsValue(column) || chosen.put(key, column) != null) {
        throw new BadInputException(
            "--columns: " + Text.quote(item) + " repeats a key or a column");
      }
    }
    CurveColumns columns = new CurveColumns(chosen);
    if (columns.ofCurve().size() == 1) {
      throw new BadInputException(
          "--columns needs two of rate, stress and viscosity, as in rate=1,stress=2");
    }
    return columns;
  }

  /** Those of rate, stress and viscosity that were chosen. */
  public List<Holds> ofCurve() {
    return Stream.of(Holds.RATE, Holds.STRESS, Holds.VISCOSITY)
        .filter(chosen::containsKey)
        .toList();
  }

  /** From 0; −1 if none was chosen, or these headings lack it. */
  public int indexOf(Holds key, List<String> headings) {
    String column = chosen.getOrDefault(key, "");
    if (column.isEmpty() || column.matches("\\d+")) {
      return column.isEmpty() ? -1 : Integer.parseInt(column) - 1;
    }
    return headings.contains(column)
        ? headings.indexOf(column)
        : headings.stream()
            .map(each -> Text.lower(Heading.of(each).name()))
            .toList()
            .indexOf(Text.lower(column));
  }

  public String describe() {
    return chosen.entrySet().stream()
        .map(each -> Text.word(each.getKey()) + "=" + each.getValue())
        .collect(Collectors.joining(",", "--columns ", ""));
  }
}
