package org.visco.fit.read;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.fit.data.Role;

/**
 * The user's {@code --columns}, such as {@code t=1,y=3,u=5}.
 *
 * @param chosen for each role, a number from 1 or a name
 */
public record ColumnChoice(Map<Role, String> chosen) {
  public static final ColumnChoice NONE = new ColumnChoice(Map.of());

  private static final Map<String, Role> OTHER_KEYS =
      Map.of(
          "t",
          Role.TIME,
          "r",
          Role.Y,
          "u",
          Role.VX,
          "v",
          Role.VY,
          "w",
          Role.VZ,
          "rho",
          Role.DENSITY,
          "stress",
          Role.PXY,
          "temp",
          Role.TEMPERATURE);

  public static ColumnChoice parse(String text) {
    Map<Role, String> chosen = new EnumMap<>(Role.class);
    for (String item : text.split("[,;](?=\\s*\\w+\\s*=)", -1)) {
      String[] parts = item.split("=", 2);
      String key = Text.lower(parts[0].strip());
      Role role =
          Stream.of(Role.values())
              .filter(each -> Text.word(each).equals(key))
              .findFirst()
              .orElse(OTHER_KEYS.get(key));
      if (role == null
          || parts.length < 2
          || parts[1].isBlank()
          || parts[1].strip().matches("0+|-\\d+|\\d{7,}")) {
        throw new BadInputException(
            "--columns: "
                + Text.quote(item)
                + " is not KEY=COLUMN, with a name or a number from 1. The keys are t, step, x, y,"
                + " z, r, u, v, w, rho, stress, pxx to pyz, momentum, fx to fz, amplitude,"
                + " temperature and volume");
      }
      if (chosen.containsValue(parts[1].strip()) || chosen.put(role, parts[1].strip()) != null) {
        throw new BadInputException(
            "--columns: " + Text.quote(item) + " repeats a key or a column");
      }
    }
    return new ColumnChoice(chosen);
  }

  /** Whether the position has the key r, which stands in the role of y. */
  static boolean namesARadius(String text) {
    return text.matches("(?is)(.*[,;])?\\s*r\\s*=.*");
  }

  public boolean isEmpty() {
    return chosen.isEmpty();
  }

  public boolean namesAny(List<Role> roles) {
    return roles.stream().anyMatch(chosen::containsKey);
  }

  /** The part that concerns some roles. */
  public ColumnChoice only(Predicate<Role> wanted) {
    Map<Role, String> part = new EnumMap<>(Role.class);
    chosen.forEach(
        (role, column) -> {
          if (wanted.test(role)) {
            part.put(role, column);
          }
        });
    return new ColumnChoice(part);
  }

  /** The part that concerns particles. */
  public ColumnChoice ofParticles() {
    return only(
        role ->
            Role.POSITIONS.contains(role)
                || Role.VELOCITIES.contains(role)
                || role == Role.DENSITY);
  }

  /** Whether all that was chosen is among these names. */
  public boolean fits(List<String> names) {
    return chosen.values().stream()
        .allMatch(column -> indexOf(column, names) >= 0 || indexOf(column + ":0", names) >= 0);
  }

  /** The chosen columns alone. The name of a vector stands for all its components. */
  public Map<Role, Integer> among(List<String> names, String file) {
    Map<Role, Integer> found = new EnumMap<>(Role.class);
    chosen.forEach(
        (role, column) -> {
          List<Role> vector = Role.POSITIONS.contains(role) ? Role.POSITIONS : Role.VELOCITIES;
          if (indexOf(column, names) >= 0) {
            found.put(role, indexOf(column, names));
          } else if (vector.contains(role) && indexOf(column + ":0", names) >= 0) {
            IntStream.range(0, 3)
                .filter(axis -> indexOf(column + ":" + axis, names) >= 0)
                .forEach(axis -> found.put(vector.get(axis), indexOf(column + ":" + axis, names)));
          } else {
            throw new BadInputException(
                "--columns: "
                    + file
                    + " has no column "
                    + Text.quote(column)
                    + ". It has "
                    + listed(names));
          }
        });
    return found;
  }

  /** The chosen columns, and for the other roles those whose names tell. */
  public Map<Role, Integer> find(List<String> names, String file) {
    Map<Role, Integer> named = among(names, file);
    Map<Role, Integer> found = ColumnNames.find(names);
    found.values().removeAll(named.values());
    Stream.of(Role.POSITIONS, Role.VELOCITIES, Role.STRESSES, List.of(Role.TIME, Role.STEP))
        .filter(this::namesAny)
        .forEach(kind -> kind.forEach(found::remove));
    found.putAll(named);
    return found;
  }

  /** From 0; −1 if there is no such column. */
  public static int indexOf(String column, List<String> names) {
    if (column.matches("\\d{1,6}")) {
      return Integer.parseInt(column) <= names.size() ? Integer.parseInt(column) - 1 : -1;
    }
    return names.contains(column)
        ? names.indexOf(column)
        : names.stream().map(ColumnNames::plain).toList().indexOf(ColumnNames.plain(column));
  }

  /** Names for a message. */
  public static String listed(List<String> names) {
    int most = 24;
    return names.isEmpty()
        ? "none"
        : names.stream().limit(most).map(Text::quote).collect(Collectors.joining(", "))
            + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }
}
