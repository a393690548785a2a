package org.visco.plot;

import java.util.List;
import org.visco.estimate.Key;
import org.visco.result.DataColumn;
import org.visco.result.Doubts;

/** A place in a dataset: a condition, or a line of a table. */
public record Row(Dataset data, int index) {
  /** Whether these rows have more than one value under a key. */
  static boolean differ(List<Row> rows, String key) {
    return rows.stream().anyMatch(row -> !row.get(key).equals(rows.get(0).get(key)));
  }

  /** A {@code Double} or a text, which is empty where there is no value. */
  public Object get(String key) {
    return data.cell(key, index);
  }

  /** Those of these keys under which it differs from the first row. */
  List<String> departures(List<String> keys) {
    return keys.stream().filter(key -> !get(key).equals(data.cell(key, 0))).toList();
  }

  public boolean has(String key) {
    return !get(key).equals("");
  }

  /** NaN where there is none. */
  public double number(String key) {
    return data.number(key, index);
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

  /** Why it is doubtful. */
  public List<String> doubts() {
    return isDoubtful() ? Doubts.in(get(DataColumn.WARNINGS).toString()) : List.of();
  }

  public boolean isFailed() {
    return has(DataColumn.STATUS) && !get(DataColumn.STATUS).equals("ok");
  }
}
