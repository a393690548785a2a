package org.visco.input;

import java.util.Collection;
import java.util.stream.Collectors;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import org.visco.base.Text;

/**
 * A file written out again without its comments, so that some of its keys can be replaced.
 *
 * @param values the lines that come before the first heading
 */
public record TomlText(String values, String tables) {
  /** Without some keys at its top, given in lower case. */
  public static TomlText without(Toml root, Collection<String> left) {
    StringBuilder values = new StringBuilder();
    StringBuilder tables = new StringBuilder();
    for (String key :
        root.keys().stream().filter(each -> !left.contains(Toml.plain(each))).toList()) {
      Object value = root.value(key);
      if (value instanceof TomlTable
          || (value instanceof TomlArray list
              && !list.isEmpty()
              && list.get(0) instanceof TomlTable)) {
        String heading = value instanceof TomlTable ? key.strip() : "[" + key.strip() + "]";
        for (Toml table : root.tables(key)) {
          tables.append("\n[" + heading + "]\n");
          table.keys().forEach(each -> tables.append(pair(each, table.value(each)) + "\n"));
        }
      } else {
        values.append(pair(key, value) + "\n");
      }
    }
    return new TomlText(values.toString(), tables.toString());
  }

  private static String pair(String key, Object value) {
    return key.strip() + " = " + inline(value);
  }

  private static String inline(Object value) {
    if (value instanceof TomlArray list) {
      return list.toList().stream()
          .map(TomlText::inline)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof TomlTable table) {
      return table.toMap().entrySet().stream()
          .map(each -> pair(each.getKey(), each.getValue()))
          .sorted()
          .collect(Collectors.joining(", ", "{ ", " }"));
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      return Text.exact(number);
    }
    return value instanceof Long || value instanceof Boolean
        ? value.toString()
        : Toml.quoted(value.toString());
  }
}
