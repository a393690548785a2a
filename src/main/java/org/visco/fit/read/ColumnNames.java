package org.visco.fit.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.visco.base.Text;
import org.visco.base.table.Heading;
import org.visco.fit.data.Role;

/** Tells what a column holds from the names that programs give it. */
public final class ColumnNames {
  private static final String POSITION =
      "points?|pos|positions?|coords?|coordinates?|cent(?:er|re)s?";
  private static final String VELOCITY = "u|v|vel|velo|velocity|velocities";

  /** For each role its patterns, the likeliest first. */
  private static final Map<Role, List<Pattern>> PATTERNS = patterns();

  private ColumnNames() {}

  /** The column of each role that some name has. */
  public static Map<Role, Integer> find(List<String> names) {
    List<String> plain = names.stream().map(ColumnNames::plain).toList();
    // Where a name comes in both cases, the small letter is meant: V is a volume, and T a
    // temperature.
    List<Integer> order =
        IntStream.range(0, names.size())
            .filter(
                k ->
                    plain.get(k).length() > 1
                        || !names.get(k).startsWith(plain.get(k).toUpperCase(Locale.ROOT))
                        || IntStream.range(0, names.size())
                            .noneMatch(
                                other ->
                                    plain.get(other).equals(plain.get(k))
                                        && names.get(other).startsWith(plain.get(k))))
            .boxed()
            .toList();
    Map<Role, Integer> found = new EnumMap<>(Role.class);
    PATTERNS.forEach(
        (role, patterns) ->
            patterns.stream()
                .flatMap(
                    pattern -> order.stream().filter(k -> pattern.matcher(plain.get(k)).matches()))
                .findFirst()
                .ifPresent(column -> found.put(role, column)));
    Integer step = found.get(Role.STEP);
    if (step != null && !Heading.inBrackets(names.get(step)).unit().isEmpty()) {
      // DualSPHysics calls the time "TimeStep [s]".
      found.remove(Role.STEP);
      found.putIfAbsent(Role.TIME, step);
    }
    for (List<Role> vector : List.of(Role.POSITIONS, Role.VELOCITIES)) {
      // Components that count from 1 would be taken for the next axis.
      if (!found.containsKey(vector.get(0))) {
        vector.forEach(
            role ->
                found.computeIfPresent(
                    role, (same, column) -> plain.get(column).matches(".*\\d") ? null : column));
      }
      // Beside vx, a column v is a speed or a volume.
      if (vector.stream()
          .map(found::get)
          .anyMatch(column -> column != null && plain.get(column).length() > 1)) {
        vector.forEach(
            role ->
                found.computeIfPresent(
                    role, (same, column) -> plain.get(column).length() == 1 ? null : column));
      }
    }
    return found;
  }

  /** In lower case, without its unit. */
  public static String plain(String name) {
    return Text.lower(Heading.inBrackets(name).name()).replace("\"", "").strip();
  }

  private static Map<Role, List<Pattern>> patterns() {
    Map<Role, List<String>> all = new EnumMap<>(Role.class);
    all.put(Role.TIME, List.of("t|time", "timevalue|sim(ulation)?[ _]?time|v_time|v_t"));
    all.put(Role.STEP, List.of("step|time ?step|v_step"));
    for (int axis = 0; axis < 3; axis++) {
      String letter = "xyz".substring(axis, axis + 1);
      String component = "(?:[-_.: ]?" + letter + "|[:_]" + axis + ")";
      all.put(
          Role.POSITIONS.get(axis),
          List.of(
              "(?:" + POSITION + ")" + component, letter + "[-_ ]?(?:" + POSITION + ")", letter));
      all.put(
          Role.VELOCITIES.get(axis),
          List.of(
              "(?:" + VELOCITY + ")" + component,
              letter + "[-_ ]?vel(?:ocity)?",
              "uvw".substring(axis, axis + 1)));
    }
    all.put(Role.ID, List.of("idp?"));
    all.put(Role.MASS, List.of("mass|masses"));
    all.put(Role.DENSITY, List.of("density/mass|(v_)?(density|dens|rhop?)"));
    for (int k = 0; k < Role.STRESSES.size(); k++) {
      String axes = Text.word(Role.STRESSES.get(k)).substring(1);
      all.put(
          Role.STRESSES.get(k),
          new ArrayList<>(
              List.of(
                  "(?:[vcf]_)?(?:p|s|sigma|stress|tau|pres(?:s|sure)?)[-_.: ]?" + axes,
                  "[cf]_(?:\\w*(?:pres|stress)\\w*|p|myp)\\[" + (k + 1) + "]")));
    }
    Objects.requireNonNull(all.get(Role.PXY)).add("(?:v_)?(?:(?:shear|wall)[ _]?)*(?:stress|tau)");
    all.put(Role.MOMENTUM, List.of("(?:v_)?momentum(?:[ _]exchanged)?"));
    all.put(Role.TEMPERATURE, List.of("temp|temperature|v_temp|c_thermo_temp"));
    all.put(Role.VOLUME, List.of("(v_)?(vol|volume)"));
    Map<Role, List<Pattern>> compiled = new EnumMap<>(Role.class);
    all.forEach((role, texts) -> compiled.put(role, texts.stream().map(Pattern::compile).toList()));
    return compiled;
  }
}
