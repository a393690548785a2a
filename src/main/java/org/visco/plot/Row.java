package org.visco.plot;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.visco.estimate.Key;
import org.visco.result.DataColumn;

/** A condition, or a line of a table. Each cell is a {@code Double} or a {@code String}. */
public record Row(Map<String, Object> cells) {
  /** Numbers before words, and those before empty cells. */
  public static final Comparator<Object> ORDER =
      Comparator.comparingDouble(
          cell -> cell instanceof Double number ? number : Double.POSITIVE_INFINITY);

  /** The cell, or an empty text. */
  public Object get(String key) {
    return cells.getOrDefault(key, "");
  }

  public List<Object> get(List<String> keys) {
    return keys.stream().map(this::get).toList();
  }

  public boolean has(String key) {
    return !get(key).equals("");
  }

  /** NaN where there is none. */
  public double number(String key) {
    return get(key) instanceof Double number ? number : Double.NaN;
  }

  /** A cell's uncertainty, or 0. The dynamic viscosity has the kinematic one's share. */
  public double error(String key) {
    double error =
        key.equals(Key.MU.key()) && !has(key + DataColumn.UNCERTAINTY)
            ? number(key) * number(Key.NU_UNCERTAINTY.key()) / number(Key.NU.key())
            : number(key + DataColumn.UNCERTAINTY);
    return Double.isFinite(error) ? Math.abs(error) : 0;
  }

  public boolean isDoubtful() {
    return has(DataColumn.WARNINGS);
  }

  public boolean isFailed() {
    return has(DataColumn.STATUS) && !get(DataColumn.STATUS).equals("ok");
  }

  public Row with(String key, Object cell) {
    Map<String, Object> more = new HashMap<>(cells);
    more.put(key, cell);
    return new Row(more);
  }
}
